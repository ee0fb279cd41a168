import { once } from 'node:events';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createGatedServer } from '../src/gate.js';
import { run } from '../src/rules.js';

const TABLE = `query ($size: Int!) {
  number(value: 2) { multiples(first: $size) { multiples(first: $size) { value } } }
}`;
const DEEP = `{ number(value: 1) ${'{ next '.repeat(5)} { value } ${'}'.repeat(6)}`;

async function serve(options = {}) {
  const server = createGatedServer({ maxComplexity: 1000, maxDepth: 6, ...options });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return async (params, accept = 'application/graphql-response+json') => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept },
      body: JSON.stringify(params),
    });
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  };
}

describe.each([
  ['the two rules', async () => run],
  ['the gate with graphql-http', serve],
])('%s', (_, start) => {
  test('one document passes or is refused by its variables, in either order', async () => {
    const send = await start();
    for (let round = 0; round < 2; round++) {
      const cheap = await send({ query: TABLE, variables: { size: 2 } });
      expect(cheap.data.number.multiples[1].multiples).toEqual([{ value: 4 }, { value: 8 }]);

      const dear = await send({ query: TABLE, variables: { size: 100 } });
      expect(dear.data).toBeUndefined();
      expect(dear.errors).toMatchObject([
        { extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', value: 10_102, limit: 1000 } },
      ]);
    }
  });

  test('only the named operation is judged', async () => {
    const send = await start();
    const query = `query Deep ${DEEP} query Flat { number(value: 7) { value } }`;
    expect((await send({ query, operationName: 'Flat' })).data).toEqual({ number: { value: 7 } });
    expect((await send({ query, operationName: 'Deep' })).errors).toMatchObject([
      { extensions: { code: 'DEPTH_LIMIT_EXCEEDED', value: 7, limit: 6 } },
    ]);
  });

  test.each([
    ['a syntax error', { query: '{ number' }, /Syntax Error/],
    ['an unknown field', { query: '{ letter }' }, /Cannot query field "letter"/],
    ['a fragment cycle', { query: '{ ...A } fragment A on Query { ...A }' }, /within itself/],
    ['an invalid variable', { query: TABLE, variables: { size: 'many' } }, /Variable "\$size"/],
    ['nesting that would overflow the parser', { query: '{a'.repeat(5000) }, /tokens|nest/i],
  ])('%s is an error, not a crash', async (_, params, message) => {
    const send = await start();
    const { data, errors } = await send(params);
    expect(data).toBeUndefined();
    expect(errors[0].message).toMatch(message);
  });
});

describe('through graphql-http', () => {
  test('a refusal has the status of a validation error', async () => {
    const send = await serve();
    for (const accept of ['application/graphql-response+json', 'application/json']) {
      const { status } = await send({ query: '{ letter }' }, accept);
      expect((await send({ query: DEEP }, accept)).status).toBe(status);
      expect((await send({ query: TABLE, variables: { size: 100 } }, accept)).status).toBe(status);
    }
  });

  test('results carry their cost, and a spent budget is a 429 with Retry-After', async () => {
    const send = await serve({ budget: { key: () => null, capacity: 3, refillPerSecond: 0.001 } });
    const params = { query: '{ number(value: 1) { value } }' };
    expect((await send(params)).extensions.complexity).toMatchObject({ value: 2, actual: 2 });

    const refused = await send(params);
    expect(refused).toMatchObject({ status: 429, errors: [{ extensions: { code: 'BUDGET_EXCEEDED' } }] });
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  });
});
