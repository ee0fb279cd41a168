import { createAnalyzer, formatExplanation } from 'graphql-toll';
import { expect, test } from 'vitest';
import { build, doubling, schema } from '../support/schema.js';

const explain = (document, options = {}) =>
  createAnalyzer(options).explain({ schema, document, variables: {} });
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

test('an explanation shows the working for each field', () => {
  const document =
    'query Team { feed(first: 20) { totalCount nodes { score pals: pets { ... on Dog { age } } } } }';
  expect(formatExplanation(explain(document)).split('\n')).toEqual([
    'field             total  each call',
    'Team                323  0 + 323',
    '└─ feed             323  1 + 322',
    '   ├─ totalCount      1  1',
    '   └─ nodes         321  1 + 20 × 16  (size from an argument of Query.feed)',
    '      ├─ score      100  5',
    '      └─ pals       220  1 + 10 × 1  (size guessed from defaultListSize)',
    '         └─ age     200  1',
  ]);
});

test('a second explanation of a document equals its analysis, introspection and all', () => {
  const analyzer = createAnalyzer();
  const document = 'query ($n: Int) { me { friends(first: $n) { id } } __type(name: "Cat") { name } }';
  for (const n of [1, 7]) {
    const request = { schema, document, variables: { n } };
    expect(analyzer.explain(request)).toMatchObject({ ...analyzer.analyze(request), objects: n + 1 });
  }
});

test('each size has its source', () => {
  const document =
    'query ($n: Int) { users(first: 2) { id } recent { id } staff { id } seats { id } tags(first: $n) ranked { id } me { id } }';
  const estimators = [({ fieldName }) => (fieldName === 'ranked' ? { size: 7 } : undefined)];
  const { tree } = createAnalyzer({ estimators }).explain({ schema, document });
  expect(tree.children.map(({ size, sizeSource, guessed }) => [size, sizeSource, guessed])).toEqual([
    [2, 'argument', false],
    [25, 'schemaDefault', false],
    [4, 'assumedSize', false],
    [100, 'defaultListSize', true],
    [100, 'variable', false],
    [7, 'estimator', false],
    [1, 'none', false],
  ]);
});

test('under a union it shows the dearest type, and where each field is written', () => {
  const { tree } = explain('{ pet { ... on Cat { lives }\n ... on Dog { breed age } } }');
  expect(tree.children[0].children).toMatchObject([
    { coordinate: 'Dog.breed', location: { line: 2, column: 15 } },
    { coordinate: 'Dog.age' },
  ]);
});

test('on doubling fragments it stays small, says where it was cut, and still adds up', () => {
  const explanation = explain(
    `{ me { ...F0 } } ${doubling(35, (next) => `a: boss { ${next} } b: boss { ${next} }`)}`,
  );
  const nodes = nodesOf(explanation.tree);
  expect(nodes.length).toBeLessThanOrEqual(2001);
  expect(nodes.reduce((sum, node) => sum + node.weight + (node.omitted?.complexity ?? 0), 0)).toBe(
    3 * 2 ** 35 - 1,
  );
  expect(formatExplanation(explanation)).toMatch(/… 2 more fields .* the tree is cut here/);
});

test('unboundedLists finds the lists that nothing sizes on some way to them', () => {
  const shop = build(`
    type Query { page(first: Int): Page other: Other sized(first: Int): [Item] known: [Item] @listSize(assumedSize: 2) }
    type Page { nodes: [Item] }
    type Other { nodes: [Item] }
    type Item { tags: [String] grid: [[Item]] @listSize(assumedSize: 2) }
  `);
  expect(createAnalyzer().unboundedLists(shop)).toEqual([
    { coordinate: 'Other.nodes', itemType: 'Item', leaf: false, nested: false },
    { coordinate: 'Item.tags', itemType: 'String', leaf: true, nested: false },
    { coordinate: 'Item.grid', itemType: 'Item', leaf: false, nested: true },
  ]);
});
