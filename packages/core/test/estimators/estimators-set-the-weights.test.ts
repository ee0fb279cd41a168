import { buildSchema, GraphQLError, parse } from 'graphql';
import {
  analyze,
  coordinateEstimator,
  createAnalyzer,
  directiveEstimator,
  pathEstimator,
  simpleEstimator,
} from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { build, doubling, measure, schema } from '../support/schema.js';

const cost = (document, estimators, options = {}) => measure(document, { estimators, ...options }).complexity;
const on = (name, answer) => (input) => (input.fieldName === name ? answer(input) : undefined);

describe('answers', () => {
  const users = '{ users(first: 5) { id } }';

  test.for([
    ['a weight', 3, 8],
    ['a negative weight', -3, 5],
    ['a weight for each item', { itemWeight: 2 }, 16],
    ['a size', { weight: 0, size: 50 }, 50],
    ['a function of one item', (child) => child * 20, 20],
    ['a function that gives less than the floor', () => 1, 5],
    ['an infinite weight', Infinity, Number.MAX_SAFE_INTEGER],
  ])('%s', ([, answer, expected]) => {
    expect(cost(users, [on('users', () => answer)])).toBe(expected);
  });

  test('the first one wins, and with none the weight is 1', () => {
    expect(cost(users, [on('id', () => 2), simpleEstimator(7)])).toBe(17);
    expect(cost(users, [])).toBe(6);
  });

  test("a size goes where the argument's would", () => {
    expect(cost('{ feed(first: 2) { totalCount nodes { id } } }', [on('feed', () => ({ size: 30 }))])).toBe(
      33,
    );
  });

  test("a page's function sees one item, and can't make its items free", () => {
    const feed = '{ feed(first: 40) { totalCount edges { node { id } } } }';
    expect(
      cost(feed, [
        on(
          'feed',
          ({ fieldArgs }) =>
            (child) =>
              fieldArgs.first * child,
        ),
      ]),
    ).toBe(160);
    expect(cost(feed, [on('feed', () => () => 0)])).toBe(40);
  });

  test.for(['0', 'null', '-5'])(
    'a function that multiplies by a size of %s still pays for a default page',
    (size) => {
      const times = (input) =>
        input.fieldArgs.first === undefined ? undefined : (child) => input.fieldArgs.first * child;
      expect(cost(`{ users(first: ${size}) { id name } }`, [times])).toBe(20);
      expect(cost(`{ feed(first: ${size}) { nodes { id name } } }`, [times])).toBe(21);
    },
  );

  test('NaN falls to the next estimator, and is listed', () => {
    const times = on(
      'users',
      ({ fieldArgs }) =>
        (child) =>
          fieldArgs.first * child,
    );
    const analyzer = createAnalyzer({ estimators: [times, on('users', () => ({ size: 3 }))] });
    const document = parse('query ($n: Int) { users(first: $n) { id name } }');
    for (const n of [4, undefined, 4, undefined]) {
      expect(analyzer.analyze({ schema, document, variables: n && { n } })).toMatchObject(
        n
          ? { complexity: 8, assumptions: [] }
          : { complexity: 7, assumptions: [{ kind: 'estimator', coordinate: 'Query.users' }] },
      );
    }
  });

  test.for([
    ['throws', () => JSON.parse('{')],
    ['is async', async () => 1],
    ['returns a string', () => '5'],
    ['gives a function that throws', () => () => JSON.parse('{')],
  ])('one that %s is a server error that names the field', ([, estimator]) => {
    expect(() => cost('{ version }', [estimator])).toThrow(
      expect.objectContaining({
        message: 'An estimator failed on "Query.version".',
        originalError: expect.any(Error),
      }),
    );
  });

  test("one that trips over a missing argument leaves the error to graphql's rule", () => {
    expect(cost('{ greet }', [({ fieldArgs }) => fieldArgs.name.length])).toBe(1);
  });

  test("one that catches errors can't hide an invalid variable", () => {
    const careful = (input) => {
      try {
        return input.fieldArgs.name.length;
      } catch {
        return 0;
      }
    };
    const document = 'query ($s: String!) { greet(name: $s) }';
    expect(cost(document, [careful], { variables: { s: 'four' } })).toBe(4);
    expect(() => cost(document, [careful], { variables: { s: 4 } })).toThrow(GraphQLError);
  });
});

