// However an operation ends, it leaves no memory, listener or timer behind.
import { getEventListeners } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { envelop, useEngine, useSchema } from '@envelop/core';
import * as graphql from 'graphql';
import { createGate, signalOf } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { expect, onTestFinished, test } from 'vitest';
import { nextTurn, rows } from './support/slow-api.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const OPERATIONS = 50_000;
const AT_ONCE = 250;
/** Less than the smallest object, for each operation. */
const ALLOWED_BYTES = 16 * OPERATIONS;

const schema = graphql.buildSchema(`
  type Query { done: Int never: Int broken: Int numbers: [Int] rows(skip: Int): [Row] }
  type Row { id: Int }`);
const listening = (result) => (_args, _context, info) => {
  signalOf(info).addEventListener('abort', () => {});
  return result();
};
const rootValue = {
  done: listening(async () => 1),
  never: listening(() => new Promise(() => {})),
  broken: async () => Promise.reject(new Error('It broke.')),
  numbers: async () => Array(1000).fill(1),
  rows: async () => Array(200).fill({ id: 1 }),
};

const LIMITS = {
  maxActualComplexity: 100,
  maxExecutionMs: 600_000,
  maxResponseBytes: 1000,
  maxErrors: 1,
  maxOffset: 100,
  budget: { capacity: 1e9, refillPerSecond: 1e9, key: () => 'all' },
};

const ENDINGS = [
  ['normally', '{ done }', 'accepted'],
  ['at the deadline', '{ never }', 'TIME_LIMIT_EXCEEDED', { maxExecutionMs: 5 }],
  ['with a client that left', '{ never }', 'aborted'],
  ['on points', '{ rows { id } }', 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED'],
  ['on size', '{ numbers }', 'RESPONSE_SIZE_LIMIT_EXCEEDED'],
  ['with too many errors', '{ a: broken b: broken }', 'ERROR_LIMIT_EXCEEDED'],
  ['on an offset', '{ rows(skip: 500) { id } }', 'OFFSET_LIMIT_EXCEEDED'],
  ['on the size of a batch', '{ done }', 'BATCH_LIMIT_EXCEEDED', { maxBatchSize: 0 }],
];

/** The timers that have been set, and have neither fired nor been cleared. Node lists none that is unreferenced. */
function followTimers() {
  const open = new Set();
  const real = { setTimeout, clearTimeout };
  onTestFinished(() => void Object.assign(globalThis, real));
  globalThis.setTimeout = (call, ms) => {
    const timer = real.setTimeout(() => open.delete(timer) && call(), ms);
    open.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => {
    open.delete(timer);
    real.clearTimeout(timer);
  };
  return open;
}

async function heapUsed() {
  for (let round = 0; round < 2; round++) {
    await nextTurn();
    collect();
  }
  return process.memoryUsage().heapUsed;
}

test.for(ENDINGS)('nothing is left of 50,000 operations that ended %s', async ([, source, ending, more]) => {
  // Stack traces would take most of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  onTestFinished(() => void Object.assign(Error, { stackTraceLimit }));

  const endings = {};
  function onReport({ aborted, violations, outcome }) {
    const how = aborted ? 'aborted' : (violations[0]?.code ?? outcome);
    endings[how] = (endings[how] ?? 0) + 1;
  }
  const gate = createGate({ ...LIMITS, ...more, onReport });
  const getEnveloped = envelop({ plugins: [useEngine(graphql), useSchema(schema), useComplexity(gate)] });
  const document = graphql.parse(source);
  // As on a socket, the signal and the gate's context outlive their operations.
  const connection = new AbortController();
  const context = {};

  async function throughGate(signal) {
    const verdict = await gate.check({ schema, document, variables: {}, context, signal });
    if (verdict.result) return;
    await gate.settle(verdict, await graphql.execute({ schema, document, rootValue, contextValue: context }));
  }
  function throughEnvelop(signal) {
    const contextValue = { request: { headers, signal } };
    return getEnveloped(contextValue).execute({ schema, document, rootValue, contextValue });
  }
  const headers = new Map();

  async function run(count) {
    for (let done = 0; done < count; done += AT_ONCE) {
      const client = ending === 'aborted' ? new AbortController() : connection;
      const running = rows(AT_ONCE, (id) => (id % 2 ? throughGate : throughEnvelop)(client.signal));
      await nextTurn();
      if (client !== connection) client.abort();
      await Promise.all(running);
      expect(getEventListeners(client.signal, 'abort')).toEqual([]);
    }
  }

  await run(2000);
  const before = await heapUsed();
  const timers = followTimers();
  await run(OPERATIONS);
  expect((await heapUsed()) - before).toBeLessThan(ALLOWED_BYTES);
  expect(timers.size).toBe(0);
  expect(endings).toEqual({ [ending]: OPERATIONS + 2000 });
});
