// What `suggest` makes of the limits that points don't see.

import { jsonReporter } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';
import { expect, test } from 'vitest';
import { inProject, logLine, toll } from '../support/cli.js';

const typeDefs = 'type Query { items(first: Int, offset: Int): [Item] } type Item { id: ID bad: ID }';
const resolvers = {
  Query: { items: () => [{ id: 1 }, { id: 2 }, { id: 3 }] },
  Item: { bad: () => new Error('No.') },
};

/** Sends the queries as one batch, and gives the log. */
async function send(options, queries) {
  const lines = [];
  const plugin = useComplexity({
    ...options,
    actual: true,
    onReport: jsonReporter((line) => lines.push(line)),
  });
  const schema = createSchema({ typeDefs, resolvers });
  const yoga = createYoga({ schema, plugins: [plugin], batching: true, logging: false });
  const response = await yoga.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(queries.map((query) => ({ query }))),
  });
  await response.text();
  return lines;
}

async function suggest(config, lines) {
  inProject({
    'traffic.log': lines.join('\n'),
    'graphql-toll.config.json': config,
  });
  return toll('suggest traffic.log --format json --include-would-refuse');
}

const page = '{ items(first: 3, offset: 5000) { id } }';
const measured = (config, queries) => send({ ...config, mode: 'measure' }, queries);

test.for([
  { maxOffset: 100 },
  { maxBatchSize: 2 },
  { maxBatchComplexity: 5 },
  { maxBatchSize: 1, maxBatchComplexity: 100 },
])('the proposal passes the traffic that broke %j', async (config) => {
  const traffic = Array(4).fill(page);
  const lines = await measured(config, traffic);
  expect(lines.join()).toContain('would-refuse');
  const { json, stderr } = await suggest(config, lines);
  expect(stderr).not.toContain('warning');
  const replayed = await send({ ...config, ...json }, traffic);
  expect(replayed.map((line) => JSON.parse(line).outcome)).toEqual(Array(4).fill('accepted'));
});

test.for([
  [{ maxResponseBytes: 20 }, 'Raise maxResponseBytes yourself'],
  [{ maxBatchSize: 1, maxBatchComplexity: 1 }, 'Raise maxBatchSize or maxBatchComplexity yourself'],
])('where the log has no number for %j, the warning names the option', async ([config, advice]) => {
  expect((await suggest(config, await measured(config, [page, page]))).stderr).toContain(advice);
});

test.for([{}, { maxActualComplexity: 200_000 }])(
  'the proposal over %j passes a huge page that returned little',
  async (config) => {
    const traffic = ['{ items(first: 70000) { id } }'];
    const { json } = await suggest(config, await measured(config, traffic));
    expect(json.maxListSize).toBeUndefined();
    expect(JSON.parse((await send({ ...config, ...json }, traffic))[0]).outcome).toBe('accepted');
  },
);

test('an operation whose errors were cut is not said to be refused', async () => {
  const lines = await send({ maxErrors: 1 }, ['{ items(first: 3) { bad } }']);
  expect(lines.join()).toContain('ERROR_LIMIT_EXCEEDED');
  expect((await suggest({ maxErrors: 1 }, lines)).stderr).not.toContain('warning');
});

test('over the defaults, it says how to keep estimates off, and what a gateway would refuse', async () => {
  const { stderr } = await suggest({}, await send({}, ['{ items(first: 1000) { id } }']));
  expect(stderr).toContain('Your server has maxComplexity off.');
  expect(stderr).toContain('fallBackToEstimate would refuse 1 operation with an estimate over 8.');
});

test('responses that their clients left are no evidence that a list is short', async () => {
  const seen = { actual: { complexity: 2, objects: 1 }, observedSizes: { 'Query.teams': 1 } };
  const sizesFrom = async (more) =>
    (await suggest({}, Array(30).fill(logLine({ ...seen, ...more })))).json.listSizes;
  expect(await sizesFrom({})).toEqual({ 'Query.teams': { assumedSize: 1 } });
  expect(await sizesFrom({ aborted: true })).toEqual({});
});
