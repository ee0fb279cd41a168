import { describe } from '../failures.js';
import { callback, must, shape } from '../options/checks.js';
import { ignoreRejection } from '../values.js';
import { createKeyNames } from './key-names.js';
import { createOverflow } from './overflow.js';
import type { Bucket, BudgetStore, Take } from './store.js';

export interface MemoryStoreOptions {
  /** The most buckets kept one by one. Past it, the fullest share a table of fixed size. Default 100,000. */
  readonly maxKeys?: number | undefined;
  /** The clock, in milliseconds. Default `performance.now`. */
  readonly now?: (() => number) | undefined;
}

/** A store that answers at once. */
export interface MemoryStore extends BudgetStore {
  take(bucket: Bucket, points: number): Take;
  adjust(bucket: Bucket, points: number, receipt?: unknown): number;
}

/** Counts what is missing from a bucket, so one that has refilled equals one never seen, whatever its capacity. */
interface Account {
  spent: number;
  at: number;
  refillPerMs: number;
  /** How often it was found full. */
  fills: number;
}

/** Lets a take be settled once, and be refunded only until time has given its points back. */
class Receipt {
  isSettled = false;
  readonly #account: Account;
  readonly #fills: number;

  constructor(account: Account) {
    this.#account = account;
    this.#fills = account.fills;
  }

  /** Also right for an account that was dropped to make room, which goes on refilling as it was left. */
  hasRefilled(time: number): boolean {
    return this.#account.fills !== this.#fills || spentAt(this.#account, time) === 0;
  }
}

/** The most entries that a `Map` can hold is 2^24. */
const isKeyCount = (value: unknown) =>
  Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 10_000_000;

const checkOptions = shape({
  maxKeys: must('a whole number from 1 to 10,000,000', isKeyCount),
  now: callback,
});

/**
 * Keeps budgets in this process. Its memory is bounded however many keys it sees, and however long they are.
 * Making room never gives a caller points.
 */
export function memoryStore(options: MemoryStoreOptions = {}): MemoryStore {
  checkOptions(options, 'memoryStore');
  const { maxKeys = 100_000, now = () => performance.now() } = options;
  const accounts = new Map<string, Account>();
  const names = createKeyNames();
  let overflow: ReturnType<typeof createOverflow> | undefined;

  /** A time that is no number would spoil a bucket for good. */
  function readClock(): number {
    const time = now();
    if (Number.isFinite(time)) return time;
    ignoreRejection(time);
    throw new TypeError(`Option "memoryStore.now" must return a finite number, not ${describe(time)}.`);
  }

  function refilled(bucket: Bucket, time: number): Account {
    const name = names.shorten(bucket.key);
    const refillPerMs = bucket.refillPerSecond / 1000;
    const account = accounts.get(name) ?? open(name, time, refillPerMs);
    account.spent = spentAt(account, time);
    if (account.spent === 0) account.fills++;
    account.at = time;
    account.refillPerMs = refillPerMs;
    return account;
  }

  function open(name: string, time: number, refillPerMs: number): Account {
    if (accounts.size >= maxKeys) makeRoom(time);
    const account = {
      spent: overflow?.spent(names.hash(name), time, refillPerMs) ?? 0,
      at: time,
      refillPerMs,
      fills: 0,
    };
    accounts.set(names.copy(name), account);
    return account;
  }

  /** Frees the quarter of the accounts that will be full soonest, so that one sort pays for many new keys. */
  function makeRoom(time: number) {
    const fullTimes = new Float64Array(accounts.size);
    let index = 0;
    for (const account of accounts.values()) fullTimes[index++] = fullAt(account);
    let wanted = Math.ceil(accounts.size / 4);
    const cutoff = fullTimes.sort()[wanted - 1] ?? time;
    // Of those that tie with the cutoff, only as many go as are needed.
    wanted -= fullTimes.indexOf(cutoff);

    for (const [name, account] of accounts) {
      const full = fullAt(account);
      if (full > cutoff || (full === cutoff && wanted-- <= 0)) continue;
      accounts.delete(name);
      const spent = spentAt(account, time);
      if (spent === 0) continue;
      overflow ??= createOverflow(maxKeys);
      overflow.add(names.hash(name), time, spent, full);
    }
  }

  return {
    take(bucket, points) {
      const account = refilled(bucket, readClock());
      const taken = points <= bucket.capacity - account.spent;
      if (!taken) return { taken, remaining: bucket.capacity - account.spent };
      account.spent += points;
      return { taken, remaining: bucket.capacity - account.spent, receipt: new Receipt(account) };
    },
    adjust(bucket, points, receipt) {
      if (!Number.isFinite(points)) throw new RangeError('The points must be finite.');
      const account = refilled(bucket, readClock());
      if (receipt instanceof Receipt) {
        const isVoid = receipt.isSettled || (points > 0 && receipt.hasRefilled(account.at));
        receipt.isSettled = true;
        if (isVoid) return bucket.capacity - account.spent;
      }
      account.spent = Math.max(0, account.spent - points);
      return bucket.capacity - account.spent;
    },
  };
}

function spentAt({ spent, at, refillPerMs }: Account, time: number): number {
  return Math.max(0, spent - Math.max(0, time - at) * refillPerMs);
}

function fullAt({ spent, at, refillPerMs }: Account): number {
  return spent === 0 ? at : at + spent / refillPerMs;
}
