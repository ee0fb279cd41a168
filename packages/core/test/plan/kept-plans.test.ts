// What is kept between requests changes no answer, and is bounded.
import fc from 'fast-check';
import { parse, validate } from 'graphql';
import { analyze, complexityRule, coordinateEstimator, createAnalyzer, createGate } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { textCache } from '../../src/caches.js';
import { checker } from '../support/check.js';
import { collect, expectSurvivors } from '../support/garbage.js';
import { build, repeat } from '../support/schema.js';
import { seeded, worlds, write } from '../support/worlds.js';

/** Each reads something else, and answers in another form. The context chooses among them for each field. */
const MOODS = [
  () => undefined,
  () => 3,
  () => Number.NaN,
  () => ({ size: 5 }),
  () => () => Number.NaN,
  ({ size }) => size,
  ({ depth }) => depth,
  ({ path }) => path.join().length,
  ({ parentType }) => parentType.name.charCodeAt(0) % 5,
  ({ fieldArgs }) => ({ size: fieldArgs.first, itemWeight: 2 }),
  ({ fieldArgs }) =>
    (child) =>
      child * fieldArgs.first,
  (input) => (child) => child + input.path.length + input.parentType.name.length,
  ({ multiplier }) =>
    (child) =>
      (1 + child) * multiplier(['first']),
];
const moodOf = (input, shift) =>
  MOODS[input.context.moods[(input.fieldName.charCodeAt(1) + shift) % 8]](input);
const moody = {
  estimators: [(input) => moodOf(input, 0), (input) => moodOf(input, 1)],
  shouldIgnore: (input) => moodOf(input, 2) > 3,
};

const sorted = ({ assumptions, ...rest }) => ({
  ...rest,
  assumptions: assumptions.map((each) => JSON.stringify(each)).sort(),
});

test('a kept plan answers as a new one does, whatever requests came before', () => {
  const kept = createAnalyzer(moody);
  const property = fc.property(worlds({ abstract: true, weights: true }), fc.integer(), (make, seed) => {
    const { schema, selections } = make();
    const random = seeded(seed);
    const pick = (items) => random() && items[Math.floor(random() * items.length)];
    const { document, source, variables: usual } = write(selections, { variables: true });
    for (let turn = 0; turn < 5; turn++) {
      const other = (value) => pick(typeof value === 'boolean' ? [true, false] : [0, -7, 1, 50]);
      const variables = Object.fromEntries(
        Object.entries(usual).map(([name, value]) => [name, other(value)]),
      );
      const some = [0, pick([...MOODS.keys()]), pick([...MOODS.keys()])];
      const context = { moods: Array.from({ length: 8 }, () => pick(some)) };
      // These functions know the context from the start, so their plan shares nothing by mistake.
      const knowing = (shift) => (input) =>
        moodOf(new Proxy(input, { get: (_, name) => (name === 'context' ? context : input[name]) }), shift);
      const fresh = createAnalyzer({
        estimators: [knowing(0), knowing(1)],
        shouldIgnore: (input) => knowing(2)(input) > 3,
      });
      const expected = fresh.analyze({ schema, document: { ...document }, variables });
      const request = { schema, document, variables, context };
      expect(sorted(kept.analyze(request)), source).toEqual(
        sorted(kept.analyze({ ...request, document: { ...document } })),
      );
      expect({ ...kept.analyze(request), assumptions: [] }, source).toEqual({ ...expected, assumptions: [] });
      expect(kept.explain(request).complexity).toBe(expected.complexity);
    }
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) });
});

describe("one caller's request does not sway the next one's", () => {
  const schema = build(
    'type Query { labels(max: Int): [String] users(first: Int): [User] } type User { id: ID }',
  );
  const pricesBy = (estimator, source, variables, guests) => {
    const [{ check }, document] = [checker({ estimators: [estimator] }), parse(source)];
    return guests.map(
      (guest) => check({ schema, document, variables, context: { guest } }).analysis.complexity,
    );
  };

  test('by the size that it got', () => {
    const estimator = (input) => ({ size: input.context.guest ? 5 : input.fieldArgs.max });
    expect(pricesBy(estimator, '{ labels(max: 1000000) }', {}, [false, true, false])).toEqual([
      1_000_001, 1, 1_000_001,
    ]);
  });

  test('by what its answer read', () => {
    const estimator = (input) =>
      input.fieldName === 'id' ? 3 : () => (input.context.guest ? input.fieldArgs.first : 10);
    expect(pricesBy(estimator, '{ users(first: 0) { id } }', {}, [false, true, false])).toEqual([10, 30, 10]);
  });
});

