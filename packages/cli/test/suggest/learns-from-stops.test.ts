import { buildSchema } from 'graphql';
import { jsonReporter } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { expect, test } from 'vitest';
import { inProject, logLine, schema, toll } from '../support/cli.js';

test('suggest learns from an operation that a real server stopped', async () => {
  const lines = [];
  const served = buildSchema(schema);
  served.getQueryType().getFields().teams.resolve = () => Array(5000).fill({ name: 'a' });
  const onReport = jsonReporter((line) => lines.push(line));
  const yoga = createYoga({
    schema: served,
    plugins: [useComplexity({ maxActualComplexity: 100, onReport })],
    logging: false,
  });
  await yoga.fetch(`/graphql?${new URLSearchParams({ query: 'query Teams { teams { name } }' })}`);
  inProject({ 'a.log': lines.join('\n') });

  expect((await toll('suggest a.log')).stdout).toContain(
    '1 operation had to be stopped. The worst operations:\n' +
      '  Operation "Teams" was stopped by maxActualComplexity. It would have cost at least 5,001, 454.6 times its estimate of 11. ' +
      'Query.teams had 5,000 items and is priced at 10.',
  );
  expect((await toll('suggest a.log -f json')).json).toEqual({
    listSizes: { 'Query.teams': { assumedSize: 5000 } },
  });
});

test('a stopped response lowers no size, since it may have been cut before its longest list', async () => {
  const stopped = {
    outcome: 'refused',
    stopped: true,
    actual: { complexity: 3 },
    observedSizes: { 'Query.teams': 2 },
  };
  inProject({
    'a.log': [
      logLine({
        ...stopped,
        operationName: 'Slow',
        violations: [{ code: 'TIME_LIMIT_EXCEEDED', value: 900 }],
      }),
      logLine({ ...stopped, violations: [null] }),
    ].join('\n'),
  });
  const { json, stderr } = await toll('suggest a.log --min-responses 1 -f json');
  expect(json.listSizes).toEqual({});
  expect(stderr).toContain('Operation "Slow" was stopped by maxExecutionMs, within its estimate of 10.\n');
});

test.for([
  ['maxSize: 50', 30, {}],
  ['maxSize: 50', 80, { 'Query.teams': { maxSize: 80 } }],
  ['maxSize: 50, assumedSize: 5', 30, { 'Query.teams': { assumedSize: 30 } }],
  ['maxSize: 50, assumedSize: 5', 80, { 'Query.teams': { assumedSize: 80, maxSize: 80 } }],
] as const)(
  'suggest, for a list with %s that had %i items, proposes %j',
  async ([declared, length, listSizes]) => {
    inProject({
      'schema.graphql': `type Query { teams: [Query] @listSize(${declared}) }`,
      'a.log': logLine({ observedSizes: { 'Query.teams': length } }),
    });
    expect((await toll('suggest a.log -s schema.graphql --min-responses 1 -f json')).json.listSizes).toEqual(
      listSizes,
    );
  },
);
