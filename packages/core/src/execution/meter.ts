import { type FieldNode, GraphQLError, type GraphQLResolveInfo, responsePathAsArray } from 'graphql';
import type { Pricing } from '../analysis/price.js';
import { memoized } from '../caches.js';
import { type ClientSignal, onAbort } from '../client-signal.js';
import type { Violation } from '../limits/types.js';
import { OFF } from '../measures.js';
import { larger, tidy } from '../numbers.js';
import type { LongList } from '../response/counting.js';
import type { RunLimitName } from '../run-limits.js';
import { atLatest, nextTurn } from '../timers.js';
import { andThen, isPromise, type MaybePromise, NONE, pushed } from '../values.js';
import { Lane } from './lane.js';
import { Queue, type Ticket } from './queue.js';
import type { Path, SizedList, Step, Tree } from './steps.js';

/** What the operations of one HTTP request share. */
export interface Share {
  allowance: number;
  bytes: number;
}

export interface Terms {
  readonly pricing: Pricing;
  readonly tree: Tree;
  readonly limits: Readonly<Record<RunLimitName, number>>;
  readonly share: Share;
  /** Each tells that the result is not wanted. */
  readonly signals: readonly ClientSignal[];
  readonly takesTurns: boolean;
  /** Whether anyone is told how long its lists were. */
  readonly observes: boolean;
  /** False if the caller may need the result at once, as that of `executeSync` does. */
  readonly isAsync: boolean;
  /** Set if nobody can answer in the executor's place, so that it must not wait for pending calls after a halt. */
  readonly racesCalls: boolean;
  /** What resolvers that look ahead may load. */
  readonly mostLookedAt: number;
  /** It never rejects. There is no error if the gate's `mode` lets the operation go on. */
  judge(
    overrun: Overrun,
    meter: Meter,
  ): MaybePromise<{ violation: Violation; error: GraphQLError | undefined }>;
}

export interface Overrun {
  readonly name: RunLimitName;
  readonly value: number;
  /** Where it was noticed, and the list most to blame. */
  readonly path?: readonly (string | number)[] | undefined;
  readonly node?: FieldNode | undefined;
  readonly coordinate?: string | undefined;
  readonly list?: LongList | undefined;
  readonly isLookAhead?: boolean;
  /** Set if there is no time to ask `mode`. */
  readonly isFinal?: boolean;
}

/** Work that has started and not settled. `giveUp` lets the executor go on without it. */
export interface Pending {
  readonly info: GraphQLResolveInfo;
  readonly giveUp?: () => void;
}

export const COUNTS = ['points', 'weights', 'rows', 'objects', 'bytes', 'failures'] as const;

/** The clock is read for each call at first, and for one in so many while calls are quick. */
const MOST_UNTIMED = 16;

/** Below so many failed fields, `maxErrors` only trims the list of errors. */
const stopsAt = memoized((limits: Terms['limits']) => ({
  ...limits,
  maxErrors: Math.max(5000, limits.maxActualComplexity / 10, limits.maxErrors),
}));

/** Counts what one execution uses, and halts it at a limit, when its client leaves, or when its request ends. */
export class Meter {
  /** In the model's unit. The limit also applies to the plain weights and the rows, which a model can price at 0. */
  points = 0;
  weights = 0;
  rows = 0;
  objects = 0;
  /** The least that its data takes in JSON. */
  bytes = 0;
  /** What the small values of an owner's scalars hold, which count as one byte each. */
  unaskedBytes = 0;
  failures = 0;
  /** The objects whose type changes their price, and is not known yet. */
  untyped = 0;
  /** False once some points, or some bytes, are known to have gone uncounted. Only the response then shows them. */
  seesPoints: boolean;
  seesBytes: boolean;
  /** Set while the fields that have no resolver are counted from their parents' data, with what that has counted. */
  peeked: Record<(typeof COUNTS)[number], number> | undefined;
  /** The lists whose size was a guess, and the one that was longer than its size by most. */
  observedSizes: Map<string, number> | undefined;
  longest: LongList | undefined;
  /** By a step's `listIndex`. */
  readonly lists: SizedList[];
  /** By coordinate and node, the calls below the root of the fields that a budget counts. */
  calls: Map<string, Map<FieldNode | undefined, number>> | undefined;
  /** For a mutation, the response keys of the root fields that have started. */
  readonly ran: string[] | undefined;

  /** Whether an execution has taken this meter. If none has, only the finished response can be measured. */
  isEngaged = false;
  /** Why no more fields start: a limit, a client that has left, or the end of the request. */
  halt: RunLimitName | 'aborted' | 'ended' | undefined;
  error: GraphQLError | undefined;
  violations: readonly Violation[] = NONE;
  /** Set while an async `mode` decides on an overrun. No field starts meanwhile. */
  judging: Promise<void> | undefined;
  limits: Terms['limits'];
  /** A mutation is judged on its own bytes, so that a neighbour in its batch can't take its answer. */
  readonly pool: { bytes: number };
  isAsync: boolean;

