// Whatever a user's function throws or returns, the process lives and the client gets a clear answer.
import { parse, validate } from 'graphql';
import { complexityRule, depthRule, jsonReporter } from 'graphql-toll';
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
