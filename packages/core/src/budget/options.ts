import {
  type Check,
  type ChecksOf,
  callback,
  flag,
  isFunction,
  limit,
  listOf,
  must,
  oneOf,
  orFunction,
  rate,
  shape,
} from '../options/checks.js';
import { isRecord, type MaybePromise } from '../values.js';
import type { BudgetStore } from './store.js';

export interface BudgetOptions<Context = unknown> {
  /** Names the budget in errors, results and headers, and keeps its buckets apart. Required in a list. Default none. */
  readonly name?: string | undefined;
  /**
   * Names the caller. Those with no key share one bucket. In a budget with `fields` it also gets the field that is called,
   * and is then asked for each. Throwing is a server error. Required with `capacity`.
   */
  readonly key?:
    | ((
        context: Context,
        // biome-ignore lint/suspicious/noExplicitAny: as a resolver gets them, so that `args.email` can be a key.
        field: { readonly coordinate: string; readonly args: Readonly<Record<string, any>> },
      ) => MaybePromise<string | number | bigint | null | undefined>)
    | undefined;
  /**
   * The most points that a bucket holds. A function may return `Infinity` to exempt a caller, or 0 to block one.
   * Required, with `refillPerSecond`, unless the budget has only caps.
   */
  readonly capacity?: number | ((context: Context) => MaybePromise<number>) | undefined;
  /** The points that come back each second. */
  readonly refillPerSecond?: number | ((context: Context) => MaybePromise<number>) | undefined;
  /** The queries and mutations that one key may have running in this process. Off by default. */
  readonly maxConcurrent?: number | ((context: Context) => MaybePromise<number>) | undefined;
  /** The subscriptions that one key may have open in this process. Off by default. */
  readonly maxSubscriptions?: number | ((context: Context) => MaybePromise<number>) | undefined;
  /** Counts the calls of these fields, such as `Mutation.signIn`, in place of points. Default: points. */
  readonly fields?: readonly string[] | undefined;
  /**
   * Makes each event of a subscription pay, and ends the subscription when one can't. By default an event pays no
   * points, and pays only for its calls of `fields` below the subscription's own field.
   */
  readonly chargeEvents?: boolean | undefined;
  /** Shows this budget in the `RateLimit` and `RateLimit-Policy` headers. Default `false`. */
  readonly headers?: boolean | undefined;
  /** Default `memoryStore()`. */
  readonly store?: BudgetStore | undefined;
  /** How long the store may be silent. Waiting in a queue that moves doesn't count. Default 250. */
  readonly timeoutMs?: number | undefined;
  /** While the store fails, an operation runs free, pays from a bucket in this process, or is refused. Default `local`. */
  readonly onStoreError?: 'allow' | 'local' | 'refuse' | undefined;
}

/** A caller's bucket after one operation, or after one event of a subscription. */
export interface BudgetState {
  /** Left out for a budget that has no name. */
  readonly name?: string | undefined;
  readonly capacity: number;
  /** Negative in debt. */
  readonly remaining: number;
  readonly refillPerSecond: number;
  /** What the operation has paid, after any refund or excess. */
  readonly charged: number;
}

const matches = (pattern: RegExp) => (value: unknown) => typeof value === 'string' && pattern.test(value);

const filledList =
  (check: Check): Check =>
  (value, name) => {
    listOf(check)(value, name);
    if ((value as unknown[]).length === 0) throw new TypeError(`Option "${name}" must not be an empty list.`);
  };

const checks: ChecksOf<BudgetOptions> = {
  // A header can hold no other characters.
  name: must('1 to 64 printable ASCII characters', matches(/^[ -~]{1,64}$/)),
  key: callback,
  capacity: orFunction(rate),
  refillPerSecond: orFunction(rate),
  maxConcurrent: orFunction(limit),
  maxSubscriptions: orFunction(limit),
  fields: filledList(must('a coordinate such as "Mutation.signIn"', matches(/^(\w+|\*)\.(\w+|\*)$/))),
  chargeEvents: flag,
  headers: flag,
  store: must(
    'a store with "take" and "adjust"',
    (store) => isRecord(store) && isFunction(store.take) && isFunction(store.adjust),
  ),
  timeoutMs: rate,
  onStoreError: oneOf('allow', 'local', 'refuse'),
};

const budgetWith =
  (...required: string[]): Check =>
  (value, name) => {
    const { key, capacity, refillPerSecond, maxConcurrent, maxSubscriptions }: BudgetOptions = value ?? {};
    const hasOnlyCaps =
      (capacity ?? refillPerSecond) === undefined && (maxConcurrent ?? maxSubscriptions) !== undefined;
    shape(checks, hasOnlyCaps ? required : [...required, 'capacity', 'refillPerSecond'])(value, name);
    if (hasOnlyCaps || key !== undefined) return;
    throw new TypeError(
      `Option "${name}" needs a "key" that names the caller, or one caller could lock out all the others. ` +
        'To share one bucket on purpose, write key: () => null.',
    );
  };

const oneBudget = budgetWith();
const severalBudgets = filledList(budgetWith('name'));

export const budgetCheck: Check = (value, option) => {
  if (!Array.isArray(value)) return oneBudget(value, option);
  severalBudgets(value, option);
  const names = (value as BudgetOptions[]).map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new TypeError(`Option "${option}" has two budgets named ${JSON.stringify(repeated)}.`);
};
