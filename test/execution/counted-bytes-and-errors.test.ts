// Bytes and failed fields are work too, and are counted as they arise.
import { execute, GraphQLError, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import {
  ALL,
  all,
  BATCHING,
  CODES,
  clientOf,
  codesOf,
  deferring,
  rows,
  schemaOf,
} from '../support/engines.js';
import { afterTurns, holdClock, latch, nextTurn, settled } from '../support/event-loop.js';
import { post } from '../support/servers.js';

const TYPES = `
  scalar JSON
  type Query { list(first: Int): [Row] text(length: Int): String }
  type Mutation { token: String }
  type Row { id: Int text: String texts: [String] json: JSON fails: Int numbers: [Float] must: Int! must2: Row! }`;
const list = async (_, { first }) => rows(first);
const text = (_, { length }) => nextTurn('x'.repeat(length));
const schemaWith = (Row, Query = {}, Mutation = {}) =>
  schemaOf(TYPES, { Query: { list, text, ...Query }, Row, Mutation });
const failure = new GraphQLError('Not allowed.');
const fails = () => {
  throw failure;
};

describe.for(ALL)('%s', (name) => {
  test.for([
    ['text', () => 'x'.repeat(10_000)],
    ['texts', () => rows(10, () => 'x'.repeat(1000))],
    ['json', () => ({ text: 'x'.repeat(10_000) })],
    ['numbers', () => rows(600, () => 1 / 3)],
  ])('no resolver of `%s` starts once the bytes are over', async ([field, make]) => {
    const resolve = vi.fn(make);
    const ask = await clientOf(name, schemaWith({ [field]: resolve }), { maxResponseBytes: 100_000 });
    const body = await ask(`{ list(first: 50) { ${field} } }`);
    expect([body.data, codesOf(body)]).toEqual([null, [CODES.bytes]]);
    expect(resolve.mock.calls.length).toBeLessThanOrEqual(10);
  });

  test('large values in the rows of one resolver keep later resolvers from starting', async () => {
    const id = vi.fn(() => 1);
    const Query = { list: async () => rows(50, () => ({ text: 'x'.repeat(10_000) })) };
    const body = await (await clientOf(name, schemaWith({ id }, Query), { maxResponseBytes: 100_000 }))(
      '{ list(first: 50) { text id } }',
    );
    expect([body.data, codesOf(body)]).toEqual([null, [CODES.bytes]]);
    expect(id.mock.calls.length).toBeLessThanOrEqual(10);
  });

  test('a stop on bytes says where it happened, and that its value is a lower bound', async () => {
    const ask = await clientOf(name, schemaWith({ text: () => 'x'.repeat(10_000) }), {
      maxResponseBytes: 100_000,
    });
    const [error] = (await ask('{ list(first: 50) { text } }')).errors;
    expect(error.path).toEqual(['list', 9, 'text']);
    expect(error.extensions).toMatchObject({ coordinate: 'Row.text', limit: 100_000 });
    expect(error.extensions.value).toBeGreaterThan(100_000);
    expect(error.message).toMatch(/list\.9\.text.*at least/);
  });

  test.for(['\\u0001', 'é', '😀', '"'])('a response of %s is judged by its bytes in JSON', async (char) => {
    const value = (char.length > 2 ? '\u0001' : char).repeat(1000);
    const size = Buffer.byteLength(JSON.stringify({ data: { text: value } }));
    const ask = async (maxResponseBytes) =>
      (await clientOf(name, schemaWith({}, { text: () => value }), { maxResponseBytes, extensions: false }))(
        '{ text }',
      );
    expect(await ask(size)).toEqual({ data: { text: value } });
    expect(codesOf(await ask(size - 1))).toEqual([CODES.bytes]);
  });

  test('5,000 failed fields are trimmed, and one more stops the operation', async () => {
    const resolve = vi.fn(fails);
    const ask = await clientOf(name, schemaWith({ fails: resolve }), {});
    const trimmed = await ask('{ list(first: 5000) { fails } }');
    expect(trimmed.data.list).toHaveLength(5000);
    expect(trimmed.errors.filter(({ message }) => message === failure.message)).toHaveLength(100);
    expect(trimmed.errors).toHaveLength(101);
    resolve.mockClear();
    const stopped = await ask('{ list(first: 8000) { fails } }');
    expect([stopped.data, codesOf(stopped)]).toEqual([null, [CODES.errors]]);
    expect(await settled(() => resolve.mock.calls.length)).toBe(5001);
  });
});

test.for([
  [{ maxActualComplexity: 55_000 }, 5500],
  [{ maxErrors: 5200 }, 5200],
  [{ maxActualComplexity: 20_000, maxErrors: 1 }, 5000],
])('with %j, failed fields stop an operation past %i', async ([options, most]) => {
  const ask = await clientOf('gate', schemaWith({ fails }), options);
  expect((await ask(`{ list(first: ${most}) { fails } }`)).data.list).toHaveLength(most);
  const { data, errors } = await ask(`{ list(first: ${most + 1}) { fails } }`);
  expect(data).toBeNull();
  expect(errors).toMatchObject([{ extensions: { code: CODES.errors, limit: most } }]);
});

test.for([
  ['rejects', 'fails', () => Promise.reject(failure)],
  ['returns an error', 'fails', () => failure],
  ['is null where it must not be', 'must', () => null],
  ['has a value that its scalar refuses', 'fails', () => 'no number'],
])('a field that %s counts as failed, as it runs', async ([, field, make]) => {
  const pass = holdClock();
  const resolve = vi.fn(() => pass(0.01) ?? make());
  const body = await (await clientOf('gate', schemaWith({ [field]: resolve }), {}))(
    `{ list(first: 12000) { ${field} } }`,
  );
  expect([body.data, codesOf(body)]).toEqual([null, [CODES.errors]]);
  expect(await settled(() => resolve.mock.calls.length)).toBeLessThan(8000);
});

test('a stop makes no error for each field that it cuts', async () => {
  const late = latch();
  const schema = schemaWith({ must2: () => late.opened }, { text: () => afterTurns(3, 'x'.repeat(200_000)) });
  let own;
  const executor = async (args) => {
    own = execute(args);
    return own;
  };
  const document = parse('{ text list(first: 900) { must2 { id } } }');
  await createGate({ maxResponseBytes: 100_000 }).execute({ schema, document }, executor);
  late.open({});
  expect(new Set((await own).errors).size).toBe(1);
});

describe.for(BATCHING)('in a batch on %s', (name) => {
  const large = { query: '{ text(length: 30000) }' };

  test('maxResponseBytes is for the whole response', async () => {
    const { url } = await clientOf(name, schemaWith({}), { maxResponseBytes: 100_000 });
    const { body } = await post(
      url,
      rows(10, () => large),
    );
    expect(JSON.stringify(body).length).toBeLessThanOrEqual(100_000);
    expect(body.filter(({ data }) => data)).toHaveLength(3);
    expect(body.flatMap(codesOf)).toEqual(rows(7, () => CODES.bytes));
  });

  test("a mutation's neighbours can't take its answer", async () => {
    const token = 't'.repeat(30_000);
    const schema = schemaWith({}, {}, { token: () => afterTurns(20, token) });
    const { url } = await clientOf(name, schema, { maxResponseBytes: 100_000 });
    const { body } = await post(url, [...rows(5, () => large), { query: 'mutation { token }' }]);
    expect(body.at(-1).data).toEqual({ token });
  });

  test('the next request starts from nothing', async () => {
    const { url } = await clientOf(name, schemaWith({}), { maxResponseBytes: 100_000 });
    for (const _ of rows(2))
      expect(
        (
          await post(
            url,
            rows(3, () => large),
          )
        ).body.flatMap(codesOf),
      ).toEqual([]);
  });
});

describe.for(Object.keys(deferring))('in parts, on %s', (name) => {
  test('the bytes of all parts are added up', async () => {
    const schema = schemaWith({ text: ({ id }) => afterTurns(3 * id, 'é'.repeat(10_000)) });
    const ask = await deferring[name](schema, { maxResponseBytes: 100_000 });
    const parts = await all(ask('{ list(first: 8) { id ... @defer { text } } }'));
    expect(codesOf(parts.at(-1))).toEqual([CODES.bytes]);
    expect(Buffer.byteLength(JSON.stringify(parts))).toBeLessThanOrEqual(100_000);
  });

  test('a list that fails for its @stream counts as soon as it does', async () => {
    const texts = vi.fn(() => ['a']);
    const ask = await deferring[name](schemaWith({ texts }), {});
    const parts = await all(ask('{ list(first: 8000) { texts @stream(initialCount: -1) } }'));
    expect([codesOf(parts.at(-1)), texts.mock.calls.length]).toEqual([[CODES.errors], 5001]);
  });

  test('so are their failed fields', async () => {
    const ask = await deferring[name](schemaWith({ fails }), {});
    const parts = await all(
      ask('{ list(first: 3000) { fails } ... @defer { more: list(first: 3000) { fails } } }'),
    );
    expect(codesOf(parts.at(-1))).toEqual([CODES.errors]);
  });
});

test.for(Object.keys(deferring))('%s: each streamed item that fails counts in full', async (name) => {
  const pulled = vi.fn(() => null);
  function* numbers() {
    yield 1;
    for (const _ of rows(30_000)) yield pulled();
  }
  const schema = schemaOf('type Query { numbers: [Int!] }', { Query: { numbers } });
  await all((await deferring[name](schema, {}))('{ numbers @stream(initialCount: 1) }'));
  expect(pulled.mock.calls.length).toBeLessThanOrEqual(5001);
});
