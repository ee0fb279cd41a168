import type { ExecutionResult, GraphQLError, OperationDefinitionNode } from 'graphql';
import type { Pricing } from '../analysis/price.js';
import type { Analysis, AnalysisRequest, ExplanationNode, Measurement } from '../analysis/types.js';
import type { Charge } from '../budget/charge.js';
import type { Place } from '../budget/places.js';
import { cached } from '../caches.js';
import { ALLOWANCE } from '../execution/lane.js';
import type { Meter } from '../execution/meter.js';
import type { Resolver } from '../execution/resolve.js';
import type { Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { subjectOf } from '../limits/wording.js';
import { OFF } from '../measures.js';
import { type MaybePromise, NONE, pushed } from '../values.js';
import { enforced } from './mode.js';
import type { Assembly } from './parts.js';
import type { Batch, LimitValues, Settings } from './settings.js';
import type { ComplexityExtension, GateArgs, OperationInfo } from './types.js';

/** A request as it will be executed, and how its server executes it. */
export interface GateRequest
  extends Omit<AnalysisRequest, 'document'>,
    Pick<GateArgs, 'document' | 'signal' | 'batch' | 'costHeader'> {
  /** The operation's position in its batch, counted from 1, if the server tells. */
  readonly position?: number | undefined;
  /** Whether the server always accepts a promise from its executor. */
  readonly isAsync?: boolean;
  /** Whether it calls `execute` for this request, which runs even a subscription like a query. */
  readonly answersOnce?: boolean;
  /** Whether it is known to call no resolvers. */
  readonly isGateway?: boolean;
  /** Set if the server calls the executor, and the adapter can't answer in its place. */
  readonly racesCalls?: boolean;
  /** For a server that calls the executor: what that uses for a field with no resolver. */
  readonly fieldResolver?: Resolver;
  /** For a server that compiles queries: its schema's `lastFillIn` when it last forgot them. */
  readonly compiledAt?: number;
}

/** What to send in place of executing. */
export interface Answer {
  readonly result: ExecutionResult;
  /** A broken limit, the budget, its store, a request that graphql rejects, a failure on the server, or `GraphQL-Cost: validate`. */
  readonly reason: 'limit' | 'budget' | 'store' | 'invalid' | 'failure' | 'explain';
  readonly http: { readonly status: number; readonly headers?: Readonly<Record<string, string>> };
}

export interface Ending {
  /**
   * - `refused`, `never-began`: no resolver ran, and nothing is owed.
   * - `complete`: the result shows all that ran. `partial`: it has errors or came in parts, so it may not.
   * - `abandoned`: nobody gets the whole result. `aborted`: that is because the client left.
   * - `closed`: a subscription is over. It was charged and reported when it started.
   */
  readonly how: 'refused' | 'never-began' | 'complete' | 'partial' | 'abandoned' | 'aborted' | 'closed';
  /** What the execution cost, if that was counted or measured, and the rows that it was still loading. */
  readonly cost?: Measurement | undefined;
  readonly loading?: number | undefined;
}

const newBatch = (): Batch => ({
  operations: 0,
  points: 0,
  bytes: 0,
  allowance: ALLOWANCE,
  rateLimits: undefined,
});

/** What a subscription's check finds holds for each of its events. */
const FOUND = [
  'info',
  'operation',
  'staysOpen',
  'pricing',
  'analysis',
  'limits',
  'maxEstimate',
  'isCapped',
  'isOnlyMeasured',
  'isSkipped',
  'tree',
  'error',
] as const;

/** One request, from its second check to its end. Each event of a subscription is a run too. */
export class Run {
  readonly startedAt: number;
  readonly batch: Batch;

  // The check fills these in as far as it gets.
  info: OperationInfo | undefined;
  operation: OperationDefinitionNode | undefined;
  /** Whether it is a subscription that is run as one, or a live query. */
  staysOpen = false;
  pricing: Pricing | undefined;
  analysis: Analysis | undefined;
  /** This caller's limits, and the one that its estimate was held to. */
  limits: LimitValues;
  maxEstimate = OFF;
  /** Whether its estimate is over `maxActualComplexity`, and a meter will hold it to that limit. */
  isCapped = false;
  /** Whether `mode` would let it pass that limit. */
  isOnlyMeasured: boolean;
  isSkipped = false;
  /** Set when the `GraphQL-Cost` header is obeyed. */
  explains: 'report' | 'validate' | undefined;
  tree: ExplanationNode | undefined;
  /** Why the check could not be finished. */
  error: Error | undefined;
  answer: Answer | undefined;
  /** Every limit broken, and those of them that `mode` let pass. */
  violations: readonly Violation[] = NONE;
  waived: readonly Violation[] = NONE;
  /** What it has from its budgets, and under their caps. */
  charges: readonly Charge[] = NONE;
  places: readonly Place[] = NONE;

  // Its execution, and its result so far.
  hasBegun = false;
  meter: Meter | undefined;
  /** For a run that stays open, the meters of the events whose results have not come out yet. */
  readonly events: Meter[] = [];
  parts = 0;
  data: unknown;
  assembly: Assembly | undefined;
  sentBytes = 0;
  /** All the errors that it has had, whether one had a path, and how many `maxErrors` has left out. */
  errorCount = 0;
  hasFieldErrors = false;
  errorsLeftOut = 0;
  /** Set while a server formats errors that were checked ahead of their result. */
  isAhead = false;
  /** For a stop: the errors that say so, and in a mutation the first root field that is cut. */
  stopErrors: readonly GraphQLError[] | undefined;
  cutFrom: string | undefined;
  /** Set if only the finished result was too large, so that all root fields have completed. */
  keepsWhatFits = false;
  /** What its client was last told in `extensions.complexity`. */
  shown: ComplexityExtension | undefined;
  /** Set for a subscription, which has its own way to end. */
  close: ((how: 'abandoned' | 'aborted') => MaybePromise<void>) | undefined;
  ending: Ending | undefined;
  settled: MaybePromise<void> | undefined;
  #onEnd: readonly (() => void)[] = NONE;
  #work = 1;

  constructor(
    readonly settings: Settings,
    readonly request: GateRequest,
    /** For an event, the codes that its subscription has reported. */
    readonly reported?: Set<string>,
  ) {
    this.startedAt = settings.reporters.length > 0 ? performance.now() : 0;
    this.batch = request.batch && !reported ? cached(settings.batches, request.batch, newBatch) : newBatch();
    this.limits = settings.limits;
    this.isOnlyMeasured = settings.onlyMeasures;
  }

  /** How messages name it. */
  get subject(): string {
    return subjectOf(this.info?.operationName ?? null);
  }

  /** A run for one event, with what the check found. */
  forEvent(reported: Set<string>): Run {
    const found = Object.fromEntries(FOUND.map((name) => [name, this[name]]));
    return Object.assign(new Run(this.settings, this.request, reported), found, { hasBegun: true });
  }

  /** Records violations, and returns those that `mode` enforces. */
  *enforce(violations: readonly Violation[]): Flow<readonly Violation[]> {
    this.violations = [...this.violations, ...violations];
    const holding = yield* enforced(this.settings, this.request.context, violations);
    this.waived = [...this.waived, ...violations.filter((each) => !holding.includes(each))];
    return holding;
  }

  /** Records a violation whose fate is known. */
  note(violation: Violation, isEnforced: boolean): void {
    this.violations = [...this.violations, violation];
    if (!isEnforced) this.waived = [...this.waived, violation];
  }

  /** Hanging up is no way round a cap: its places are freed only when it has ended, and all such work is done. */
  startWork(): () => void {
    this.#work++;
    return () => this.#finishWork();
  }

  #finishWork(): void {
    if (--this.#work === 0) for (const place of this.places) place.free();
  }

  /** Calls `release` when it ends, which may be now. */
  onEnd(release: () => void): void {
    if (this.ending) release();
    else this.#onEnd = pushed(this.#onEnd, release);
  }

  /** Gives up all that it holds but its charges. `endRun` calls this, once. */
  release(ending: Ending): void {
    this.ending = ending;
    this.meter?.end();
    for (const release of this.#onEnd) release();
    this.#finishWork();
  }
}