describe('eviction', () => {
  const schema = build('type Query { me: User } type User { id: ID boss: User }');
  /** An estimator that reads `node` is called whenever a plan is compiled, and only then. */
  function counting() {
    const compiled = vi.fn();
    const estimators = [({ fieldName, node }) => void (fieldName === 'me' && compiled(node))];
    return { estimators, compiles: () => compiled.mock.calls.length };
  }
  const conditions = (count) =>
    `query (${repeat(count, (i) => `$c${i}: Boolean!`)}) { me { id ${repeat(count, (i) => `a${i}: id @skip(if: $c${i})`)} } }`;
  const valuesAt = (count, bits) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`c${i}`, Boolean(bits & (1 << i))]));

  test('an operation keeps its latest 32 plans', () => {
    const { estimators, compiles } = counting();
    const request = { schema, document: parse(conditions(6)), estimators };
    const send = (bits) => analyze({ ...request, variables: valuesAt(6, bits) });
    for (let bits = 0; bits <= 32; bits++) send(bits);
    send(1);
    expect(compiles()).toBe(33);
    send(0);
    expect(compiles()).toBe(34);
  });

  test('the latest 256 documents that were given as text are kept', () => {
    const { estimators, compiles } = counting();
    const send = (index) => analyze({ schema, document: `query Kept${index} { me { id } }`, estimators });
    for (let index = 0; index <= 256; index++) send(index);
    send(1);
    expect(compiles()).toBe(257);
    send(0);
    expect(compiles()).toBe(258);
  });

  test('16 models are kept for one list of estimators', () => {
    const { estimators, compiles } = counting();
    const request = { schema, document: parse('{ me { id } }'), estimators };
    for (const defaultListSize of [...Array(17).keys(), 1]) analyze({ ...request, defaultListSize });
    expect(compiles()).toBe(17);
    analyze({ ...request, defaultListSize: 0 });
    expect(compiles()).toBe(18);
  });

  test('estimators that are made from equal data are one, until 64 others were made', () => {
    const first = coordinateEstimator({ 'User.id': 0.5 });
    expect(coordinateEstimator({ 'User.id': 0.5 })).toBe(first);
    for (let weight = 0; weight < 64; weight++) coordinateEstimator({ 'User.id': weight });
    expect(coordinateEstimator({ 'User.id': 0.5 })).not.toBe(first);
  });

  test('a cache of texts drops the oldest for room, and keeps none that is too long', () => {
    const cache = textCache(10, 6);
    for (const text of ['aa', 'bb', 'cc', 'dd', 'toolong']) cache.set(text, true);
    expect(['aa', 'bb', 'cc', 'dd', 'toolong'].filter(cache.get)).toEqual(['bb', 'cc', 'dd']);
  });

  test('a field table starts again when type conditions have grouped its types in too many ways', () => {
    const types = repeat(
      200,
      (i) =>
        `type T${i} implements Node ${repeat(8, (bit) => (i & (1 << bit) ? `& I${bit}` : ''))} { id: ID }`,
    );
    const wide = build(
      `type Query { node: Node } interface Node { id: ID } ${repeat(8, (bit) => `interface I${bit} { id: ID }`)} ${types}`,
    );
    const probed = vi.fn();
    const analyzer = createAnalyzer({
      estimators: [({ fieldName }) => void (fieldName === 'node' && probed())],
    });
    for (let mask = 1; mask < 256; mask++) {
      const selections = repeat(8, (bit) => (mask & (1 << bit) ? `... on I${bit} { id }` : ''));
      expect(
        analyzer.analyze({ schema: wide, document: parse(`{ node { ${selections} } }`) }).complexity,
      ).toBe(2);
    }
    expect(probed.mock.calls.length).toBeGreaterThan(1);
  });
});

describe('memory', () => {
  async function heapUsed() {
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    return process.memoryUsage().heapUsed;
  }

  test('the plans of a short document on a wide interface stay under 200 kB', async () => {
    const fields = `{ ${repeat(20, (i) => `l${i}: [Node]`)} id: ID }`;
    const schema = build(
      `type Query { node: Node } interface Node ${fields} ${repeat(200, (i) => `type T${i} implements Node ${fields}`)}`,
    );
    const source = `query (${repeat(5, (i) => `$c${i}: Boolean!`)}) { node { ${repeat(20, (i) => `l${i} { id }`)} ${repeat(5, (i) => `id @skip(if: $c${i})`)} } }`;
    const analyzer = createAnalyzer();
    const sendAll = (document) => {
      for (let bits = 0; bits < 32; bits++) {
        const variables = Object.fromEntries([0, 1, 2, 3, 4].map((i) => [`c${i}`, Boolean(bits & (1 << i))]));
        expect(analyzer.analyze({ schema, document, variables }).assumptions).toHaveLength(4000);
      }
    };
    sendAll(parse(source));
    const documents = Array.from({ length: 20 }, () => parse(source));
    const before = await heapUsed();
    documents.forEach(sendAll);
    expect(((await heapUsed()) - before) / documents.length).toBeLessThan(200_000);
  });

  test("a rule that is built for a request does not keep that request's closures alive", async () => {
    const [schema, document] = [build('type Query { id: ID }'), parse('{ id }')];
    const send = () => {
      const request = { rate: 2 };
      const options = {
        estimators: [() => request.rate],
        shouldIgnore: () => !request,
        onWarning: () => request,
      };
      expect(validate(schema, document, [complexityRule({ ...options, maxComplexity: 1 })])).toHaveLength(1);
      return new WeakRef(request);
    };
    await expectSurvivors({ first: send(), second: send() }, []);
  });
});

test('a refusal that is kept with its document is made anew for each request', () => {
  const schema = build('type Query { a: Int b: Int }');
  const counts = [];
  const onReport = ({ violations }) => counts.push(violations.splice(0).length);
  const gate = createGate({ maxComplexity: 1, onReport });
  const document = parse('{ a b }');
  gate.validate(schema, document)[0].extensions.requestId = 'first';
  expect(gate.validate(schema, document)[0].extensions).not.toHaveProperty('requestId');
  expect(counts).toEqual([1, 1]);
});
