// Each executor asks for an object's type in its own way. Vitest fails a run on an unhandled rejection.
import { setTimeout as sleep } from 'node:timers/promises';
import { envelop, useEngine, useSchema } from '@envelop/core';
import * as graphql from 'graphql';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test, vi } from 'vitest';
import {
  ALL,
  asSent,
  CODES,
  clientOf,
  codesOf,
  IS_17,
  only,
  outcomeOf,
  rows,
  schemaOf,
  UNCOMPILED,
} from '../support/engines.js';
import { latch, never } from '../support/event-loop.js';

const TYPES = `
  union Pet = Cat | Dog
  type Cat { id: ID! }
  type Dog { id: ID! a: ID }
  type Page { pet: Pet rows: [Dog] grid: [[Pet!]] }
  type Query { page: Page }
  type Mutation { pages: [Page] }`;
const PET = '{ ... on Cat { id } ... on Dog { id } }';
const LIMITS = { maxActualComplexity: 100 };

const petShop = (Page, more) =>
  schemaOf(TYPES, { Query: { page: () => ({}) }, Mutation: { pages: () => [{}] }, Page, ...more });
const byEachType = { Cat: { __isTypeOf: ({ purrs }) => purrs }, Dog: { __isTypeOf: ({ purrs }) => !purrs } };

describe.for(ALL)('%s, with types that only isTypeOf tells apart', (name) => {
  const Page = { pet: async () => ({ id: 1 }), rows: async () => rows(200) };

  test('answers each request as a plain server does', async () => {
    const ask = await clientOf(name, petShop(Page, byEachType), {});
    for (let count = 0; count < 3; count++)
      expect(outcomeOf(await ask(`{ page { pet ${PET} } }`))).toEqual({
        data: { page: { pet: { id: '1' } } },
      });
  });

  test('counts each object as its own type while it runs', async () => {
    const a = vi.fn(() => 1);
    const schema = petShop({ grid: () => [rows(60)] }, { ...byEachType, Dog: { ...byEachType.Dog, a } });
    const ask = await clientOf(name, schema, LIMITS);
    const query = '{ page { grid { ... on Cat { id } ... on Dog { a b: a c: a d: a } } } }';
    expect(codesOf(await ask(query))).toEqual([CODES.points]);
    expect(a.mock.calls.length).toBeLessThan(100);
  });

  test.for(['{ page', 'mutation { pages'])('stops "%s" between an object and its check', async (start) => {
    const ask = await clientOf(name, petShop(Page, byEachType), LIMITS);
    expect(codesOf(await ask(`${start} { pet ${PET} rows { id } } }`))).toEqual([CODES.points]);
  });
});

test.skipIf(IS_17)(
  'a compiled query that returns at once may be stopped by the type of an object',
  async () => {
    const { useGraphQlJit } = await import('../../packages/envelop/test/support/jit.js');
    const leaf = { id: () => 1 };
    const schema = petShop(
      { pet: () => ({}) },
      { Pet: { __resolveType: () => 'Dog' }, Cat: leaf, Dog: { ...leaf, a: () => 1 } },
    );
    const limits = useComplexity({ maxActualComplexity: 3 });
    const { execute } = envelop({
      plugins: [useEngine(graphql), useSchema(schema), useGraphQlJit(), limits],
    })();
    const document = graphql.parse('{ page { pet { ... on Cat { id } ... on Dog { id a } } } }');
    expect(codesOf(asSent(await execute({ schema, document, contextValue: {} })))).toEqual([CODES.points]);
  },
);

/** The first list is left with a check pending, and the executor still waits for the second. */
function grid() {
  function* broken() {
    yield { id: 1 };
    throw new graphql.GraphQLError('Down.');
  }
  return [broken(), [{ id: 2 }]];
}

describe.for(UNCOMPILED)('%s, when one list in a list of lists has failed', (name) => {
  test.for(['{ page', 'mutation { pages'])('stops "%s" while a type in another is pending', async (start) => {
    const Pet = { __resolveType: () => sleep(20, 'Cat') };
    const ask = await clientOf(name, petShop({ grid, rows: () => sleep(1, rows(200)) }, { Pet }), LIMITS);
    expect(codesOf(await ask(`${start} { grid ${PET} rows { id } } }`))).toEqual([CODES.points]);
    await sleep(30);
  });
});

test.for(only('apollo', 'yoga'))(
  '%s answers if the failure that stops it also ends such a list',
  async (name) => {
    const fail = () => {
      throw new graphql.GraphQLError('Down.');
    };
    const schema = petShop(
      { rows: () => rows(5000), grid: () => sleep(1, [[{ purrs: true }], [{}]]) },
      { Pet: { __resolveType: ({ purrs }) => (purrs ? Promise.resolve('Cat') : 'Dog') }, Dog: { id: fail } },
    );
    const ask = await clientOf(name, schema, {});
    expect(codesOf(await ask(`{ page { rows { id } grid ${PET} } }`))).toEqual([CODES.errors]);
  },
);

