import { type ExecutionArgs, type GraphQLError, type GraphQLResolveInfo, responsePathAsArray } from 'graphql';
import { operationWeightOf } from '../analysis/analysis-of.js';
import { responseKeysTo } from '../analysis/costliest.js';
import type { Pricing } from '../analysis/price.js';
import { cached } from '../caches.js';
import type { Operation } from '../document/operation.js';
import { OFF } from '../measures.js';
import { tidy } from '../numbers.js';
import type { PlannedField } from '../plan/types.js';
import type { LongList } from '../response/counting.js';
import { countResponse } from '../response/measure.js';
import type { Values } from '../schema/graphql-versions.js';
import { andThen, isPromise, isRecord, type MaybePromise, NONE } from '../values.js';
import { Closing } from './closing.js';
import { Credit } from './credit.js';
import { type Position, Positions } from './positions.js';

export interface ExecutionLimits {
  readonly maxActualComplexity: number;
  readonly maxExecutionMs: number;
}

/** The request that a meter counts for. */
export interface Metered
  extends Pick<ExecutionArgs, 'fieldResolver' | 'typeResolver' | 'subscribeFieldResolver'> {
  /** Of the meters that one gate has waiting, an execution takes one. */
  readonly gate: object;
  readonly operation: Operation['node'];
  readonly variables: Readonly<Values> | null | undefined;
  /** Priced in detail. Undefined if the request is exempt, and then nothing is counted. */
  readonly pricing: Pricing | undefined;
  readonly limits: ExecutionLimits;
  /** Whether a budget counts the calls of this field. */
  isCounted(coordinate: string): boolean;
  /** The error that stops the operation, or nothing if it may go on. It never rejects. */
  judge(overrun: Overrun): MaybePromise<GraphQLError | undefined>;
}

export interface Overrun {
  readonly limit: keyof ExecutionLimits;
  readonly value: number;
  readonly path: readonly (string | number)[] | undefined;
  /** Where it was noticed, and the list most to blame. */
  readonly planned: PlannedField | undefined;
  readonly list: LongList | undefined;
  readonly hasRunResolvers: boolean;
}

/** Counts the points and the time that one execution uses, and stops it at a limit. */
export class Meter {
  used = 0;
  /** The one error of a stopped operation. */
  error: GraphQLError | undefined;
  hasOverrun = false;
  /** Whether a resolver has found this meter. If none has, only the finished response can be measured. */
  isEngaged = false;
  hasRunResolvers = false;
  isAsync = false;
  /** The lists that were longer than their size, and of them the one that was longer by most. */
  readonly observedSizes = new Map<string, number>();
  longest: LongList | undefined;
  /** For a subscription, the meters of the events whose results have not come out yet. */
  readonly events: Meter[] = [];
  /** Takes it away from where it waits for its execution. */
  stopWaiting: (() => void) | undefined;
  readonly #positions: Positions | undefined;
  readonly #startedAt = performance.now();
  #rootPayment: MaybePromise<boolean> | undefined;
  readonly #limits: Record<keyof ExecutionLimits, number>;
  #cutPaths: Set<string> | undefined;
  #typenames: Map<object, Map<unknown, unknown>> | undefined;
  #judging: PromiseLike<unknown> | undefined;
  readonly credit = new Credit();
  readonly closing = new Closing();

  constructor(readonly request: Metered) {
    const { limits, pricing } = request;
    this.#limits = { ...limits };
    this.#positions = pricing && new Positions(pricing);
  }

  /** The meter of the subscription's event whose result comes next. */
  nextEvent(): Meter {
    const meter = this.events.shift() ?? new Meter(this.request);
    meter.stopWaiting?.();
    return meter;
  }

  /** Whether a call comes too late to be charged. Root fields never do: the estimate has paid for them. */
  isTooLate({ path, parentType, fieldName }: GraphQLResolveInfo): boolean {
    return (
      path.prev !== undefined &&
      this.closing.isClosed &&
      this.request.isCounted(`${parentType.name}.${fieldName}`)
    );
  }

  positionsOf(info: GraphQLResolveInfo): readonly Position[] {
    return this.#positions?.of(info) ?? NONE;
  }

  /** The root object pays for its fields, once, before the first of them runs. */
  payForRoot(info: GraphQLResolveInfo): MaybePromise<boolean> {
    const { plan } = this.request.pricing as Pricing;
    this.isEngaged = true;
    this.#rootPayment ??= this.pay(
      operationWeightOf(plan) + (this.#positions?.rootWeight ?? 0),
      info,
      this.positionsOf(info)[0],
    );
    return this.#rootPayment;
  }

