import { readFileSync } from 'node:fs';
import { buildSchema, parse, print, separateOperations } from 'graphql';
import { createGate } from 'graphql-toll';
import { expect, test } from 'vitest';
import { corpusPath, hasCorpus } from '../../support/corpus.js';

test.skipIf(!hasCorpus)("with no options, none of Saleor's 432 operations is refused", async () => {
  const read = (name) => readFileSync(corpusPath(`saleor/${name}`), 'utf8');
  const schema = buildSchema(read('schema.graphql'), { assumeValid: true });
  const documents = separateOperations(parse(read('operations.graphql')));
  const cases = read('expected.jsonl').trim().split('\n');
  const gate = createGate();
  const refused = [];
  for (const { operationName, variables } of cases.map((line) => JSON.parse(line))) {
    const document = gate.parse(print(documents[operationName]));
    // The schema has no resolvers, so an operation that runs has `data` with nulls, or null.
    const result = await gate.execute({ schema, document, variableValues: variables });
    const hasRun = 'data' in result && result.extensions.complexity.value >= 0;
    const isStopped = result.errors?.some(({ extensions }) => extensions.code);
    if (gate.screen(schema, document) || !hasRun || isStopped) refused.push(operationName);
  }
  expect([cases.length, refused]).toEqual([432, []]);
});