  /** The paths of the calls whose value the executor doesn't have. A question about a type there is the resolver's own. */
  resolving: Set<Path> | undefined;

  /** The meter of another gate that has admitted the same request. */
  other: Meter | undefined;
  /** The state of `drain.ts`, `lists.ts`, `look-ahead.ts`, `signal.ts` and `watch-schema.ts`, made when first needed. */
  hasRejected = false;
  leftLists: Map<Path | undefined, Map<string, number | undefined>> | undefined;
  openStreams = 0;
  streamsNonNull = false;
  lookers: { sum: number; readonly paths: Set<string>; readonly estimates: Map<Step, number> } | undefined;
  signal: AbortSignal | undefined;
  entered: WeakSet<object> | undefined;
  fillIn: ((typename: string, fieldName?: string) => void) | undefined;
  /** The executor is sure to call only the default resolvers whose `filledInAt` is this or less. */
  resolversAt = 0;

  readonly #startedAt = performance.now();
  #timedAt = this.#startedAt;
  #untimed = 0;
  #stride = 1;
  #isFollowing = false;
  #lanes: [first?: Lane, deferred?: Lane] = [];
  readonly #pending = new Queue<Pending>();
  #onIdle: readonly (() => void)[] = NONE;
  #onHalt: readonly (() => void)[] = NONE;
  #quiet: Promise<void> | undefined;

  constructor(readonly terms: Terms) {
    const { tree, pricing } = terms;
    if (tree.sized.root !== pricing.root) tree.sized = { root: pricing.root, lists: [] };
    this.lists = tree.sized.lists;
    const isMutation = pricing.plan.operation.type === 'mutation';
    this.limits = isMutation ? { ...stopsAt(terms.limits), maxExecutionMs: OFF } : stopsAt(terms.limits);
    this.ran = isMutation ? [] : undefined;
    this.pool = isMutation ? { bytes: 0 } : terms.share;
    this.seesPoints = tree.isExact;
    this.seesBytes = tree.seesBytes;
    this.isAsync = terms.isAsync;
  }

  /** Whether a limit has stopped it. */
  get isStopped(): boolean {
    return this.halt !== undefined && this.halt !== 'aborted' && this.halt !== 'ended';
  }

  /** Whether it knows of nothing that it has missed. */
  get isComplete(): boolean {
    return this.isEngaged && this.seesPoints && this.untyped === 0;
  }

  /** Whether its count is the operation's cost. An executor's own default resolver may find more than `peek` has. */
  get isExact(): boolean {
    return this.isComplete && (!this.peeked || this.fillIn !== undefined);
  }

  /** Whether the executor is known to hold no promise, so that its caller may expect none. */
  get isSync(): boolean {
    return !this.isAsync && !this.peeked;
  }

  get isIdle(): boolean {
    return this.#pending.first === undefined;
  }

  /** The rows that pending calls are expected to return. */
  get loading(): number {
    return this.#lanes.reduce((sum, lane) => sum + (lane?.loading ?? 0), 0);
  }

  /** Deferred fields wait apart, so that a slow one can't hold up the first part. */
  laneOf({ isDeferred }: Step): Lane {
    const index = isDeferred ? 1 : 0;
    this.#lanes[index] ??= new Lane(this.terms.share, this.limits.maxActualComplexity);
    return this.#lanes[index];
  }

  /** Points that would pass the limit are not counted. */
  count(points: number, weights: number, rows: number, info: GraphQLResolveInfo, list?: LongList): void {
    const used = larger(this.points + points, larger(this.weights + weights, this.rows + rows));
    // `tidy` is for the rare sum that is over only by rounding.
    if (used > this.limits.maxActualComplexity)
      this.check('maxActualComplexity', tidy(used), info, { list: list ?? this.longest });
    if (this.halt) return;
    this.points += points;
    this.weights += weights;
    this.rows += rows;
  }

  countBytes(bytes: number, info: GraphQLResolveInfo): void {
    if (this.error) return;
    this.bytes += bytes;
    this.pool.bytes += bytes;
    if (this.pool.bytes > this.limits.maxResponseBytes) this.check('maxResponseBytes', this.pool.bytes, info);
  }

  /** Counts bytes only if they keep within the limit. */
  fits(bytes: number): boolean {
    if (this.halt !== undefined || this.pool.bytes + bytes > this.limits.maxResponseBytes) return false;
    this.bytes += bytes;
    this.pool.bytes += bytes;
    return true;
  }

  countFailure(info: GraphQLResolveInfo, share = 1): void {
    this.failures += share;
    this.check('maxErrors', Math.floor(this.failures), info);
  }

