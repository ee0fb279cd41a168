import { type MeterProvider, metrics, trace } from '@opentelemetry/api';
import type { Reporter } from 'graphql-toll';
import { createRecorder } from './metrics.js';
import { spanAttributes } from './span.js';

export interface OtelReporterOptions {
  /** Default: the global one, also when it is registered after this reporter was made. */
  readonly meterProvider?: MeterProvider | undefined;
  /** The upper ends of the complexity bands that label durations, rising. Default 10, 100, 1,000, 10,000, 100,000. */
  readonly bands?: readonly number[] | undefined;
}

/**
 * Records each operation in OpenTelemetry metrics and on the active span.
 * Every label comes from a small fixed set, so no client can add a time series.
 */
export function otelReporter(options: OtelReporterOptions = {}): Reporter {
  const { meterProvider, bands } = readOptions(options);
  let recorder: { provider: MeterProvider; record: Reporter } | undefined;

  return (report) => {
    // Instruments made before the SDK starts would stay silent for good.
    const provider = meterProvider ?? metrics.getMeterProvider();
    if (recorder?.provider !== provider) {
      recorder = { provider, record: createRecorder(provider.getMeter('graphql-toll'), bands) };
    }
    recorder.record(report);

    const span = trace.getActiveSpan();
    if (span?.isRecording()) span.setAttributes(spanAttributes(report));
  };
}

function readOptions({
  meterProvider,
  bands = [10, 100, 1000, 10_000, 100_000],
  ...rest
}: OtelReporterOptions) {
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) {
    throw new TypeError(`otelReporter has no option "${unknown}". It takes "meterProvider" and "bands".`);
  }
  if (meterProvider !== undefined && typeof meterProvider?.getMeter !== 'function') {
    throw new TypeError('The option "meterProvider" of otelReporter must be an OpenTelemetry MeterProvider.');
  }
  const rises = (end: number, index: number) => Number.isFinite(end) && end > (bands[index - 1] ?? 0);
  if (!Array.isArray(bands) || bands.length === 0 || !bands.every(rises)) {
    throw new TypeError('The option "bands" of otelReporter must be a list of rising numbers above 0.');
  }
  return { meterProvider, bands: [...bands] };
}
