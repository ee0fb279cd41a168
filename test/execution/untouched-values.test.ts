// An operation that fits has the data, the errors and the calls that it has on a server with no plugin.
import { GraphQLError } from 'graphql';
import { describe, expect, test, vi } from 'vitest';
import {
  ALL,
  all,
  assembled,
  CODES,
  clientOf,
  codesOf,
  deferring,
  outcomeOf,
  rows,
  schemaOf,
} from '../support/engines.js';
import { afterTurns, holdLongTimers, latch, nextTurn, settled } from '../support/event-loop.js';
import { watchLeftovers } from '../support/unruly.js';

const TYPES = `
  scalar JSON
  type Query { list(first: Int): [Row] strict(first: Int): [Row!] json: JSON numbers: [Float] pets: [Pet] wait: Int row: Row }
  type Row { id: Int must: Int! next: Row list(first: Int): [Row] top(first: Int): [Row] feed: [Row] strictFeed: [Row!]! }
  union Pet = Cat | Dog
  type Cat { id: Int } type Dog { id: Int tricks: Int }`;

const wait = () => afterTurns(40, 1);
const PETS = '{ pets { ... on Cat { id } ... on Dog { id tricks } } }';
const pets = () => rows(20, (id) => ({ id, kind: id % 2 ? 'Cat' : 'Dog' }));

