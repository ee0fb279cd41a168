// On generated schemas and operations, in every server: what fits is as on a server with no plugin, and a stop is all or nothing.
// `RUNS=100 SEED=7 pnpm test meter-properties --testTimeout 0` makes a long run. RUNS is the number of schemas for each server.
import { expect, test } from 'vitest';
import { DEFAULT_SIZE, worldOf, write } from '../packages/core/test/support/worlds.js';
import { all, assembled, CODES, codesOf, deferring, engines, IS_17 } from './support/engines.js';
import {
  BALLAST,
  newRun,
  OWN_FAILURE,
  randomFor,
  unrulySchema,
  untilQuiet,
  watchLeftovers,
} from './support/unruly.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 2) / (process.env.QUICK_TESTS ? 20 : 1);
const OPERATIONS = 6;
const LATER = `
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD`;

const whole = (name) => async (schema, options) => {
  const send = await engines[name](schema, options);
  return async (query, params) => [(await send(query, params)).body];
};

const inParts = (name) => async (schema, options) => {
  const send = await deferring[name](schema, options);
  return (query, params) => all(send(query, params));
};

const setUps = {
  gate: IS_17
    ? { serve: inParts('gate'), streams: true, defers: true, runs: 4 * RUNS }
    : { serve: whole('gate'), runs: 4 * RUNS },
  yoga: { serve: inParts('yoga'), streams: true, defers: true },
  envelop: { serve: whole('envelop'), streams: IS_17 },
  ws: { serve: whole('ws'), streams: IS_17 },
  ...(engines.apollo && {
    apollo: { serve: whole('apollo') },
    mercurius: { serve: whole('mercurius') },
    'mercurius with its JIT': { serve: whole('mercurius with its JIT'), compiles: true },
    'yoga with its JIT': { serve: whole('yoga with its JIT'), compiles: true },
  }),
};

/** Fails a request that hangs while the case is still known, which the test's own timeout would not. */
const answered = (answer) =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The request was never answered.')), 20_000);
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });

/** Two servers for one schema, one with the limits and a budget, and one without. */
async function start(world, { serve, defers }, left) {
  const runs = [];
  const runOf = ({ user }) => runs[user];
  const mutations = world.sdl.match(/^type Query .*/)[0].replace('Query', 'Mutation');
  const schema = () => unrulySchema(world, mutations + (defers ? LATER : ''), runOf);
  const plain = await serve(schema(), null);
  const limited = await serve(schema(), {
    defaultListSize: DEFAULT_SIZE,
    maxAliases: Infinity,
    maxDirectives: Infinity,
    maxDepth: Infinity,
    maxErrors: 1e6,
    maxActualComplexity: (context) => runOf(context).limit,
    maxExecutionMs: (context) => runOf(context).ms ?? Infinity,
    maxResponseBytes: (context) => runOf(context).bytes ?? 1e9,
    budget: { capacity: 1e9, refillPerSecond: 1, key: () => 'all' },
    onReport(report) {
      const run = report.analysis && runOf(report.context);
      run?.reports.push({ ...report, calls: run.calls.length });
    },
    onWarning() {},
  });
  return async ({ source, variables }, how) => {
    const run = { ...newRun(how), reports: [] };
    const user = String(runs.push(run) - 1);
    const parts = await answered((run.limit === undefined ? plain : limited)(source, { user, variables }));
    await untilQuiet(run);
    const leftovers = { timers: left.timers.size, listeners: left.listeners.size };
    left.timers.clear();
    left.listeners.clear();
    return { ...run, parts, ...assembled(parts), ...leftovers, rejections: left.rejections.splice(0) };
  };
}

const isOwn = (message) =>
  [OWN_FAILURE, 'Unexpected error.'].includes(message) || message.startsWith('Cannot return null');
const stopOf = ({ reports }) => reports[0].violations[0]?.code;
const isUnderList = (path) => path.some((key) => typeof key === 'number');
const sorted = (paths) => paths.map(String).sort();
const rootsOf = ({ calls }) => calls.filter(({ length }) => length === 1).map(String);
const writesOf = ({ calls }) => calls.filter((path) => !isUnderList(path));
const errorsOf = ({ errors }) => errors.map(({ message, path }) => `${path} ${message}`).sort();

/** Where each error has left its null. Of two that race for one place, either may be the one that is sent. */
function nullsOf({ data, errors }) {
  const placeOf = ({ path = [] }) => {
    let value = data;
    const depth = path.findIndex((key) => {
      const isGone = value === null || value === undefined;
      value = value?.[key];
      return isGone;
    });
    return String(depth === -1 ? path : path.slice(0, depth));
  };
  return [...new Set(errors.map(placeOf))].sort();
}

