// A result on its way to the client, whole or part by part. This is where the limits have their last word on it.

import type { GraphQLError } from 'graphql';
import { responseKeysTo } from '../analysis/costliest.js';
import { responseKeyOf } from '../document/merge-fields.js';
import type { Meter, Overrun } from '../execution/meter.js';
import { drive, type Flow, wait } from '../flow.js';
import { OFF } from '../measures.js';
import type { PricedField } from '../plan/types.js';
import { jsonSize } from '../response/json-size.js';
import { type MaybePromise, NONE } from '../values.js';
import { endingOf, endRun, measured } from './end.js';
import { addChunk, type Chunk, errorsIn, newAssembly } from './parts.js';
import { withExtension } from './report.js';
import { shortErrors, withFewErrors } from './result-errors.js';
import type { Run } from './run.js';
import { stopped } from './stops.js';

/** A whole result, or a part of a deferred one, as the client gets it. The last part ends the run. */
export function* deliver(run: Run, given: Chunk, isWhole: boolean): Flow<Chunk> {
  const part = yield* checkPart(run, given, isWhole);
  if (isWhole || part.hasNext === false) yield* wait(endRun(run, endingOf(run)));
  return withExtension(run, part, { isFirst: run.parts === 1, ending: run.ending, charges: run.charges });
}

/** A part as the client may have it, but for its extensions. */
export function* checkPart(run: Run, given: Chunk, isWhole: boolean): Flow<Chunk> {
  const { meter, settings } = run;
  run.parts++;
  if (!isWhole && settings.isDetailed && !(meter?.isEngaged && meter.seesPoints && !meter.peeked))
    run.assembly ??= newAssembly();
  if (run.assembly) addChunk(run.assembly, given);
  run.data = run.assembly ? run.assembly.data : (run.data ?? given.data);
  if (meter?.judging) yield meter.judging;
  if (meter?.isEngaged) settings.served(run.request.schema)?.noteExecution(true);
  if (meter && !meter.halt && !meter.isExact)
    yield* checkUncounted(run, meter, isWhole || given.hasNext === false);
  let part = run.isAhead || (isWhole && !given.errors) ? given : yield* checkErrors(run, given, isWhole);
  run.isAhead = false;
  if (meter === undefined) return part;
  // A request that was rejected has only its errors to say what was wrong.
  if (isWhole && part.data === undefined && part.errors && !meter.error)
    part = { ...part, errors: shortened(run, part.errors) };
  else if (!meter.halt && meter.limits.maxResponseBytes !== OFF && !surelyFits(run, meter, part, isWhole))
    yield* checkSize(run, meter, part);
  if (meter.error === undefined) return part;
  if (meter.ran && !meter.isIdle) yield meter.quiet();
  run.errorCount ||= 1;
  return stopped(run, meter, given, isWhole);
}

/** For a server that formats and logs a result's errors before the adapter gets the result: those that it will keep. */
export function keptErrors(run: Run, errors: readonly GraphQLError[]): MaybePromise<readonly GraphQLError[]> {
  function* check() {
    const { meter } = run;
    const part = yield* checkErrors(run, { errors }, true);
    run.isAhead = true;
    if (meter?.error) return stopped(run, meter, { errors }, true).errors;
    return run.hasFieldErrors ? part.errors : shortened(run, part.errors ?? NONE);
  }
  return run.parts > 0 || run.ending ? errors : (drive(check()) as MaybePromise<readonly GraphQLError[]>);
}

const shortened = (
  { settings, limits: { maxResponseBytes }, isSkipped }: Run,
  errors: NonNullable<Chunk['errors']>,
) =>
  settings.onlyMeasures || isSkipped || maxResponseBytes === OFF
    ? errors
    : shortErrors(errors, maxResponseBytes);

