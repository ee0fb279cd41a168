// The ways in which real schemas let a client set a size, and in which they declare one.
import fc from 'fast-check';
import { buildSchema, parse, validate } from 'graphql';
import { analyze, complexityRule, createAnalyzer, presets } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { checker } from '../support/check.js';
import { fixture, repeat } from '../support/schema.js';

const TOOL = 'type Tool { id: ID }';
const schemaOf = (sdl) => buildSchema(`${sdl} ${TOOL}`, { assumeValid: true });
const cost = (sdl, document, options = {}) =>
  analyze({ schema: schemaOf(sdl), document, variables: {}, ...options }).complexity;
const KEYS = `[${repeat(30, (i) => `"k${i}"`)}]`;
const CLASSIC = {
  slicingArguments: ['first', 'last', 'limit', 'take', 'pageSize', 'perPage', 'ids', 'representations'],
};

test.for(JSON.parse(fixture('sizes.json')))(
  '$name',
  ({ sdl, query, variables = {}, options, complexity }) => {
    const onWarning = vi.fn();
    expect(
      analyze({ schema: buildSchema(sdl), document: query, variables, onWarning, ...options }).complexity,
    ).toBe(complexity);
    expect(onWarning).not.toHaveBeenCalled();
  },
);

describe("a mutation's keys", () => {
  const TYPES = `
    type Query { wall: Wall } type Card { id: ID } type Tab { id: ID cards: [Card] cardCount: Int board: Board } type Line { id: ID cardId: ID }
    type Invitation { id: ID } input In { cardIds: [ID] } input Move { to: ID }
    type Board { tabs: [Tab] } type Wall { tabs: [Tab] } type Shed { id: ID tabs: [Tab] tools: [Tool] }
    type Both { cards: [Card] tabs: [Tab] } type Wrapped { board: Board } type Cart { lines: [Line] }
    type Sent { sent: [Invitation] } type Report { failed: [Tool] } type Found { items: [Tool] }`;
  const sizeOf = (field, given, list, options) => {
    const call = `${field.split('(')[0]}(${given.replace('KEYS', KEYS).replace('ROWS', `[${repeat(30, () => '{}')}]`)})`;
    const selection = list.split('.').reduceRight((inner, name) => `${name} { ${inner} }`, 'id');
    const points = cost(
      `${TYPES} type Mutation { ${field} }`,
      `mutation { ${call} { ${selection} } }`,
      options,
    );
    return points - 1 - list.split('.').length;
  };

  test.for([
    ['moveCards(cardIds: [String]): Board', 'cardIds: KEYS', 'tabs'],
    ['move(card_ids: [ID]): Board', 'card_ids: KEYS', 'tabs'],
    ['moveBoardCards(cardIds: [ID]): Board', 'cardIds: KEYS', 'tabs'],
    ['move(input: In): Board', 'input: { cardIds: KEYS }', 'tabs'],
    ['move(cardIds: [ID]): Wrapped', 'cardIds: KEYS', 'board.tabs'],
    ['moveCards(ids: [ID]): Both', 'ids: KEYS', 'tabs'],
    ['moveCards(moves: [Move]): Both', 'moves: ROWS', 'tabs'],
    ['move(ids: [ID]): Wall', 'ids: KEYS', 'tabs'],
    ['stock(toolIds: [ID]): Shed', 'toolIds: KEYS', 'tabs'],
  ])('in %s, given as %s, leave %s its guess', ([field, given, list]) => {
    expect(sizeOf(field, given, list)).toBe(10);
  });

  test.for([
    ['moveCards(ids: [ID]): Both', 'ids: KEYS', 'cards'],
    ['move(input: In): Both', 'input: { cardIds: KEYS }', 'cards'],
    ['stock(toolIds: [ID]): Shed', 'toolIds: KEYS', 'tools'],
    ['buy(cardIds: [ID]): Cart', 'cardIds: KEYS', 'lines'],
    ['sendInvites(userIds: [ID]): Sent', 'userIds: KEYS', 'sent'],
    ['move(cardIds: [ID]): Report', 'cardIds: KEYS', 'failed'],
    ['move(cardIds: [ID]): Found', 'cardIds: KEYS', 'items'],
    ['close(ids: [ID]): Board', 'ids: KEYS', 'tabs'],
  ])('in %s, given as %s, size %s', ([field, given, list]) => {
    expect(sizeOf(field, given, list)).toBe(30);
  });

  test('size any list that is declared', () => {
    const listSizes = { 'Mutation.move': { sizedFields: ['tabs'] } };
    expect(sizeOf('move(cardIds: [ID]): Board', 'cardIds: KEYS', 'tabs', { listSizes })).toBe(30);
  });
});

