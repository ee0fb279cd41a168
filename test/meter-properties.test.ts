// What the run-time limits and a budget guarantee together, on generated schemas and operations, in every server.
// `RUNS=100 SEED=7 pnpm test meter-properties --testTimeout 0` makes a long run. RUNS is the number of schemas for each server.
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import * as graphql from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { expect, test } from 'vitest';
import { DEFAULT_SIZE, worldOf, write } from '../packages/core/test/support/worlds.js';
import { servers, startYoga } from './support/servers.js';
import {
  newRun,
  OWN_FAILURE,
  randomFor,
  unrulySchema,
  untilQuiet,
  watchLeftovers,
} from './support/unruly.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 2);
const OPERATIONS = 6;
const MOST_POINTS = 400;
const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const IS_17 = graphql.versionInfo.major >= 17;
const LATER = `
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD`;

const whole = (serve) => async (schema, options) => {
  const send = await serve(schema, options);
  return async (query, params) => [(await send(query, params)).body];
};

const yogaWith = (plugin) => async (schema, options) => {
  const { url } = await startYoga(schema, [await plugin(), ...(options ? [useComplexity(options)] : [])]);
  return async (query, { user, variables }) => {
    const headers = { 'content-type': 'application/json', accept: 'text/event-stream', user };
    const response = await fetch(url, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
    });
    return [...(await response.text()).matchAll(/^data: (\{.*)$/gm)].map(([, json]) => JSON.parse(json));
  };
};

function gateWithParts(schema, options) {
  const gate = options && createGate(options);
  const execute = graphql.experimentalExecuteIncrementally ?? graphql.execute;
  return async (query, { user, variables }) => {
    const [document, context, { signal }] = [graphql.parse(query), { user }, new AbortController()];
    const verdict = await gate?.check({ schema, document, variables, context, signal });
    let result = await execute({ schema, document, variableValues: variables, contextValue: context });
    if (gate) result = await gate.settle(verdict, result);
    const parts = [result.initialResult ?? result];
    for await (const part of result.subsequentResults ?? []) parts.push(part);
    return JSON.parse(JSON.stringify(parts));
  };
}

const jit = async () => (await import('../packages/envelop/test/support/jit.js')).useGraphQlJit();

const setUps = {
  gate: { serve: gateWithParts, streams: IS_17, defers: IS_17, runs: 8 * RUNS },
  yoga: { serve: yogaWith(useDeferStream), streams: true, defers: true },
  ws: { serve: whole(servers.ws), streams: IS_17 },
  ...(servers.apollo && {
    apollo: { serve: whole(servers.apollo) },
    mercurius: { serve: whole(servers.mercurius) },
    'mercurius with its JIT': { serve: whole(servers['mercurius with its JIT']), compiles: true },
    'yoga with graphql-jit': { serve: yogaWith(jit), compiles: true },
  }),
};

function merge(target, source) {
  if (typeof target !== 'object' || typeof source !== 'object' || !target || !source) return source;
  for (const key of Object.keys(source)) target[key] = merge(target[key], source[key]);
  return target;
}

/** One result from its parts, which name their place by a path or by the id of one. */
function assembled(parts) {
  const { data } = parts[0];
  const paths = new Map(parts.flatMap(({ pending = [] }) => pending.map(({ id, path }) => [id, path])));
  const at = (path) => path.reduce((value, key) => value?.[key], data);
  const entries = parts.flatMap(({ incremental = [], completed = [] }) => [...incremental, ...completed]);
  for (const { id, path = paths.get(id), subPath = [], data: fields, items } of entries) {
    if (fields) merge(at([...path, ...subPath]), fields);
    else if (items && id !== undefined) at(path)?.push(...items);
    else if (items)
      merge(at(path.slice(0, -1)), Object.fromEntries(items.map((x, i) => [path.at(-1) + i, x])));
  }
  return { data, errors: [...parts, ...entries].flatMap(({ errors = [] }) => errors) };
}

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
    maxComplexity: 1e9,
    maxActualComplexity: (context) => runOf(context).limit,
    maxExecutionMs: (context) => runOf(context).ms ?? Infinity,
    budget: { capacity: 1e9, refillPerSecond: 1, key: () => 'all' },
    onReport: (report) => runOf(report.context).reports.push(report),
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
    return { ...run, ...assembled(parts), ...leftovers, rejections: left.rejections.splice(0) };
  };
}

const stopsIn = ({ errors }) => errors.filter(({ extensions }) => extensions?.code === STOP).length;

