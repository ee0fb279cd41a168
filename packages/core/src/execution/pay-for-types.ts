// An object of an abstract type has paid for the cheapest type. It pays the rest as soon as its own type is known. That
// is worked out here, ahead of the executor, since not every executor survives an error from `resolveType`.

import { defaultTypeResolver, type GraphQLAbstractType, getNamedType } from 'graphql';
import { countingFactor } from '../response/counting.js';
import { isPromise, type MaybePromise, NONE, pushed } from '../values.js';
import { branchIndexOf } from './positions.js';
import { isAbsent, type ResolverCall } from './resolver-call.js';

/** What the objects cost beyond their cheapest type. Counting ends once that is more than can be paid. */
export function pointsForTypes(call: ResolverCall, objects: readonly unknown[]): MaybePromise<number> {
  const { meter, model, positions } = call;
  let points = 0;
  const add = (typename: unknown) => {
    for (const position of positions) {
      const { below, scale } = position;
      // A type that we can't tell may still be one that the executor can.
      const upFront =
        typeof typename === 'string'
          ? (below.points[branchIndexOf(position.shape, typename)] ?? 0)
          : below.costliest;
      const rest = scale * countingFactor(model) * (upFront - below.cheapest);
      if (rest > 0) points += meter.credit.use(position, 'forBelow', rest);
    }
  };
  let unsettled: readonly PromiseLike<void>[] = NONE;
  for (const object of objects) {
    if (points > meter.room) break;
    if (isAbsent(object)) continue;
    try {
      const typename = typenameFor(call, object);
      if (isPromise(typename))
        unsettled = pushed(
          unsettled,
          typename.then(add, () => {}),
        );
      else add(typename);
    } catch {
      // The executor meets the same error, and makes the object null.
    }
  }
  return unsettled.length === 0 ? points : Promise.all(unsettled).then(() => points);
}

function typenameFor({ meter, info, context }: ResolverCall, object: unknown): unknown {
  const type = getNamedType(info.returnType) as GraphQLAbstractType;
  if (!type.resolveType)
    return (meter.request.typeResolver ?? defaultTypeResolver)(object, context, info, type);
  const typename = type.resolveType(object, context, info, type);
  meter.rememberType(info.fieldNodes, object, typename);
  return typename;
}