describe('inputs', () => {
  test('are all there, also when they are spread', () => {
    let seen;
    const context = {};
    const estimators = [
      on('friends', (input) => {
        seen = { ...input };
      }),
    ];
    const document = 'subscription ($n: Int) { joined { pals: friends(first: $n) { id } } }';
    measure(document, { estimators, context, variables: { n: 6 } });
    expect(seen).toMatchObject({
      fieldName: 'friends',
      fieldArgs: { first: 6 },
      node: { alias: { value: 'pals' } },
      size: 6,
      path: ['joined', 'friends'],
      depth: 2,
      operationType: 'subscription',
    });
    expect(seen.parentType).toBe(schema.getType('User'));
    expect(seen.fieldDef).toBe(schema.getType('User').getFields().friends);
    expect(seen.schema).toBe(schema);
    expect(seen.context).toBe(context);
  });

  test('are never those of __typename or introspection', () => {
    const estimator = vi.fn();
    cost('{ __typename __schema { types { name } } }', [estimator]);
    expect(estimator).not.toHaveBeenCalled();
  });

  test('an answer is kept unless it read the context or a variable', () => {
    const answered = [];
    const estimator = (input) => {
      if (input.fieldName === 'version') input.context;
      else input.fieldArgs;
      answered.push(input.node.alias.value);
    };
    const analyzer = createAnalyzer({ estimators: [estimator] });
    const document = parse(
      'query ($s: String!) { literal: greet(name: "x") variable: greet(name: $s) context: version }',
    );
    analyzer.analyze({ schema, document, variables: { s: 'a' } });
    answered.length = 0;
    analyzer.analyze({ schema, document, variables: { s: 'b' } });
    expect(answered.sort()).toEqual(['context', 'variable']);
  });

  test('an answer that read the depth or the path holds only there', () => {
    const document =
      '{ me { ...F } a: me { boss { ...F } } staff { ...F } } fragment F on User { owner { id } }';
    expect(cost(document, [on('id', ({ depth }) => depth), simpleEstimator(0)])).toBe(3 + 4 + 4 * 3);
    expect(cost(document, [on('id', ({ path }) => (path[0] === 'me' ? 1 : 100)), simpleEstimator(0)])).toBe(
      402,
    );
  });

  test('an answer can start to read its path on a later request', () => {
    const estimator = on('id', (input) => (input.context.isCurious ? input.path.length : 1));
    const analyzer = createAnalyzer({ estimators: [estimator, simpleEstimator(0)] });
    const document = parse('{ me { ...F } a: me { boss { ...F } } } fragment F on User { owner { id } }');
    const costs = [false, true, false].map(
      (isCurious) => analyzer.analyze({ schema, document, context: { isCurious } }).complexity,
    );
    expect(costs).toEqual([2, 7, 2]);
  });
});