describe('a hint', () => {
  const INPUTS = `
    input Paging { limit: Int } input Options { paginate: Paging } input Loop { limit: Int offset: Int }
    input Credit { limit: Int from: String } input Match { ids: [ID] } enum Kind { A }
    input Row { size: Int count: Int offset: Int } input Box { top: Int bottom: Int }`;
  const tools = (args, written, options) =>
    cost(`${INPUTS} type Query { tools(${args}): [Tool] }`, `{ tools(${written}) { id } }`, options);

  test.for([
    ['per_page: Int', 'per_page: 700', 701],
    ['MaxResults: Int', 'MaxResults: 700', 701],
    ['batch_size: Int', 'batch_size: -700', 701],
    ['count: Int = 700, a: Int', 'a: 1', 701],
    ['first: Int, count: Int', 'first: 5, count: 700', 701],
    ['options: Options', 'options: { paginate: { limit: 700 } }', 701],
    ['filter: Loop', 'filter: { limit: 700 }', 701],
    ['where: Credit', 'where: { limit: 700 }', 11],
    ['size: Int, first: Int, after: String', 'size: 1024, first: 3', 4],
    ['top: Boolean', 'top: true', 11],
    ['per: Int, page: Int', 'per: 700', 701],
    ['itemCount: Int, page: Int', 'itemCount: 700', 701],
    ['page_len: Int', 'page_len: 700', 701],
    ['from: String, size: Int', 'size: 700', 11],
    ['amount: Int, page: Int', 'amount: 700', 11],
    ['first: Int, condition: Row', 'first: 5, condition: { size: 700 }', 6],
    ['take: Int, cursor: Row', 'take: 5, cursor: { count: 700 }', 6],
    ['bounds: Box', 'bounds: { top: 700 }', 11],
    ['productIDs: [ID]', `productIDs: ${KEYS}`, 31],
    ['sku_in: [String]', `sku_in: ${KEYS}`, 31],
    ['filter: Match', `filter: { ids: ${KEYS} }`, 31],
    ['first: Int, slugs: [String]', `slugs: ${KEYS}`, 31],
    ['first: Int = 5, slugs: [String]', `slugs: ${KEYS}`, 6],
    ['excludeIds: [ID]', `excludeIds: ${KEYS}`, 11],
    ['tags: [String]', `tags: ${KEYS}`, 11],
  ])('in tools(%s) given as (%s) costs %i', ([args, written, expected]) => {
    expect(tools(args, written)).toBe(expected);
  });

  test.for(Object.keys(presets))('is not read under the preset %s', (name) => {
    const options = presets[name];
    expect(tools('count: Int', 'count: 700', options)).toBe(tools('count: Int', 'count: 1', options));
    const request = {
      schema: schemaOf('type Query { tools(count: Int): [Tool] }'),
      document: parse('{ tools(count: 700) { id } }'),
    };
    expect(checker({ analyzer: createAnalyzer(options) }).check(request).analysis.listSize).toBe(0);
  });

  test('raises an assumedSize, and gives way to declared slicingArguments', () => {
    const declared = (listSize) =>
      tools('count: Int', 'count: 700', { listSizes: { 'Query.tools': listSize } });
    expect([{ assumedSize: 5 }, { slicingArguments: [] }, { maxSize: 50 }].map(declared)).toEqual([
      701, 11, 51,
    ]);
  });

  test("sizes neither a payload's errors nor the lists of a record", () => {
    const sdl = `input In { ids: [ID] } type Paid { errors: [Tool] } type Shed { id: ID tools: [Tool] }
      type Query { a: Int } type Mutation { pay(input: In): Paid fill(input: In): Shed }`;
    expect(
      cost(
        sdl,
        `mutation { pay(input: { ids: ${KEYS} }) { errors { id } } fill(input: { ids: ${KEYS} }) { tools { id } } }`,
      ),
    ).toBe(24);
  });

  test.for([
    ['deleteTools(limit: Int)', 'deleteTools(limit: 700)', 702],
    ['sharpen(where: ID, limit: Int)', 'sharpen(limit: 700)', 702],
    ['toolBulkCreate(count: Int)', 'toolBulkCreate(count: 700)', 702],
    ['setLimit(limit: Int)', 'setLimit(limit: 700)', 12],
    ['make(input: In)', `make(input: { tags: ${KEYS} })`, 12],
  ])('on the mutation %s is read by what the mutation does', ([field, call, expected]) => {
    const sdl = `input In { tags: [String] } type Done { tools: [Tool] } type Query { a: Int } type Mutation { ${field}: Done }`;
    expect(cost(sdl, `mutation { ${call} { tools { id } } }`)).toBe(expected);
  });

  test.for([
    ['updateTools(set: Values, atMost: Int)', 'updateTools(set: { limit: 700 }, atMost: 1)', 12],
    ['update_tools(where: Values, _set: Values)', 'update_tools(_set: { limit: 700 })', 12],
    ['updateManyTools(data: Values)', 'updateManyTools(data: { perPage: 700 })', 12],
    ['close(input: Rows)', `close(input: { issues: ${KEYS} })`, 32],
    ['load(input: Rows)', `load(input: { records: ${KEYS} })`, 32],
  ])('in the mutation %s, given as %s, costs %i', ([field, written, expected]) => {
    const sdl = `scalar JSON input Values { limit: Int perPage: Int } input Rows { issues: [ID] records: [JSON] }
      type Done { tools: [Tool] } type Query { a: Int } type Mutation { ${field}: Done }`;
    expect(cost(sdl, `mutation { ${written} { tools { id } } }`)).toBe(expected);
  });

  test('from keys gives way to the size of the page above', () => {
    const sdl = 'type Page { tools(id_in: [ID]): [Tool] } type Query { page(perPage: Int): Page }';
    const page = (written) => cost(sdl, `{ page${written} { tools(id_in: ${KEYS}) { id } } }`);
    expect([page('(perPage: 5)'), page('')]).toEqual([7, 32]);
  });

  test('goes through a wrapper that is a union', () => {
    const sdl = `type Found { edges: [Tool] } type Failed { why: String } union Page = Found | Failed
      type Search { page: Page } type Query { search(first: Int): Search }`;
    expect(cost(sdl, '{ search(first: 350) { page { ... on Found { edges { id } } } } }')).toBe(353);
  });

  test('keeps a length that the client chose out of observedSizes', () => {
    const schema = schemaOf('type Query { tools(per_page: Int): [Tool] }');
    const observed = (document, length) =>
      createAnalyzer().measure({
        schema,
        document,
        result: { data: { tools: Array(length).fill({ id: 1 }) } },
      }).observedSizes;
    expect(observed('{ tools(per_page: 2) { id } }', 2)).toEqual({});
    expect(observed('{ tools(per_page: 2) { id } }', 25)).toEqual({ 'Query.tools': 25 });
    expect(observed('{ tools { id } }', 2)).toEqual({ 'Query.tools': 2 });
  });

  test('never lowers a price, whatever prices the field', () => {
    const schema = schemaOf(`
      type Page { total: Int items(first: Int): [Tool] } type Wrap { page: Page }
      type Query { list(first: Int, count: Int): [Tool] page(first: Int, count: Int): Page wrap(first: Int, count: Int): Wrap }`);
    const document = parse(`query ($f: Int, $c: Int, $i: Int) {
      list(first: $f, count: $c) { id } page(first: $f, count: $c) { ...P } wrap(first: $f, count: $c) { page { ...P } }
    } fragment P on Page { total items(first: $i) { id } }`);
    const size = fc.option(fc.integer({ min: -20, max: 50 }), { nil: undefined });
    const estimators = fc.constantFrom(
      [],
      [() => (child) => 3 * child],
      [({ size }) => size],
      [
        ({ multiplier }) =>
          (child) =>
            child * multiplier(['first']),
      ],
    );
    const property = fc.property(size, size, size, estimators, (f, c, i, estimators) => {
      const request = { schema, document, estimators, variables: JSON.parse(JSON.stringify({ f, c, i })) };
      expect(analyze(request).complexity).toBeGreaterThanOrEqual(
        analyze({ ...request, ...CLASSIC }).complexity,
      );
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) });
  });
});

