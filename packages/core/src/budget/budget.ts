// Takes points from a caller's bucket and settles them, whatever the store does.

import type { GraphQLSchema } from 'graphql';
import { memoized } from '../caches.js';
import { describe } from '../failures.js';
import { type Flow, wait } from '../flow.js';
import { OFF } from '../measures.js';
import type { ModelOptions } from '../model/types.js';
import { warnOnce } from '../model/warnings.js';
import { callOption } from '../options/call-option.js';
import { isLimit, isRate } from '../options/checks.js';
import { MAX_TIMEOUT_MS } from '../timers.js';
import { isPromise } from '../values.js';
import { type CountedFields, countedFields } from './counted-fields.js';
import { memoryStore } from './memory-store.js';
import type { BudgetOptions } from './options.js';
import { Places } from './places.js';
import { Reserves } from './reserves.js';
import type { Bucket, BudgetStore, Take } from './store.js';
import { unlessSilent } from './timeout.js';

export interface Budget {
  readonly options: BudgetOptions;
  /** What messages call it. */
  readonly label: string;
  /** Keeps apart the buckets of budgets that share a store. */
  readonly keyPrefix: string;
  /** Undefined for a budget of points. */
  readonly fieldsIn: ((schema: GraphQLSchema) => CountedFields) | undefined;
  readonly store: BudgetStore;
  /** With `onStoreError: 'local'`, the same budget on a store in this process. */
  readonly local: Budget | undefined;
  readonly places: Readonly<Record<Cap, Places>>;
  /** The points that running operations have taken, and may give back. */
  readonly reserves: Reserves;
  /** Told of each key, to warn of a function that never gives one. */
  noteKey(isEmpty: boolean): void;
  readonly timeoutMs: number;
  readonly logError: (error: unknown) => void;
  /** An outage is logged when it begins, not for each request that meets it. */
  isFailing: boolean;
}

export function budgetOf(
  options: BudgetOptions,
  logError: Budget['logError'],
  onWarning?: OnWarning,
): Budget {
  const { name, fields } = options;
  const label = name === undefined ? 'budget' : `${JSON.stringify(name)} budget`;
  const budget: Budget = {
    options,
    label,
    places: { maxConcurrent: new Places(), maxSubscriptions: new Places() },
    reserves: new Reserves(),
    noteKey: keyWatcher(options, label, onWarning),
    keyPrefix: name === undefined ? '' : `budget:${JSON.stringify(name)}:`,
    fieldsIn: fields && memoized((schema) => countedFields(schema, fields, onWarning)),
    store: options.store ?? memoryStore(),
    local: undefined,
    timeoutMs: Math.min(options.timeoutMs ?? 250, MAX_TIMEOUT_MS),
    logError,
    isFailing: false,
  };
  return (options.onStoreError ?? 'local') === 'local'
    ? { ...budget, local: { ...budget, store: memoryStore() } }
    : budget;
}

type OnWarning = ModelOptions['onWarning'];

/** So many operations with no key, and none with one, are a mistake in the set-up. */
const MOST_EMPTY_KEYS = 200;

function keyWatcher({ key }: BudgetOptions, label: string, onWarning: OnWarning): Budget['noteKey'] {
  // A function that takes no context shares one bucket on purpose.
  let left = key?.length ? MOST_EMPTY_KEYS : 0;
  const warning =
    `The "key" of the ${label} has given nothing for its first ${MOST_EMPTY_KEYS} operations, so all callers share one bucket. ` +
    'If it reads what a later step puts in the context, as a Guard in NestJS does, identify the caller in the context function.';
  return (isEmpty) => {
    if (left === 1 && isEmpty) warnOnce(key as object, [warning], onWarning);
    left = isEmpty ? Math.max(left - 1, 0) : 0;
  };
}

/** The size of the caller's buckets, or `undefined` for a caller with no limit. A capacity of 0 blocks the caller. */
export function* rateFor(budget: Budget, context: unknown): Flow<Omit<Bucket, 'key'> | undefined> {
  let { capacity = OFF, refillPerSecond = 0 } = budget.options;
  if (typeof capacity !== 'number') capacity = yield* capFor(budget, 'capacity', context);
  if (capacity === OFF) return undefined;
  if (capacity === 0) return { capacity, refillPerSecond: 0 };
  if (typeof refillPerSecond !== 'number') {
    const call = refillPerSecond.bind(undefined, context);
    refillPerSecond = yield* callOption('budget.refillPerSecond', call, 'a number above 0', isRate);
  }
  return { capacity, refillPerSecond };
}

export type Cap = 'maxConcurrent' | 'maxSubscriptions';

export function* capFor({ options }: Budget, name: Cap | 'capacity', context: unknown): Flow<number> {
  const cap = options[name] ?? OFF;
  return typeof cap === 'number'
    ? cap
    : yield* callOption(`budget.${name}`, () => cap(context), 'a number, 0 or more', isLimit);
}

/** An `Error` if the store gave no answer in time. Points that it takes after that are given back. */
export function* take(budget: Budget, bucket: Bucket, points: number): Flow<Take | Error> {
  try {
    let answer = budget.store.take(bucket, points);
    if (isPromise(answer)) {
      const onLate = (late: Take) => giveBack(budget, bucket, points, late);
      answer = yield* wait(unlessSilent(answer, budget.timeoutMs, onLate));
    }
    if (typeof answer?.taken !== 'boolean' || !Number.isFinite(answer.remaining)) throw wrongAnswer(answer);
    budget.isFailing = false;
    const { taken, remaining, receipt, overloaded } = answer;
    return { taken, remaining, receipt, overloaded: !taken && overloaded === true };
  } catch (cause) {
    return noteFailure(budget, cause);
  }
}

/** The points left after giving some back, or charging some more. */
export function* adjust(
  budget: Budget,
  bucket: Bucket,
  points: number,
  receipt: unknown,
): Flow<number | Error> {
  try {
    let answer = budget.store.adjust(bucket, points, receipt);
    if (isPromise(answer)) answer = yield* wait(unlessSilent(answer, budget.timeoutMs));
    if (!Number.isFinite(answer)) throw wrongAnswer(answer);
    budget.isFailing = false;
    return answer;
  } catch (cause) {
    return noteFailure(budget, cause);
  }
}

async function giveBack(budget: Budget, bucket: Bucket, points: number, late: Take): Promise<void> {
  try {
    if (!late.taken) return;
    // A new take may queue behind many of these, so their answers must count as signs of life.
    const answer = budget.store.adjust(bucket, points, late.receipt);
    if (isPromise(answer)) await unlessSilent(answer, budget.timeoutMs);
  } catch (cause) {
    noteFailure(budget, cause);
  }
}

const wrongAnswer = (answer: unknown) =>
  new TypeError(`It answered with ${describe(answer)}, which is not what a store returns.`);

function noteFailure(budget: Budget, cause: unknown): Error {
  const error = new Error(`The budget's store failed. ${reasonOf(cause)}`, { cause });
  if (!budget.isFailing) budget.logError(error);
  budget.isFailing = true;
  return error;
}

function reasonOf(cause: unknown): string {
  try {
    return cause instanceof Error ? String(cause.message) : describe(cause);
  } catch {
    return "What it threw can't be read.";
  }
}
