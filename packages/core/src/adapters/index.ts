// All that an adapter takes from the core. Users can't import this.

export { cached } from '../caches.js';
export { type ClientSignal, eitherSignal } from '../client-signal.js';
export { isOpaque } from '../execution/executors.js';
export { lastFillIn } from '../execution/watch-schema.js';
export { admit, isVariableError } from '../gate/admit.js';
export { guardBatch } from '../gate/batch.js';
export type { Screening } from '../gate/check-document.js';
export { keptErrors } from '../gate/delivery.js';
export { abandon } from '../gate/end.js';
export { execute, inTime, settle } from '../gate/execute.js';
export { documentToExecute } from '../gate/executed-document.js';
export { gateOf, SETTINGS } from '../gate/gate.js';
export { enterExecutor, offerMeter } from '../gate/metering.js';
export { shortInvalidErrors } from '../gate/result-errors.js';
export type { GateRequest, Run } from '../gate/run.js';
export type { Settings } from '../gate/settings.js';
export { isAsyncIterable, mapStream } from '../streams.js';
export { andThen, isPromise, isRecord, type MaybePromise } from '../values.js';
export { departureOf } from './departure.js';
export { withCode, withExtensions } from './errors.js';
export { addHeaders, type ResponseHeaders, withNodeHeaders } from './headers.js';
export { complexityOf, forAnyone, isPersonal, withComplexity } from './personal.js';
export { mustBeImpersonal, textForAnyone } from './shared-caches.js';