/** What holds for every request, whether or not it is stopped. */
function expectHarmless(run, plain) {
  // graphql 17 drops the items of a stream that ends after all data is null, and then rejects them itself.
  const ours = run.rejections.filter(
    (message) => message !== 'Aborted!' && !(isOwn(message) && plain?.rejections.length),
  );
  expect(ours, `unhandled rejections (${ours})`).toEqual([]);
  expect(run.open, 'open iterables').toBeLessThanOrEqual(plain?.open ?? 0);
  expect(run.timers, 'timers left behind').toBe(0);
  expect(run.listeners, 'listeners left behind').toBe(0);
  expect(run.reports.length, 'reports').toBe(1);
  const [{ budget, calls }] = run.reports;
  expect(run.calls.length, 'calls after the answer').toBe(calls);
  if (!run.isDeferred) expect(new Set(sorted(run.calls)).size, 'calls, each once').toBe(calls);
  const counted = run.isMutation ? run.calls.filter(isUnderList).length : calls;
  expect(counted, 'calls beyond the limit').toBeLessThanOrEqual(run.limit);
  expect(budget.charged, 'the charge for the calls').toBeGreaterThanOrEqual(counted);
  if (stopOf(run) === CODES.points)
    expect(budget.charged, 'the charge for a stop').toBeGreaterThanOrEqual(run.limit);
}

function expectUntouched(run, plain) {
  expectHarmless(run, plain);
  expect(stopOf(run), 'a stop of work that fits').toBeUndefined();
  if (!run.isComparable) return;
  expect(
    run.errors.filter(({ message }) => !isOwn(message)),
    'errors of ours',
  ).toEqual([]);
  if (run.isMutation) expect(rootsOf(run), 'root fields in their order').toEqual(rootsOf(plain));
  // Whether a deferred part is sent depends on whether it comes before a failure above it.
  if (run.isDeferred && plain.errors.length > 0) return;
  expect(run.data, 'the data of work that fits').toEqual(plain.data);
  expect(nullsOf(run), 'the places of errors').toEqual(nullsOf(plain));
  if (run.promises === 0 && !run.streams && !run.isLarge && !run.waitsForTypes) {
    expect(errorsOf(run), 'errors').toEqual(errorsOf(plain));
    expect(run.calls, 'calls in their order').toEqual(plain.calls);
  }
  if (plain.errors.length > 0) return;
  expect(sorted(run.calls), 'calls').toEqual(sorted(plain.calls));
  const inTurn = ({ calls }) => calls.map(([root]) => root);
  if (run.isMutation) expect(inTurn(run), 'each root field before the next').toEqual(inTurn(plain));
}

function expectAllOrNothing(run, plain) {
  expectHarmless(run, plain);
  const code = stopOf(run);
  if (code === undefined) return;
  if (run.isMutation) return expectWholeRootFields(run, plain, code);
  const last = run.parts.at(-1);
  expect(codesOf(last), 'the errors of the last part').toEqual([code]);
  expect(last.hasNext, 'a part after the stop').not.toBe(true);
  if (run.parts.length === 1) expect(last.data, 'the data of a stopped query').toBeNull();
  else if (!run.fails) {
    expect(run.errors.length, 'the errors of all parts').toBe(1);
    expect(isPartOf(run.data, plain.data), 'the parts that were sent are true').toBe(true);
  }
}

const isPartOf = (part, data) =>
  typeof part === 'object' && part !== null
    ? Object.keys(part).every((key) => isPartOf(part[key], data?.[key]))
    : part === data;

function expectWholeRootFields(run, plain, code) {
  const stops = run.errors.filter(({ extensions }) => extensions?.code === code);
  const [roots, cut] = [rootsOf(run), stops.map(({ path }) => String(path))];
  expect(stops.length, 'errors for the stop').toBeGreaterThan(0);
  expect(stops[0].extensions.ran, 'the root fields that ran').toEqual(roots);
  if (!run.isComparable || run.fails) return;
  const order = rootsOf(plain);
  expect(roots, 'the root fields that started').toEqual(order.slice(0, roots.length));
  const started = writesOf(plain).filter(([root]) => roots.includes(root));
  expect(sorted(writesOf(run)), 'the writes of those').toEqual(sorted(started));
  expect(cut, 'the root fields that never started').toEqual(
    expect.arrayContaining(order.slice(roots.length)),
  );
  // Bytes are a lower bound, so a root field that has completed may prove too large, and a later one fit.
  if (code !== CODES.bytes)
    expect(cut.toSorted(), 'the root fields that are cut').toEqual(order.slice(-cut.length).sort());
  if (code === CODES.bytes && run.data) {
    const kept = Object.entries(run.data).filter(([key]) => order.includes(key) && !cut.includes(key));
    expect(JSON.stringify(Object.fromEntries(kept)).length, 'the bytes that are kept').toBeLessThanOrEqual(
      run.bytes,
    );
  }
  expect(run.errors.length, 'other errors').toBe(cut.length);
  if (code === CODES.points)
    expect(cut.length, 'cut root fields').toBe(order.length - Math.max(roots.length - 1, 0));
  const nulls = Object.fromEntries(cut.map((key) => [key, null]));
  if (run.data) expect(run.data, 'the data of a stopped mutation').toEqual({ ...plain.data, ...nulls });
}