  get room(): number {
    return this.#limits.maxActualComplexity - this.used;
  }

  /** The error that a field ends with. Its path is noted, since a server may wrap the error beyond recognition. */
  cutAt(info: GraphQLResolveInfo): GraphQLError | undefined {
    this.#cutPaths ??= new Set();
    this.#cutPaths.add(responsePathAsArray(info.path).join());
    return this.error;
  }

  wasCutAt(path: readonly (string | number)[]): boolean {
    return this.#cutPaths?.has(path.join()) ?? false;
  }

  /** Spares the executor a second call of `resolveType`. */
  rememberType(field: object, value: unknown, typename: unknown): void {
    this.#typenames ??= new Map();
    cached(this.#typenames, field, () => new Map()).set(value, typename);
  }

  rememberedType(field: object, value: unknown): unknown {
    return this.#typenames?.get(field)?.get(value);
  }

  /** Whether the points may be used. Those that may not are not counted. */
  pay(points: number, info: GraphQLResolveInfo, at?: Position, list?: LongList): MaybePromise<boolean> {
    const total = this.used + points;
    // `tidy` is for the rare sum that is over only by rounding.
    if (total <= this.#limits.maxActualComplexity || tidy(total) <= this.#limits.maxActualComplexity) {
      this.used = total;
      return true;
    }
    if (this.error !== undefined) return false;
    const judged = this.#overrun('maxActualComplexity', tidy(total), info, at, list ?? this.longest);
    return andThen(judged, () => this.pay(points, info, at, list));
  }

  /** Whether a field that returns objects may start. */
  mayStart(info: GraphQLResolveInfo, at: Position | undefined): MaybePromise<boolean> {
    if (this.error !== undefined) return false;
    if (this.#judging) return this.#judging.then(() => this.mayStart(info, at));
    if (this.#limits.maxExecutionMs === OFF) return true;
    const elapsed = performance.now() - this.#startedAt;
    if (elapsed < this.#limits.maxExecutionMs) return true;
    return andThen(this.#overrun('maxExecutionMs', Math.ceil(elapsed), info, at, undefined), () =>
      this.mayStart(info, at),
    );
  }

  #overrun(
    limit: keyof ExecutionLimits,
    value: number,
    info: GraphQLResolveInfo,
    at: Position | undefined,
    list: LongList | undefined,
  ) {
    if (this.#judging) return this.#judging;
    const { hasRunResolvers } = this;
    const overrun = {
      limit,
      value,
      path: responsePathAsArray(info.path),
      planned: at?.priced.planned,
      list,
      hasRunResolvers,
    };
    const judged = this.#stopAt(overrun);
    if (isPromise(judged)) this.#judging = judged;
    return judged;
  }

  /** For an execution that called none of our resolvers: compares its response, and its time, with the limits. */
  checkResponse(data: unknown): MaybePromise<void> {
    const { pricing } = this.request;
    // Introspection and `__typename` have no resolvers of ours in any server.
    const hasResolvers = pricing?.root.branches[0]?.fields.some(
      ({ planned }) => planned.field.kind === 'ordinary',
    );
    if (pricing === undefined || !hasResolvers || !isRecord(data)) return;
    const { complexity, list } = countResponse(pricing, data);
    const elapsed = Math.ceil(performance.now() - this.#startedAt);
    const planned = list?.planned;
    const found = { path: planned && responseKeysTo(planned), planned, list, hasRunResolvers: true };
    const { maxActualComplexity, maxExecutionMs } = this.#limits;
    if (complexity > maxActualComplexity)
      return this.#stopAt({ ...found, limit: 'maxActualComplexity', value: complexity });
    if (elapsed > maxExecutionMs) return this.#stopAt({ ...found, limit: 'maxExecutionMs', value: elapsed });
  }

  /** Stops the operation, unless the gate's `mode` lets it pass. Then that limit is lifted. */
  #stopAt(overrun: Overrun): MaybePromise<void> {
    this.hasOverrun = true;
    return andThen(this.request.judge(overrun), (error) => {
      this.#judging = undefined;
      this.error = error;
      if (error === undefined) this.#limits[overrun.limit] = OFF;
    });
  }
}
