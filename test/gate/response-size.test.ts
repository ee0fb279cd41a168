// maxResponseBytes, maxErrors and maxBatchSize, and what they share with maxOffset.
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { post, servers, startYoga, streamed } from '../support/servers.js';
import { codesOf, INCREMENTAL, rows, slowApi, startSlowApi } from '../support/slow-api.js';

const LARGE = 'RESPONSE_SIZE_LIMIT_EXCEEDED';
const MANY = 'ERROR_LIMIT_EXCEEDED';
const BATCH = 'BATCH_LIMIT_EXCEEDED';
const bytesOf = (value) => Buffer.byteLength(JSON.stringify(value));
const available = (...names) => names.filter((name) => servers[name]);
const ALL = available('yoga', 'gate', 'ws', 'apollo', 'mercurius');

describe.each(ALL)('maxResponseBytes on %s', (name) => {
  const start = (options?) => startSlowApi(servers[name], { maxResponseBytes: 10_000, ...options });

  test('a result is withheld if its JSON is over the limit, and only then', async () => {
    const { send, reports } = await start();
    const query = 'query ($n: Int, $of: String) { nodes(first: 10) { text(length: $n, of: $of) } }';
    for (const of of ['x', 'é', '漢', '😀', '"', '\u0001']) {
      const sized = (bytes) => ({ variables: { of, n: Math.round(bytes / 10 / (bytesOf(of) - 2)) } });
      expect((await send(query, sized(9000))).body.errors, of).toBeUndefined();
      const { status = 200, body } = await send(query, sized(10_100));
      expect([status, body.data, codesOf(body)], of).toEqual([200, null, [LARGE]]);
    }
    expect(reports.at(-1)).toMatchObject({
      outcome: 'refused',
      stopped: true,
      violations: [{ code: LARGE }],
    });
  });

  test('a list of leaves that cannot fit is stopped before its items are serialised', async () => {
    const api = slowApi('scalar Row extend type Query { table: [Row] }');
    const serialize = vi.fn(Number);
    Object.assign(api.schema.getType('Row'), { serialize, coerceOutputValue: serialize });
    api.schema.getQueryType().getFields().table.resolve = () => Array(100_000).fill(1);
    const send = await servers[name](api.schema, { maxResponseBytes: 10_000 });
    expect(codesOf((await send('{ table }')).body)).toEqual([LARGE]);
    expect(serialize).not.toHaveBeenCalled();
  });

  test('errors count', async () => {
    const { send } = await start();
    const { body } = await send('{ nodes(first: 200) { broken } }');
    expect(codesOf(body)).toEqual([LARGE]);
  });

  test('a mutation runs, and its client is told so', async () => {
    const { send, api } = await start();
    const { body } = await send('mutation { numbers(length: 9000) text(length: 20000) node { id } }');
    expect(api.calls).toEqual(['numbers', 'text', 'node']);
    expect(bytesOf(body)).toBeLessThan(10_000);
    expect(body.errors.map(({ message }) => message)).toEqual([expect.stringContaining('The mutation ran')]);
  });

  test('the errors for bad variables are short, and say what was wrong', async () => {
    const { schema } = slowApi('input Filter { id: Int } extend type Query { find(by: Filter): Int }');
    const by = Object.fromEntries(rows(60, (id) => [`unknown${id}`, 'x'.repeat(1000)]));
    for (const maxResponseBytes of [10_000, () => 10_000]) {
      const send = await servers[name](schema, { maxResponseBytes });
      const { body } = await send('query ($by: Filter) { find(by: $by) }', { variables: { by } });
      // Mercurius rejects the variables before a caller's own limit is known, so all 51 short messages stay.
      const isUnknown = name === 'mercurius' && typeof maxResponseBytes === 'function';
      expect(bytesOf(body)).toBeLessThan(isUnknown ? 51 * 600 : 11_000);
      expect(body.errors[0].message).toMatch(/"\$by".*"unknown0"/);
    }
  });

  test('the errors for an invalid document are held to it', async () => {
    const { send } = await start();
    // Each error quotes the operation's name.
    const fields = rows(50, (id) => `a${id}: text(length: $unknown${id})`);
    const { body } = await send(`query ${'x'.repeat(5000)} { ${fields.join(' ')} }`);
    expect(body.errors[0].message).toContain('"$unknown0" is not defined');
    expect(bytesOf(body)).toBeLessThan(11_000);
  });

  test.runIf(/yoga|ws|mercurius/.test(name))('each event of a subscription has the whole limit', async () => {
    const { send } = await start();
    const codes = async (length) =>
      (await send.subscribe(`subscription { events { text(length: ${length}) } }`)).map(codesOf);
    expect(await codes(8000)).toEqual([[], []]);
    expect(await codes(12_000)).toEqual([[LARGE], [LARGE]]);
  });
});