function* checkErrors(run: Run, part: Chunk, isWhole: boolean): Flow<Chunk> {
  const { meter } = run;
  const errors = errorsIn(part);
  if (meter?.error === undefined) run.errorCount += errors.length;
  run.hasFieldErrors ||= errors.some(({ path }) => path !== undefined);
  // No wrapper sees a value that fails to serialise.
  if (meter) yield* check(meter, { name: 'maxErrors', value: run.errorCount, path: errors.at(-1)?.path });
  // The executor goes on adding to its list for the fields that it no longer waits for.
  const own = part.errors ? { ...part, errors: [...part.errors] } : part;
  return meter?.error ? own : yield* withFewErrors(run, own, isWhole || part.hasNext === false);
}

function* check(meter: Meter, overrun: Overrun): Flow<void> {
  meter.check(overrun.name, overrun.value, undefined, overrun);
  if (meter.judging) yield meter.judging;
}

/** Where the meter could not count, compares the data so far with the limit. */
function* checkUncounted(run: Run, meter: Meter, isLast: boolean): Flow<void> {
  const { settings, request, data, hasBegun, info } = run;
  // Introspection and `__typename` have no resolvers of ours in any server.
  if (data === undefined || !meter.terms.tree.root.branches[0]?.names.length) return;
  if (!meter.isEngaged && hasBegun && isLast && info?.operationType !== 'subscription')
    settings.served(request.schema)?.noteExecution(false);
  const shown = meter.limits.maxActualComplexity === OFF ? undefined : measured(run);
  const list = shown?.list;
  const place = { path: list && responseKeysTo(list.planned), node: list?.planned.node, list };
  if (shown)
    yield* check(meter, {
      ...place,
      name: 'maxActualComplexity',
      value: Math.max(shown.measurement.complexity, shown.rows),
    });
  if (!meter.isEngaged) yield* check(meter, { ...place, name: 'maxExecutionMs', value: meter.elapsedMs });
}

/** No value takes more than so many times what the meter has counted for it: a character can take six bytes. */
const WIDEST = 8;

/** Whether the meter's own count shows that a result fits, so that it needn't be walked. */
function surelyFits(
  { analysis, request }: Run,
  meter: Meter,
  { errors, extensions }: Chunk,
  isWhole: boolean,
): boolean {
  const isSeen = meter.isExact && meter.seesBytes && !meter.peeked && analysis?.introspectionFields === 0;
  return (
    isSeen &&
    isWhole &&
    !request.batch &&
    !errors &&
    !extensions &&
    WIDEST * (meter.bytes + 1) <= meter.limits.maxResponseBytes
  );
}

function* checkSize(run: Run, meter: Meter, part: Chunk): Flow<void> {
  const { pool, limits } = meter;
  const others = pool.bytes - meter.bytes + run.sentBytes;
  const place: (string | number)[] = [];
  let size = limits.maxResponseBytes + 1;
  try {
    size = jsonSize(part, limits.maxResponseBytes - others, place);
  } catch (failure) {
    // What can't be measured doesn't fit.
    run.settings.logError(failure);
  }
  const path = place[0] === 'data' ? place.slice(1) : undefined;
  const { node, field } = (path && fieldAt(run, path)?.planned) ?? {};
  yield* check(meter, {
    name: 'maxResponseBytes',
    value: others + size,
    path,
    node,
    coordinate: field?.coordinate,
  });
  if (meter.error) return;
  run.sentBytes += size;
  // The batch now knows the real size, also that of a mutation.
  const more = Math.max(0, run.sentBytes - meter.bytes);
  meter.bytes += more;
  pool.bytes += more;
  if (pool !== run.batch) run.batch.bytes += size;
}

/** The last field on a path of the response. */
function fieldAt({ pricing }: Run, path: readonly (string | number)[]): PricedField | undefined {
  let found: PricedField | undefined;
  for (const key of path) {
    const fields = (found?.selection ?? pricing?.root)?.branches.flatMap(({ fields }) => fields);
    found = fields?.find(({ planned }) => responseKeyOf(planned.node) === key) ?? found;
  }
  return found;
}