class Account {
  #id;
  constructor(id) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
  next() {
    return new Account(this.#id + 1);
  }
}

class Visible extends Array {
  *[Symbol.iterator]() {
    for (let index = 0; index < this.length; index += 2) yield this[index];
  }
}

/** Each makes resolvers that tell `note` what they do. */
const CASES = {
  'a generator that reuses its row': [
    '{ list { id } }',
    (note) => ({
      Query: {
        *list() {
          for (const row = { id: 0 }; row.id < 3; row.id++) yield note(`pull ${row.id}`) && row;
        },
      },
      Row: { id: ({ id }) => note(`read ${id}`) && id },
    }),
  ],
  'a generator that is left at a bad row': [
    '{ strict { must } }',
    (note) => ({
      Query: {
        *strict() {
          for (const must of [1, null, 3]) yield note(`pull ${must}`) && { must };
        },
      },
    }),
  ],
  'a `toJSON` that returns `this`': [
    '{ json }',
    () => ({
      Query: {
        json: () =>
          Object.assign(
            Object.create({
              toJSON() {
                return this;
              },
            }),
            { a: 1 },
          ),
      },
    }),
  ],
  'a `toJSON` that leaves out what is large': [
    '{ json }',
    () => ({ Query: { json: () => ({ hidden: 'x'.repeat(21_000_000), toJSON: () => ({ a: 1 }) }) } }),
  ],
  'an array with an iterator of its own': [
    '{ list { id } }',
    () => ({ Query: { list: () => Visible.from(rows(5)) } }),
  ],
  'a frozen array of frozen rows': [
    '{ list { id } }',
    () => ({ Query: { list: () => Object.freeze(rows(3).map(Object.freeze)) } }),
  ],
  'a set of rows with private fields': [
    '{ list { id next { id } } }',
    () => ({ Query: { list: () => new Set(rows(3, (id) => new Account(id))) } }),
  ],
  'a getter that counts its reads': [
    '{ list { id next { id } } }',
    (note) => ({
      Query: {
        list: async () =>
          rows(3, (id) => ({
            id,
            get next() {
              return note(`get ${id}`) && { id };
            },
          })),
      },
    }),
  ],
  'a typed array': ['{ numbers }', () => ({ Query: { numbers: () => new Float32Array([1, 2]) } })],
  'a string in place of a list': ['{ numbers }', () => ({ Query: { numbers: () => '12' } })],
  'thenables that run when they are awaited': [
    '{ list { id } row { id } }',
    (note) => {
      const lazy = (id) => ({
        // biome-ignore lint/suspicious/noThenProperty: a query builder runs only when it is awaited.
        then: (resolve, reject) => note(`run ${id}`) && nextTurn({ id }).then(resolve, reject),
      });
      return { Query: { list: () => rows(3, lazy), row: () => lazy(9) } };
    },
  ],
  "a resolver that calls another field's": [
    '{ list(first: 80) { top(first: 1000) { id } } }',
    () => ({
      Query: { list: async (_, { first }) => rows(first) },
      Row: {
        list: async () => rows(3),
        top: async (row, args, context, info) =>
          (await info.parentType.getFields().list.resolve(row, args, context, info)).slice(0, 1),
      },
    }),
  ],
  'an `isTypeOf` that uses `this`': [
    PETS,
    (note) => {
      function __isTypeOf({ id, kind }) {
        return note(`${this?.name} ${id}`) && kind === this?.name;
      }
      return { Query: { pets }, Cat: { __isTypeOf }, Dog: { __isTypeOf } };
    },
  ],
  'an async `isTypeOf`': [
    PETS,
    (note) => {
      const is = (name) => ({ __isTypeOf: async ({ id, kind }) => note(`${name} ${id}`) && kind === name });
      return { Query: { pets }, Cat: is('Cat'), Dog: is('Dog') };
    },
  ],
  'a `resolveType`': [
    PETS,
    (note) => ({ Query: { pets }, Pet: { __resolveType: ({ id, kind }) => note(id) && kind } }),
  ],
};

describe.for(ALL)('%s', (name) => {
  test.for(Object.keys(CASES))('%s', async (title) => {
    const [query, resolversFor] = CASES[title];
    async function run(options) {
      const notes = [];
      const body = await (
        await clientOf(
          name,
          schemaOf(
            TYPES,
            resolversFor((note) => notes.push(note)),
          ),
          options,
        )
      )(query);
      await settled(() => notes.length, 3);
      // Apollo Server awaits each thenable once more, for its plugins.
      const isDoubled = name.includes('apollo') && title.includes('thenables');
      return { ...outcomeOf(body), notes: isDoubled ? [...new Set(notes)].sort() : notes };
    }
    const [ours, plain] = [await run({}), await run(null)];
    // graphql-jit calls a getter several times, and the meter calls it once ahead of that.
    if (name.includes('JIT') && title.includes('getter'))
      plain.notes = [...new Set(plain.notes), ...plain.notes].sort();
    expect(ours).toEqual(plain);
  });

  test('frozen fields', async () => {
    const schema = schemaOf(TYPES, { Query: { row: () => ({ id: 1 }) } });
    // Apollo Server gives each field a resolver itself.
    if (name.includes('apollo')) Object.freeze(schema.getQueryType().getFields());
    else Object.values(schema.getQueryType().getFields()).forEach(Object.freeze);
    const ask = await clientOf(name, schema, { onWarning() {} });
    expect(outcomeOf(await ask('{ row { id } }'))).toEqual({ data: { row: { id: 1 } } });
  });

  test('a failure gives no second error for a sibling that was about to finish', async () => {
    let awaits = 0;
    const Row = {
      must: async ({ id }) => (id === 0 ? 1 : new GraphQLError('No price.')),
      async next({ id }) {
        for (const _ of rows(id === 0 ? awaits : 0)) await null;
        return { id };
      },
    };
    const ask = await clientOf(name, schemaOf(TYPES, { Query: { strict: async () => rows(2) }, Row }), {});
    for (; awaits < 30; awaits++)
      expect(outcomeOf(await ask('{ strict { must next { id } } }'))).toEqual({
        data: { strict: null },
        errors: [{ message: 'No price.', path: ['strict', 1, 'must'] }],
      });
  });

  // graphql-jit answers only when all its resolvers have.
  test.skipIf(name.includes('JIT'))('no resolver starts after the answer', async () => {
    const [late, id] = [latch(), vi.fn()];
    const Row = { must: () => nextTurn(null), next: () => late.opened, id };
    const ask = await clientOf(name, schemaOf(TYPES, { Query: { row: () => ({}) }, Row }), {});
    expect((await ask('{ row { must next { id } } }')).data).toEqual({ row: null });
    late.open({});
    expect(await settled(() => id.mock.calls.length)).toBe(0);
  });

  test.for([
    ['whose page waits', 60, {}, 'list(first: 1000) { id }'],
    ['that waits', 3000, {}, 'list(first: 1) { id }'],
    ['that is dropped', 3000, { maxActualComplexity: 1000 }, 'list(first: 1) { id }'],
  ])('a promise under any name in a row %s is not left unhandled', async ([, length, options, below]) => {
    const left = watchLeftovers();
    const prefetch = (id) =>
      id === length - 1 ? Promise.reject(new GraphQLError('Lost.')) : afterTurns(id < 50 ? 5 : 0, []);
    const resolvers = {
      Query: { list: async () => rows(length, (id) => ({ prefetched: prefetch(id) })) },
      Row: { list: ({ prefetched }) => prefetched },
    };
    const body = await (await clientOf(name, schemaOf(TYPES, resolvers), options))(
      `{ list(first: ${length}) { ${below} } }`,
    );
    await afterTurns(10);
    expect(left.rejections).toEqual([]);
    expect(body.errors).toHaveLength(1);
  });

  test('code around a resolver sees only its real value, also in an operation that waits or is stopped', async () => {
    const schema = schemaOf(TYPES, {
      Query: { list: async (_, { first }) => rows(first) },
      Row: { list: async (_, { first }) => rows(first) },
    });
    const ask = await clientOf(name, schema, { maxActualComplexity: 8000 });
    await ask('{ list(first: 1) { list(first: 1) { id } } }');
    const seen = new Set();
    for (const type of ['Query', 'Row']) {
      const field = schema.getType(type).getFields().list;
      const inner = field.resolve;
      field.resolve = async (...given) => {
        const value = await inner(...given);
        seen.add(Array.isArray(value) && value.length === given[1].first && value.every(({ id }) => id >= 0));
        return value;
      };
    }
    expect(codesOf(await ask('{ list(first: 2500) { list(first: 1) { id } } }'))).toEqual([]);
    expect(codesOf(await ask('{ list(first: 200) { list(first: 200) { id } } }'))).toEqual([CODES.points]);
    expect([...seen]).toEqual([true]);
  });
});

describe.for(Object.keys(deferring))('in parts, on %s', (name) => {
  async function expectSame(query, resolvers) {
    holdLongTimers();
    const left = watchLeftovers();
    const run = async (options) => {
      const outcome = outcomeOf(
        assembled(await all((await deferring[name](schemaOf(TYPES, resolvers), options))(query))),
      );
      await afterTurns(60);
      return { ...outcome, rejections: left.rejections.splice(0) };
    };
    const plain = await run(null);
    expect(await run({})).toEqual(plain);
    return plain;
  }

  test.for(['feed', 'strictFeed'])('a streamed `%s` beside a field that fails', async (field) => {
    async function* feed() {
      for (const row of rows(3)) yield await afterTurns(10, row);
    }
    const { data } = await expectSame(`{ wait row { ${field} @stream { id } must } }`, {
      Query: { wait, row: () => ({}) },
      Row: { feed, strictFeed: feed, must: () => afterTurns(2, null) },
    });
    expect(data).toEqual({ wait: 1, row: null });
  });

  test('a streamed union whose type is looked up', async () => {
    const { data } = await expectSame(PETS.replace('pets', 'pets @stream'), {
      Query: {
        async *pets() {
          yield* pets();
        },
      },
      Pet: { __resolveType: async ({ kind }) => kind },
    });
    expect(data.pets.map(({ id }) => ({ id }))).toEqual(rows(20));
  });

  test('deferred pages below a list whose last row fails', async () => {
    const { data } = await expectSame(
      '{ wait strict(first: 60) { must next { ... @defer { list(first: 1000) { id } } } } }',
      {
        Query: { wait, strict: () => rows(60, (id) => ({ must: id < 59 ? 1 : null })) },
        Row: { next: () => nextTurn({}), list: () => afterTurns(5, []) },
      },
    );
    expect(data).toEqual({ wait: 1, strict: null });
  });

  test.for([
    'list(first: 3000) @stream(initialCount: 2500) { id }',
    'list(first: 3000) @stream { id }',
    '... @defer { list(first: 3000) { id } }',
  ])('a list that is long enough to take turns: %s', async (selection) => {
    const { data } = await expectSame(`{ ${selection} }`, {
      Query: { list: async (_, { first }) => rows(first) },
    });
    expect(data.list).toEqual(rows(3000));
  });
});
