import {
  GraphQLError,
  getIntrospectionQuery,
  parse,
  specifiedRules,
  ValidationContext,
  validate,
} from 'graphql';
import { complexityRule, createAnalyzer, depthRule } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { build, repeat, schema } from '../support/schema.js';

const check = (source, ...rules) => validate(schema, parse(source), rules).map((error) => error.toJSON());
const codes = (source, ...rules) => check(source, ...rules).map(({ extensions }) => extensions?.code);

describe('depthRule', () => {
  const four = 'query Deep { me { boss { boss { name } } } }';

  test('passes at the limit, and names the first field past it', () => {
    expect(check(four, depthRule({ maxDepth: 4 }))).toEqual([]);
    expect(check(four, depthRule({ maxDepth: 2 }))).toEqual([
      {
        message:
          'Operation "Deep" has a depth of 4, over the limit of 2. The deepest path is me.boss.boss.name.',
        locations: [{ line: 1, column: 26 }],
        extensions: { code: 'DEPTH_LIMIT_EXCEEDED', coordinate: 'User.boss', limit: 2, value: 4 },
      },
    ]);
  });

  test("callback gets each operation's true depth, also past the limit", () => {
    const callback = vi.fn();
    check(`${four} query __proto__ { version }`, depthRule({ maxDepth: 1, callback }));
    check('{ me { id } }', depthRule({ callback }));
    expect(callback.mock.calls.map(([depths]) => Object.entries(depths))).toEqual([
      [
        ['Deep', 4],
        ['__proto__', 1],
      ],
      [['anonymous', 2]],
    ]);
  });

  test('counts the levels that fragments add', () => {
    const source = '{ me { ...F boss { ...F } } } fragment F on User { ... { boss { id } } }';
    expect([3, 4].map((maxDepth) => check(source, depthRule({ maxDepth })).length)).toEqual([1, 0]);
  });

  test('needs no variables, and asks no estimator', () => {
    const estimators = [
      () => {
        throw new Error('asked');
      },
    ];
    expect(
      check('query ($n: Int) { users(first: $n) { id } }', depthRule({ maxDepth: 2, estimators })),
    ).toEqual([]);
  });

  describe('shouldIgnore', () => {
    const people = build(
      'type Query { user(name: String): User other: User } type User { name: String pal: User }',
    );
    const passes = (source, options) =>
      validate(people, parse(source), [depthRule({ maxDepth: 1, ...options })]).length === 0;
    const byName = ({ fieldName }) => fieldName === 'user';
    const byArgument = ({ fieldArgs }) => fieldArgs.name === 'x';
    const withVariable = 'query ($name: String) { user(name: $name) { pal { name } } }';

    test('ignores a field by its name, with all below it', () => {
      expect(passes('{ user { pal { name } } }', { shouldIgnore: byName })).toBe(true);
      expect(passes('{ other { pal { name } } }', { shouldIgnore: byName })).toBe(false);
    });

    test("ignores a field by an argument's value", () => {
      expect(passes('{ user(name: "x") { pal { name } } }', { shouldIgnore: byArgument })).toBe(true);
      expect(passes('{ user(name: "y") { pal { name } } }', { shouldIgnore: byArgument })).toBe(false);
    });

    test('reads that value from a variable, on each request', () => {
      const document = parse(withVariable);
      const errorsFor = (name) =>
        validate(people, document, [
          depthRule({ maxDepth: 1, shouldIgnore: byArgument, variables: { name } }),
        ]).length;
      expect(['x', 'y', 'x'].map(errorsFor)).toEqual([0, 1, 0]);
    });

    test('grants nothing on a variable that is unknown', () => {
      expect(
        passes(withVariable, { shouldIgnore: (input) => byName(input) && input.fieldArgs.name !== 'y' }),
      ).toBe(false);
    });

    test('an alias earns no exemption, and loses none', () => {
      expect(passes('{ user: other { pal { name } } }', { shouldIgnore: byName })).toBe(false);
      expect(passes('{ other: user { pal { name } } }', { shouldIgnore: byName })).toBe(true);
    });

    test('gets the validation context', () => {
      const shouldIgnore = ({ validationContext }) => validationContext instanceof ValidationContext;
      expect(passes('{ other { pal { name } } }', { shouldIgnore })).toBe(true);
    });

    test('takes nothing out of complexity', () => {
      const rule = complexityRule({ maxComplexity: 2, shouldIgnore: byName });
      expect(validate(people, parse('{ user { pal { name } } }'), [rule])).toHaveLength(1);
    });
  });
});

