import { executeSync, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test } from 'vitest';
import { codesOf, rows } from '../support/slow-api.js';

const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const budget = (more) => ({ capacity: 100_000, refillPerSecond: 0.001, key: () => 'all', ...more });

describe('executeSync stays synchronous', () => {
  const schema = createSchema({
    typeDefs: `type Query { page(first: Int): [Row!]! } type Mutation { page(first: Int): [Row!]! }
      type Row { id: Int page(first: Int): [Row!]! }`,
  });
  const page = ({ first }) => rows(first, (id) => ({ id, page }));

  test.for([
    ['{ page(first: 3) { page(first: 3) { id } } }', []],
    ['{ page(first: 30) { page(first: 30) { id } } }', [STOP]],
    ['mutation { a: page(first: 30) { page(first: 30) { id } } b: page(first: 1) { id } }', [STOP, STOP]],
  ])('for %s', ([query, codes]) => {
    const gate = createGate({ maxActualComplexity: 100, maxExecutionMs: 50_000, budget: budget() });
    const settled = gate.execute({ schema, document: parse(query), rootValue: { page } }, executeSync);
    expect(settled).not.toHaveProperty('then');
    expect(codesOf(settled)).toEqual(codes);
  });
});
