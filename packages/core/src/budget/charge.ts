import type { Flow } from '../flow.js';
import { tidy } from '../numbers.js';
import { adjust, type Budget, take } from './budget.js';
import type { CountsCall } from './counted-fields.js';
import type { BudgetState } from './options.js';
import type { Place } from './places.js';
import type { Bucket, Take } from './store.js';

let answers = 0;

const MOST_TRIES = 10;

const isShort = (answer: Take | Error): answer is Take & { taken: false } =>
  !(answer instanceof Error) && !answer.taken && !answer.overloaded && answer.remaining >= 1;

/** What one operation, or one event of a subscription, owes to one budget. */
export class Charge {
  readonly budget: Budget;
  readonly bucket: Bucket;
  /** For a budget of fields, the calls that this bucket pays for. */
  readonly counts: CountsCall | undefined;
  /** What is taken before execution. One that `mode` lets pass though it is too large owes the rest afterwards. */
  readonly points: number;
  /** The bucket as its store last told of it. */
  state: BudgetState | undefined;
  /** Of two charges to one bucket, that with the higher number has the newer `state`. */
  answerNumber = 0;
  /** How long until the bucket holds `points`, if it was found to hold too few. */
  retryAfterMs: number | undefined;
  storeError: Error | undefined;
  /** What it holds among its budget's reserves. */
  reserved: Place | undefined;
  /** Set when the store gave no answer, and the operation may not run without one. */
  isUnavailable = false;
  /** The take, until it is settled. It is settled where it was made, which in an outage can be this process. */
  #open: { readonly payer: Budget; readonly receipt: unknown } | undefined;

  constructor(
    { budget, bucket, counts }: Pick<Charge, 'budget' | 'bucket' | 'counts'>,
    readonly estimate: number,
    /** What it owes if nothing shows that it used less. */
    readonly least = estimate,
  ) {
    this.budget = budget;
    this.bucket = bucket;
    this.counts = counts;
    this.points = Math.min(estimate, bucket.capacity);
  }

  /** Whether points were taken and are not yet settled. */
  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  /** Takes the points if the bucket holds them. */
  *take(): Flow<void> {
    this.retryAfterMs = undefined;
    let payer = this.budget;
    let answer = yield* take(payer, this.bucket, this.points);
    if (answer instanceof Error && payer.local) {
      this.storeError = answer;
      payer = payer.local;
      answer = yield* take(payer, this.bucket, this.points);
    }
    if (!this.#isAnswer(answer)) return;
    this.#note(answer.remaining, answer.taken ? this.points : 0);
    if (answer.taken) this.#open = { payer, receipt: answer.receipt };
    else this.#noteWait(answer.remaining);
  }

  /** Reads the bucket, by asking for more than it can hold. */
  *look(): Flow<void> {
    const tooMany = Math.min(2 * this.bucket.capacity + 1, Number.MAX_VALUE);
    let answer = yield* take(this.budget, this.bucket, tooMany);
    if (answer instanceof Error && this.budget.local) {
      this.storeError = answer;
      answer = yield* take(this.budget.local, this.bucket, tooMany);
    }
    if (!this.#isAnswer(answer)) return;
    this.#note(answer.remaining, 0);
    if (answer.remaining < this.points) this.#noteWait(answer.remaining);
  }

  /** Gives back, or charges, the difference between what was taken and `used`. */
  *settle(used: number): Flow<void> {
    const open = this.#open;
    this.#open = undefined;
    if (open === undefined || used === this.points) return;
    const remaining = yield* adjust(open.payer, this.bucket, this.points - used, open.receipt);
    if (remaining instanceof Error) this.storeError = remaining;
    else this.#note(remaining, used);
  }

  /** The same, but an excess is charged only as far as the bucket holds it. A take never leaves a debt. */
  *settleWithoutDebt(used: number): Flow<void> {
    const open = this.#open;
    if (open === undefined || used <= this.points) return yield* this.settle(used);
    this.#open = undefined;
    let excess = Math.min(used - this.points, this.bucket.capacity);
    let answer = yield* take(open.payer, this.bucket, excess);
    // Another operation may take its points between two tries.
    for (let tries = 1; tries < MOST_TRIES && isShort(answer); tries++) {
      excess = Math.floor(answer.remaining);
      answer = yield* take(open.payer, this.bucket, excess);
    }
    if (this.#isAnswer(answer)) this.#note(answer.remaining, this.points + (answer.taken ? excess : 0));
  }

  #isAnswer(answer: Take | Error): answer is Take {
    if (answer instanceof Error) {
      this.storeError = answer;
      this.isUnavailable = this.budget.options.onStoreError === 'refuse';
      return false;
    }
    if (answer.overloaded) {
      this.storeError = new Error("The budget's store is overloaded.");
      this.isUnavailable = true;
    }
    return !answer.overloaded;
  }

  #note(left: number, paid: number): void {
    const { name } = this.budget.options;
    const { capacity, refillPerSecond } = this.bucket;
    // Thousandths of a point are noise from the clock. Rounding down promises nothing that isn't there.
    const remaining = Math.floor(left * 1000 + 1e-6) / 1000;
    const state = { capacity, remaining, refillPerSecond, charged: tidy(paid) };
    this.state = name === undefined ? state : { name, ...state };
    this.answerNumber = ++answers;
  }

  #noteWait(remaining: number): void {
    const seconds = (this.points - remaining) / this.bucket.refillPerSecond;
    this.retryAfterMs = Math.max(1, Math.ceil(seconds * 1000));
  }
}