describe('maxSize', () => {
  const schema = schemaOf(
    'type Page { nodes: [Tool] } type Query { tools(first: Int): [Tool] page(first: Int): Page }',
  );
  const measure = (listSize, document, request = { variables: {} }) =>
    analyze({ schema, document, listSizes: { 'Query.tools': listSize, 'Query.page': listSize }, ...request });

  test.for([
    ['(first: 7)', {}, 7],
    ['(first: 700)', {}, 50],
    ['(first: 0)', { assumedSize: 5 }, 50],
    ['(first: null)', { assumedSize: 5 }, 50],
    ['(first: -1)', { assumedSize: 5 }, 50],
    ['', { assumedSize: 5 }, 5],
    ['', {}, 50],
  ])('of 50 with %s and %o is a size of %i, and no guess', ([args, more, size]) => {
    const listSize = { maxSize: 50, ...more };
    expect(measure(listSize, `{ tools${args} { id } }`)).toMatchObject({
      complexity: 1 + size,
      assumptions: [],
    });
    expect(measure(listSize, `{ page${args} { nodes { id } } }`)).toMatchObject({
      complexity: 2 + size,
      assumptions: [],
    });
  });

  test('bounds an unknown variable', () => {
    expect(measure({ maxSize: 500 }, 'query ($n: Int) { tools(first: $n) { id } }', {})).toMatchObject({
      complexity: 501,
      assumptions: [],
    });
  });

  test('on a list clamps the size of its page', () => {
    const costs = [3, 700].map(
      (n) =>
        analyze({
          schema,
          document: `{ page(first: ${n}) { nodes { id } } }`,
          listSizes: { 'Page.nodes': { maxSize: 50 } },
        }).complexity,
    );
    expect(costs).toEqual([5, 52]);
  });
});