test.for(only('apollo', 'yoga'))('%s keeps its deadline there, though no type ever comes', async (name) => {
  const ask = await clientOf(name, petShop({ grid }, { Pet: { __resolveType: never } }), {
    maxExecutionMs: 50,
  });
  expect(codesOf(await ask(`{ page { grid ${PET} } }`))).toEqual([CODES.time]);
});

describe.for(ALL)('%s, with 30 users who all list each other', (name) => {
  const FAR = '{ ... on User { friends { friends { id } } } }';

  /** `sent` is called for each id that is written out. */
  function network() {
    const sent = vi.fn((id) => id);
    const users = rows(30);
    for (const user of users) user.friends = users;
    const guest = {
      get friends() {
        return [];
      },
    };
    const schema = schemaOf(
      `scalar Id union Any = User | Bot type Bot { id: Id } type User { id: Id friends: [User] } type Box { all: [Any] }
       type Query { one: Any! box: Box me: User guest: User }`,
      {
        Id: new graphql.GraphQLScalarType({ name: 'Id', serialize: sent }),
        Query: { one: () => users[0], me: () => users[0], box: () => ({ all: users }), guest: () => guest },
        User: { __isTypeOf: () => true },
        Bot: { __isTypeOf: () => false },
      },
    );
    return { schema, sent };
  }

  test.for([`{ one ${FAR} }`, `{ box { all ${FAR} } }`])(
    'stops %s before it is written out',
    async (query) => {
      const { schema, sent } = network();
      const ask = await clientOf(name, schema, LIMITS);
      expect(codesOf(await ask(query))).toEqual([CODES.points]);
      expect(sent.mock.calls.length).toBeLessThan(100);
      expect((await ask('{ me { id } }')).data).toEqual({ me: { id: 0 } });
    },
  );

  test('still stops a query once another has met a getter for one of its fields', async () => {
    const { schema, sent } = network();
    const ask = await clientOf(name, schema, LIMITS);
    for (let round = 0; round < 3; round++) {
      expect(codesOf(await ask(`{ me ${FAR} }`))).toEqual([CODES.points]);
      expect((await ask('{ guest { friends { id } } }')).data).toEqual({ guest: { friends: [] } });
    }
    expect(sent.mock.calls.length).toBeLessThan(300);
  });
});

describe.for(ALL)("%s, with an isTypeOf that asks another type's", (name) => {
  function staff() {
    const isUser = (...given) => schema.getType('User').isTypeOf(...given);
    const schema = schemaOf(
      `union Any = Admin | User type Admin { id: Int a: Int b: Int } type User { id: Int a: Int }
       type Query { all(count: Int): [Any] me: User }`,
      {
        Query: { all: (_, { count }) => rows(count), me: () => ({ id: 7 }) },
        Admin: { __isTypeOf: (...given) => isUser(...given) && given[0].id % 2 === 0 },
        User: { __isTypeOf: () => true },
      },
    );
    return clientOf(name, schema, { ...LIMITS, actual: true });
  }
  const all = (count) => `{ all(count: ${count}) { ... on Admin { id a b } ... on User { id a } } }`;

  test('counts each object once', async () => {
    const ask = await staff();
    for (let round = 0; round < 3; round++) expect((await ask(all(4))).extensions.complexity.actual).toBe(11);
  });

  test('leaves nothing of a stop for the next request', async () => {
    const ask = await staff();
    for (const count of [45, 45, 46, 46, 47, 47]) {
      expect(codesOf(await ask(all(count)))).toEqual([CODES.points]);
      expect(outcomeOf(await ask('{ me { id } }'))).toEqual({ data: { me: { id: 7 } } });
    }
  });
});

