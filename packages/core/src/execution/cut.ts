// How a field ends when the meter has halted: with the meter's error, in a way that no executor leaves unhandled.

import {
  GraphQLError,
  type GraphQLOutputType,
  getNullableType,
  isListType,
  isNonNullType,
  responsePathAsArray,
} from 'graphql';
import { drive, type Flow } from '../flow.js';
import { afterTurn } from '../timers.js';
import { NONE } from '../values.js';
import type { Call, Indexes } from './call.js';
import { isDropped } from './dropped-lists.js';
import type { Meter } from './meter.js';
import { runOtherRootFields } from './mutation.js';

/** Returns, throws or rejects with what the executor gets in the place of a value. */
export function cut(call: Call, indexes: Indexes = NONE): unknown {
  const { meter, info } = call;
  const { memory } = meter;
  // A request that ends has no error until a field needs one, and most never do.
  meter.error ??= new GraphQLError('The field did not run, because its operation had already ended.', {
    path: [],
  });
  const isNonNull = isNonNullType(typeAt(info.returnType, indexes.length));
  // One error is enough to tell caches and clients that the result is not whole.
  if (!isNonNull && memory.hasThrown) return null;
  memory.cutPaths ??= new Set();
  memory.cutPaths.add([...responsePathAsArray(info.path), ...indexes].join());
  if (isNonNull) return drive(fail(call, indexes, meter.error));
  memory.hasThrown = indexes.length === 0;
  throw meter.error;
}

function typeAt(type: GraphQLOutputType, level: number): GraphQLOutputType {
  const list = getNullableType(type);
  return level > 0 && isListType(list) ? typeAt(list.ofType, level - 1) : type;
}

/** The error of a non-null value moves up. A throw would make the executor leave the lists that it is in. */
function* fail(call: Call, indexes: Indexes, error: GraphQLError): Flow<never> {
  const { request, inFlight, memory } = call.meter;
  if (inFlight.isAsync || !request.mayBeSync) {
    inFlight.isAsync = true;
    // By then the executor has listened to the promises of each list, or left it. A stream takes it longer.
    yield memory.dropped ? afterTurn() : Promise.resolve();
  }
  // Nobody waits for this field, so it stays pending, and is collected as garbage.
  if (isDropped(call, indexes)) yield new Promise(() => {});
  yield* runOtherRootFields(call, indexes);
  throw error;
}

/** A server may wrap the error beyond recognition, but keeps its path. */
export const wasCutAt = ({ memory }: Meter, path: readonly (string | number)[]) =>
  memory.cutPaths?.has(path.join()) ?? false;
