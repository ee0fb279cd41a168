export { type OtelReporterOptions, otelReporter } from './otel-reporter.js';
