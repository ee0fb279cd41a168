// An object of an abstract type was counted as the cheapest type. The rest is counted as soon as its own type is known.
// That is worked out here, ahead of the executor, since not every executor survives an error from `resolveType`.

import { defaultTypeResolver, type GraphQLAbstractType, type GraphQLResolveInfo } from 'graphql';
import { cached } from '../caches.js';
import type { Model } from '../model/model.js';
import { countingFactor, itemPoints } from '../response/counting.js';
import { branchIndexOf } from '../response/shape.js';
import { isPromise, type MaybePromise, NONE, pushed } from '../values.js';
import { type Call, isAbsent } from './call.js';
import type { Meter } from './meter.js';
import type { Path, Position } from './positions.js';

/** What the objects cost beyond their cheapest type. Counting ends once that is more than can be paid. */
export function pointsForTypes(call: Call, objects: readonly unknown[]): MaybePromise<number> {
  const { meter, positions } = call;
  const hasOneBranch = positions.every(({ shape }) => shape.branches.length === 1);
  let points = 0;
  const add = (typename: unknown) => {
    for (const position of positions) points += pointsForType(meter, position, typename);
  };
  let unsettled: readonly PromiseLike<void>[] = NONE;
  for (const object of objects) {
    if (points > meter.room) break;
    if (isAbsent(object)) continue;
    try {
      const typename = hasOneBranch ? undefined : typenameFor(call, object);
      if (isPromise(typename)) unsettled = pushed(unsettled, typename.then(add, ignore));
      else add(typename);
    } catch {
      // The executor meets the same error, and makes the object null.
    }
  }
  return unsettled.length === 0 ? points : Promise.all(unsettled).then(() => points);
}

const ignore = () => {};

/** The points of an object of this type. NaN if the type is unknown, or pays a floor. */
export function pointsByTypename(
  meter: Meter,
  { priced, shape, weights, scale }: Position,
  typename: unknown,
): number {
  const branch = typeof typename === 'string' ? branchIndexOf(shape, typename) : -1;
  const own = weights.points[branch];
  if (own === undefined || (own < Math.max(priced.floor, 1) && shape.branches[branch]?.hasWorkBelow))
    return Number.NaN;
  return scale * itemPoints(priced, own, meter.request.pricing?.plan.model as Model);
}

function pointsForType(meter: Meter, position: Position, typename: unknown): number {
  const { priced, shape, weights, scale } = position;
  const model = meter.request.pricing?.plan.model as Model;
  // A type that we can't tell may still be one that the executor can.
  const branch = typeof typename === 'string' ? branchIndexOf(shape, typename) : -1;
  const own = weights.points[branch] ?? weights.costliest;
  const points = itemPoints(priced, own, model);
  const overpaid = points - priced.price.itemWeight - countingFactor(model) * own;
  if (overpaid > 0 && (shape.branches[branch] ?? shape).hasWorkBelow) {
    position.floorCredit += scale * overpaid;
    meter.hasCredit = true;
  }
  const rest = scale * points - position.points;
  return meter.hasCredit ? lessCredit(position, rest, false) : rest;
}

/** What remains to be counted of points for the items at a position, or for something below them. All its calls share. */
export function lessCredit(position: Position, points: number, isBelow: boolean): number {
  const fromFloor = isBelow ? Math.min(points, position.floorCredit) : 0;
  const fromEstimate = Math.min(points - fromFloor, position.estimateCredit);
  position.floorCredit -= fromFloor;
  position.estimateCredit -= fromEstimate;
  const rest = points - fromFloor - fromEstimate;
  return position.parent && rest > 0 ? lessCredit(position.parent, rest, true) : rest;
}

function typenameFor({ meter: { request, memory }, returns, info, context }: Call, object: unknown): unknown {
  const type = returns.abstractType as GraphQLAbstractType;
  if (!type.resolveType) return (request.typeResolver ?? defaultTypeResolver)(object, context, info, type);
  const typename = type.resolveType(object, context, info, type);
  memory.typenames ??= new Map();
  cached(memory.typenames, object, () => []).push({ path: info.path, typename });
  return typename;
}

/** What `resolveType` has said of an object, for this call of this field alone. It spares the executor a second call. */
export function takeTypename(
  { memory: { typenames } }: Meter,
  object: unknown,
  info: GraphQLResolveInfo,
): unknown {
  const answers = typenames?.get(object) ?? [];
  let own: Path | undefined = info.path;
  // A compiled query makes each path anew, and adds the item's index.
  while (typeof own?.key === 'number') own = own.prev;
  const index = answers.findIndex(({ path }) => isSamePath(path, own));
  if (index === -1) return undefined;
  if (answers.length === 1) typenames?.delete(object);
  return answers.splice(index, 1)[0]?.typename;
}

const isSamePath = (a: Path | undefined, b: Path | undefined): boolean =>
  a === b || (a?.key === b?.key && isSamePath(a?.prev, b?.prev));