/** Returns the number of stops that it has checked. */
async function checkOperation(ask, request, how) {
  const limit = how.isLarge ? BALLAST + 4000 : 400;
  const roomy = await ask(request, { ...how, fails: false, limit });
  if (stopOf(roomy)) {
    expectHarmless(roomy);
    return 1;
  }
  const needed = roomy.reports[0].actual.complexity;
  const plain = await ask(request, how);
  expectUntouched(roomy, how.fails ? await ask(request, { ...how, fails: false }) : plain);
  expectUntouched(await ask(request, { ...how, limit: needed }), plain);
  const least = how.isLarge ? BALLAST + 1 : 1;
  if (needed <= least) return 0;

  const random = randomFor(how.seed);
  for (const lower of [least + Math.floor(random() * (needed - least)), needed - 1]) {
    const stopped = await ask(request, { ...how, limit: lower });
    expectAllOrNothing(stopped, plain);
    if (!how.fails) expect(stopOf(stopped), 'the stop of work that does not fit').toBe(CODES.points);
  }
  const bytes = Math.floor(JSON.stringify(plain.data ?? null).length * (0.5 + random() / 2));
  const large = await ask(request, { ...how, limit, bytes });
  expectAllOrNothing(large, plain);
  if (!how.fails && how.isComparable) expect(stopOf(large), 'the stop of a large result').toBe(CODES.bytes);
  if (how.ms && !how.isMutation)
    expectAllOrNothing(await ask(request, { ...how, fails: false, hangs: true, limit, ms: 5 }), roomy);
  return 3;
}

function generate(world, setUp, seed) {
  const { pick, chance } = world.roll;
  const kind = pick(['query', 'query', 'mutation', setUp.defers ? 'deferred' : 'query']);
  const isLarge = chance(3);
  // graphql-jit misreads some conditions, and is then no measure of the right data.
  const hasConditions = !setUp.compiles || chance(2);
  const { variables, ...written } = write(world.select(), {
    variables: hasConditions,
    isLater: () => kind === 'deferred' && chance(2),
  });
  let { source } = written;
  if (!hasConditions) source = source.replace(/ @(skip|include)\(if: \w+\)/g, '');
  if (isLarge) source = source.replace('{', '{ ballast { id }');
  if (kind === 'mutation') source = source.replace('query', 'mutation').replaceAll('on Query', 'on Mutation');
  const how = {
    seed,
    isLarge,
    isMutation: kind === 'mutation',
    isDeferred: kind === 'deferred',
    promises: pick([0, 0.2, 0.5, 0.9]),
    streams: setUp.streams && chance(2),
    fails: chance(2),
    compiles: setUp.compiles,
    waitsForTypes: world.waitsForTypes,
    isComparable: !(setUp.compiles && hasConditions),
    ms: pick([undefined, 50_000]),
  };
  return [{ source, variables }, how];
}

test.for(Object.keys(setUps))('%s: what fits is untouched, and a stop is all or nothing', async (name) => {
  const setUp = setUps[name];
  const left = watchLeftovers();
  let stops = 0;
  for (let index = 0; index < (setUp.runs ?? RUNS); index++) {
    const made = worldOf(randomFor(`${name} ${SEED} ${index}`), {
      abstract: true,
      weights: false,
      nonNull: true,
    });
    // graphql-jit waits for no type, and calls no function in a row.
    const mayHave = () => !setUp.compiles && made.roll.chance(2);
    const world = { ...made, waitsForTypes: mayHave(), hasMethods: mayHave(), asksEachType: index % 3 === 1 };
    const ask = await start(world, setUp, left);
    for (let count = 0; count < OPERATIONS; count++) {
      const [request, how] = generate(world, setUp, `${SEED} ${index} ${count}`);
      stops += await checkOperation(ask, request, how).catch((cause) => {
        const facts = [JSON.stringify(how), request.source, JSON.stringify(request.variables), world.sdl];
        throw new Error(`${cause.message}\n${facts.join('\n')}`, { cause });
      });
    }
  }
  expect(stops, 'operations that were large enough to stop').toBeGreaterThan(0);
});
