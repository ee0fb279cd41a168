import {
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  GraphQLError,
  Kind,
  parse,
} from 'graphql';
import { ServerError } from '../failures.js';
import { drive, type Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { capped } from '../numbers.js';
import { isAsyncIterable } from '../streams.js';
import { andThen, ignoreRejection, isPromise, isRecord, type MaybePromise } from '../values.js';
import { checkRequest } from './check-request.js';
import { failureError, refusalErrors } from './client-errors.js';
import { Delivery } from './delivery.js';
import { documentToExecute } from './executed-document.js';
import { limitsWork } from './findings.js';
import type { Lifecycle } from './lifecycle.js';
import { execute, inTime, startMeter } from './metering.js';
import type { Chunk } from './parts.js';
import { withExtension } from './report.js';
import { shortInvalidErrors } from './result-errors.js';
import type { Transport } from './server-gate.js';
import { deliver, endUnread, followParts } from './streams.js';
import { Subscription } from './subscription.js';
import type { IncrementalResults, Verdict } from './types.js';

type Answer = Omit<Extract<Verdict, { result: object }>, 'analysis' | 'violations'>;
type AnyResult = ExecutionResult | AsyncIterable<object> | IncrementalResults;

/** A verdict as the adapters know it. */
export type Admission = Verdict & Pick<GateVerdict, Exclude<keyof GateVerdict, keyof Verdict>>;

/** The decision on a request, and the way to its end. */
export class GateVerdict {
  readonly result: Verdict['result'];
  readonly reason: Verdict['reason'];
  readonly http: Verdict['http'];
  readonly probe: Verdict['probe'];
  readonly analysis: Verdict['analysis'];
  readonly violations: Verdict['violations'];
  readonly #life: Lifecycle;
  #hasBegun: boolean;
  #hasResult = false;
  /** A result that is still coming. */
  #delivery: Delivery | undefined;
  #subscription: Subscription | undefined;

  constructor(life: Lifecycle, answer: Answer | undefined, hasBegun: boolean) {
    this.result = answer?.result;
    this.reason = answer?.reason;
    this.http = answer?.http;
    this.probe = answer?.probe;
    this.analysis = life.found.analysis;
    this.violations = [...life.violations];
    this.#life = life;
    this.#hasBegun = hasBegun;
  }

  static from(verdict: object): GateVerdict {
    if (isRecord(verdict) && #life in verdict) return verdict;
    throw new TypeError('Expected a verdict from gate.check. If that returned a promise, await it first.');
  }

  get rateLimitHeaders(): Verdict['rateLimitHeaders'] {
    return this.#life.rateLimits?.headers();
  }

  /** Whether the schema's resolvers are wrapped for this request. */
  get isMetered(): boolean {
    return this.#life.meter !== undefined;
  }

  get hasEnded(): boolean {
    return this.#life.ending !== undefined;
  }

  /** For an adapter whose server calls the executor. */
  noteExecution(): void {
    this.#hasBegun = true;
  }

  /** Runs what was priced under the request's meter, and settles its result. */
  execute<Result extends AnyResult>(
    args: ExecutionArgs,
    executor: (args: ExecutionArgs) => MaybePromise<Result>,
  ): MaybePromise<Result> {
    this.noteExecution();
    const fail = (error: unknown): never => {
      this.abandon();
      throw error;
    };
    try {
      const document = documentToExecute(args);
      const result = execute(this.#life, document === args.document ? args : { ...args, document }, executor);
      return isPromise(result)
        ? this.inTime(result).then((each) => this.settle(each), fail)
        : this.settle(result);
    } catch (error) {
      return fail(error);
    }
  }

  /** Waits for the executor's result. A query gets one at its deadline, also from an executor that no meter can stop. */
  inTime<Result extends AnyResult>(running: PromiseLike<Result>): PromiseLike<Result> {
    const { meter, found } = this.#life;
    if (meter?.positions === undefined) return running;
    meter.inFlight.start();
    const followed = Promise.resolve(running).finally(() => meter.inFlight.finish());
    if (found.info?.operationType !== 'query' || !limitsWork(found.limits)) return followed;
    const unanswered = { data: null } as Result;
    return inTime(meter, followed, unanswered).then((result) => {
      if (result === unanswered) ignoreRejection(followed.then(closeUnread));
      return result;
    });
  }

  /** For a server that formats and logs a result's errors before the adapter gets the result: those that it will keep. */
  keptErrors(errors: readonly GraphQLError[]): MaybePromise<readonly GraphQLError[]> {
    if (this.#hasResult || this.hasEnded) return errors;
    this.#delivery ??= new Delivery(this.#life);
    return drive(this.#delivery.checkErrorsAhead(errors)) as MaybePromise<readonly GraphQLError[]>;
  }

  settle<Result extends AnyResult>(result: Result): MaybePromise<Result> {
    const life = this.#life;
    if (this.#hasResult || life.ending) return result;
    this.#hasResult = true;
    const isStream = isAsyncIterable(result);
    if (isStream && life.found.info?.operationType === 'subscription') {
      this.#subscription = new Subscription(life, result as AsyncIterable<Chunk>);
      return this.#subscription.events as Result;
    }
    const delivery = this.#delivery ?? new Delivery(life);
    delivery.wasExecuted = this.#hasBegun;
    this.#delivery = isStream || 'initialResult' in result ? delivery : undefined;
    if (isStream) return followParts(delivery, result as AsyncIterable<Chunk>) as Result;
    if (!('initialResult' in result))
      return drive(deliver(delivery, result as Chunk, true)) as MaybePromise<Result>;
    return andThen(drive(deliver(delivery, result.initialResult, false)), (initialResult) => {
      return { initialResult, subsequentResults: followParts(delivery, result.subsequentResults) } as Result;
    });
  }

  /** Ends a request whose result nobody will get, or not all of it. One that never began pays nothing. */
  abandon(how: 'abandoned' | 'aborted' = 'abandoned'): MaybePromise<void> {
    const life = this.#life;
    if (this.#subscription) return this.#subscription.end(how);
    if (this.#delivery) return endUnread(this.#delivery, how);
    if (this.#hasResult) return;
    if (!this.#hasBegun && !life.meter?.isEngaged) return life.end({ how: 'never-began' });
    return endUnread(new Delivery(life), how);
  }
}

function closeUnread(result: AnyResult): unknown {
  const stream = 'initialResult' in result ? result.subsequentResults : result;
  return isAsyncIterable(stream) && stream[Symbol.asyncIterator]().return?.();
}

export function* decide(life: Lifecycle, transport: Transport): Flow<Admission> {
  let answer: Answer | undefined;
  try {
    const enforced = yield* checkRequest(life, transport);
    if (enforced.length > 0) answer = refusal(life, enforced);
  } catch (failure) {
    answer = failed(life, failure);
  }
  if (answer === undefined && life.found.explains === 'validate')
    answer = { result: extended(life, { extensions: {} }), reason: 'explain', http: { status: 200 } };
  if (answer === undefined) startMeter(life, transport);
  else
    life.end({
      how: answer.reason === 'explain' ? 'never-began' : 'refused',
      errors: answer.result.errors?.length ?? 0,
    });
  return new GateVerdict(life, answer, !transport.tellsStart) as Admission;
}

const extended = (life: Lifecycle, result: ExecutionResult) =>
  withExtension(life, result, { isFirst: true, ending: undefined, charges: life.charges });

function refusal(life: Lifecycle, violations: readonly Violation[]): Answer {
  const result = extended(life, { errors: refusalErrors(life.settings, violations) });
  const { code, retryAfterMs } = violations[0] as Violation;
  if (code === 'BUDGET_UNAVAILABLE') return { result, reason: 'store', http: { status: 503 } };
  if (code !== 'BUDGET_EXCEEDED' && code !== 'CONCURRENCY_LIMIT_EXCEEDED')
    return { result, reason: 'limit', http: { status: 400 } };
  if (retryAfterMs === undefined) return { result, reason: 'budget', http: { status: 429 } };
  const seconds = capped(Math.ceil(retryAfterMs / 1000));
  return { result, reason: 'budget', http: { status: 429, headers: { 'Retry-After': String(seconds) } } };
}

/** What can't be measured doesn't run, unless the gate only measures. */
function failed({ settings, found, request }: Lifecycle, failure: unknown): Answer | undefined {
  const isInvalid = failure instanceof GraphQLError && !(failure instanceof ServerError);
  found.error = failure instanceof Error ? failure : new Error('The operation could not be measured.');
  if (!isInvalid) settings.logError(failure);
  if (settings.onlyMeasures) return undefined;
  if (isInvalid) {
    const probe = withoutFields(request.document);
    return {
      result: { errors: shortInvalidErrors(settings, [failure]) },
      reason: 'invalid',
      http: { status: 400 },
      probe,
    };
  }
  return { result: { errors: [failureError(failure)] }, reason: 'failure', http: { status: 500 } };
}

const [TYPENAME_ONLY] = parse('{ __typename }', { noLocation: true }).definitions;

/** The document's operations with their names and variables, selecting nothing that has a resolver. */
function withoutFields(document: DocumentNode): DocumentNode {
  const operations = document.definitions.filter(
    (definition) => definition.kind === Kind.OPERATION_DEFINITION,
  );
  const definitions = operations.map(({ operation, name, variableDefinitions }) => ({
    ...TYPENAME_ONLY,
    operation,
    name,
    variableDefinitions,
  }));
  return { kind: Kind.DOCUMENT, definitions } as DocumentNode;
}