describe('across the parts of a deferred result', () => {
  async function partsOf(options, query) {
    const { url } = await startYoga(slowApi(INCREMENTAL).schema, [useDeferStream(), useComplexity(options)]);
    return streamed(url, { query }, 'multipart/mixed');
  }

  test('bytes add up', async () => {
    const query = '{ a: text(length: 6000) ... @defer { b: text(length: 6000) } }';
    const parts = await partsOf({ maxResponseBytes: 10_000 }, query);
    expect(parts[0].data.a).toHaveLength(6000);
    expect(bytesOf(parts)).toBeLessThan(10_000);
    expect([parts.at(-1).hasNext, parts.flatMap(codesOf)]).toEqual([false, [LARGE]]);
  });

  test('errors add up', async () => {
    const query = '{ broken ... @defer { nodes(first: 5) { broken } } }';
    const parts = await partsOf({ maxErrors: 2 }, query);
    expect(JSON.stringify(parts).match(/"message"/g)).toHaveLength(3);
    expect(parts.at(-1).errors[0].message).toContain('leaves out 4');
  });
});

describe.each(ALL)('maxErrors on %s', (name) => {
  const start = (options?) => startSlowApi(servers[name], { maxErrors: 3, ...options });

  test('the first errors stay, with the data, and one more says how many were left out', async () => {
    const { send, reports } = await start();
    expect((await send('{ nodes(first: 3) { broken } }')).body.errors).toHaveLength(3);
    const { status = 200, body } = await send('{ nodes(first: 20) { broken } }');
    expect([status, body.data.nodes.length]).toEqual([200, 20]);
    expect(body.errors.map(({ path }) => path?.[1])).toEqual([0, 1, 2, undefined]);
    expect(body.errors[3]).toMatchObject({
      message: expect.stringContaining('leaves out 17'),
      extensions: { code: MANY, limit: 3, value: 20 },
    });
    expect(reports).toMatchObject([
      { errors: 3, violations: [] },
      { errors: 20, outcome: 'accepted', violations: [{ code: MANY }] },
    ]);
  });

  test('the error of a stop stays', async () => {
    const { send } = await start({ maxActualComplexity: 50 });
    const { body } = await send('{ nodes(first: 9) { broken } more: nodes(first: 99) { id } }');
    expect(codesOf(body).slice(3)).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', MANY]);
  });

  test('the errors that are left out do not count toward maxResponseBytes', async () => {
    const { send } = await start({ maxResponseBytes: 10_000 });
    const { body } = await send('{ nodes(first: 200) { broken } }');
    expect([body.data.nodes.length, codesOf(body).at(-1)]).toEqual([200, MANY]);
  });
});

test('Yoga masks only the errors that stay', async () => {
  const maskError = vi.fn((error) => error);
  const { send } = await startYoga(slowApi().schema, [useComplexity({ maxErrors: 3 })], {
    maskedErrors: { maskError },
  });
  await send('{ nodes(first: 20) { broken } }');
  expect(maskError).toHaveBeenCalledTimes(4);
});

test.runIf(servers.apollo)('Apollo Server formats only the errors that stay', async () => {
  const formatError = vi.fn((error) => error);
  const { send } = await startSlowApi(servers.apollo, { maxErrors: 3 }, { formatError });
  await send('{ nodes(first: 20) { broken } }');
  expect(formatError).toHaveBeenCalledTimes(4);
});

describe.each(available('yoga', 'apollo', 'apollo 4', 'mercurius'))('maxBatchSize on %s', (name) => {
  const batchOf = (...queries) => queries.map((query) => ({ query }));
  const NODE = '{ node { id } }';

  test('later operations are neither run nor parsed, and the next request counts anew', async () => {
    const { send, api, reports } = await startSlowApi(servers[name], { maxBatchSize: 2 });
    for (let round = 0; round < 2; round++) {
      const { body } = await post(send.url, batchOf(NODE, NODE, NODE, '{ not GraphQL'));
      expect(body.map(codesOf)).toEqual([[], [], [BATCH], [BATCH]]);
      expect(api.calls.splice(0)).toHaveLength(2);
      expect(reports.splice(0).filter(({ outcome }) => outcome === 'refused')).toHaveLength(2);
    }
  });

  test('as a function, it counts invalid operations too, and lets the first ones run', async () => {
    const { send } = await startSlowApi(servers[name], { maxBatchSize: async () => 2 });
    const { body } = await post(send.url, batchOf('{ nothing }', NODE, NODE));
    expect(body.map((result) => codesOf(result).includes(BATCH))).toEqual([false, false, true]);
  });
});

