// A result on its way to the client, whole or part by part. This is where the limits have their last word on it.

import { GraphQLError } from 'graphql';
import { responseKeysTo } from '../analysis/costliest.js';
import type { Pricing } from '../analysis/price.js';
import type { Measurement } from '../analysis/types.js';
import { responseKeyOf } from '../document/merge-fields.js';
import { wasCutAt } from '../execution/cut.js';
import { meterOfResult } from '../execution/handover.js';
import type { Meter } from '../execution/meter.js';
import { type Flow, wait } from '../flow.js';
import { OFF } from '../measures.js';
import { tidy } from '../numbers.js';
import { jsonSize, surelyFits } from '../response/json-size.js';
import { measureResponse } from '../response/measure.js';
import { shapeOf } from '../response/shape.js';
import { isRecord, NONE } from '../values.js';
import { mayBeMisread } from './executed-document.js';
import { limitsWork } from './findings.js';
import type { Ending, Lifecycle } from './lifecycle.js';
import {
  type Assembly,
  addChunk,
  type Chunk,
  errorsIn,
  newAssembly,
  type ResultError,
  withErrors,
  withheld,
} from './parts.js';
import { ErrorLimit, shortErrors } from './result-errors.js';

/** Whether the meter's count is the operation's cost. If it isn't, only the response can tell. */
export const isCounting = (meter: Meter | undefined) =>
  meter?.isEngaged === true && meter.request.seesWork && limitsWork(meter.request.limits);

export class Delivery {
  /** Whether the client has had the error of a stop. */
  isCut = false;
  parts = 0;
  /** False for a result that no executor has made, such as a cache's. */
  wasExecuted = true;
  #meter: Meter | undefined;
  #data: unknown;
  #assembly: Assembly | undefined;
  readonly #errors: ErrorLimit;
  #isAhead = false;
  #hasPaths = false;
  #bytes = 0;
  /** The cost of the data so far, once it has been walked. */
  #measured: ReturnType<typeof measureResponse> | undefined;

  constructor(readonly life: Lifecycle) {
    this.#meter = life.meter;
    this.#errors = new ErrorLimit(life);
  }

