// A subscription or a live query after its start. Each event is a run with a meter of its own, and pays if a budget says so.

import { Charge } from '../budget/charge.js';
import { keepPlaces } from '../budget/places.js';
import type { Meter } from '../execution/meter.js';
import { drive, type Flow, wait } from '../flow.js';
import { tidy } from '../numbers.js';
import { andThen, type MaybePromise, NONE } from '../values.js';
import { failureError, refusalErrors } from './client-errors.js';
import { checkPart } from './delivery.js';
import { abandon, endingOf, endRun } from './end.js';
import { newMeter } from './metering.js';
import type { Chunk, ResultError } from './parts.js';
import { settle, takeAll, together } from './pay.js';
import { reportEnd, withExtension } from './report.js';
import type { Run } from './run.js';
import { type Reader, streamOf } from './streams.js';
import { chargesEvents, usedBy } from './usage.js';

export class Subscription implements Reader {
  readonly events: AsyncIterable<Chunk>;
  /** What the start has paid to the budgets that charge events. */
  readonly #deposits: readonly Charge[];
  readonly #reported = new Set<string>();
  /** The event that is coming out. One with deferred parts comes in several chunks. */
  #event: Run | undefined;
  /** Set while the later parts of an event that was stopped are passed over. */
  #isSkipping = false;
  #isFirst = true;
  #keepsPlaces = false;

  /** A subscription is reported when it starts. */
  constructor(
    readonly run: Run,
    results: AsyncIterable<Chunk>,
  ) {
    this.#deposits = run.charges.filter(({ budget }) => chargesEvents(budget));
    run.close = (how) => this.end(how);
    // The first execution of a live query has the run's own meter.
    const first = run.meter;
    if (first) run.onEnd(() => first.end());
    run.meter = undefined;
    // With no signal, a subscription that nobody reads would never be known to have ended.
    if (run.request.signal) this.#keepPlaces();
    reportEnd(run, { how: 'complete' });
    this.events = streamOf(run, results, this);
  }

  async read(source: AsyncIterator<Chunk>): Promise<IteratorResult<Chunk>> {
    this.#keepPlaces();
    for (;;) {
      const step = await source.next();
      // A source may go on giving the events that it has buffered.
      if (step.done || this.run.ending) return { done: true, value: undefined };
      if (!this.#isSkipping) return { done: false, value: await drive(this.#follow(step.value)) };
      this.#isSkipping = step.value.hasNext === true;
    }
  }

  end(how?: 'abandoned' | 'aborted'): MaybePromise<void> {
    const { run } = this;
    const unsent = run.events.splice(0).map((meter) => this.#eventOf(meter));
    if (how === 'aborted') for (const { meter } of unsent) meter?.abort();
    if (!run.ending) for (const place of run.places) place.restart();
    const paid = drive(this.#chargeUnsent(unsent));
    for (const each of [...unsent, run]) endRun(each, { how: 'closed' });
    const ended = this.#event && abandon(this.#event, how);
    return andThen(paid, () => ended);
  }

  /** Events that nobody will get have run all the same. The start paid for one, and any excess is charged. */
  *#chargeUnsent(events: readonly Run[]): Flow<void> {
    const [first] = events;
    if (first === undefined) return;
    const usedOf = (deposit: Charge) =>
      events.reduce((sum, event) => sum + usedBy(event, deposit, endingOf(event, 'abandoned', true)), 0);
    yield* together(
      this.#deposits.map((deposit) => settle(first, deposit, Math.max(usedOf(deposit), deposit.points))),
    );
  }

  #keepPlaces(): void {
    if (!this.#keepsPlaces) this.run.onEnd(keepPlaces(this.run.places));
    this.#keepsPlaces = true;
  }

  /** The executions of a live query can overlap, and only the last one's result comes out. One that is stopped goes first. */
  #startEvent(): Run {
    const { events, operation } = this.run;
    const isLive = operation?.operation === 'query';
    const stopped = events.findIndex(({ isStopped }) => isStopped);
    const index = stopped === -1 ? events.findLastIndex(({ isIdle }) => isIdle) : stopped;
    const meters = events.splice(0, isLive ? Math.max(index, 0) + 1 : 1);
    for (const meter of meters.slice(0, -1)) meter.end();
    // An event that no resolver of ours has announced has a meter all the same, for the check of its response.
    return this.#eventOf(meters.at(-1) ?? newMeter(this.run));
  }

  #eventOf(meter: Meter | undefined): Run {
    return Object.assign(this.run.forEvent(this.#reported), { meter });
  }

  *#follow(given: Chunk): Flow<Chunk> {
    this.#event ??= this.#startEvent();
    const event = this.#event;
    const wantsCost = this.#deposits.length > 0 && event.settings.measuresActual;
    let part = yield* checkPart(event, given, given.hasNext !== true && event.parts === 0);
    const isLast = part.hasNext !== true;
    this.#isSkipping = isLast && given.hasNext === true;
    const refusal = event.parts === 1 && this.#deposits.length > 0 ? yield* this.#pay(event, isLast) : NONE;
    if (isLast || refusal.length > 0) {
      this.#event = undefined;
      const ending = endingOf(event, undefined, wantsCost);
      if (refusal.length > 0) part = { data: null, errors: refusal };
      // Nothing tells which execution a live query's next result is of, so a cut one could pass for whole.
      if (refusal.length > 0 || (event.meter?.isStopped && event.operation?.operation === 'query'))
        this.end();
      if (refusal.length > 0) yield* together(event.charges.map((charge) => this.#chargeExcess(charge)));
      yield* wait(endRun(event, refusal.length > 0 ? { ...ending, how: 'refused' } : ending));
    }

    // The first event also shows what the start paid to the budgets that the event itself doesn't pay.
    const isFirst = this.#isFirst;
    this.#isFirst = false;
    const ownOr = (start: Charge) => event.charges.find(({ bucket }) => bucket === start.bucket) ?? start;
    const charges = isFirst ? this.run.charges.map(ownOr) : event.charges;
    return withExtension(event, part, {
      isFirst,
      charges,
      ending: event.charges.length > 0 ? event.ending : undefined,
    });
  }

  /** Pays for an event that has run, as far as it has. Returns the errors that take its place if it can't. */
  *#pay(event: Run, isLast: boolean): Flow<readonly ResultError[]> {
    const ending = endingOf(event, isLast ? undefined : 'abandoned', event.settings.isDetailed);
    event.charges = this.#deposits
      .map((deposit) => new Charge(deposit, usedBy(event, deposit, ending), deposit.least))
      .filter(({ estimate }) => estimate > 0);
    try {
      return refusalErrors(event.settings, yield* takeAll(event, false));
    } catch (failure) {
      event.settings.logError(failure);
      return [failureError(failure)];
    }
  }

  /** The refused event has run. The start paid its estimate, and any excess is charged, or it would be free work. */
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