describe.for(ALL)("%s, where an owner's code asks for a type", (name) => {
  const ASKED = `union Pet = Cat | Dog union Animal = Cat | Dog type Cat { id: Int a: Int } type Dog { id: Int }
    type Query { cat: Cat pet: Pet cats: [Cat] pets: [Pet] animals: [Animal] }`;
  const mixed = () => rows(4, (id) => ({ id, purrs: id % 2 === 0 }));
  const catsAmong = (context, info) =>
    mixed().filter((pet) => info.schema.getType('Cat').isTypeOf(pet, context, info));
  const BOTH = '{ ... on Cat { id a } ... on Dog { id } }';

  test.for([
    ['a resolver asks isTypeOf', `{ pets ${BOTH} }`, {}, 5],
    [
      "one union's resolveType asks another's",
      `{ animals ${BOTH} }`,
      {
        Pet: { __resolveType: ({ purrs }) => (purrs ? 'Cat' : 'Dog') },
        Animal: {
          __resolveType: (pet, context, info) => info.schema.getType('Pet').resolveType(pet, context, info),
        },
      },
      7,
    ],
  ])('counts each object once if %s', async ([, query, more, cost]) => {
    const Query = { pets: (_, __, context, info) => catsAmong(context, info), animals: mixed };
    const ask = await clientOf(name, schemaOf(ASKED, { Query, ...byEachType, ...more }), { actual: true });
    for (let round = 0; round < 3; round++)
      expect((await ask(query)).extensions.complexity.actual).toBe(cost);
  });

  test.for(['at once', 'later'])(
    'counts each object once if a resolver asks resolveType %s',
    async (when) => {
      const Pet = { __resolveType: ({ purrs }) => (purrs ? 'Cat' : 'Dog') };
      const cats = (context, info) =>
        mixed().filter((pet) => info.schema.getType('Pet').resolveType(pet, context, info) === 'Cat');
      const pets = (_, __, context, info) =>
        when === 'later' ? sleep(1).then(() => cats(context, info)) : cats(context, info);
      const schema = schemaOf(ASKED, { Query: { pets }, Pet });
      const ask = await clientOf(name, schema, { maxActualComplexity: 5, actual: true });
      for (let round = 0; round < 3; round++)
        expect(await ask(`{ pets ${BOTH} }`)).toEqual({
          data: { pets: [0, 2].map((id) => ({ id, a: null })) },
          extensions: { complexity: expect.objectContaining({ actual: 5 }) },
        });
    },
  );

  test.for(['pet', 'cat'])(
    'counts one object once if the resolver of "%s" asks resolveType',
    async (field) => {
      const Pet = { __resolveType: () => 'Cat' };
      const pet = (_, __, context, info) => ({
        id: info.schema.getType('Pet').resolveType({}, context, info).length,
      });
      const schema = schemaOf(ASKED, {
        Query: { pet, cat: pet },
        Pet,
      });
      const ask = await clientOf(name, schema, { maxActualComplexity: 3, actual: true });
      for (let round = 0; round < 3; round++)
        expect(await ask(`{ it: ${field} ${field === 'pet' ? BOTH : '{ id a }'} }`)).toEqual({
          data: { it: { id: 3, a: null } },
          extensions: { complexity: expect.objectContaining({ actual: 3 }) },
        });
    },
  );

  test('a write that starts after a stop gets the real answer', async () => {
    const removed = [];
    const Shelter = {
      all: () => rows(200),
      release: (_, __, context, info) => void removed.push(catsAmong(context, info).length),
    };
    const types = `${ASKED} type Mutation { shelter: Shelter } type Shelter { all: [Dog] release: [Cat] }`;
    const schema = schemaOf(types, { Mutation: { shelter: () => ({}) }, Shelter, ...byEachType });
    const ask = await clientOf(name, schema, LIMITS);
    expect(codesOf(await ask('mutation { shelter { all { id } release { id } } }'))).toEqual([CODES.points]);
    expect(removed).toEqual([2]);
  });

  test.for(['cats', 'pets', 'pet'])(
    'a resolver of "%s" that is still running after a stop gets the real answer',
    async (field) => {
      const seen = [];
      const Query = {
        [field]: async (_, __, context, info) => {
          await sleep(5);
          seen.push(catsAmong(context, info).length);
        },
        animals: () => rows(200),
      };
      const ask = await clientOf(name, schemaOf(ASKED, { Query, ...byEachType }), LIMITS);
      for (let round = 0; round < 3; round++)
        expect(codesOf(await ask(`{ ${field} { ... on Cat { id } } animals ${BOTH} }`))).toEqual([
          CODES.points,
        ]);
      await vi.waitFor(() => expect(seen).toEqual([2, 2, 2]));
    },
  );
});

describe.for(UNCOMPILED)("%s, where a resolver's own type check is still pending", (name) => {
  test.for([
    '{ cat { id } }',
    '{ pet { __typename } }',
    '{ cat { id } rows { id } }',
    '{ pet { __typename } rows { id } }',
  ])('gives it the real answer after the end of %s', async (query) => {
    const [seen, answer] = [[], latch()];
    function pet(_, __, context, info) {
      const asked = info.schema.getType('Pet').resolveType({ isSlow: true }, context, info);
      asked.then((type) => seen.push(type));
      return { id: 1 };
    }
    const schema = schemaOf(
      'union Pet = Cat type Cat { id: Int } type Query { cat: Cat pet: Pet rows: [Cat] }',
      {
        Query: { cat: pet, pet, rows: async () => rows(200) },
        Pet: { __resolveType: ({ isSlow }) => (isSlow ? answer.opened : 'Cat') },
      },
    );
    await (await clientOf(name, schema, LIMITS))(query);
    answer.open('Cat');
    await vi.waitFor(() => expect(seen).toEqual(['Cat']));
  });
});