describe('directives', () => {
  const link = (spec, rest) => `extend schema @link(url: "https://specs.apollo.dev/${spec}", ${rest})`;

  test.for([
    ['', 'federation__cost', 'federation__listSize'],
    ['', 'cost', 'cost__listSize'],
    [link('federation/v2.9', 'as: "fed"'), 'fed__cost', 'fed__listSize'],
    [link('cost/v0.1', 'as: "toll"'), 'toll', 'toll__listSize'],
    [
      link(
        'federation/v2.9',
        'import: ["@key", { name: "@cost", as: "@price" }, { name: "@listSize", as: "@many" }]',
      ),
      'price',
      'many',
    ],
  ])('%s are read as @%s and @%s', ([linked, weight, size]) => {
    const sdl = `${linked} type Query { tools(q: Int @${weight}(weight: 4)): [Tool] @${weight}(weight: 100) @${size}(assumedSize: 30) }`;
    expect(cost(sdl, '{ tools(q: 1) { id } }')).toBe(134);
  });

  test('that are ignored get a warning', () => {
    const onWarning = vi.fn();
    const sdl = `
      enum Kind { A @cost(weight: 2) } type Shed { tools: [Tool] }
      type Query {
        a: Int @cost(complexity: 5) b: Int @other__cost(weight: 5) c: Int @complexity(weight: 5)
        d: [Tool] @listSize(assumedSize: -1, max: 5) e: Shed @listSize(assumedSize: 5, sizedFields: ["tools { di }"])
      }`;
    cost(sdl, '{ a }', { onWarning });
    expect(onWarning.mock.calls.flat().sort()).toEqual(
      [
        '@complexity on "Query.c" is ignored, since it has no number in "value".',
        '@cost on "Kind.A" is ignored, since it has no meaning on this enum value.',
        '@cost on "Query.a" is ignored, since it has no number in "weight".',
        `@listSize gives "Query.e" the sized field "di", which it doesn't have.`,
        '@listSize on "Query.d" ignores its "assumedSize", which is no number of 0 or more.',
        '@listSize on "Query.d" has the argument "max", which is ignored.',
        '@other__cost on "Query.b" is ignored, since no @link on the schema gives its prefix.',
      ].sort(),
    );
  });

  test("a list index in a multiplier's path is read from a variable too", () => {
    const sdl =
      'input Step { limit: Int } type Query { run(steps: [Step]): [Tool] @complexity(value: 2, multipliers: ["steps.1.limit"]) }';
    expect(
      cost(sdl, 'query ($s: [Step]) { run(steps: $s) { id } }', {
        variables: { s: [{ limit: 1 }, { limit: 700 }] },
      }),
    ).toBe(2100);
  });
});

