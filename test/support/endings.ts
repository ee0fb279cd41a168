// A program that runs many operations which all end in one way, and prints what is left of them. It needs --expose-gc.
import { getEventListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { envelop, useEngine, useSchema } from '@envelop/core';
import * as graphql from 'graphql';
import { createGate, signalOf } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';

const { source, options, operations, leaves } = JSON.parse(process.argv[2]);
const AT_ONCE = 40;
// Stack traces would take most of the time.
Error.stackTraceLimit = 0;

const schema = graphql.buildSchema(`
  type Query { done: Int never: Int broken: Int numbers: [Int] rows(skip: Int): [Row] }
  type Row { id: Int }`);
const [numbers, rows] = [Array(1000).fill(1), Array(200).fill({ id: 1 })];
const rootValue = {
  done: async () => 1,
  never: (_args, _context, info) => new Promise(() => signalOf(info).addEventListener('abort', () => {})),
  broken: () => Promise.reject(new Error('It broke.')),
  numbers: async () => numbers,
  rows: async () => rows,
};

const endings = {};
const gate = createGate({
  maxActualComplexity: 100,
  maxExecutionMs: 600_000,
  maxResponseBytes: 1000,
  maxErrors: 1,
  budget: { capacity: 1e9, refillPerSecond: 1e9, key: () => 'all' },
  ...options,
  onReport({ aborted, violations, outcome }) {
    const how = aborted ? 'aborted' : (violations[0]?.code ?? outcome);
    endings[how] = (endings[how] ?? 0) + 1;
  },
});
const getEnveloped = envelop({ plugins: [useEngine(graphql), useSchema(schema), useComplexity(gate)] });
const args = { schema, document: graphql.parse(source), rootValue };

// As on a socket, these outlive their operations.
const connection = new AbortController();
const context = {};

const throughGate = (signal) => gate.execute({ ...args, contextValue: context, signal });

function throughEnvelop(signal) {
  const contextValue = { request: { headers: new Map(), signal } };
  return getEnveloped(contextValue).execute({ ...args, contextValue });
}

// Node lists no timer that is unreferenced, so they are followed here.
const timers = new Set();
const real = { setTimeout, clearTimeout };
globalThis.setTimeout = (call, ms) => {
  const timer = real.setTimeout(() => timers.delete(timer) && call(), ms);
  timers.add(timer);
  return timer;
};
globalThis.clearTimeout = (timer) => {
  timers.delete(timer);
  real.clearTimeout(timer);
};

let listeners = 0;

/** Returns the size of the heap afterwards. */
async function run(count) {
  for (let done = 0; done < count; done += AT_ONCE) {
    const client = leaves ? new AbortController() : connection;
    const running = Array.from({ length: AT_ONCE }, (_, index) =>
      (index % 2 ? throughGate : throughEnvelop)(client.signal),
    );
    await nextTurn();
    if (leaves) client.abort();
    await Promise.all(running);
    listeners += getEventListeners(client.signal, 'abort').length;
  }
  for (let round = 0; round < 2; round++) await nextTurn().then(() => gc());
  return process.memoryUsage().heapUsed;
}

async function main() {
  // This stands for a server's socket.
  const alive = setInterval(() => {}, 1000);
  const before = await run(operations / 10);
  for (const how in endings) delete endings[how];
  const growth = (await run(operations)) - before;
  process.stdout.write(JSON.stringify({ growth, listeners, timers: timers.size, endings }));
  clearInterval(alive);
  // The process has to end, although these may wait for their deadline.
  throughGate(connection.signal);
  throughEnvelop(connection.signal);
}

main();