/** What holds for every request, whether or not it is stopped. */
function expectHarmless(run, plain) {
  const isOwn = (message) => message === OWN_FAILURE || message.startsWith('Cannot return null');
  // graphql 17 drops the items of a stream that ends after all data is null, and then rejects them itself.
  const ours = run.rejections.filter(
    (message) => message !== 'Aborted!' && !(isOwn(message) && plain?.rejections.length),
  );
  expect(ours, `unhandled rejections (${ours})`).toEqual([]);
  expect(run.open, 'open iterables').toBe(0);
  expect(run.timers, 'timers left behind').toBe(0);
  expect(run.listeners, 'listeners left behind').toBe(0);
  expect(run.calls, 'calls beyond the limit').toBeLessThanOrEqual(run.limit);
  expect(run.reports.length, 'reports').toBe(1);
  const [{ budget, violations }] = run.reports;
  expect(budget.charged, 'the charge for the calls').toBeGreaterThanOrEqual(run.calls);
  const isStopped = violations.some(({ code }) => code === STOP);
  expect(stopsIn(run), 'errors for the stop').toBe(isStopped ? 1 : 0);
  if (isStopped) expect(budget.charged, 'the charge for a stop').toBeGreaterThanOrEqual(run.limit);
}

/** Returns the number of stops that it has checked. */
async function checkOperation(ask, request, how) {
  const askRoomy = () => ask(request, { ...how, fails: false, limit: MOST_POINTS });
  // Mercurius compiles an operation when it comes for the second time, and may then run less of it.
  if (how.compiles) expectHarmless(await askRoomy());
  const roomy = await askRoomy();
  expectHarmless(roomy);
  if (stopsIn(roomy) > 0) return 1;
  const needed = roomy.reports[0].actual.complexity;
  // A rejection that either of its executors drops without us is not ours.
  const uncompiled = how.compiles ? await ask(request, how) : undefined;
  const plain = await ask(request, how);
  plain.rejections.push(...(uncompiled?.rejections ?? []));

  const fitting = await ask(request, { ...how, limit: needed });
  expectHarmless(fitting, plain);
  expect(stopsIn(fitting), 'stops of work that fits').toBe(0);
  if (how.isComparable) expect(fitting.data, 'the data of work that fits').toEqual(plain.data);
  if (needed < 2) return 0;

  for (const limit of [1 + Math.floor(randomFor(how.seed)() * (needed - 1)), needed - 1]) {
    const stopped = await ask(request, { ...how, limit });
    expectHarmless(stopped, plain);
    if (how.fails) continue;
    expect(stopped.errors.length, 'errors of a stopped operation').toBe(1);
    if (how.isComparable && request.source.startsWith('mutation') && stopped.calls > 0)
      expect(stopped.roots, 'the root fields of a stopped mutation').toEqual(plain.roots);
  }
  if (how.ms) expectHarmless(await ask(request, { ...how, fails: false, hangs: true, limit: needed, ms: 5 }));
  return 2;
}

test.for(Object.keys(setUps))('%s: no work gets past the limit, and a stop harms nothing', async (name) => {
  const setUp = setUps[name];
  const left = watchLeftovers();
  let stops = 0;
  for (let index = 0; index < (setUp.runs ?? RUNS); index++) {
    const random = randomFor(`${name} ${SEED} ${index}`);
    const world = worldOf(random, { abstract: true, weights: false, nonNull: true });
    const { pick, chance } = world.roll;
    const ask = await start({ ...world, waitsForTypes: !setUp.compiles }, setUp, left);
    for (let count = 0; count < OPERATIONS; count++) {
      const kind = pick(['query', 'query', 'mutation', setUp.defers ? 'deferred' : 'query']);
      const selections = world.select();
      // graphql-jit misreads some conditions, and is then no measure of the right data.
      const hasConditions = !setUp.compiles || chance(2);
      const request = write(selections, {
        variables: hasConditions,
        isLater: () => kind === 'deferred' && chance(2),
      });
      if (!hasConditions) request.source = request.source.replace(/ @(skip|include)\(if: \w+\)/g, '');
      if (kind === 'mutation')
        request.source = request.source.replace('query', 'mutation').replaceAll('on Query', 'on Mutation');
      const how = {
        seed: `${SEED} ${index} ${count}`,
        promises: pick([0, 0.2, 0.5, 0.9]),
        streams: setUp.streams && chance(2),
        fails: chance(2),
        compiles: setUp.compiles,
        isComparable: !(setUp.compiles && hasConditions),
        ms: pick([undefined, 50_000]),
      };
      stops += await checkOperation(ask, request, how).catch((cause) => {
        const facts = [JSON.stringify(how), request.source, JSON.stringify(request.variables), world.sdl];
        throw new Error(`${cause.message}\n${facts.join('\n')}`, { cause });
      });
    }
  }
  expect(stops, 'operations that were large enough to stop').toBeGreaterThan(0);
});