describe('maxInputObjects', () => {
  const schema = schemaOf(
    'scalar JSON input Where { or: [Where] id: ID meta: JSON } type Query { tools(where: Where): [Tool] }',
  );
  const check = (source, variables, maxInputObjects) =>
    validate(schema, parse(source), [complexityRule({ variables, maxInputObjects })]);
  const where = { or: [{ id: 1, meta: { a: {} } }, { or: [{ id: 2 }] }] };

  test.for([
    ['{ tools(where: { or: [{ id: 1, meta: { a: {} } }, { or: { id: 2 } }] }) { id } }', 4],
    ['query ($w: Where) { tools(where: $w) { id } }', 4],
    ['query ($w: Where) { a: tools(where: { or: [$w, $w] }) { id } b: tools(where: $w) { id } }', 13],
  ])('counts %s as %i', ([source, value]) => {
    expect([check(source, { w: where }, value), check(source, { w: where })]).toEqual([[], []]);
    expect(check(source, { w: where }, value - 1)).toMatchObject([
      { extensions: { code: 'INPUT_LIMIT_EXCEEDED', coordinate: 'Query.tools', value } },
    ]);
  });

  test('may be a function of the caller', () => {
    const request = { schema, document: parse('{ tools(where: { or: { id: 1 } }) { id } }'), variables: {} };
    const codes = [1, 2].map(
      (limit) => checker({ maxInputObjects: () => limit }).check(request).violations[0]?.code,
    );
    expect(codes).toEqual(['INPUT_LIMIT_EXCEEDED', undefined]);
  });

  test('spends no reading of a variable while it is off', () => {
    function readsWith(maxInputObjects) {
      const get = vi.fn(() => [{ id: 1 }]);
      const w = Object.defineProperty({}, 'or', { get, enumerable: true });
      expect(check('query ($w: Where) { tools(where: $w) { id } }', { w }, maxInputObjects)).toEqual([]);
      return get.mock.calls.length;
    }
    // The guard on unknown names reads it either way.
    expect(readsWith(undefined)).toBeLessThan(readsWith(100));
  });
});