const OFFSETS = 'extend type Query { list(skip: Int): [Int] }';
const LIMITS = [
  ['maxResponseBytes', 777, LARGE, ['{ text(length: 2000) }']],
  ['maxErrors', 7, MANY, ['{ nodes(first: 9) { broken } }']],
  ['maxOffset', 777, 'OFFSET_LIMIT_EXCEEDED', ['{ list(skip: 2000) }']],
  ['maxBatchSize', 7, BATCH, rows(8, () => '{ node { id } }')],
];

describe.each(available('yoga', 'apollo', 'mercurius'))('on %s', (name) => {
  test.for(LIMITS)('%s follows the caller, skip, mode, revealLimits and formatError', async (row) => {
    const [option, limit, code, queries] = row;
    async function start(options) {
      const reports = [];
      const onReport = (report) => reports.push(report);
      const { url } = await servers[name](slowApi(OFFSETS).schema, { [option]: limit, onReport, ...options });
      return async (user) => {
        const batch = queries.map((query) => ({ query }));
        const { body } = await post(url, batch.length > 1 ? batch : batch[0], { user });
        const error = [body]
          .flat()
          .at(-1)
          .errors?.find(({ extensions }) => extensions?.code === code);
        return { error, report: reports.splice(0).find(({ violations }) => violations.length) };
      };
    }

    const ask = await start({
      [option]: async ({ user }) => (user === 'partner' ? 1e6 : limit),
      skip: async ({ user }) => user === 'admin',
      mode: async ({ user }) => (user === 'trial' ? 'measure' : 'enforce'),
    });
    const violations = [{ code, limit }];
    expect(await ask('guest')).toMatchObject({ error: { extensions: { limit } }, report: { violations } });
    expect(await ask('partner')).toEqual({});
    expect(await ask('admin')).toEqual({});
    const measured = { error: undefined, report: { outcome: 'would-refuse', violations } };
    expect(await ask('trial')).toMatchObject(measured);
    expect(await (await start({ mode: 'measure' }))('guest')).toMatchObject(measured);

    const { error } = await (await start({ revealLimits: false }))('guest');
    expect(error.message + JSON.stringify(error.extensions)).not.toMatch(/\d/);
    const formatError = () => new Error('Sorry.');
    expect((await (await start({ formatError }))('guest')).error.message).toBe('Sorry.');
  });
});

describe('maxResponseBytes finds a long text', () => {
  const text = 'x'.repeat(11_000);
  const schema = createSchema({
    typeDefs: `
      scalar JSON
      type Query { node: Node nodes: [[Node]] thing: Thing json: JSON }
      """${text}"""
      type Node { id: Int text: String node: Node }
      type Other { id: Int }
      union Thing = Node | Other`,
  });
  const node = { __typename: 'Node', id: 1, text, node: { text } };
  const values = { node, nodes: [[null], [node]], thing: node, json: { any: [{ text }] } };
  for (const [name, field] of Object.entries(schema.getQueryType().getFields()))
    field.resolve = () => values[name];

  test.for([
    ['in a list of lists', '{ nodes { a: text } }'],
    ['in a union', '{ thing { ... on Other { id } ... on Node { node { text } } } }'],
    ['in a union with its type', '{ thing { __typename ... on Other { id } ... on Node { text } } }'],
    ['in a scalar', '{ json }'],
    ['in introspection', '{ __type(name: "Node") { description } }'],
    ['behind a condition', 'query ($on: Boolean = true) { node { id text @include(if: $on) } }'],
    ['below an ignored field', '{ node { node { text } } }', { shouldIgnore: () => true }],
    ['below a field that a function prices', '{ node { node { text } } }', { estimators: [() => 1] }],
  ])('%s', async ([, query, options]) => {
    const send = await servers.gate(schema, { maxResponseBytes: 10_000, ...options });
    expect(codesOf((await send(query)).body)).toEqual([LARGE]);
  });

  test('in a skipped field that graphql-jit runs', async () => {
    const gate = createGate({ maxResponseBytes: 10_000 });
    const document = parse('{ node { id } node @skip(if: true) { ... on Node { text } } }');
    const verdict = await gate.check({ schema, document, variables: undefined, context: {} });
    expect(codesOf(await gate.settle(verdict, { data: { node: { id: 1, text } } }))).toEqual([LARGE]);
  });
});
