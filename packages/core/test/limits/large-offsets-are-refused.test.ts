import { buildSchema, parse, validate } from 'graphql';
import { complexityRule } from 'graphql-toll';
import { expect, test } from 'vitest';
import { checker } from '../support/check.js';

const schema = buildSchema(`
  input Paging { offset: Int limit: Int page: Int }
  input Filter { offset: Int }
  type User { id: ID friends(first: Int, skip: Int): [User] }
  type UserPage { total: Int items: [User] }
  type Zone { id: ID }
  type Query {
    users(take: Int, skip: Int): [User]
    rows(limit: Int, offset: Float): [User]
    far(offset: Int = 5000): [User]
    pages(page: Int, perPage: Int = 20): UserPage
    paged(pagination: Paging): [User]
    filtered(where: Filter): [User]
    zone(offset: Int): Zone
  }`);
const CODE = 'OFFSET_LIMIT_EXCEEDED';

const ways = {
  gate: (source, variables) =>
    checker({ maxOffset: 1000 }).check({ schema, document: parse(source), variables }).refusal?.errors ?? [],
  complexityRule: (source, variables) =>
    validate(schema, parse(source), [complexityRule({ maxOffset: 1000, variables })]),
};

/** An operation for each value, and the largest value that passes. */
const REFUSED = [
  [(n) => [`{ users(skip: ${n}) { id } }`], 1000],
  [(n) => [`{ rows(limit: 5, offset: ${n}) { id } }`], 1000],
  [(n) => [`{ users { ...F } } fragment F on User { friends(skip: ${n}) { id } }`], 1000],
  [(n) => ['query ($n: Int) { users(skip: $n) { id } }', { n }], 1000],
  [(n) => [`query ($n: Int = ${n}) { users(skip: $n) { id } }`, {}], 1000],
  [(n) => [`{ pages(page: ${n}) { items { id } } }`], 50],
  [(n) => [`{ pages(page: ${n}, perPage: 100) { total } }`], 10],
  [(n) => [`{ paged(pagination: { offset: ${n}, limit: 5 }) { id } }`], 1000],
  [(n) => ['query ($p: Paging) { paged(pagination: $p) { id } }', { p: { page: n, limit: 250 } }], 4],
].map(([make, most]) => [make(most)[0], make, most]);

for (const [name, errorsOf] of Object.entries(ways)) {
  test.for(REFUSED)(`${name}: the error gives the largest value that passes: %s`, ([, make, most]) => {
    expect(errorsOf(...make(most))).toEqual([]);
    for (const value of [most + 1, 50_000_000]) {
      const errors = errorsOf(...make(value));
      expect(errors).toMatchObject([{ extensions: { code: CODE, limit: 1000 } }]);
      expect(errors[0].message).toContain(` is ${most.toLocaleString('en-US')}.`);
    }
  });

  test(`${name}: an argument's default counts, and so does a negative offset`, () => {
    for (const source of ['{ far { id } }', '{ users(skip: -5000) { id } }'])
      expect(errorsOf(source)).toMatchObject([{ extensions: { code: CODE } }]);
  });

  test.for([
    '{ zone(offset: 3600) { id } }',
    '{ filtered(where: { offset: 3600 }) { id } }',
    '{ users(skip: 5000) @skip(if: true) { id } }',
    '{ users(skip: null) { id } }',
  ])(`${name}: no rows are skipped in %s`, (source) => {
    expect(errorsOf(source)).toEqual([]);
  });
}

test('one document is checked anew with each request', () => {
  const { gate, check } = checker({ maxOffset: 1000 });
  const document = parse('query ($n: Int) { users(skip: $n) { id } }');
  expect(gate.validate(schema, document)).toEqual([]);
  const codes = [1, 5000, 1].map((n) => check({ schema, document, variables: { n } }).violations[0]?.code);
  expect(codes).toEqual([undefined, CODE, undefined]);
});
