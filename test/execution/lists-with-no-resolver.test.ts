// graphql-jit and Mercurius read a field that has no resolver without a call that the meter could see.
import { GraphQLScalarType } from 'graphql';
import { describe, expect, test, vi } from 'vitest';
import { ALL, CODES, clientOf, codesOf, outcomeOf, rows, schemaOf } from '../support/engines.js';

const LIMITS = { maxActualComplexity: 100 };
const FAR = '{ circle { friends { circle { friends { circle { friends { id } } } } } } }';

const getter = (holder, name, value) => Object.defineProperty(holder, name, { get: () => value });

/** Each makes a user's circle of these friends. */
const SHAPES = {
  'a getter': (user, friends) => Object.assign(user, { circle: getter({}, 'friends', friends) }),
  'a Set': (user, friends) => Object.assign(user, { circle: { friends: new Set(friends) } }),
  'a Set in a getter': (user, friends) =>
    Object.assign(user, { circle: getter({}, 'friends', new Set(friends)) }),
  "a getter's object": (user, friends) => getter(user, 'circle', { friends }),
};

/** Users who all list each other. `sent` is called for each id that is written out. */
function network(shape, pause) {
  const sent = vi.fn((id) => id);
  const userAmong = (count) => {
    const users = rows(count);
    for (const user of users) shape(user, users);
    return users[0] ?? { circle: { friends: [] } };
  };
  const schema = schemaOf(
    `scalar Id type User { id: Id circle: Circle } type Circle { friends: [User] grid: [[User]] }
     type Query { me(among: Int): User }`,
    {
      Id: new GraphQLScalarType({ name: 'Id', serialize: sent }),
      Query: { me: (_, { among }) => Promise.resolve(pause?.(among)).then(() => userAmong(among)) },
    },
  );
  return { schema, sent };
}

const QUERY = `query ($among: Int) { me(among: $among) ${FAR} }`;
const askAmong = (ask, among, query = QUERY) => ask(query, { variables: { among } });

describe.for(ALL)('%s', (name) => {
  describe.for(Object.keys(SHAPES))('a list in %s', (shape) => {
    test.for([0, 3])(
      'is stopped before it is written out, after %i requests with plain data',
      async (plain) => {
        const { schema, sent } = network(SHAPES[shape]);
        const ask = await clientOf(name, schema, LIMITS);
        for (let round = 0; round < plain; round++) expect(codesOf(await askAmong(ask, 0))).toEqual([]);
        for (let round = 0; round < 3; round++)
          expect(codesOf(await askAmong(ask, 30))).toEqual([CODES.points]);
        expect(sent.mock.calls.length).toBeLessThan(300);
      },
    );

    test('that fits has the data of a plain server, and one cost', async () => {
      const plain = await askAmong(await clientOf(name, network(SHAPES[shape]).schema), 3);
      const ask = await clientOf(name, network(SHAPES[shape]).schema, { ...LIMITS, actual: true });
      for (const among of [0, 0, 0]) await askAmong(ask, among);
      for (let round = 0; round < 3; round++) {
        const body = await askAmong(ask, 3);
        expect(outcomeOf(body)).toEqual(outcomeOf(plain));
        expect(body.extensions.complexity.actual).toBe(1 + 2 * (1 + 3 + 9) + 27);
      }
    });
  });

  test('a request is stopped that was under way when another met the first getter', async () => {
    let arrive;
    const arrived = new Promise((resolve) => (arrive = resolve));
    const pause = (among) => among === 30 && new Promise((resolve) => arrive(resolve));
    const { schema, sent } = network(SHAPES['a getter'], pause);
    const ask = await clientOf(name, schema, LIMITS);
    for (let round = 0; round < 3; round++) await askAmong(ask, 0);
    const large = askAmong(ask, 30);
    const resume = await arrived;
    expect(codesOf(await askAmong(ask, 1))).toEqual([]);
    resume();
    expect(codesOf(await large)).toEqual([CODES.points]);
    expect(sent.mock.calls.length).toBeLessThan(100);
  });

  test.for([
    ['Sets in an array', (users) => [new Set(users)]],
    ['promises in an array', (users) => [users.map(async (user) => user)]],
  ])('%s are counted', async ([, gridOf]) => {
    const { schema, sent } = network((user, users) =>
      Object.assign(user, { circle: { grid: gridOf(users) } }),
    );
    const ask = await clientOf(name, schema, LIMITS);
    const query = 'query ($among: Int) { me(among: $among) { circle { grid { id } } } }';
    for (let round = 0; round < 3; round++) await askAmong(ask, 0, query);
    expect(codesOf(await askAmong(ask, 200, query))).toEqual([CODES.points]);
    expect(sent.mock.calls.length).toBeLessThan(100);
  });
});