describe('declared weights', () => {
  const declared = build(`
    directive @price(value: Int!) on FIELD_DEFINITION
    directive @upper(locale: String @cost(weight: 4)) on FIELD
    interface Priced { total: Int @complexity(value: 4) }
    interface Dear { total: Int @complexity(value: 9) }
    type Order implements Priced & Dear { total: Int }
    type Quote implements Priced { total: Int @complexity(value: 2) }
    type Gem @cost(weight: 7) { id: ID }
    type Rock { id: ID }
    extend type Rock @cost(weight: 2)
    union Find = Gem | Rock
    input Where { fuzzy: Boolean @cost(weight: 20) and: [Where!] exact: Boolean = true @cost(weight: 1000) }
    type Query {
      order: Order
      quote: Quote
      priced: Int @price(value: 6)
      grid(rows: Int, columns: [Int]): [Gem] @complexity(value: 2, multipliers: ["rows", "columns"])
      newest(first: Int, last: Int): [Gem] @complexity(value: 2, multipliers: ["first"])
      gems(first: Int): [Gem] @cost(weight: 3)
      finds(first: Int): [Find]
      search(where: Where, deep: Boolean @cost(weight: 5)): String
    }
  `);
  const of = (document, options = {}) =>
    analyze({ schema: declared, document, variables: {}, ...options }).complexity;

  test('a field with none takes the largest on its interfaces', () => {
    expect([of('{ order { total } }'), of('{ quote { total } }')]).toEqual([10, 3]);
  });

  test('the directive can have another name', () => {
    expect(of('{ priced }', { estimators: [directiveEstimator({ name: 'price' })] })).toBe(6);
  });

  test.for([
    ['(rows: 20, columns: [1, 2])', 120],
    ['(rows: 20)', 60],
    ['(rows: 20, columns: [])', 60],
    ['(rows: -20)', 60],
    ['(rows: 0)', 30],
    ['', 30],
  ])('multipliers: grid%s', ([args, expected]) => {
    expect(of(`{ grid${args} { id } }`)).toBe(expected);
  });

  test('a slicing argument that the multipliers leave out still counts', () => {
    expect([of('{ newest(last: 500) { id } }'), of('{ newest(first: 1, last: 500) { id } }')]).toEqual([
      1500, 1500,
    ]);
  });

  test('multipliers read variables on each request', () => {
    const document = 'query ($n: Int) { grid(rows: $n) { id } }';
    expect([20, 1000, 20].map((n) => of(document, { variables: { n } }))).toEqual([60, 3000, 60]);
  });

  test('@cost on a type weighs each item, and on a union the dearest', () => {
    expect(of('{ gems(first: 10) { id } }')).toBe(83);
    expect(of('{ finds(first: 10) { __typename } }')).toBe(71);
  });

  test('@cost on inputs counts what the request uses, as a literal or a variable', () => {
    expect(of('{ search }')).toBe(1);
    expect(of('{ search(deep: true, where: { and: [{ fuzzy: true }, { fuzzy: true }] }) }')).toBe(46);
    const document = 'query ($w: Where, $d: Boolean) { search(where: $w, deep: $d) }';
    expect(of(document, { variables: { d: true, w: { and: [{ fuzzy: true }, { fuzzy: true }] } } })).toBe(46);
    expect(of(document, { variables: { w: {}, d: null } })).toBe(1);
  });

  test("@cost on a directive's argument counts once for merged fields", () => {
    expect(of('{ search search @upper(locale: "tr") search @upper(locale: "tr") }')).toBe(5);
  });

  test.for(['3', '2.5', '"2.5"'])('@cost needs no declaration, and its weight can be %s', (weight) => {
    const undeclared = buildSchema(`type Query { a: Int @cost(weight: ${weight}) }`, {
      assumeValidSDL: true,
    });
    expect(of('{ a }', { schema: undeclared })).toBe(Number(JSON.parse(weight)));
  });
});

describe('coordinateEstimator', () => {
  test('the most specific coordinate wins', () => {
    const estimator = coordinateEstimator({
      'User.name': 30,
      'User.*': 2,
      '*.id': 100,
      '*.lives': 0,
      'Query.*': 0,
    });
    expect(cost('{ me { name id } pet { ... on Cat { id lives } } }', [estimator])).toBe(132);
  });

  test('a value is any answer, and an interface covers its types', () => {
    const estimator = coordinateEstimator({ 'Query.users': { itemWeight: 2, size: 3 }, 'Node.id': () => 5 });
    expect(cost('{ users { id } }', [estimator])).toBe(22);
  });

  test('a malformed entry is refused at set-up', () => {
    expect(() => coordinateEstimator({ User: 1 })).toThrow('not "User"');
    expect(() => coordinateEstimator({ 'User.id': -1 })).toThrow(`coordinateEstimator['User.id']`);
  });
});