  /** For each call, since no timer fires while resolvers return at once. */
  tick(info: GraphQLResolveInfo): void {
    if (--this.#untimed > 0) return;
    const now = performance.now();
    this.#stride = now - this.#timedAt > 1 ? 1 : Math.min(2 * this.#stride, MOST_UNTIMED);
    this.#untimed = this.#stride;
    this.#timedAt = now;
    const ms = Math.ceil(now - this.#startedAt);
    if (ms > this.limits.maxExecutionMs) this.check('maxExecutionMs', ms, info);
  }

  get elapsedMs(): number {
    return Math.ceil(performance.now() - this.#startedAt);
  }

  /** Compares a value with its limit, in the course of a call. */
  check(
    name: RunLimitName,
    value: number,
    info: GraphQLResolveInfo | undefined,
    more?: Partial<Overrun>,
  ): void {
    if (value <= this.limits[name] || this.halt || (this.judging && !more?.isFinal)) return;
    const place = info && {
      path: responsePathAsArray(info.path),
      node: info.fieldNodes[0],
      coordinate: `${info.parentType.name}.${info.fieldName}`,
    };
    const judged = andThen(
      this.terms.judge({ name, value, ...place, ...more }, this),
      ({ violation, error }) => {
        this.judging = undefined;
        if (this.halt) return;
        this.violations = [...this.violations, violation];
        if (error) this.#haltWith(name, error);
        else this.limits = { ...this.limits, [name]: OFF };
      },
    );
    if (isPromise(judged)) this.judging = Promise.resolve(judged);
  }

  /** For work that can't wait for an async `mode`, and may have no end. It is stopped at ten times the limit. */
  goOnUnjudged(info: GraphQLResolveInfo, items = 0): void {
    if (!this.judging) return;
    // No other limit is checked meanwhile, so the response must be.
    if (this.peeked) this.seesPoints = false;
    const used = Math.max(items, this.points, this.weights, this.rows);
    if (used > 10 * this.terms.limits.maxActualComplexity)
      this.check('maxActualComplexity', tidy(used), info, { isFinal: true });
  }

  /** The execution waits for something, so the deadline needs a timer now, and the client may leave. */
  follow(): void {
    if (!this.#isFollowing && !this.halt) this.#follow();
  }

  #follow(): void {
    this.#isFollowing = true;
    for (const signal of this.terms.signals) {
      if (signal.aborted) this.abort();
      else this.onHalt(onAbort(signal, () => this.abort()));
    }
    const ms = this.limits.maxExecutionMs;
    const timeOut = () =>
      andThen(this.judging, () =>
        this.check('maxExecutionMs', Math.max(this.elapsedMs, ms + 1), this.#pending.first?.item.info),
      );
    if (ms !== OFF) this.onHalt(atLatest(this.#startedAt + ms - performance.now(), timeOut));
  }

  start(pending: Pending): Ticket<Pending> {
    this.isAsync = true;
    this.follow();
    return this.#pending.add(pending);
  }

  finish(ticket: Ticket<Pending>): void {
    this.#pending.remove(ticket);
    if (this.#onIdle.length === 0 || !this.isIdle) return;
    const calls = this.#onIdle;
    this.#onIdle = NONE;
    for (const call of calls) call();
  }

  /** Calls `call` once all work that has started has settled, which may be now. */
  onIdle(call: () => void): void {
    if (this.isIdle) call();
    else this.#onIdle = pushed(this.#onIdle, call);
  }

  /** Settles once the executor has listened to the promises that it has now, and a mutation has finished its writes. */
  quiet(): Promise<void> {
    this.#quiet ??= (async () => {
      await nextTurn();
      while (this.ran && !this.isIdle)
        await new Promise<void>((resume) => this.onIdle(resume)).then(nextTurn);
      this.#quiet = undefined;
    })();
    return this.#quiet;
  }

  abort(): void {
    if (!this.halt)
      this.#haltWith(
        'aborted',
        new GraphQLError('The operation was cut short, because its client left.', { path: [] }),
      );
  }

  /** The result is out, so no more work may follow. */
  end(): void {
    if (!this.halt) this.#haltWith('ended', undefined);
  }

  /** Calls `call` when no more fields start, which may be now. */
  onHalt(call: () => void): void {
    if (this.halt) call();
    else this.#onHalt = pushed(this.#onHalt, call);
  }

  #haltWith(halt: NonNullable<Meter['halt']>, error: GraphQLError | undefined): void {
    this.halt = halt;
    this.error = error;
    // Its data will not be sent, and so leaves room for its neighbours in a batch.
    if (error) this.pool.bytes -= this.bytes;
    for (const call of this.#onHalt) call();
    this.#onHalt = NONE;
    for (const lane of this.#lanes) lane?.flush();
    for (let ticket = error && this.#pending.first; ticket; ticket = ticket.next) ticket.item.giveUp?.();
  }
}