  /** A part as the client may have it, but for its extensions. */
  *check(given: Chunk, isWhole: boolean): Flow<Chunk> {
    this.#read(given, isWhole);
    const meter = this.#meter;
    let part = given;
    if (meter?.positions && !meter.halt && (yield* this.#isOver(meter))) part = withheld(part);
    const isChecked = this.#isAhead && (this.isCut || meter?.error === undefined);
    if (!isChecked && (meter?.error || !isWhole || part.errors))
      part = yield* this.#checkErrors(part, isWhole);
    this.#isAhead = false;
    return meter && meter.maxBytes !== OFF ? yield* this.#checkSize(part, isWhole, meter) : part;
  }

  /** The errors that the first part will keep. `check` then leaves them as they are. */
  *checkErrorsAhead(errors: readonly ResultError[]): Flow<readonly ResultError[]> {
    const { errors: kept = NONE } = yield* this.#checkErrors({ errors }, true);
    this.#isAhead = true;
    const bytes = this.#meter?.maxBytes ?? OFF;
    return bytes !== OFF && !this.#hasPaths ? this.#shortened(kept, bytes) : kept;
  }

  *#checkErrors(given: Chunk, isWhole: boolean): Flow<Chunk> {
    const meter = this.#meter;
    const part = meter?.error ? this.#withOneError(given, meter) : given;
    this.#hasPaths ||= errorsIn(part).some(({ path }) => path !== undefined);
    if (this.#isAhead) return part;
    const isLast = isWhole || part.hasNext === false;
    return yield* this.#errors.apply(part, isLast, (error) => meter !== undefined && isStop(error, meter));
  }

  #shortened(errors: readonly ResultError[], bytes: number) {
    return this.life.settings.onlyMeasures ? errors : shortErrors(errors, bytes);
  }

  *#checkSize(given: Chunk, isWhole: boolean, meter: Meter): Flow<Chunk> {
    const room = meter.maxBytes - this.#bytes;
    // A request that was rejected has only its errors to say what was wrong.
    const isRejected = isWhole && given.data === undefined && given.errors;
    const part = isRejected ? { ...given, errors: this.#shortened(isRejected, room) } : given;
    const size = isRejected ? 0 : sizeOf(part, room, isWhole, this.life);
    this.#bytes += size;
    // A part that only tells of a stop must get out.
    if (size <= room || (this.isCut && !part.data && !part.incremental?.length && errorsIn(part).length <= 1))
      return part;
    const stops = errorsIn(part).filter((error) => isStop(error, meter));
    const isNew = meter.halt !== 'maxResponseBytes';
    const overrun = { limit: 'maxResponseBytes', value: this.#bytes, hasRunResolvers: true } as const;
    const error = isNew ? yield* wait(meter.overrun(overrun)) : undefined;
    if (isNew && error === undefined) return part;
    this.isCut = true;
    const { extensions: _, ...rest } = withheld(part);
    return { ...rest, errors: error ? [...stops, error] : stops };
  }

  #read(part: Chunk, isWhole: boolean): void {
    const { meter, settings } = this.life;
    if (this.parts++ === 0 && meter?.twins)
      this.#meter = meterOfResult(meter, (each) => errorsIn(part).some((error) => isStop(error, each)));
    this.#measured = undefined;
    if (!isWhole && settings.isDetailed) {
      this.#assembly ??= newAssembly();
      addChunk(this.#assembly, part);
    }
    this.#data = this.#assembly ? this.#assembly.data : (this.#data ?? part.data);
  }

  /** Where the meter could not count, compares the data so far, and the time, with the limits. */
  *#isOver(meter: Meter): Flow<boolean> {
    const { settings, request } = this.life;
    const { limits, pricing } = meter.request;
    if (!limitsWork(limits)) return false;
    if (isCounting(meter)) {
      if (this.parts === 1) settings.served(request.schema).noteExecution(true);
      return false;
    }
    // Introspection and `__typename` have no resolvers of ours in any server.
    const data = this.#data;
    const fields = pricing?.root.branches[0]?.fields.filter(
      ({ planned }) => planned.field.kind === 'ordinary',
    );
    if (!fields?.length || !isRecord(data)) return false;
    if (
      this.wasExecuted &&
      fields.some(({ planned }) => (data[responseKeyOf(planned.node)] ?? null) !== null)
    )
      settings.noteUncounted(request.schema);

    const { measurement, list } = this.#measure(meter) ?? {};
    const planned = list?.planned;
    const found = { path: planned && responseKeysTo(planned), planned, list, hasRunResolvers: true };
    const isNew = (code: string) => meter.violations.every((violation) => violation.code !== code);
    if (
      measurement &&
      measurement.complexity > limits.maxActualComplexity &&
      isNew('ACTUAL_COMPLEXITY_LIMIT_EXCEEDED')
    )
      yield* wait(meter.overrun({ ...found, limit: 'maxActualComplexity', value: measurement.complexity }));
    else if (meter.msLeft < 0) {
      const value = Math.ceil(performance.now() - meter.startedAt);
      yield* wait(meter.overrun({ ...found, limit: 'maxExecutionMs', value }));
    }
    return meter.isStopped;
  }

  /** Each non-null field that was cut has failed with the same error. The client gets it once. */
  #withOneError<Part extends Chunk>(part: Part, meter: Meter): Part {
    const stop = meter.error as GraphQLError;
    const result = withErrors(part, (errors) =>
      errors.flatMap((error) => {
        if (!isStop(error, meter)) return [error];
        if (this.isCut) return [];
        this.isCut = true;
        // What the server's own `formatError` made of it stays.
        return [error instanceof Error || String(error.path) !== String(stop.path) ? stop : error];
      }),
    );
    // The executor drops an error that comes from below a field which is null already.
    const added = [...(this.isCut ? NONE : [stop]), ...this.#mutationErrors(meter)];
    this.isCut = true;
    return added.length > 0 ? { ...result, errors: [...(result.errors ?? NONE), ...added] } : result;
  }

  /** Of the root fields that the meter ran. They may not pass the server's masking, so an unexpected one is only logged. */
  #mutationErrors({ memory }: Meter): GraphQLError[] {
    return (memory.mutation?.errors.splice(0) ?? []).map((error) => {
      const { originalError, nodes, path } = error;
      if (originalError === undefined || originalError instanceof GraphQLError) return error;
      this.life.settings.logError(originalError);
      return new GraphQLError('Unexpected error.', {
        nodes,
        path,
        extensions: { code: 'INTERNAL_SERVER_ERROR' },
      });
    });
  }