describe('pathEstimator', () => {
  const weightOfName = (rules) =>
    cost('{ x: me { boss { name } } }', [on('name', pathEstimator(rules)), simpleEstimator(0)]);

  test.for([
    ['an exact path', 'query.me.boss.name=2', 2],
    ['one segment', 'query.*.*.name=2\nquery.*.name=3', 2],
    ['no segments for **', 'query.me.**.boss.name=2', 2],
    ['most literal segments', 'query.me.**.name=2\nquery.*.*.name=3', 2],
    ['fewest **', 'query.*.*.name=2\nquery.**.name=3', 2],
    ['the later rule', 'query.me.*.name=3\nquery.*.boss.name=2', 2],
    ['no rule for another operation type', 'mutation.**=2', 0],
    ['no rule by alias', 'query.*.boss.name=2\nquery.x.boss.name=9', 2],
    ['comments, blanks and CRLF', '\uFEFF# weights\r\n\r\n  query.** = 2.5 # all\r\n', 2.5],
    ['a map', { 'query.**.name': { weight: 2 } }, 2],
  ])('%s', ([, rules, expected]) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(weightOfName(rules)).toBe(expected);
    vi.restoreAllMocks();
  });

  test.for([
    ['hero.name=2', 'must start with query, mutation or subscription: "hero.name".'],
    ['query.hero', 'must look like "query.hero.name=2", not "query.hero".'],
    ['query..name=2', 'has the segment "", which is no field name, "*" or "**": "query..name".'],
    ['query=2', 'names no field: "query".'],
    ['query.hero=-1', 'needs a weight of 0 or more, not "-1".'],
    ['query.hero=', 'needs a weight of 0 or more, not "".'],
  ])('%s is an error with its line number', ([rule, problem]) => {
    expect(() => pathEstimator(`# weights\nquery.a=1\n${rule}`)).toThrow(
      new TypeError(`Path rule on line 3 ${problem}`),
    );
  });

  test('doubling under aliases stays exact, and doubling paths end at the step limit', () => {
    const estimators = [pathEstimator('query.**.id=1')];
    const aliases = doubling(35, (next) => `a: boss { ${next} } b: boss { ${next} }`);
    expect(cost(`{ me { ...F0 } } ${aliases}`, estimators)).toBe(3 * 2 ** 35 - 1);
    const paths = doubling(35, (next) => `boss { ${next} } friends { ${next} }`);
    expect(() => cost(`{ me { ...F0 } } ${paths}`, estimators)).toThrow('too many ways');
  });
});

test("a typo in a directive's arguments is reported too", () => {
  const onWarning = vi.fn();
  const typos = build(`type Query {
    a(first: Int): [Int] @listSize(slicingArguments: ["frist"])
    b(count: Int): [Int] @complexity(value: 1, multipliers: ["cuont"])
  }`);
  analyze({ schema: typos, document: '{ __typename }', onWarning });
  expect(onWarning.mock.calls.flat()).toEqual([
    `@listSize gives "Query.a" the slicing argument "frist", which it doesn't have. Did you mean "first"?`,
    `@complexity gives "Query.b" the slicing argument "cuont", which it doesn't have. Did you mean "count"?`,
  ]);
});

test('each name that the schema lacks is reported once, with the nearest one', () => {
  const onWarning = vi.fn();
  const options = () => ({
    onWarning,
    listSizes: {
      'User.freinds': { assumedSize: 5 },
      'Query.feed': { slicingArguments: ['frist'], sizedFields: ['node'] },
    },
    estimators: [
      coordinateEstimator({ 'Usr.name': 1, 'Dgo.*': 1, '*.scor': 1, 'User.id': 1 }),
      pathEstimator('query.me.nam=1'),
    ],
  });
  for (const document of ['{ version }', '{ me { id } }']) measure(document, options());
  expect(onWarning.mock.calls.flat()).toEqual([
    'listSizes names "User.freinds", which is not in the schema. Did you mean "User.friends"?',
    `listSizes gives "Query.feed" the slicing argument "frist", which it doesn't have. Did you mean "first"?`,
    `listSizes gives "Query.feed" the sized field "node", which it doesn't have. Did you mean "nodes"?`,
    'coordinateEstimator names "Usr.name", which is not in the schema. Did you mean "User.name"?',
    'coordinateEstimator names "Dgo.*", which is not in the schema. Did you mean "Dog.*"?',
    'coordinateEstimator names "*.scor", which is not in the schema. Did you mean "*.score"?',
    'pathEstimator names "query.me.nam", but the schema has no "nam" there. Did you mean "name"?',
  ]);
});
