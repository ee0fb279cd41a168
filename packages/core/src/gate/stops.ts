// What a client is told of a stop. It is all or nothing, since clients take a null with no error at its path for a true one.

import { GraphQLError } from 'graphql';
import { inDetail, type Pricing } from '../analysis/price.js';
import type { Analysis } from '../analysis/types.js';
import { directiveNamed } from '../document/arguments.js';
import { responseKeyOf } from '../document/merge-fields.js';
import type { Meter, Overrun } from '../execution/meter.js';
import { type Tree, treeOf } from '../execution/steps.js';
import { detached, shorten } from '../failures.js';
import type { Flow } from '../flow.js';
import { findRemedy } from '../limits/remedy/find-remedy.js';
import type { Violation } from '../limits/types.js';
import { formatCount, formatNumber } from '../numbers.js';
import type { PlannedField } from '../plan/types.js';
import { countedTotal, type LongList } from '../response/counting.js';
import { jsonSize } from '../response/json-size.js';
import { RUN_LIMITS } from '../run-limits.js';
import { isRecord, NONE } from '../values.js';
import { refusalErrors } from './client-errors.js';
import { isEnforced } from './mode.js';
import type { Chunk, ResultError } from './parts.js';
import { shortErrors } from './result-errors.js';
import type { Run } from './run.js';

/** What a meter would count for a run if all its lists were full. */
export function estimateOf({ pricing, analysis }: Run, tree?: Tree): number {
  const detailed = inDetail(pricing as Pricing);
  return (tree ?? treeOf(detailed)).isPlain ? (analysis as Analysis).complexity : countedTotal(detailed);
}

/** Asks `mode` ahead of time about a stop on points. */
export function wouldStop(run: Run): Flow<boolean> {
  const violation = violationOf(
    run,
    { name: 'maxActualComplexity', value: estimateOf(run) },
    run.limits.maxActualComplexity,
  );
  return isEnforced(run.settings, run.request.context, violation);
}

/** Words an overrun, and asks `mode` whether it stops the operation. */
export function* judge(run: Run, overrun: Overrun, meter: Meter) {
  const { settings, request } = run;
  let violation = violationOf(run, overrun, meter.limits[overrun.name]);
  if (overrun.name === 'maxActualComplexity' && settings.reveals) violation = withRemedy(run, violation);
  const ran = meter.ran && startedKeys(run, meter);
  if (ran) violation = { ...violation, message: `${violation.message} ${mutationSentence(ran)}` };
  const holds = overrun.isFinal
    ? !run.isOnlyMeasured
    : yield* isEnforced(settings, request.context, violation);
  if (!holds) return { violation, error: undefined };
  // While it runs, the root field to cut is the one that is running. After that, it is the one to blame.
  const [running, blamed] = [meter.ran?.at(-1), overrun.path?.[0] as string | undefined];
  run.cutFrom = run.parts > 0 ? (blamed ?? running) : running;
  run.keepsWhatFits = run.parts > 0 && overrun.name === 'maxResponseBytes';
  const { message, nodes, extensions } = refusalErrors(settings, [violation])[0] as GraphQLError;
  const more = {
    nodes: nodes ?? violation.node,
    path: overrun.path,
    extensions: { ...extensions, ...(ran && { ran }) },
  };
  return { violation, error: detached(new GraphQLError(message, more)) };
}

function violationOf({ settings: { reveals }, subject }: Run, overrun: Overrun, limit: number): Violation {
  const { name, value, list, node, path, isLookAhead } = overrun;
  const { code, says, unit } = RUN_LIMITS[name];
  const amount = (count: number) => (unit === 'ms' ? `${formatNumber(count)} ms` : formatCount(count, unit));
  const coordinate = list?.coordinate ?? overrun.coordinate;
  const sentences = [`${subject} ${says}${reveals ? ` of ${amount(limit)}` : ''}.`];
  if (list) sentences.push(listSentence(list, reveals));
  if (isLookAhead)
    sentences.push(
      `${coordinate} loads all that is selected below it in one step, which could come to ${reveals ? amount(value) : 'far more'}.`,
    );
  if (name === 'maxResponseBytes') {
    const place = path?.length
      ? ` at ${shorten(path.filter((key) => reveals || typeof key === 'string').join('.'))}`
      : '';
    sentences.push(
      `Counting ended${place}${reveals ? `, so the whole would take at least ${amount(value)}` : ''}.`,
    );
  }
  return { code, message: sentences.join(' '), limit, value, node, coordinate };
}

