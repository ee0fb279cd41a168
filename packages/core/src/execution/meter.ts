import { type ExecutionArgs, GraphQLError, type GraphQLSchema, responsePathAsArray } from 'graphql';
import { operationWeightOf } from '../analysis/analysis-of.js';
import type { Pricing } from '../analysis/price.js';
import { type ClientSignal, onAbort } from '../client-signal.js';
import type { Operation } from '../document/operation.js';
import type { Violation } from '../limits/types.js';
import { OFF } from '../measures.js';
import { tidy } from '../numbers.js';
import type { PlannedField } from '../plan/types.js';
import type { LongList } from '../response/counting.js';
import type { Values } from '../schema/graphql-versions.js';
import { andThen, isPromise, type MaybePromise, NONE, pushed } from '../values.js';
import type { Call, Memory } from './call.js';
import type { Twins } from './handover.js';
import { InFlight } from './in-flight.js';
import { Pacer } from './pacer.js';
import { Positions } from './positions.js';

export interface RunLimits {
  readonly maxActualComplexity: number;
  readonly maxExecutionMs: number;
  readonly maxResponseBytes: number;
}

/** The request that a meter counts for. */
export interface Metered
  extends Pick<ExecutionArgs, 'fieldResolver' | 'typeResolver' | 'subscribeFieldResolver'> {
  /** Of the meters that one gate has waiting, an execution takes one. */
  readonly gate: object;
  readonly schema: GraphQLSchema;
  readonly operation: Operation['node'];
  readonly variables: Readonly<Values> | null | undefined;
  /** Priced in detail. Undefined if the request is exempt, and then nothing is counted. */
  readonly pricing: Pricing | undefined;
  readonly limits: RunLimits;
  /** False where the work is done before the resolvers are called, so that only the response shows it. */
  readonly seesWork: boolean;
  /** Whether the estimate leaves it open that the pages fit. */
  readonly mayOutgrow: boolean;
  /** Whether the caller may need the result at once, as `executeSync` does. */
  readonly mayBeSync: boolean;
  /** Whether it only counts calls for a budget of fields. It then halts nothing but those calls. */
  readonly onlyCountsCalls: boolean;
  /** Set if the execution is to stop when its client leaves. */
  readonly signal: ClientSignal | undefined;
  /** Whether an overrun of points would stop it. Neither of these rejects. */
  isEnforced(): MaybePromise<boolean>;
  judge(overrun: Overrun): MaybePromise<Judgement>;
}

export interface Overrun {
  readonly limit: keyof RunLimits;
  readonly value: number;
  readonly path?: readonly (string | number)[] | undefined;
  /** Where it was noticed, and the list most to blame. */
  readonly planned?: PlannedField | undefined;
  readonly list?: LongList | undefined;
  readonly hasRunResolvers: boolean;
}

export interface Judgement {
  readonly violation: Violation;
  /** Undefined if the gate's `mode` lets the operation go on. */
  readonly error: GraphQLError | undefined;
}

/** Why no more fields start: a limit, a client that has left, or the end of the request. */
export type Halt = keyof RunLimits | 'aborted' | 'ended';

/** Counts what one execution uses, and halts it at a limit, when its client leaves, or when its request ends. */
export class Meter {
  used = 0;
  objects = 0;
  /** The least that its lists of leaves will take in JSON. */
  leafBytes = 0;
  /** The lists whose size was a guess, and the one that was longer than its size by most. */
  observedSizes: Map<string, number> | undefined;
  longest: LongList | undefined;
  violations: readonly Violation[] = NONE;
  halt: Halt | undefined;
  /** What the fields that are cut end with. */
  error: GraphQLError | undefined;
  /** Whether an execution has taken this meter. If none has, only the finished response can be measured. */
  isEngaged = false;
  hasEnded = false;
  hasRunResolvers = false;
  hasCredit = false;
  /** Where it waits for its execution, and the meters that it may be mistaken for. Both belong to `handover.ts`. */
  places: readonly Set<Meter>[] = NONE;
  twins: Twins | undefined;
  readonly memory: Memory = {};
  readonly positions: Positions | undefined;
  readonly pacer = new Pacer(this);
  readonly inFlight = new InFlight(this);
  readonly startedAt: number;
  readonly #limits: Record<keyof RunLimits, number>;
  #rootPayment: MaybePromise<boolean> | undefined;
  #judging: PromiseLike<unknown> | undefined;
  #onHalt: readonly (() => void)[] = NONE;
  #hearsClient = false;

