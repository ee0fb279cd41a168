// An error that makes all the data null also ends a mutation, whose later root fields then never run. A stop must not
// leave a mutation half done, so the meter runs those fields itself before it lets such an error go.

import {
  type GraphQLError,
  type GraphQLObjectType,
  type GraphQLOutputType,
  getArgumentValues,
  isListType,
  isNonNullType,
  locatedError,
} from 'graphql';
import { deferralOf, responseKeyOf } from '../document/merge-fields.js';
import { drive, type Flow, wait } from '../flow.js';
import type { PlannedField } from '../plan/types.js';
import { andThen, NONE } from '../values.js';
import { type Call, type Indexes, isAbsent } from './call.js';
import type { Path, Position } from './positions.js';
import { discard, isWhole, listen, namesIn, promisesIn } from './unread.js';

export const isMutationRoot = ({ info }: Pick<Call, 'info'>) =>
  info.path.prev === undefined && info.operation.operation === 'mutation';

/** Notes that a root field starts. False if it has been run already. */
export function startRootField({ meter: { memory }, info }: Call): boolean {
  memory.mutation ??= { started: new Set(), errors: [] };
  memory.mutation.writes = undefined;
  const { started } = memory.mutation;
  return started.size < started.add(info.path.key).size;
}

export function noteWrites(call: Call, promises: readonly Promise<unknown>[]): void {
  const { mutation } = call.meter.memory;
  if (mutation && promises.length > 0 && isMutationRoot(call))
    mutation.writes = Promise.allSettled([mutation.writes, ...promises]);
}

/** Each promise in a root field's list may be a write, so a cut must not let the next root field start before it is done. */
export function* awaitWrites({ meter }: Call): Flow<void> {
  const writes = meter.memory.mutation?.writes;
  if (writes) yield writes;
}

/** For a non-null value that is about to fail. */
export function* runOtherRootFields(call: Call, indexes: Indexes): Flow<void> {
  yield* awaitWrites(call);
  const { mutation } = call.meter.memory;
  if (mutation === undefined || !nullsAllData(call, call.positions[0], call.info.path, indexes.length))
    return;
  mutation.rest ??= andThen(drive(runInTurn(call)), () => true as const);
  yield* wait(mutation.rest);
}

/** For a value so many lists deep in a field. A compiled query has no types in its paths, and runs every root field. */
function nullsAllData(
  call: Call,
  position: Position | undefined,
  path: Path | undefined,
  levels: number,
): boolean {
  if (path === undefined) return true;
  if (typeof path.key === 'number') return nullsAllData(call, position, path.prev, levels + 1);
  if (position === undefined || path.typename === undefined) return false;
  const { field, node, isStreamed } = position.priced.planned;
  const parentType = call.info.schema.getType(path.typename) as GraphQLObjectType;
  const isLaterPart = deferralOf(node) !== undefined || (isStreamed && levels > 0);
  const passesOn = !isLaterPart && isNeverNull(parentType.getFields()[field.name]?.type, levels);
  return passesOn && nullsAllData(call, position.parent, path.prev, 0);
}

const isNeverNull = (type: GraphQLOutputType | undefined, levels: number): boolean =>
  isNonNullType(type) &&
  (levels === 0 || (isListType(type.ofType) && isNeverNull(type.ofType.ofType, levels - 1)));

function* runInTurn(call: Call): Flow<void> {
  const { meter } = call;
  const mutation = meter.memory.mutation as NonNullable<typeof meter.memory.mutation>;
  for (const { planned, selection } of meter.positions?.root.selection.branches[0]?.fields ?? []) {
    const key = responseKeyOf(planned.node);
    if (planned.field.kind !== 'ordinary' || mutation.started.has(key)) continue;
    mutation.started.add(key);
    mutation.path = { prev: undefined, key, typename: planned.field.parentType.name };
    const outcome = yield* run(call, planned, mutation.path);
    for (const error of outcome instanceof Error
      ? [outcome]
      : yield* errorsOfItems(outcome, planned, namesIn(selection)))
      mutation.errors.push(locatedError(error, planned.node, [key]) as GraphQLError);
    // This is where the executor would have ended too.
    if (isAbsent(outcome) && isNonNullType(planned.field.definition.type)) return;
  }
}

function* run({ info, context }: Call, { field, node, nodes }: PlannedField, path: Path): Flow<unknown> {
  const { definition, parentType, name: fieldName } = field;
  const own = {
    ...info,
    fieldName,
    fieldNodes: nodes ?? [node],
    returnType: definition.type,
    parentType,
    path,
  };
  try {
    const args = getArgumentValues(definition, node, info.variableValues as never);
    return yield* wait(definition.resolve?.(info.rootValue, args, context, own));
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

/** Waits for the promises in a root field's result, which nobody else will read. */
function* errorsOfItems(
  result: unknown,
  { field }: PlannedField,
  names: readonly string[],
): Flow<readonly unknown[]> {
  (field.listLevels > 0 ? discard : listen)(result, names);
  const promises = isWhole(result) ? promisesIn(result, field.listLevels) : NONE;
  const outcomes = promises.length > 0 ? yield* wait(Promise.allSettled(promises)) : NONE;
  return outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
}