function listSentence({ coordinate, length, isWhole, assumed }: LongList, reveals: boolean): string {
  if (!reveals) return `${coordinate} returned more items than expected.`;
  const items = `${isWhole ? '' : 'at least '}${formatCount(length, 'item')}`;
  return `${coordinate} returned ${items}, where the estimate assumed ${formatNumber(assumed)}.`;
}

function withRemedy({ pricing, limits }: Run, violation: Violation): Violation {
  const found = findRemedy(
    pricing as Pricing,
    (other) => countedTotal(inDetail(other)) / limits.maxActualComplexity,
  );
  return found
    ? { ...violation, message: violation.message + found.advice, remedy: found.remedy }
    : violation;
}

const mutationSentence = (ran: readonly string[]) =>
  ran.length === 0
    ? 'The mutation did not run.'
    : `The root fields in "ran" have started, and no later one has. Writes under a list in the last of them, "${shorten(ran.at(-1) as string)}", may not have run.`;

/** A mutation's root fields by response key, in the order in which they run. graphql-jit has an order of its own. */
function rootFieldsOf({ pricing }: Run, { ran = [], peeked }: Meter): [string, PlannedField][] {
  const fields = new Map<string, PlannedField>();
  for (const { planned } of pricing?.root.branches[0]?.fields ?? NONE)
    if (planned.field.kind === 'ordinary') fields.set(responseKeyOf(planned.node), planned);
  const isUnseen = peeked && [...fields.values()].some(({ field }) => !field.definition.resolve);
  const keys = new Set([...(isUnseen ? NONE : ran.filter((key) => fields.has(key))), ...fields.keys()]);
  return [...keys].map((key) => [key, fields.get(key) as PlannedField]);
}

/** A root field that no meter sees can't be kept from starting. */
const startedKeys = (run: Run, meter: Meter) =>
  rootFieldsOf(run, meter).flatMap(([key, { field }]) =>
    !meter.isEngaged || meter.ran?.includes(key) || (meter.peeked && !field.definition.resolve) ? key : [],
  );

/** What takes the place of a result, or of a part and all that would follow it. */
export function stopped(run: Run, meter: Meter, part: Chunk, isWhole: boolean): Chunk {
  const error = meter.error as GraphQLError;
  if (run.parts > 1) return { errors: [error], hasNext: false };
  const { extensions } = meter.halt === 'maxResponseBytes' ? ({} as Chunk) : part;
  const whole = meter.ran ? stoppedMutation(run, meter, part) : { errors: [error], data: null };
  return { ...whole, ...(extensions && { extensions }), ...(!isWhole && { hasNext: false }) };
}

/** The root fields that had completed keep their data, since it may hold a token that is shown once. */
function stoppedMutation(run: Run, meter: Meter, part: Chunk): Chunk {
  const { message, extensions } = meter.error as GraphQLError;
  const fields = rootFieldsOf(run, meter);
  const data: Record<string, unknown> = Object.assign(Object.create(null), part.data);
  let room = meter.limits.maxResponseBytes - '{"data":{}}'.length;
  const completed = run.keepsWhatFits ? fields.length : fields.findIndex(([key]) => key === run.cutFrom);
  const cut = new Map<string, PlannedField>();
  for (const [index, [key, planned]] of fields.entries()) {
    const size = index < completed ? jsonSize({ [key]: data[key] }, room) : undefined;
    if (size !== undefined && size <= room) room -= size;
    else cut.set(key, planned);
  }
  const errorAt = ([key, { node }]: [string, PlannedField]) =>
    run.stopErrors?.find(({ path }) => path?.[0] === key) ??
    detached(new GraphQLError(message, { nodes: node, path: [key], extensions }));
  // If only its errors were too large, no root field is cut.
  run.stopErrors =
    cut.size > 0 ? [...cut].map(errorAt) : [detached(new GraphQLError(message, { extensions }))];
  for (const key of cut.keys()) data[key] = null;
  const isKept = ({ path, message: own }: ResultError) =>
    path?.[0] !== undefined && !cut.has(path[0] as string) && own !== message;
  const kept = (part.errors ?? NONE).filter(isKept).slice(0, run.limits.maxErrors).map(detached);
  const left = meter.limits.maxResponseBytes - jsonSize(data, meter.limits.maxResponseBytes);
  const errors = [...(jsonSize(kept, left) > left ? shortErrors(kept, left) : kept), ...run.stopErrors];
  const isNull =
    !isRecord(part.data) ||
    (!directiveNamed(run.operation?.directives, 'experimental_disableErrorPropagation') &&
      [...cut.values()].some(({ field }) => String(field.definition.type).endsWith('!')));
  return { errors, data: isNull ? null : data };
}
