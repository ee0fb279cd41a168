// A subscription after its start. Each event has a lifecycle and a meter of its own, and pays if a budget says so.

import { Charge } from '../budget/charge.js';
import { endMeter, withdraw } from '../execution/handover.js';
import { Meter } from '../execution/meter.js';
import { drive, type Flow, wait } from '../flow.js';
import { tidy } from '../numbers.js';
import { andThen, type MaybePromise, NONE } from '../values.js';
import { failureError, refusalErrors } from './client-errors.js';
import { Delivery } from './delivery.js';
import { Lifecycle } from './lifecycle.js';
import type { Chunk, ResultError } from './parts.js';
import { settle, takeAll, together } from './pay.js';
import { reportEnd, withExtension } from './report.js';
import { endUnread, type Reader, streamOf } from './streams.js';
import { chargesEvents, usedBy } from './usage.js';

export class Subscription implements Reader {
  readonly events: AsyncIterable<Chunk>;
  /** What the start has paid to the budgets that charge events. */
  readonly #deposits: readonly Charge[];
  readonly #reported = new Set<string>();
  /** The event that is coming out. One with deferred parts comes in several chunks. */
  #event: Delivery | undefined;
  #isFirst = true;

  /** A subscription is reported when it starts. */
  constructor(
    readonly life: Lifecycle,
    results: AsyncIterable<Chunk>,
  ) {
    this.#deposits = life.charges.filter(({ budget }) => chargesEvents(budget));
    if (life.meter) withdraw(life.meter);
    // With no signal, a subscription that nobody reads would never be known to have ended.
    if (life.request.signal) this.#keepPlaces();
    reportEnd(life, { how: 'complete', errors: 0 });
    this.events = streamOf(life, results, this);
  }

  async read(source: AsyncIterator<Chunk>): Promise<IteratorResult<Chunk>> {
    this.#keepPlaces();
    const step = await source.next();
    // A source may go on giving the events that it has buffered.
    if (step.done || this.life.ending) return { done: true, value: undefined };
    return { done: false, value: await drive(this.#follow(step.value)) };
  }

  end(how?: 'abandoned' | 'aborted'): MaybePromise<void> {
    const { meter, places, ending } = this.life;
    const unsent = (meter?.memory.events?.splice(0) ?? NONE).map((each) => this.#eventOf(each));
    if (how === 'aborted') for (const { life } of [this, ...unsent]) life.meter?.abort();
    if (meter && !ending) for (const place of places) place.restart();
    const paid = drive(this.#chargeUnsent(unsent));
    for (const { life } of [...unsent, this]) life.end({ how: 'closed' });
    const ended = this.#event && endUnread(this.#event, how ?? 'abandoned');
    return andThen(paid, () => ended);
  }

  /** Events that nobody will get have run all the same. The start paid for one, and any excess is charged. */
  *#chargeUnsent(events: readonly Delivery[]): Flow<void> {
    const ends = events.map((event) => ({ life: event.life, ending: event.ending('abandoned') }));
    const [first] = ends;
    if (first === undefined) return;
    yield* together(
      this.#deposits.map((deposit) => {
        const used = ends.reduce((sum, { life, ending }) => sum + usedBy(life, deposit, ending), 0);
        return settle(this.life, deposit, Math.max(used, deposit.points), first.ending);
      }),
    );
  }

  #keepPlaces(): void {
    for (const { keep } of this.life.places) keep();
  }

  /** An event that no resolver of ours has announced has a meter all the same, for the check of its response. */
  #startEvent(): Delivery {
    const own = this.life.meter;
    return this.#eventOf(own && (own.memory.events?.shift() ?? new Meter(own.request, true)));
  }

  #eventOf(meter: Meter | undefined): Delivery {
    const { settings, request, found, meter: own } = this.life;
    const life = new Lifecycle(settings, request, found, this.#reported);
    life.meter = meter;
    if (meter && own) {
      // Hanging up is no way round a cap, so an event's resolvers count as the subscription's own.
      own.inFlight.start();
      life.onEnd(() => {
        endMeter(meter);
        meter.inFlight.onIdle(() => own.inFlight.finish());
      });
    }
    return new Delivery(life);
  }

  *#follow(given: Chunk): Flow<Chunk> {
    this.#event ??= this.#startEvent();
    const event = this.#event;
    const { life } = event;
    const isLast = given.hasNext !== true;
    const wantsCost = this.#deposits.length > 0 && life.settings.measuresActual;
    let part = yield* event.check(given, isLast && event.parts === 0);
    const refusal = event.parts === 1 && this.#deposits.length > 0 ? yield* this.#pay(event, isLast) : NONE;
    if (isLast || refusal.length > 0) {
      this.#event = undefined;
      const ending = event.ending(undefined, wantsCost);
      if (refusal.length > 0) {
        part = { data: null, errors: refusal };
        yield* this.#close(life);
      }
      yield* wait(life.end(refusal.length > 0 ? { ...ending, how: 'refused' } : ending));
    }

    // The first event also shows what the start paid to the budgets that the event itself doesn't pay.
    const isFirst = this.#isFirst;
    this.#isFirst = false;
    const ownOr = (start: Charge) => life.charges.find(({ bucket }) => bucket === start.bucket) ?? start;
    const charges = isFirst ? this.life.charges.map(ownOr) : life.charges;
    return withExtension(life, part, {
      isFirst,
      charges,
      ending: life.charges.length > 0 ? life.ending : undefined,
    });
  }

  /** Pays for an event that has run, as far as it has. Returns the errors that take its place if it can't. */
  *#pay(event: Delivery, isLast: boolean): Flow<readonly ResultError[]> {
    const { life } = event;
    const ending = event.ending(isLast ? undefined : 'abandoned');
    life.charges = this.#deposits
      .map((deposit) => new Charge(deposit, usedBy(life, deposit, ending), deposit.least))
      .filter(({ estimate }) => estimate > 0);
    try {
      return refusalErrors(life.settings, yield* takeAll(life));
    } catch (failure) {
      life.settings.logError(failure);
      return [failureError(failure)];
    }
  }

  /** The refused event has run. The start paid its estimate, and any excess is charged, or it would be free work. */
  *#close({ charges }: Lifecycle): Flow<void> {
    this.end();
    yield* together(charges.map((charge) => this.#chargeExcess(charge)));
  }

  *#chargeExcess(refused: Charge): Flow<void> {
    const deposit = this.#deposits.find(({ bucket }) => bucket === refused.bucket);
    if (!deposit?.isOpen || refused.estimate <= deposit.points) return;
    yield* deposit.settle(refused.estimate);
    refused.storeError ??= deposit.storeError;
    refused.state = deposit.state && {
      ...deposit.state,
      charged: tidy(deposit.state.charged - deposit.points),
    };
  }
}
