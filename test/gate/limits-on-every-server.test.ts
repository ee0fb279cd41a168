import { GraphQLError, getIntrospectionQuery } from 'graphql';
import { describe, expect, test } from 'vitest';
import { budgetOf, DEEP, shopOn, USERS, users } from '../support/requests.js';
import { post, servers } from '../support/servers.js';

describe.for(Object.keys(servers))('%s: limits', (name) => {
  const { start, hasBatches } = shopOn(name);

  test.for([[[1, 1e4, 1]], [[1e4, 1, 1e4]]])(
    'one document gets a verdict for each of the sizes %j',
    async ([sizes]) => {
      const { runs, refused } = await start({ maxComplexity: 100 });
      for (const n of sizes) {
        if (n === 1) expect(await runs(users(n))).toEqual({ value: 2, limit: 100, depth: 2 });
        else await refused(users(n), 'COMPLEXITY_LIMIT_EXCEEDED');
      }
    },
  );

  test('a page that is too large to load breaks a limit of its own', async () => {
    const { refused } = await start({ maxComplexity: 100 });
    await refused(users(1e6), ['COMPLEXITY_LIMIT_EXCEEDED', 'LIST_SIZE_LIMIT_EXCEEDED']);
  });

  test('both checks give the same errors, one for each limit', async () => {
    const { refused, reports } = await start({ maxComplexity: 5, maxListSize: 5 });
    const codes = ['COMPLEXITY_LIMIT_EXCEEDED', 'LIST_SIZE_LIMIT_EXCEEDED'];
    const early = await refused('query Q\n{ users(first: 9) { id } }', codes);
    const late = await refused(
      ['query Q($n: Int)\n{ users(first: $n) { id } }', { variables: { n: 9 } }],
      codes,
    );
    const refusal = (words, variable) => ({
      message: `Operation "Q" has a complexity of 10, over the limit of 5. Most of it comes from users (9 items). It would pass with ${words}.`,
      locations: [{ line: 2, column: 3 }],
      extensions: {
        code: 'COMPLEXITY_LIMIT_EXCEEDED',
        coordinate: 'Query.users',
        limit: 5,
        value: 10,
        remedy: { coordinate: 'Query.users', argument: 'first', variable, value: 4 },
      },
    });
    expect(early.body.errors[0]).toEqual(refusal('"first" set to 4 on users'));
    expect(late.body.errors[0]).toEqual(refusal('"$n" set to 4', 'n'));
    // A bare `validate` gives only errors, and so does a socket's error message.
    if (hasBatches) expect(early.body.extensions).toEqual({ complexity: { value: 10, limit: 5, depth: 2 } });
    if (hasBatches) expect(late.body.extensions).toEqual(early.body.extensions);
    expect(reports.map(({ phase }) => phase)).toEqual(['validate', 'execute']);
  });

  test('the first check refuses nothing that some request could run', async () => {
    const estimators = [
      ({ fieldName, context }) => (fieldName === 'version' ? Number(context.user) : undefined),
    ];
    const { runs, refused } = await start({ maxComplexity: 5, maxDepth: 2, estimators });
    const two = `query Cheap { me { id } } query Deep ${DEEP}`;
    await refused([two, { operationName: 'Deep' }], 'DEPTH_LIMIT_EXCEEDED');
    await runs([two, { operationName: 'Cheap' }]);
    const optional = 'query ($all: Boolean = true) { me { id boss @include(if: $all) { id } } }';
    await refused(optional, 'DEPTH_LIMIT_EXCEEDED');
    await runs([optional, { variables: { all: false } }]);
    const defaulted = 'query ($n: Int = 99) { users(first: $n) { id } }';
    await refused(defaulted, 'COMPLEXITY_LIMIT_EXCEEDED');
    await runs([defaulted, { variables: { n: 1 } }]);
    await refused(['{ version }', { user: '6' }], 'COMPLEXITY_LIMIT_EXCEEDED');
    await runs(['{ version }', { user: '5' }]);
  });

  test('of two operations in a document, the one that was measured runs', async () => {
    const { send } = await start({ maxComplexity: 10 });
    const two = `${USERS} query Version { version }`;
    for (let round = 0; round < 3; round++) await send(two, { operationName: 'Users', variables: { n: 1 } });
    const { body } = await send(two, { operationName: 'Version', variables: { n: 5000 } });
    expect(body.data).toEqual({ version: '1' });
  });

  test.runIf(hasBatches)('a batch is limited in each operation and in its sum', async () => {
    const { send, reports } = await start({ maxComplexity: 10, maxBatchComplexity: 15 });
    const { body } = await post(
      send.url,
      [99, 9, 9, 4].map((n) => ({ query: USERS, variables: { n } })),
    );
    const outcomes = body.map(({ data, errors }) => data?.users.length ?? errors[0].extensions.code);
    expect(outcomes).toEqual(['COMPLEXITY_LIMIT_EXCEEDED', 9, 'BATCH_LIMIT_EXCEEDED', 4]);
    expect(reports).toHaveLength(4);
  });

  test('a limit can depend on the caller and the operation, and be async', async () => {
    const maxComplexity = async ({ user }, { operationType }) =>
      operationType === 'mutation' ? 1 : Number(user);
    const { runs, refused } = await start({ maxComplexity });
    expect(await runs([DEEP, { user: '4' }])).toMatchObject({ limit: 4 });
    await refused([DEEP, { user: '3' }], 'COMPLEXITY_LIMIT_EXCEEDED');
    await refused(['mutation { rename(name: "x") { name } }', { user: '9' }], 'COMPLEXITY_LIMIT_EXCEEDED');
  });

  test('skip exempts a request from all but the guards', async () => {
    const { runs, refused, reports } = await start({
      maxDepth: 1,
      maxTokens: 20,
      skip: ({ user }) => user === 'ops',
    });
    await refused(DEEP, 'DEPTH_LIMIT_EXCEEDED');
    await runs([DEEP, { user: 'ops' }]);
    await refused([`{ ${'version '.repeat(20)}}`, { user: 'ops' }], 'TOKEN_LIMIT_EXCEEDED');
    expect(reports[1]).toMatchObject({ outcome: 'accepted', skipped: true });
  });

  test('the standard introspection query passes the tightest limits', async () => {
    await (await start({ maxComplexity: 1, maxDepth: 1 })).runs(getIntrospectionQuery());
  });

  test('revealLimits: false drops every number', async () => {
    const { send, runs, refused } = await start({
      maxComplexity: 7,
      maxTokens: 70,
      revealLimits: false,
      budget: budgetOf(9),
    });
    expect(await runs(users(6))).toBeUndefined();
    const responses = [
      await refused(users(50), 'COMPLEXITY_LIMIT_EXCEEDED'),
      await refused(`{ ${'version '.repeat(70)}}`, 'TOKEN_LIMIT_EXCEEDED'),
      await send(...users(6)),
    ];
    for (const { body } of responses) {
      expect(JSON.stringify(body, (key, value) => (key === 'locations' ? undefined : value))).not.toMatch(
        /\d/,
      );
    }
  });

  test('extensions: false adds nothing', async () => {
    expect((await (await start({ extensions: false })).send('{ version }')).body).toEqual({
      data: { version: '1' },
    });
  });

  test.for([
    [
      'a GraphQLError',
      ({ value }) => new GraphQLError(`Too dear: ${value}`, { extensions: { code: 'DEAR' } }),
      'DEAR',
    ],
    ['a plain error', ({ value }) => new Error(`Too dear: ${value}`), 'COMPLEXITY_LIMIT_EXCEEDED'],
  ])('formatError can return %s', async ([, formatError, code]) => {
    const { refused } = await start({ maxComplexity: 3, formatError });
    for (const request of [DEEP, users(3)])
      expect((await refused(request, code)).body.errors[0].message).toBe('Too dear: 4');
  });
});
