// Resolvers for a generated schema that do all that resolvers may do, and a watch on what a request leaves behind.
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  responsePathAsArray,
} from 'graphql';
import { onTestFinished } from 'vitest';
import { build } from '../../packages/core/test/support/schema.js';
import { seeded } from '../../packages/core/test/support/worlds.js';

export const OWN_FAILURE = 'A resolver has failed.';

/** Numbers that depend on the text alone, and differ widely between texts that are alike. */
export function randomFor(text) {
  let hash = 0;
  for (const char of text) hash = Math.imul(hash ^ char.charCodeAt(0), 0x5bd1e995) ^ (hash >>> 15);
  return seeded(hash);
}

/**
 * What one request's resolvers do, and have done. Their values depend on `seed` and the path alone. `fails` and `hangs`
 * only take values away, so such a run never has more work than the one without them. `calls` has the path of each call.
 */
export const newRun = (how) => ({ ...how, calls: [], pending: 0, open: 0 });

function later(run, turns, make) {
  run.pending++;
  return (async () => {
    try {
      await undefined;
      for (let turn = 0; turn < turns; turn++) await nextTurn();
    } finally {
      run.pending--;
    }
    return make();
  })();
}

function fail() {
  throw new Error(OWN_FAILURE);
}

function* cursor(run, items, breaks) {
  run.open++;
  try {
    for (const item of items) yield item();
    if (breaks) fail();
  } finally {
    run.open--;
  }
}

async function* stream(run, items, breaks, turns) {
  for (const item of cursor(run, items, breaks)) yield await later(run, turns, () => item);
}

function resultOf(world, run, wrapped, place, mayWait) {
  const random = randomFor(`${run.seed} ${place}`);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const [luck, turns] = [random(), pick([0, 0, 1, 2])];
  const isPromised = random() < run.promises && mayWait;
  const isField = typeof place.at(-1) === 'string';
  const type = getNullableType(wrapped);

  function value() {
    if (run.fails && luck < 0.02) return isField || isPromised ? fail() : new Error(OWN_FAILURE);
    if (run.fails && luck < 0.04) return null;
    // A list's promise counts as a row until it settles, so one of null would need room that the result doesn't show.
    if (luck > 0.9 && !isNonNullType(wrapped) && (isField || !isPromised)) return null;
    if (isLeafType(type)) return 1;
    const { name } = getNamedType(type);
    if (!isListType(type))
      return {
        __proto__: world.methods,
        [world.asksEachType ? 'kind' : '__typename']: isAbstractType(type)
          ? pick(world.possible[name])
          : name,
      };
    const form = pick(['array', 'array', 'array', 'cursor', run.streams && isField ? 'stream' : 'array']);
    const itemsWait = pick([false, false, true]) && form !== 'stream';
    const isLong = run.isLarge && place.every((key) => typeof key === 'string') && random() < 0.25;
    const items = Array.from(
      { length: isLong ? 200 : pick([0, 1, 2, 2, 3, 5]) },
      (_, index) => () => resultOf(world, run, type.ofType, [...place, index], itemsWait),
    );
    // graphql-jit doesn't survive an iterator that throws, with or without us.
    const breaks = run.fails && !run.compiles && luck < 0.1;
    if (form === 'array') return items.map((item) => item());
    return form === 'cursor' ? cursor(run, items, breaks) : stream(run, items, breaks, turns);
  }

  // A mutation has no deadline, so a run that `hangs` must be a query.
  const isNested = place.findLastIndex((key) => typeof key === 'string') > 0;
  if (run.hangs && isPromised && isNested && luck < 0.1) return new Promise(() => {});
  if (!isPromised) return value();
  const promise = later(run, turns, value);
  // An item that the executor never comes to is no fault of the executor.
  if (!isField) promise.catch(() => {});
  return promise;
}

/** The rows of `ballast`, which use up what an operation may do without taking turns. */
export const BALLAST = 2100;
const ballastRows = Array(BALLAST).fill({ id: 1 });

