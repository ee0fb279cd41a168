import { readFileSync } from 'node:fs';
import { buildSchema, parse, print, separateOperations } from 'graphql';
import { createGate, recommended } from 'graphql-toll';
import { expect, test } from 'vitest';
import { corpusPath, hasCorpus } from '../../support/corpus.js';

test.skipIf(!hasCorpus)("recommended refuses none of Saleor's 432 operations", async () => {
  const read = (name) => readFileSync(corpusPath(`saleor/${name}`), 'utf8');
  const schema = buildSchema(read('schema.graphql'), { assumeValid: true });
  const documents = separateOperations(parse(read('operations.graphql')));
  const cases = read('expected.jsonl').trim().split('\n');
  const gate = createGate(recommended);
  const refused = [];
  for (const { operationName, variables } of cases.map((line) => JSON.parse(line))) {
    const document = gate.parse(print(documents[operationName]));
    const verdict = await gate.check({ schema, document, variables });
    if (gate.screen(schema, document) || verdict.result || !verdict.analysis) refused.push(operationName);
    gate.abandon(verdict);
  }
  expect([cases.length, refused]).toEqual([432, []]);
});
