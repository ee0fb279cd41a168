// graphql-jit and Mercurius read a field that has no resolver without a call that the meter could see.
import { GraphQLError, GraphQLScalarType } from 'graphql';
import { describe, expect, test, vi } from 'vitest';
import { ALL, CODES, clientOf, codesOf, only, outcomeOf, rows, schemaOf } from '../support/engines.js';
import { latch } from '../support/event-loop.js';

const LIMITS = { maxActualComplexity: 100 };
const FAR = '{ circle { friends { circle { friends { circle { friends { id } } } } } } }';

const getter = (holder, name, value) => Object.defineProperty(holder, name, { get: () => value });

class Page extends Array {
  constructor(items) {
    super();
    this.push(...items);
  }
}

/** Each makes a user's circle of these friends. */
const SHAPES = {
  'a getter': (user, friends) => Object.assign(user, { circle: getter({}, 'friends', friends) }),
  'a Set': (user, friends) => Object.assign(user, { circle: { friends: new Set(friends) } }),
  'a Set in a getter': (user, friends) =>
    Object.assign(user, { circle: getter({}, 'friends', new Set(friends)) }),
  'a subclass of Array': (user, friends) => Object.assign(user, { circle: { friends: new Page(friends) } }),
  'a proxy': (user, friends) =>
    Object.assign(user, {
      circle: new Proxy({}, { get: (_, name) => (name === 'friends' ? friends : undefined) }),
    }),
  'a proxy that hides most rows': (user, friends) => {
    const get = (_, name) => (name === 'friends' ? friends : undefined);
    return Object.assign(user, { circle: new Proxy({ friends: rows(200) }, { get }) });
  },
  'plain data, but for the last row': (user, friends) =>
    Object.assign(user, { circle: user === friends.at(-1) ? getter({}, 'friends', friends) : { friends } }),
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
    `scalar Id type User { id: Id circle: Circle } type Circle { friends: [User] grid: [[User]] ids: [Id] best: User }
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
    const arrival = latch();
    const pause = (among) => among === 30 && new Promise(arrival.open);
    const { schema, sent } = network(SHAPES['a getter'], pause);
    const ask = await clientOf(name, schema, LIMITS);
    for (let round = 0; round < 3; round++) await askAmong(ask, 0);
    const large = askAmong(ask, 30);
    const resume = await arrival.opened;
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

  test.for([
    ['enforces all', async () => 'enforce', {}],
    [
      'only measures bytes',
      async (_, { code }) => (code === CODES.bytes ? 'measure' : 'enforce'),
      { maxResponseBytes: 50 },
    ],
  ])('plain data is stopped in time, with an async `mode` that %s', async ([, mode, more]) => {
    const { schema, sent } = network((user, friends) => Object.assign(user, { circle: { friends } }));
    const ask = await clientOf(name, schema, { ...LIMITS, ...more, mode });
    for (let round = 0; round < 3; round++) {
      const body = await askAmong(ask, 30);
      expect(codesOf(body)).toEqual([CODES.points]);
      expect(body.extensions.complexity.actual).toBeLessThan(1100);
    }
    expect(sent.mock.calls.length).toBeLessThan(300);
  });

  test('a list that its first bad leaf ends has one error', async (context) => {
    // graphql-jit goes on to the other leaves.
    if (name.includes('JIT')) context.skip();
    const schema = schemaOf('enum Size { S } type Query { box: Box } type Box { sizes: [Size!] }', {
      Query: { box: () => ({ sizes: rows(6000, () => 'XL') }) },
    });
    const { data, errors } = await (await clientOf(name, schema, {}))('{ box { sizes } }');
    expect([data, errors.length]).toEqual([{ box: { sizes: null } }, 1]);
  });

  test('numbers that are kept as long strings count as they are sent', async () => {
    const schema = schemaOf('type Query { box: Box } type Box { prices: [Float] }', {
      Query: { box: () => ({ prices: rows(100, () => '1.500000000000000000') }) },
    });
    const ask = await clientOf(name, schema, { maxResponseBytes: 1000 });
    for (let round = 0; round < 3; round++) expect(codesOf(await ask('{ box { prices } }'))).toEqual([]);
  });

  test('an object in a getter is counted before its fields are written out', async () => {
    const { schema, sent } = network((user, friends) =>
      Object.assign(user, { circle: getter({ friends }, 'best', user) }),
    );
    const ask = await clientOf(name, schema, LIMITS);
    const ids = rows(50, (index) => `id${index}: id`).join(' ');
    const query = `{ me(among: 20) { circle { friends { circle { best { ${ids} } } } } } }`;
    for (let round = 0; round < 3; round++) expect(codesOf(await ask(query))).toEqual([CODES.points]);
    expect(sent.mock.calls.length).toBeLessThan(300);
  });

  test('a list of leaves is counted in bytes before it is written out', async () => {
    const ids = rows(1000, () => 1);
    const { schema, sent } = network((user, friends) => Object.assign(user, { circle: { friends, ids } }));
    const ask = await clientOf(name, schema, { maxResponseBytes: 5000 });
    const query = '{ me(among: 100) { circle { friends { circle { ids } } } } }';
    for (let round = 0; round < 3; round++) expect(codesOf(await ask(query))).toEqual([CODES.bytes]);
    expect(sent.mock.calls.length).toBeLessThan(15_000);
  });
});

test.for(only('mercurius'))('%s charges the first request that meets a getter by its count', async (name) => {
  const schema = schemaOf(
    'type Query { box: Box } type Box { rows(first: Int): [Row] must: Int } type Row { id: Int }',
    {
      Query: { box: () => getter({ must: new GraphQLError('Down.') }, 'rows', rows(2)) },
    },
  );
  const budget = { key: () => 'all', capacity: 100_000, refillPerSecond: 1 };
  const { extensions } = await (await clientOf(name, schema, { budget }))(
    '{ box { must rows(first: 1000) { id } } }',
  );
  expect(extensions.complexity.budget.charged).toBe(5);
});

describe.for(only('mercurius with its JIT'))('%s, once a getter has given its field a resolver', (name) => {
  /** Up to one user has a getter, and more have plain data. */
  const mixed = (user, friends) =>
    Object.assign(user, { circle: friends.length > 1 ? { friends } : getter({}, 'friends', friends) });

  test('stops a query that another app had compiled for the same schema', async () => {
    const { schema, sent } = network(mixed);
    const [ask, askOther] = [await clientOf(name, schema, LIMITS), await clientOf(name, schema, LIMITS)];
    for (let round = 0; round < 3; round++) await askAmong(ask, 0);
    await askAmong(askOther, 1);
    expect(codesOf(await askAmong(ask, 30))).toEqual([CODES.points]);
    expect(sent.mock.calls.length).toBeLessThan(100);
  });

  test("stops a query on Yoga's JIT that shares the schema, and calls its methods", async () => {
    const { schema, sent } = network((user, friends) =>
      Object.assign(user, { circle: { friends: () => friends } }),
    );
    await askAmong(await clientOf(name, schema, LIMITS), 1);
    expect(codesOf(await askAmong(await clientOf('yoga with its JIT', schema, LIMITS), 30))).toEqual([
      CODES.points,
    ]);
    expect(sent.mock.calls.length).toBeLessThan(100);
  });

  test("keeps the compiled queries of another schema's app", async () => {
    const { schema } = network(mixed);
    const ask = await clientOf(name, schema, LIMITS);
    const isCompiled = [];
    const field = schema.getQueryType().getFields().me;
    field.resolve = (_, __, ___, { path }) => isCompiled.push(path.typename === undefined) && null;
    for (let round = 0; round < 3; round++) await askAmong(ask, 0);
    await askAmong(await clientOf(name, network(mixed).schema, LIMITS), 1);
    await askAmong(ask, 0);
    expect(isCompiled.slice(-2)).toEqual([true, true]);
  });

  test.for([
    ['stops a query that was compiled', 3, 30, [CODES.points], expect.any(Number)],
    ['counts a query once that was about to be compiled', 1, 3, [], 54],
  ])('%s, and waited to start', async ([, warm, among, codes, actual]) => {
    let pause;
    const skip = async () => {
      await pause?.();
      return false;
    };
    const { schema, sent } = network(mixed);
    const ask = await clientOf(name, schema, { ...LIMITS, actual: true, skip });
    for (let round = 0; round < warm; round++) await askAmong(ask, 0);
    const arrived = new Promise((arrive) => {
      pause = () => new Promise(arrive);
    });
    const waiting = askAmong(ask, among);
    const resume = await arrived;
    pause = undefined;
    await ask('{ me(among: 1) { circle { friends { id } } } }');
    resume();
    const body = await waiting;
    expect([codesOf(body), body.extensions.complexity.actual]).toEqual([codes, actual]);
    expect(sent.mock.calls.length).toBeLessThan(100);
  });
});

test.for(only('mercurius', 'yoga with its JIT'))(
  '%s counts a text once that two deferred fragments select',
  async (name) => {
    const types = 'directive @defer on INLINE_FRAGMENT type Query { post: Post } type Post { body: String }';
    const schema = schemaOf(types, { Query: { post: () => ({ body: 'x'.repeat(6000) }) } });
    const ask = await clientOf(name, schema, { maxResponseBytes: 10_000 });
    expect(codesOf(await ask('{ ... @defer { post { body } } ... @defer { post { body } } }'))).toEqual([]);
  },
);