const nameOf = ({ kind, __typename = kind }) => __typename;

/** A new schema whose resolvers serve the run that `runOf` finds for their context. With `hasMethods`, some are in the rows. */
export function unrulySchema(given, moreTypes, runOf) {
  const schema = build(`${given.sdl}\n${moreTypes}
    type Ballast { id: Int } extend type Query { ballast: [Ballast] } extend type Mutation { ballast: [Ballast] }`);
  const world = { ...given, methods: {} };
  const resolve = (_source, _args, context, { path, returnType }) => {
    const run = runOf(context);
    const place = responsePathAsArray(path);
    run.calls.push(place);
    if (path.key === 'ballast') return later(run, 0, () => ballastRows);
    return resultOf(world, run, returnType, place, true);
  };
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name === 'I' && !world.asksEachType) type.resolveType = nameOf;
    if (type.name === 'J' && world.waitsForTypes) type.resolveType = async (row) => nameOf(row);
    if (!isObjectType(type) || /^(__|Ballast)/.test(type.name)) continue;
    if (world.asksEachType && !/Query|Mutation/.test(type.name))
      type.isTypeOf = ({ kind }) => kind === type.name;
    for (const field of Object.values(type.getFields())) {
      const isMethod =
        world.hasMethods && !/Query|Mutation/.test(type.name) && /[135]|nodes/.test(field.name);
      if (isMethod) world.methods[field.name] = (...own) => resolve(undefined, ...own);
      else field.resolve = resolve;
    }
  }
  return schema;
}

/** Waits until the run's resolvers have settled, and Node has had time to report a rejection. */
export async function untilQuiet(run) {
  for (let quiet = 0; quiet < 4; quiet = run.pending > 0 ? 0 : quiet + 1) await nextTurn();
}

function isCalledByUs(callee) {
  const [holder, limit] = [{}, Error.stackTraceLimit];
  const { prepareStackTrace } = Error;
  Object.assign(Error, { stackTraceLimit: 1, prepareStackTrace: (_, [site]) => site?.getFileName() });
  Error.captureStackTrace(holder, callee);
  const file = holder.stack;
  Object.assign(Error, { stackTraceLimit: limit, prepareStackTrace });
  return /packages\/\w+\/src\//.test(file);
}

/** Until the test ends, notes unhandled rejections, and the timers and listeners that the library has set and not cleared. */
export function watchLeftovers() {
  const left = { rejections: [], timers: new Set(), listeners: new Set() };
  const replace = (holder, name, make) => {
    const original = holder[name];
    holder[name] = Object.assign(make(original), original);
    onTestFinished(() => {
      holder[name] = original;
    });
  };
  for (const kind of ['Timeout', 'Immediate']) {
    replace(
      globalThis,
      `set${kind}`,
      (original) =>
        function set(call, ...rest) {
          if (!isCalledByUs(set)) return original(call, ...rest);
          const timer = original(() => left.timers.delete(timer) && call(), ...rest);
          left.timers.add(timer);
          return timer;
        },
    );
    replace(globalThis, `clear${kind}`, (original) => (timer) => {
      left.timers.delete(timer);
      original(timer);
    });
  }
  replace(
    EventTarget.prototype,
    'addEventListener',
    (original) =>
      function add(type, listener, options) {
        if (isCalledByUs(add)) left.listeners.add(listener);
        original.call(this, type, listener, options);
      },
  );
  replace(
    EventTarget.prototype,
    'removeEventListener',
    (original) =>
      function remove(type, listener, options) {
        left.listeners.delete(listener);
        original.call(this, type, listener, options);
      },
  );

  // An executor drops some rejections of the resolvers' own, with or without us. Vitest would fail the run for those.
  const [vitest] = process.listeners('unhandledRejection');
  const note = (error) => left.rejections.push(error.message);
  process.off('unhandledRejection', vitest).on('unhandledRejection', note);
  onTestFinished(() => {
    process.off('unhandledRejection', note).on('unhandledRejection', vitest);
  });
  return left;
}