  /** How the request has ended, if no more is to come. `how` is for a result that was not read to its end. */
  ending(how?: 'abandoned' | 'aborted', wantsCost = this.life.settings.measuresActual): Ending {
    const meter = this.#meter;
    const data = this.#data;
    const hasLeft = meter?.halt === 'aborted' || this.life.request.signal?.aborted;
    const needsCost = wantsCost || meter?.violations.length || this.#measured;
    let cost: Measurement | undefined;
    if (meter && isCounting(meter))
      cost = needsCost || this.life.charges.length > 0 ? countOf(meter) : undefined;
    else if (needsCost && data !== undefined) cost = this.#measure(meter)?.measurement;
    return {
      how: hasLeft ? 'aborted' : (how ?? this.#howItEnded()),
      data,
      errors: this.#errors.count,
      meter,
      cost,
    };
  }

  #howItEnded(): Ending['how'] {
    // A result has `data`, if only null, once execution has begun. A subscription that fails to start has a path.
    if (this.#data === undefined)
      return this.#meter?.isEngaged || this.#hasPaths || this.parts > 1 ? 'partial' : 'never-began';
    return this.#data === null || this.#errors.count > 0 || this.parts > 1 || this.#assembly
      ? 'partial'
      : 'complete';
  }

  #measure(meter: Meter | undefined) {
    const { settings, found } = this.life;
    const purpose = meter && limitsWork(meter.request.limits) ? 'limit' : 'charge';
    try {
      this.#measured ??= found.pricing && measureResponse(found.pricing as Pricing, this.#data, purpose);
    } catch (failure) {
      // The work is done, so the client gets its result, and the estimate stands.
      settings.logError(failure);
    }
    return this.#measured;
  }
}

/** A whole result that surely fits need not be measured exactly. One that can't be measured doesn't fit. */
function sizeOf(
  part: Chunk,
  room: number,
  isWhole: boolean,
  { settings, found, request }: Lifecycle,
): number {
  try {
    const root = isWhole && !mayBeMisread(request.document) ? found.pricing?.root : undefined;
    return root && surelyFits(part, shapeOf(root), room) ? 0 : jsonSize(part, room);
  } catch (failure) {
    settings.logError(failure);
    return room + 1;
  }
}

const countOf = ({ used, objects, observedSizes }: Meter): Measurement => ({
  complexity: tidy(used),
  objects,
  observedSizes: observedSizes ? Object.fromEntries(observedSizes) : {},
});

/** An executor or a call that was given the signal may have wrapped the error, and a server may have formatted it. */
export const isStop = (error: ResultError, meter: Meter) =>
  meter.error !== undefined &&
  (error === meter.error ||
    error.originalError === meter.error ||
    (error.originalError as Error | undefined)?.cause === meter.error ||
    error.message === meter.error.message ||
    (error.path !== undefined && wasCutAt(meter, error.path)));