describe('complexityRule', () => {
  const feed = 'query Feed { users(first: 100) { friends(first: 100) { id } } }';

  test('passes at the limit, and names the field most to blame', () => {
    expect(check(feed, complexityRule({ maxComplexity: 10_101 }))).toEqual([]);
    expect(check(feed, complexityRule({ maxComplexity: 1000 }))).toEqual([
      {
        message:
          'Operation "Feed" has a complexity of 10,101, over the limit of 1,000. Most of it comes from users.friends (100 × 100 items). It would pass with "first" set to 8 on users.friends.',
        locations: [{ line: 1, column: 34 }],
        extensions: {
          code: 'COMPLEXITY_LIMIT_EXCEEDED',
          coordinate: 'User.friends',
          limit: 1000,
          value: 10_101,
          remedy: { coordinate: 'User.friends', argument: 'first', value: 8 },
        },
      },
    ]);
  });

  test.for([
    ['{ version feed(first: 500) { edges { node { id } } } }', 'Most of it comes from feed (500 items).'],
    ['{ version me { id score } }', 'Most of it comes from me.score.'],
    ['{ a: me { id } b: me { id name } c: me { id } }', 'The largest part comes from b.'],
    [
      '{ me { pets { ... on Cat { lives } } } }',
      'Most of it comes from me.pets (10 items). The size of User.pets is a guess.',
    ],
    [
      '{ users { id } }',
      'Most of it comes from users (10 items). The size of Query.users is a guess, since "first" has no positive value.',
    ],
  ])('blames %s', ([source, advice]) => {
    expect(check(source, complexityRule({ maxComplexity: 1 }))[0].message.split('limit of 1. ')[1]).toBe(
      advice,
    );
  });

  test('blames what is below a field that multipliers price, and no guess that played no part', () => {
    const priced = build(`
      type Query { page(first: Int): Page @complexity(value: 1, multipliers: ["first"]) grid(n: Int): [Item] @complexity(value: 1, multipliers: ["n"]) }
      type Page { nodes: [Item] }
      type Item { id: ID items(first: Int): [Item] }
    `);
    const advice = (source) =>
      validate(priced, parse(source), [complexityRule({ maxComplexity: 1 })])[0].message.split(
        'limit of 1. ',
      )[1];
    expect(advice('{ page(first: 100) { nodes { items(first: 100) { id } } } }')).toBe(
      'Most of it comes from page.nodes.items (100 × 100 items).',
    );
    expect(advice('{ grid(n: 1000) { id } }')).toBe('Most of it comes from grid (1,000 items).');
  });

  const busy = `{ a: users(first: 4) { id @skip(if: false) } b: version __type(name: "User") { name } }`;
  test.for([
    ['maxFields', 3, 'FIELD_LIMIT_EXCEEDED', 'selects 3 fields, over the limit of 2.'],
    ['maxAliases', 2, 'ALIAS_LIMIT_EXCEEDED', 'has 2 aliases, over the limit of 1.'],
    ['maxDirectives', 1, 'DIRECTIVE_LIMIT_EXCEEDED', 'has 1 directive, over the limit of 0.'],
    [
      'maxIntrospectionFields',
      2,
      'INTROSPECTION_LIMIT_EXCEEDED',
      'selects 2 introspection fields, over the limit of 1. Most of them are under __type.',
    ],
    [
      'maxObjects',
      4,
      'OBJECT_LIMIT_EXCEEDED',
      'can return 4 objects, over the limit of 3. Most of it comes from a (4 items). It would pass with "first" set to 3 on a.',
    ],
    [
      'maxRootFields',
      3,
      'ROOT_FIELD_LIMIT_EXCEEDED',
      'has 3 root fields, over the limit of 2. Send some of them in another operation.',
    ],
    [
      'maxListSize',
      4,
      'LIST_SIZE_LIMIT_EXCEEDED',
      'asks for a list of 4 items, over the limit of 3. Ask Query.users for fewer at a time. It would pass with "first" set to 3 on a.',
    ],
  ])('%s', ([option, value, code, words]) => {
    expect(check(busy, complexityRule({ [option]: value }))).toEqual([]);
    const locations = [expect.anything()];
    expect(check(busy, complexityRule({ [option]: value - 1 }))).toEqual([
      {
        message: `The operation ${words}`,
        locations,
        extensions: expect.objectContaining({ code, limit: value - 1, value }),
      },
    ]);
    const [hidden] = check(busy, complexityRule({ [option]: value - 1, revealLimits: false }));
    const extensions = { code, coordinate: hidden.extensions.coordinate };
    expect(hidden).toEqual({ message: expect.not.stringMatching(/\d/), locations, extensions });
  });

  test('gives one error for each limit broken, and leaves depth to the other rule', () => {
    expect(codes(busy, complexityRule({ maxComplexity: 1, maxAliases: 1, maxDepth: 0 }))).toEqual([
      'COMPLEXITY_LIMIT_EXCEEDED',
      'ALIAS_LIMIT_EXCEEDED',
    ]);
  });

  test('checks the named operation, or each on its own', () => {
    const source = `query Cheap { version } query Also { version } ${feed}`;
    const refused = (operationName) =>
      codes(source, complexityRule({ maxComplexity: 1, operationName })).length;
    expect(['Cheap', 'Feed', undefined, null, '', 'Nope'].map(refused)).toEqual([0, 1, 1, 1, 1, 1]);
  });

  test('refuses a size from an unknown variable, unless variableListSize is set', () => {
    const source = 'query ($n: Int = 1) { users(first: $n) { id } }';
    expect(check(source, complexityRule({ maxComplexity: 1 }))).toEqual([
      {
        message: `The cost of "Query.users" depends on "$n", whose value is unknown when the operation is checked. Write the size in the operation itself.`,
        locations: [{ line: 1, column: 8 }],
        extensions: { code: 'LIST_SIZE_UNKNOWN', coordinate: 'Query.users' },
      },
    ]);
    expect(codes(source, complexityRule({ variableListSize: 20 }))).toEqual([]);
    expect(codes(source, complexityRule({ variables: undefined }))).toEqual([]);
  });

  test('calls onAnalysis, and takes its model from an analyzer', () => {
    const onAnalysis = vi.fn();
    check(
      '{ users { id } }',
      complexityRule({ analyzer: createAnalyzer({ defaultListSize: 3 }), onAnalysis }),
    );
    expect(onAnalysis).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ complexity: 4 }));
  });

  test('formatError makes the error', () => {
    const formatError = ({ code, value }) => new GraphQLError(`No: ${code} ${value}`);
    expect(check(feed, complexityRule({ maxComplexity: 1, formatError }))).toEqual([
      { message: 'No: COMPLEXITY_LIMIT_EXCEEDED 10101' },
    ]);
  });

  test('a failing estimator refuses the operation, and names the field', () => {
    const estimators = [
      () => {
        throw new Error('secret');
      },
    ];
    expect(check('{ version }', complexityRule({ estimators }))).toMatchObject([
      { message: 'An estimator failed on "Query.version".', extensions: { code: 'INTERNAL_SERVER_ERROR' } },
    ]);
  });
});

