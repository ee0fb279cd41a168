import fc from 'fast-check';
import { buildSchema, parse } from 'graphql';
import { analyze, coordinateEstimator } from 'graphql-toll';
import { describe, expect, test } from 'vitest';

describe('weights on several interfaces', () => {
  const schema = buildSchema(`
    interface A { all(first: Int): [Item] page(first: Int): Page }
    interface B { all(first: Int): [Item] page(first: Int): Page }
    interface C { all(first: Int): [Item] page(first: Int): Page }
    type Shelf implements A & B & C { all(first: Int): [Item] page(first: Int): Page }
    type Page { nodes: [Item] }
    type Item { id: ID }
    type Query { shelf: Shelf }
  `);
  const documents = {
    all: parse('query ($n: Int) { shelf { all(first: $n) { id } } }'),
    page: parse('query ($n: Int) { shelf { page(first: $n) { nodes { id } } } }'),
  };
  const cost = (field, n, estimates) => {
    const weights = Object.fromEntries(
      estimates.map((estimate, index) => [`${'ABC'[index]}.${field}`, estimate]),
    );
    const estimators = [coordinateEstimator(weights)];
    return analyze({ schema, document: documents[field], variables: { n }, estimators }).complexity;
  };

  test('cost what the costliest does at the size that was asked for', () => {
    expect([900, 1].map((n) => cost('all', n, [{ itemWeight: 7 }, 40]))).toEqual([7202, 42]);
  });

  test('never cost less for one more', () => {
    const amount = fc.nat(50);
    const price = fc.record({ weight: amount, itemWeight: amount, size: amount }, { requiredKeys: [] });
    const estimate = fc.oneof(
      amount,
      price,
      amount.map((factor) => (child) => factor * child),
    );
    const estimates = fc.array(estimate, { minLength: 2, maxLength: 3 });
    const property = fc.property(fc.constantFrom('all', 'page'), fc.nat(1000), estimates, (field, n, all) => {
      for (const index of all.keys()) {
        expect(cost(field, n, all)).toBeGreaterThanOrEqual(cost(field, n, all.toSpliced(index, 1)));
      }
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) });
  });
});
