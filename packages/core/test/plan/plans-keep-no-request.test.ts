import { parse } from 'graphql';
import { createAnalyzer, createGate, defaultEstimators } from 'graphql-toll';
import { expect, test } from 'vitest';
import { expectSurvivors } from '../support/garbage.js';
import { build } from '../support/schema.js';

const SDL = 'type Query { users(ids: [ID], first: Int): [User] } type User { id: ID }';
const SOURCE = 'query ($ids: [ID]) { users(ids: $ids) { id } }';

const byCaller = ({ fieldName, context, fieldArgs }) =>
  fieldName === 'users' ? (child) => context.rate * fieldArgs.ids.length * child : undefined;
const options = { estimators: [byCaller, ...defaultEstimators], actual: true };
const analyzer = createAnalyzer(options);
const gate = createGate(options);

/** Returns weak references to all that one request was made of. */
function request({ schema = build(SDL), document = parse(SOURCE) }) {
  const variables = { ids: [1, 2] };
  const context = { rate: 3 };
  for (let round = 0; round < 2; round++) {
    expect(analyzer.explain({ schema, document, variables, context }).complexity).toBe(6);
    gate.validate(schema, document);
    const args = { schema, document, variableValues: variables, contextValue: context };
    expect(gate.execute({ ...args, rootValue: { users: [{ id: 1 }] } }).data.users).toHaveLength(1);
  }
  const parts = { schema, document, variables, ids: variables.ids, context };
  return Object.fromEntries(Object.entries(parts).map(([name, value]) => [name, new WeakRef(value)]));
}

test('plans keep nothing of a request, and neither their document nor their schema alive', async () => {
  const schema = build(SDL);
  const document = parse(SOURCE);
  await expectSurvivors(request({ schema, document }), ['schema', 'document']);
  await expectSurvivors(request({ schema }), ['schema']);
  await expectSurvivors(request({ document }), ['document']);
  expect(
    analyzer.analyze({ schema, document, variables: { ids: [1] }, context: { rate: 5 } }).complexity,
  ).toBe(5);
});
