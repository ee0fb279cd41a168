// A client can make operations without end, so their hashes go on spans and stay out of the metrics.
import { context } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import { otelReporter } from 'graphql-toll/otel';
import { expect, onTestFinished, test, vi } from 'vitest';
import { servers } from '../../../test/support/servers.js';
import { makeShop } from '../../../test/support/shop.js';

class OnDemandReader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

async function start() {
  const reader = new OnDemandReader();
  const reporter = otelReporter({ meterProvider: new MeterProvider({ readers: [reader] }) });
  const reports = [];
  const onReport = [reporter, (report) => reports.push(report)];
  return {
    reader,
    reporter,
    reports,
    send: await servers.gate(makeShop().schema, { maxListSize: 5, onReport }),
  };
}

test("the hash is on the span, and is no metric's label", async () => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  onTestFinished(() => context.disable());
  const tracer = new BasicTracerProvider().getTracer('test');
  const { reader, reports, send } = await start();
  for (const query of ['{ version }', '{ users(first: 50) { id } }']) {
    const span = await tracer.startActiveSpan('request', (span) => send(query).then(() => span));
    const { operationHash } = reports.at(-1);
    expect(span.attributes['graphql_toll.operation_hash']).toBe(operationHash);
    const collected = JSON.stringify((await reader.collect()).resourceMetrics.scopeMetrics);
    expect(collected).toContain('graphql_toll.outcome');
    expect(collected).not.toContain(operationHash);
  }
});

test('with no span to record it, the hash is not computed', async () => {
  const { reporter, reports, send } = await start();
  await send('{ version }');
  const get = vi.fn();
  reporter(Object.create(reports[0], { operationHash: { get } }));
  expect(get).not.toHaveBeenCalled();
});
