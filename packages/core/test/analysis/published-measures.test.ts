import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { buildSchema, getNamedType, isCompositeType, parse, separateOperations } from 'graphql';
import { createAnalyzer, createGate } from 'graphql-toll';
import { expect, test } from 'vitest';
import { corpusPath, hasCorpus } from '../../../../test/support/corpus.js';

const read = (name) => readFileSync(corpusPath(name), 'utf8');
const lines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const needCorpus = ({ skip }) => skip(!hasCorpus, 'the public corpus is absent; set CORPUS_DIR to run this');

if (!hasCorpus) console.warn('Skipping the checks on Saleor and on the paper: the public corpus is absent.');

test("all 432 of Saleor's operations give their expected measures", (context) => {
  needCorpus(context);
  const schema = buildSchema(read('saleor/schema.graphql'), { assumeValid: true });
  const document = parse(read('saleor/operations.graphql'));
  const cases = lines(read('saleor/expected.jsonl'));
  // The expected measures were worked out with these names alone.
  const slicingArguments = [
    'first',
    'last',
    'limit',
    'take',
    'pageSize',
    'perPage',
    'ids',
    'representations',
  ];
  const analyzer = createAnalyzer({ slicingArguments });
  expect(cases).toHaveLength(432);
  for (const { operationName, variables, expected } of [...cases, ...cases]) {
    expect(analyzer.analyze({ schema, document, variables, operationName }), operationName).toMatchObject(
      expected,
    );
  }
});

test("no guard refuses any of Saleor's operations", (context) => {
  needCorpus(context);
  const schema = buildSchema(read('saleor/schema.graphql'), { assumeValid: true });
  const document = parse(read('saleor/operations.graphql'));
  const gate = createGate();
  const documents = [document, ...Object.values(separateOperations(document))];
  expect(documents.flatMap((each) => gate.screen(schema, each)?.errors ?? [])).toEqual([]);
});

test.for(['github', 'yelp'])("all 250 %s pairs give the paper's four numbers", (api, context) => {
  needCorpus(context);
  const schema = buildSchema(read(`paper/${api}.graphql`), { assumeValid: true });
  const analyzer = createAnalyzer({
    listSizes: JSON.parse(read(`paper/${api}.list-sizes.json`)),
    slicingArguments: [],
    minItemWeight: 0,
    zeroMeansEmpty: true,
    estimators: [({ fieldDef }) => (isCompositeType(getNamedType(fieldDef.type)) ? 1 : 0)],
  });
  const pairs = lines(gunzipSync(readFileSync(corpusPath(`paper/${api}.jsonl.gz`))).toString());
  expect(pairs).toHaveLength(250);
  for (const { id, query, variables, response, expected } of pairs) {
    const request = { schema, document: parse(query), variables };
    const estimate = analyzer.analyze(request);
    const actual = analyzer.measure({ ...request, result: response });
    const { complexity, objects } = estimate;
    const numbers = {
      complexity,
      objects,
      actualComplexity: actual.complexity,
      actualObjects: actual.objects,
    };
    expect(numbers, `pair ${id}`).toEqual(expected);
  }
});