  constructor(
    readonly request: Metered,
    readonly isEvent = false,
  ) {
    const { maxActualComplexity, maxExecutionMs, maxResponseBytes } = request.limits;
    this.#limits = {
      maxActualComplexity: request.seesWork ? maxActualComplexity : OFF,
      maxExecutionMs,
      maxResponseBytes,
    };
    this.startedAt = maxExecutionMs === OFF ? 0 : performance.now();
    this.positions = request.pricing && new Positions(request.pricing);
  }

  get room(): number {
    return this.#limits.maxActualComplexity - this.used;
  }

  get maxBytes(): number {
    return this.#limits.maxResponseBytes;
  }

  get msLeft(): number {
    const { maxExecutionMs } = this.#limits;
    return maxExecutionMs === OFF ? OFF : this.startedAt + maxExecutionMs - performance.now();
  }

  /** If the estimate fits and every list has kept to its size, no page can break the limit, and none waits. */
  get isPaced(): boolean {
    return (
      this.inFlight.isAsync && (this.request.mayOutgrow || this.longest !== undefined) && this.room !== OFF
    );
  }

  /** Whether any field may start now. */
  get isClear(): boolean {
    return this.#rootPayment === true && !this.halt && !this.#judging && !this.isPaced && this.msLeft > 0;
  }

  /** Whether a limit has stopped it. */
  get isStopped(): boolean {
    return this.halt !== undefined && this.halt !== 'aborted' && this.halt !== 'ended';
  }

  /** An execution has taken this meter. */
  engage(): void {
    this.isEngaged = true;
    if (this.request.signal?.aborted) this.followClient();
    const points = this.#rootPoints;
    if (points > this.room) return;
    this.used += points;
    this.#rootPayment = true;
  }

  /** The root object pays for its fields, once, before the first of them runs. If it can't, that field is stopped. */
  countRoot(call: Call): MaybePromise<boolean> {
    this.#rootPayment ??= this.count(this.#rootPoints, call);
    return this.#rootPayment;
  }

  get #rootPoints(): number {
    const { pricing } = this.request;
    return pricing && this.positions
      ? operationWeightOf(pricing.plan) + this.positions.root.weights.cheapest
      : 0;
  }

  /** Whether the points may be used. Those that may not are not counted. */
  count(points: number, call: Call, list?: LongList): MaybePromise<boolean> {
    const total = this.used + points;
    // `tidy` is for the rare sum that is over only by rounding.
    if (total <= this.#limits.maxActualComplexity || tidy(total) <= this.#limits.maxActualComplexity) {
      this.used = total;
      return true;
    }
    return !this.halt && this.#countIfWaived(points, call, list);
  }

  #countIfWaived(points: number, call: Call, list: LongList | undefined): MaybePromise<boolean> {
    const judged = this.#overrunAt(
      call,
      'maxActualComplexity',
      tidy(this.used + points),
      list ?? this.longest,
    );
    return andThen(judged, () => this.count(points, call, list));
  }

  /** Whether the response has room for so many more bytes. */
  countBytes(bytes: number, call: Call): MaybePromise<boolean> {
    if (this.leafBytes + bytes <= this.#limits.maxResponseBytes) {
      this.leafBytes += bytes;
      return true;
    }
    if (this.halt) return false;
    const judged = this.#overrunAt(call, 'maxResponseBytes', this.leafBytes + bytes);
    return andThen(judged, () => this.countBytes(bytes, call));
  }

  /** Whether more work may start. The clock is read here too, since no timer fires while resolvers return at once. */
  mayStart(call: Call): MaybePromise<boolean> {
    if (this.halt) return false;
    if (this.#judging) return this.#mayStartAfter(this.#judging, call);
    return this.msLeft > 0 || this.#mayStartAfter(this.timeOut(call), call);
  }

  #mayStartAfter(judged: MaybePromise<unknown>, call: Call): MaybePromise<boolean> {
    return andThen(judged, () => this.mayStart(call));
  }

  /** The deadline has passed, while `call` or the executor itself is at work. */
  timeOut(call: Call | undefined): MaybePromise<unknown> {
    if (this.halt) return this.inFlight.expire();
    if (this.#judging) return this.#judging.then(() => this.msLeft !== OFF && this.timeOut(call));
    const elapsed = Math.max(performance.now() - this.startedAt, this.#limits.maxExecutionMs);
    return this.#overrunAt(call, 'maxExecutionMs', Math.ceil(elapsed));
  }

  #overrunAt(call: Call | undefined, limit: keyof RunLimits, value: number, list?: LongList) {
    if (this.#judging) return this.#judging;
    const judged = this.overrun({
      limit,
      value,
      path: call && responsePathAsArray(call.info.path),
      planned: call?.positions[0]?.priced.planned,
      list,
      hasRunResolvers: this.hasRunResolvers,
    });
    if (isPromise(judged)) this.#judging = judged;
    return judged;
  }

  /** Stops the execution, unless the gate's `mode` lets it pass. Then that limit is lifted. */
  overrun(overrun: Overrun): MaybePromise<GraphQLError | undefined> {
    return andThen(this.request.judge(overrun), ({ violation, error }) => {
      this.#judging = undefined;
      this.violations = [...this.violations, violation];
      if (error) this.#haltWith(overrun.limit, error);
      else this.#limits[overrun.limit] = OFF;
      return error;
    });
  }

  /** Halts a query or an event whose client has left, now or when it does. A mutation runs to its end. */
  followClient(): void {
    const { signal, operation } = this.request;
    if (signal === undefined || this.halt || operation.operation === 'mutation') return;
    if (signal.aborted) this.abort();
    else if (!this.#hearsClient) this.onHalt(onAbort(signal, () => this.abort()));
    this.#hearsClient = true;
  }

  abort(): void {
    if (!this.halt)
      this.#haltWith('aborted', new GraphQLError('The operation was cut short, because its client left.'));
  }

  /** The count has been read, so no more work may follow. */
  end(): void {
    this.hasEnded = true;
    this.#haltWith('ended', undefined);
    this.inFlight.end();
  }

  /** Calls `call` when no more fields start, which may be now. */
  onHalt(call: () => void): void {
    if (this.halt) call();
    else this.#onHalt = pushed(this.#onHalt, call);
  }

  #haltWith(halt: Halt, error: GraphQLError | undefined): void {
    if (this.halt || this.request.onlyCountsCalls) return;
    this.halt = halt;
    this.error = error;
    this.pacer.end();
    for (const call of this.#onHalt) call();
    this.#onHalt = NONE;
    if (halt === 'maxExecutionMs' || halt === 'aborted') this.inFlight.expire();
  }
}
