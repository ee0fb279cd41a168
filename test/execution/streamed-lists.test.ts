// `@stream` beside turns, an async `mode` and a stopped mutation.
import { EventEmitter, on } from 'node:events';
import { GraphQLError } from 'graphql';
import { describe, expect, test, vi } from 'vitest';
import { all, assembled, CODES, codesOf, deferring, rows, schemaOf } from '../support/engines.js';
import { afterTurns, latch } from '../support/event-loop.js';

const TYPES = `
  type Query { pages: [[Row]] vectors: [[Float!]!] rows: [Row] strict: [Row!] parents: [Row!] broken: [Row] ok: Int }
  type Row { id: Int must: Int! kids: [Row!]! loaded: [Row] one: Row }
  type Mutation { run: Job }
  type Job { log: [String] }`;

const generator = (count, make) =>
  async function* () {
    yield* rows(count, make);
  };

const Query = {
  parents: () =>
    rows(6, (parent) => ({ kids: rows(600, (id) => ({ must: id === 1 && parent > 3 ? null : id })) })),
  *broken() {
    yield { loaded: async () => rows(2500), one: async () => ({ id: 1 }) };
    throw new GraphQLError('The cursor broke.');
  },
  pages: generator(30, () => rows(100)),
  vectors: generator(30, () => rows(1500, () => 1)),
  rows: generator(8),
  strict: async () => rows(3000, (id) => ({ must: id === 1100 || id === 1110 ? null : id })),
};

describe.for(Object.keys(deferring))('%s', (name) => {
  const partsOf = async (query, options, resolvers = { Query }) =>
    (await deferring[name](schemaOf(TYPES, resolvers), options))(query);

  test.for([
    ['lists that wait for their turn', '{ pages @stream { id } }', {}],
    ['lists of leaves that wait', '{ vectors @stream }', {}],
    [
      'a row that waits for `mode`',
      '{ rows @stream { id } }',
      { maxActualComplexity: 5, mode: async () => 'measure' },
    ],
    ['two rows that fail, and must not be null', '{ strict @stream { must } }', {}],
    ['two such rows that fail in long lists of their own', '{ parents @stream { kids { must } } }', {}],
    [
      'a generator that throws while its initial row waits',
      '{ broken @stream(initialCount: 1) { loaded { id } } }',
      {},
    ],
    [
      'a generator that throws while its first row waits',
      '{ broken @stream { loaded { id } one { ... @defer { id } } } ... @defer { ok } }',
      {},
    ],
  ])('a stream with %s has the data and errors of a plain server', async ([, query, options]) => {
    const outcome = async (given) => {
      const { data, errors } = assembled(await all(await partsOf(query, given)));
      return { data, errors: errors.map(({ message, path }) => [message, path]) };
    };
    expect(await outcome(options)).toEqual(await outcome(null));
  });

  test('a list that fails in one deferred fragment is still sent in another', async () => {
    const resolvers = {
      Query: { strict: async () => rows(2500, (id) => ({ id, must: id > 0 ? 1 : null })) },
    };
    const query = '{ ... @defer { strict { must } } ... @defer { strict { id } } }';
    const ends = async (options) => (await all(await partsOf(query, options, resolvers))).at(-1);
    const [own, plain] = [await ends({ maxExecutionMs: 2000 }), await ends(null)];
    expect([own.hasNext, own.errors]).toEqual([plain.hasNext, plain.errors]);
  });

  test('a streamed promise that its owner has caught stays caught, below a null', async () => {
    const kids = async () => {
      await afterTurns(1);
      const item = afterTurns(1).then(() => Promise.reject(new GraphQLError('Down.')));
      item.catch(() => {});
      return [item];
    };
    const resolvers = {
      Query: { rows: () => [{ must: async () => null, kids }], ok: () => afterTurns(6, 1) },
    };
    const { data } = assembled(
      await all(await partsOf('{ rows { must kids @stream { id } } ... @defer { ok } }', {}, resolvers)),
    );
    expect(data).toEqual({ rows: [null], ok: 1 });
  });

  // Vitest fails a run on an unhandled rejection.
  test('a stop in a deferred part leaves no rejection in a list that is still open', async () => {
    const [stopped, pending] = [latch(), latch()];
    const resolvers = {
      Query: {
        async *strict() {
          yield { must: () => stopped.opened.then(() => 1) };
          pending.open();
          await stopped.opened;
        },
        rows: () => pending.opened.then(() => afterTurns(2, rows(200))),
      },
    };
    const query = '{ ok ... @defer { strict { must } rows { id } } }';
    const result = assembled(await all(await partsOf(query, { maxActualComplexity: 100 }, resolvers)));
    expect(codesOf(result)).toEqual([CODES.points]);
    stopped.open();
    await afterTurns(5);
  });

  test("a mutation's feed that has no end is closed at a stop, and the client is told", async () => {
    const bus = new EventEmitter();
    const resolvers = { Mutation: { run: () => ({}) }, Job: { log: () => linesOf(on(bus, 'line')) } };
    const parts = all(
      await partsOf('mutation { run { log @stream } }', { maxResponseBytes: 1000 }, resolvers),
    );
    await vi.waitFor(() => expect(bus.listenerCount('line')).toBe(1));
    bus.emit('line', 'x'.repeat(2000));
    expect(codesOf(assembled(await parts))).toEqual([CODES.bytes]);
    await vi.waitFor(() => expect(bus.listenerCount('line')).toBe(0));
  });
});

async function* linesOf(events) {
  for await (const [line] of events) yield line;
}