describe('introspection', () => {
  test('the standard query passes the tightest limits', () => {
    const everything = {
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      schemaDescription: true,
      inputValueDeprecation: true,
      oneOf: true,
    };
    const rules = [complexityRule({ maxComplexity: 0 }), depthRule({ maxDepth: 0 })];
    expect(check(getIntrospectionQuery(everything), ...rules)).toEqual([]);
  });

  test.for([
    '{ a: __schema { types { name } } b: __schema { types { name } } }',
    '{ __schema { a: types { name } b: types { name } } }',
    '{ __type(name: "User") { fields { name } ... { again: fields { name } } } }',
  ])('repeating it is refused while the limit is on: %s', (source) => {
    expect(codes(source, complexityRule())).toEqual(['INTROSPECTION_LIMIT_EXCEEDED']);
    expect(codes(source, complexityRule({ maxIntrospectionFields: Infinity }))).toEqual([]);
  });

  test('__schema inside a list is refused, and several __type are not', () => {
    const nested = build('type Query { all: [Query] }');
    expect(validate(nested, parse('{ all { __schema { description } } }'), [complexityRule()])).toHaveLength(
      1,
    );
    expect(
      codes('{ a: __type(name: "Cat") { name } b: __type(name: "Dog") { name } }', complexityRule()),
    ).toEqual([]);
  });
});

describe('in one list with the standard rules', () => {
  const ours = (options = {}) => [
    depthRule({ variables: {}, ...options }),
    complexityRule({ variables: {}, ...options }),
  ];

  test.for([
    '{ nope }',
    '{ me { ...Missing } }',
    '{ me { ...A } } fragment A on User { boss { ...A } }',
    '{ users(first: "x") { id } }',
    '{ users(first: $undeclared) { id @skip(if: $neither) } }',
    'query ($n: Nope) { users(first: $n) { id } }',
    '{ version { id } me }',
  ])('they add nothing to what those report for %s', (source) => {
    expect(check(source, ...ours(), ...specifiedRules)).toEqual(check(source, ...specifiedRules));
    expect(check(source, ...specifiedRules)).not.toEqual([]);
  });

  test('an invalid variable is reported once', () => {
    const errors = check('query ($n: Int) { users(first: $n) { id } }', ...ours({ variables: { n: 'x' } }));
    expect(errors).toMatchObject([{ message: expect.stringContaining('Variable "$n"') }]);
  });

  test('many operations on one large fragment share one step limit', () => {
    const source = `${repeat(1500, (i) => `query Q${i} { ...F }`)} fragment F on Query { ${repeat(1500, () => 'version')} }`;
    expect(codes(source, ...ours())).toEqual(['ANALYSIS_LIMIT_EXCEEDED']);
  });
});
