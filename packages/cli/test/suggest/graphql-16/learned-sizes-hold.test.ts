import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { buildSchema, parse } from 'graphql';
import { createAnalyzer, createGate, jsonReporter } from 'graphql-toll';
import { expect, test } from 'vitest';
import { corpusPath, hasCorpus } from '../../../../../test/support/corpus.js';
import { inProject, toll } from '../../support/cli.js';

test("sizes learned from half of GitHub's responses bound the other half", async ({ skip }) => {
  skip(!hasCorpus, 'The corpus is absent.');
  const schema = buildSchema(readFileSync(corpusPath('paper/github.graphql'), 'utf8'), { assumeValid: true });
  const pairs = gunzipSync(readFileSync(corpusPath('paper/github.jsonl.gz')))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ query, variables, response }) => ({
      request: { schema, document: parse(query), variables },
      result: 'data' in response ? response : { data: response },
    }));
  const halves = [0, 1].map((parity) => pairs.filter((_, index) => index % 2 === parity));

  const figures = [];
  for (const [seen, unseen] of [halves, halves.toReversed()]) {
    const listSizes = await learn(seen);
    figures.push({ before: score(unseen, {}), after: score(unseen, { listSizes }) });
  }
  for (const { after } of figures) {
    expect(after.underEstimates / after.responses).toBeLessThanOrEqual(0.001);
    expect(after.medianRatio).toBeLessThanOrEqual(1.25);
  }
  // docs/cli-suggest.md quotes these.
  expect(figures).toMatchInlineSnapshot(`
    [
      {
        "after": {
          "medianRatio": 1.18,
          "responses": 125,
          "underEstimates": 0,
        },
        "before": {
          "medianRatio": 1.62,
          "responses": 125,
          "underEstimates": 25,
        },
      },
      {
        "after": {
          "medianRatio": 1.21,
          "responses": 125,
          "underEstimates": 0,
        },
        "before": {
          "medianRatio": 1.74,
          "responses": 125,
          "underEstimates": 30,
        },
      },
    ]
  `);
});

async function learn(pairs) {
  const lines = [];
  const gate = createGate({
    mode: 'measure',
    actual: true,
    onWarning() {},
    onReport: jsonReporter((line) => lines.push(line)),
  });
  for (const { request, result } of pairs) {
    const { variables: variableValues, ...args } = request;
    await gate.execute({ ...args, variableValues }, () => result);
  }
  inProject({ 'traffic.log': lines.join('\n') });
  return (await toll('suggest traffic.log --format json')).json.listSizes;
}

function score(pairs, model) {
  const analyzer = createAnalyzer(model);
  const ratios = pairs
    .map(({ request, result }) => analyzer.analyze(request).objects / countObjects(result.data))
    .sort((a, b) => a - b);
  return {
    responses: ratios.length,
    underEstimates: ratios.filter((ratio) => ratio < 1).length,
    medianRatio: Number(ratios[(ratios.length - 1) / 2].toFixed(2)),
  };
}

/** The objects below a value, counted without the engine. */
function countObjects(value) {
  const children = Object.values(value).flat(Number.POSITIVE_INFINITY);
  const objects = children.filter((child) => typeof child === 'object' && child !== null);
  return objects.reduce((sum, object) => sum + 1 + countObjects(object), 0);
}
