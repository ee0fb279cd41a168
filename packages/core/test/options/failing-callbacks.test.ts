// Whatever a user's function throws or returns, the process lives and the client gets a clear answer.
import fc from 'fast-check';
import { buildSchema, parse, validate } from 'graphql';
import {
  analyze,
  complexityRule,
  coordinateEstimator,
  createAnalyzer,
  createGate,
  depthRule,
  jsonReporter,
} from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';
import { makeShop } from '../../../../test/support/shop.js';

const fail = async () => {
  throw new Error('It failed.');
};
const QUERY = '{ users(first: 50) { name } }';

function watchProcess() {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  process.on('unhandledRejection', note);
  const logs = ['error', 'warn'].map((level) => vi.spyOn(console, level).mockImplementation(() => {}));
  onTestFinished(() => {
    process.off('unhandledRejection', note);
    for (const log of logs) log.mockRestore();
  });
  return () => new Promise((resolve) => setTimeout(resolve, 5, unhandled));
}

describe('a promise that rejects does not end the process', () => {
  const FAILED = 'INTERNAL_SERVER_ERROR';
  const typo = { listSizes: { 'Query.usres': { assumedSize: 1 } } };
  test.for([
    ['an estimator', { estimators: [async ({ context }) => (context.user ? 1 : 2)] }, FAILED],
    ['a function answer', { estimators: [() => fail] }, FAILED],
    ['parts of a price', { estimators: [() => ({ weight: fail(), size: fail() })] }, FAILED],
    ["inputWeight's function", { estimators: [({ inputWeight }) => inputWeight(fail)] }, FAILED],
    ['shouldIgnore', { shouldIgnore: fail }, FAILED],
    ['extensions.complexity', { complexity: fail }, FAILED],
    ["a Pothos plugin's function", { complexity: fail, pothosOptions: {} }, FAILED],
    ['formatError', { maxComplexity: 1, formatError: fail }, 'COMPLEXITY_LIMIT_EXCEEDED'],
    ['onWarning', { ...typo, onWarning: () => fail() }, undefined],
    ['checkSchema', { estimators: [Object.assign(() => 1, { checkSchema: fail })] }, undefined],
    ["a reporter's extra", { onReport: jsonReporter(fail, { extra: fail }) }, undefined],
  ])('from %s', async ([, given, code]) => {
    const unhandled = watchProcess();
    const { schema } = makeShop();
    const { complexity, pothosOptions, ...options } = given;
    schema.getQueryType().getFields().users.extensions = { complexity, pothosOptions };
    const { send } = await startYoga(schema, [useComplexity(options)]);
    expect((await send(QUERY)).body.errors?.[0].extensions.code).toBe(code);
    expect(await unhandled()).toEqual([]);
  });

  test("from a rule's listener", async () => {
    const unhandled = watchProcess();
    const rules = [complexityRule({ onAnalysis: fail }), depthRule({ callback: fail })];
    expect(validate(makeShop().schema, parse(QUERY), rules)).toEqual([]);
    expect(await unhandled()).toEqual([]);
    expect(console.error).toHaveBeenCalledTimes(2);
  });

  test('and an onWarning that throws fails no request', async () => {
    watchProcess();
    const onWarning = () => {
      throw new Error('It failed.');
    };
    const { send } = await startYoga(makeShop().schema, [useComplexity({ ...typo, onWarning })]);
    expect([(await send(QUERY)).status, (await send(QUERY)).status]).toEqual([200, 200]);
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining('"Query.usres"')]]);
  });
});

test("an analyzer's limit is warned of, unless it is given beside it too", () => {
  const onWarning = vi.fn();
  const analyzer = createAnalyzer({ maxComplexity: 100, maxDepth: 3, onWarning });
  createGate({ analyzer, maxComplexity: 100, maxDepth: 3 });
  expect(onWarning).not.toHaveBeenCalled();
  createGate({ analyzer, maxDepth: 3 });
  complexityRule({ analyzer });
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('"maxComplexity" has no effect')]]);
});

describe('weights on several interfaces', () => {
  const schema = buildSchema(`
    interface A { all(first: Int): [Item] page(first: Int): Page }
    interface B { all(first: Int): [Item] page(first: Int): Page }
    interface C { all(first: Int): [Item] page(first: Int): Page }
    type Shelf implements A & B & C { all(first: Int): [Item] page(first: Int): Page }
    type Page { nodes: [Item] }
    type Item { id: ID }
    type Query { shelf: Shelf }
  `);
  const documents = {
    all: parse('query ($n: Int) { shelf { all(first: $n) { id } } }'),
    page: parse('query ($n: Int) { shelf { page(first: $n) { nodes { id } } } }'),
  };
  const cost = (field, n, estimates) => {
    const weights = Object.fromEntries(
      estimates.map((estimate, index) => [`${'ABC'[index]}.${field}`, estimate]),
    );
    const estimators = [coordinateEstimator(weights)];
    return analyze({ schema, document: documents[field], variables: { n }, estimators }).complexity;
  };

  test('cost what the costliest does at the size that was asked for', () => {
    expect([900, 1].map((n) => cost('all', n, [{ itemWeight: 7 }, 40]))).toEqual([7202, 42]);
  });

  test('never cost less for one more', () => {
    const amount = fc.nat(50);
    const price = fc.record({ weight: amount, itemWeight: amount, size: amount }, { requiredKeys: [] });
    const estimate = fc.oneof(
      amount,
      price,
      amount.map((factor) => (child) => factor * child),
    );
    const estimates = fc.array(estimate, { minLength: 2, maxLength: 3 });
    const property = fc.property(fc.constantFrom('all', 'page'), fc.nat(1000), estimates, (field, n, all) => {
      for (const index of all.keys()) {
        expect(cost(field, n, all)).toBeGreaterThanOrEqual(cost(field, n, all.toSpliced(index, 1)));
      }
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) });
  });
});

test("gate.validate passes on graphql's options", () => {
  const errors = createGate().validate(makeShop().schema, parse('{ a b c d }'), undefined, { maxErrors: 1 });
  expect(errors.map(({ message }) => message).at(-1)).toContain('error limit reached');
  expect(errors).toHaveLength(2);
});

test('gate.check says what to do with a string', () => {
  const onError = vi.fn();
  expect(createGate({ onError }).check({ schema: makeShop().schema, document: QUERY }).reason).toBe(
    'failure',
  );
  expect(onError.mock.calls[0][0].message).toContain('not a string. Parse it with gate.parse');
});

test('"Did you mean" offers only a name that is near', () => {
  expect(() => createGate({ guard: true })).toThrow(/^Unknown option "guard"\.$/);
  expect(() => createGate({ maximumComplexity: 1 })).toThrow('Did you mean "maxComplexity"?');
});
