// No response is larger than maxResponseBytes.
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { servers, startYoga, streamed } from '../support/servers.js';
import { codesOf, INCREMENTAL, nextTurn, rows, slowApi, startSlowApi } from '../support/slow-api.js';

const LARGE = 'RESPONSE_SIZE_LIMIT_EXCEEDED';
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
    const { send } = await start({ maxErrors: Infinity });
    const { body } = await send('{ nodes(first: 200) { broken } }');
    expect(codesOf(body)).toEqual([LARGE]);
  });

  test('a mutation keeps the root fields that fit, starts no later one, and says which ran', async () => {
    const { send, api } = await start();
    const { body } = await send('mutation { text(length: 1) numbers(length: 9000) node { id } }');
    expect(api.calls).toEqual(['text', 'numbers']);
    expect(body.data).toEqual({ text: 'x', numbers: null, node: null });
    expect(body.errors).toMatchObject(
      ['numbers', 'node'].map((key) => ({
        path: [key],
        extensions: { code: LARGE, ran: ['text', 'numbers'] },
      })),
    );
    expect(bytesOf(body)).toBeLessThan(10_000);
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

test('bytes add up across the parts of a deferred result', async () => {
  const api = slowApi(INCREMENTAL);
  const afterFirstPart = { onResponse: () => void nextTurn().then(() => api.finish()) };
  const plugins = [useDeferStream(), useComplexity({ maxResponseBytes: 10_000 }), afterFirstPart];
  const query = '{ text(length: 6000) ... @defer { slowNode { text(length: 6000) } } }';
  const parts = await streamed((await startYoga(api.schema, plugins)).url, { query }, 'multipart/mixed');
  expect(parts[0].data.text).toHaveLength(6000);
  expect(bytesOf(parts)).toBeLessThan(10_000);
  expect([parts.at(-1).hasNext, parts.flatMap(codesOf)]).toEqual([false, [LARGE]]);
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
    const result = await gate.execute({ schema, document }, () => ({ data: { node: { id: 1, text } } }));
    expect(codesOf(result)).toEqual([LARGE]);
  });
});
