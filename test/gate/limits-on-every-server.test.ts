import { GraphQLError, getIntrospectionQuery } from 'graphql';
import { createGate, memoryStore } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { post, servers } from '../support/servers.js';
import { makeShop } from '../support/shop.js';

const USERS = 'query Users($n: Int, $found: Int) { users(first: $n, found: $found) { id } }';
const DEEP = '{ me { boss { boss { id } } } }';
const users = (n, more = {}) => [USERS, { variables: { n, found: more.found }, ...more, found: undefined }];
const codesOf = ({ body }) => body.errors?.map(({ extensions }) => extensions?.code) ?? [];
const fail = () => {
  throw new Error('a secret');
};
/** So slow that no test sees a refill. */
const budgetOf = (capacity, more = {}) => ({
  key: ({ user }) => user,
  capacity,
  refillPerSecond: 1e-6,
  ...more,
});

describe.for(Object.keys(servers))('%s', (name) => {
  const isSocket = name.startsWith('ws');
  const isMercurius = name.startsWith('mercurius');
  const hasStatus = name !== 'envelop' && !isSocket;
  const hasBatches = hasStatus && name !== 'gate';
  const hasSubscriptions = isSocket || isMercurius || name === 'yoga';

  async function start(options) {
    const shop = makeShop();
    const reports = [];
    const onError = vi.fn();
    const send = await servers[name](
      shop.schema,
      options && { onReport: (report) => reports.push(report), onError, ...options },
    );
    /** Also checks that no resolver ran, and the status where the server has one. */
    const refused = async (request, codes, status = 400) => {
      const before = shop.calls;
      const response = await send(...[request].flat());
      expect(codesOf(response)).toEqual([codes].flat());
      expect(response.body.data).toBe(isMercurius ? null : undefined);
      expect(shop.calls).toBe(before);
      if (hasStatus) expect(response.status).toBe(status);
      return response;
    };
    const runs = async (request) => {
      const response = await send(...[request].flat());
      expect(response.body.errors).toBeUndefined();
      expect(response.body.data).toBeDefined();
      return response.body.extensions?.complexity;
    };
    return { shop, send, reports, onError, refused, runs };
  }

  describe('limits', () => {
    test.for([[[1, 1e6, 1]], [[1e6, 1, 1e6]]])(
      'one document gets a verdict for each of the sizes %j',
      async ([sizes]) => {
        const { runs, refused } = await start({ maxComplexity: 100 });
        for (const n of sizes) {
          if (n === 1) expect(await runs(users(n))).toEqual({ value: 2, limit: 100, depth: 2 });
          else await refused(users(n), 'COMPLEXITY_LIMIT_EXCEEDED');
        }
      },
    );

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
      if (hasBatches)
        expect(early.body.extensions).toEqual({ complexity: { value: 10, limit: 5, depth: 2 } });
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
      for (let round = 0; round < 3; round++)
        await send(two, { operationName: 'Users', variables: { n: 1 } });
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

  describe('guards', () => {
    const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 1);

    test.for([
      ['tokens', `{ ${'me{id}'.repeat(4000)}}`, 'TOKEN_LIMIT_EXCEEDED', 'parse'],
      ['nesting', `{ me ${'{boss'.repeat(3000)}${'}'.repeat(3001)}`, 'ANALYSIS_LIMIT_EXCEEDED', 'parse'],
      [
        'repeats in an unused fragment',
        `{ version } fragment F on User { ${'id '.repeat(101)}}`,
        'REPEAT_LIMIT_EXCEEDED',
        'validate',
      ],
      [
        'nested variables',
        [USERS, { variables: { n: 1, other: nested(3000) } }],
        'ANALYSIS_LIMIT_EXCEEDED',
        'execute',
      ],
    ])('%s: refused and reported each time', async ([, request, code, phase]) => {
      const { refused, reports } = await start({});
      await refused(request, code);
      await refused(request, code);
      const report = { outcome: 'refused', phase, violations: [{ code }] };
      expect(reports).toMatchObject([report, report]);
    });

    test('a value equal to a guard passes', async () => {
      await (await start({ maxTokens: 102 })).runs(`{ ${'version '.repeat(100)}}`);
    });
  });

  describe('errors that are not ours', () => {
    test.for([
      ['a syntax error', '{ me {'],
      ['an unknown field', '{ nope }'],
      ['an unknown fragment', '{ me { ...Nope } }'],
      [
        'a fragment cycle',
        '{ me { ...A } } fragment A on User { boss { ...B } } fragment B on User { ...A nope }',
      ],
      ['a badly typed literal', '{ users(first: "many") { id } }'],
      ['an invalid size', users('many')],
      ['two invalid variables', [USERS, { variables: { n: 'many', found: 'some' } }]],
      ['an invalid condition', ['query ($s: Boolean!) { version @skip(if: $s) }', { variables: { s: 1 } }]],
      ['a missing variable', 'query ($n: Int!) { users(first: $n) { id } }'],
      [
        'a missing variable, over a limit without it',
        'query ($n: Int!) { users(first: $n) { friends(first: 9000) { id } } }',
      ],
      ['an unknown operation', [USERS, { operationName: 'Nope' }]],
      ['an ambiguous operation', 'query A { version } query B { version }'],
    ])('%s is answered as it is without us', async ([, request]) => {
      const [ours, plain] = [await start({ extensions: false }), await start(null)];
      const { status, body } = await plain.send(...[request].flat());
      const response = await ours.send(...[request].flat());
      expect(response.status).toBe(status);
      // The gate stops at the first variable that a measure needs.
      expect(response.body).toEqual(
        name === 'gate' && request[1]?.variables ? { errors: [body.errors[0]] } : body,
      );
      expect(ours.shop.calls).toBe(0);
      expect(ours.onError).not.toHaveBeenCalled();
    });

    test("a custom scalar's variable reaches its resolver intact", async () => {
      const { send } = await start({ estimators: [({ fieldArgs }) => fieldArgs.day.getUTCDate()] });
      const { body } = await send('query ($d: Day!) { weekday(day: $d) }', {
        variables: { d: '2024-02-29' },
      });
      expect(body).toMatchObject({ data: { weekday: 4 }, extensions: { complexity: { value: 29 } } });
    });
  });

  describe("failures in the server's own code", () => {
    const failures = [
      [{ maxDepth: fail }, 'Option "maxDepth" failed.'],
      [{ maxDepth: async () => fail() }, 'Option "maxDepth" failed.'],
      [{ maxComplexity: () => undefined }, 'Option "maxComplexity" must return a number, 0 or more.'],
      [{ maxComplexity: () => Number.NaN }, 'Option "maxComplexity" must return a number, 0 or more.'],
      [{ skip: fail }, 'Option "skip" failed.'],
      [{ shouldIgnore: fail }, 'Option "shouldIgnore" failed on "Query.version".'],
      [{ estimators: [fail] }, 'An estimator failed on "Query.version".'],
      [{ budget: budgetOf(5, { key: fail }) }, 'Option "budget.key" failed.'],
      [
        { budget: budgetOf(5, { key: () => ({}) }) },
        'Option "budget.key" must return a string, a number or nothing.',
      ],
      [{ budget: budgetOf(() => -1) }, 'Option "budget.capacity" must return a number, 0 or more.'],
    ];

    test.for([...failures, [{ maxComplexity: 0, mode: fail }, 'Option "mode" failed.']])(
      'are named, and run nothing: %#',
      async ([options, message]) => {
        const { refused, onError, reports } = await start(options);
        const { body } = await refused('{ version }', 'INTERNAL_SERVER_ERROR', 500);
        expect(body.errors[0].message).toBe(message);
        expect(JSON.stringify(body)).not.toContain('secret');
        expect(onError).toHaveBeenCalledOnce();
        expect(reports).toMatchObject([{ outcome: 'refused', error: { message } }]);
      },
    );

    test.for(failures)('break nothing in measure mode: %#', async ([options]) => {
      const { runs, reports } = await start({ ...options, mode: 'measure' });
      await runs('{ version }');
      expect(reports).toMatchObject([{ outcome: 'would-refuse' }]);
    });

    test('a failing reporter is logged, and the others still get the report', async () => {
      const last = vi.fn();
      const { runs, onError } = await start({ onReport: [fail, async () => fail(), last] });
      await runs('{ version }');
      expect(last).toHaveBeenCalledOnce();
      await vi.waitFor(() => expect(onError).toHaveBeenCalledTimes(2));
    });

    test('a failing formatError is logged, and the refusal stands', async () => {
      const { refused, onError } = await start({ maxDepth: 1, formatError: fail });
      await refused(DEEP, 'DEPTH_LIMIT_EXCEEDED');
      expect(onError).toHaveBeenCalledOnce();
    });
  });

  describe('mode', () => {
    test('as a constant, measure refuses nothing and reports everything', async () => {
      const { runs, reports } = await start({
        mode: 'measure',
        maxDepth: 3,
        maxRepeats: 2,
        maxTokens: 400,
        budget: budgetOf(300),
      });
      const tooDeep = `{ me ${'{ boss '.repeat(220)}{ id }${' }'.repeat(221)}`;
      const requests = [
        DEEP,
        '{ version version version }',
        `{ ${'version '.repeat(400)}}`,
        tooDeep,
        users(200),
        users(200),
      ];
      for (const request of requests) await runs(request);
      expect(
        reports.map(({ outcome, violations }) => [outcome, ...violations.map(({ code }) => code)]),
      ).toEqual([
        ['would-refuse', 'DEPTH_LIMIT_EXCEEDED'],
        ['would-refuse', 'REPEAT_LIMIT_EXCEEDED'],
        ['would-refuse', 'TOKEN_LIMIT_EXCEEDED'],
        ['would-refuse', 'TOKEN_LIMIT_EXCEEDED', 'ANALYSIS_LIMIT_EXCEEDED'],
        ['accepted'],
        ['would-refuse', 'BUDGET_EXCEEDED'],
      ]);
    });

    test('as a function it decides for each violation, and leaves the guards on', async () => {
      const mode = ({ user }, { code }) =>
        user === 'old' || code !== 'DEPTH_LIMIT_EXCEEDED' ? 'measure' : 'enforce';
      const { runs, refused } = await start({ mode, maxDepth: 1, maxComplexity: 1, maxRepeats: 1 });
      await runs([DEEP, { user: 'old' }]);
      await refused(DEEP, 'DEPTH_LIMIT_EXCEEDED');
      await refused(['{ version version }', { user: 'old' }], 'REPEAT_LIMIT_EXCEEDED');
    });
  });

  describe('reports, explanations and actual cost', () => {
    test('each operation is reported once', async () => {
      const { runs, reports } = await start({ actual: true });
      expect(await runs(users(9, { found: 2, user: 'ada' }))).toMatchObject({ value: 10, actual: 3 });
      expect(reports).toMatchObject([
        {
          outcome: 'accepted',
          phase: 'execute',
          operationName: 'Users',
          analysis: { complexity: 10 },
          violations: [],
          actual: { complexity: 3, objects: 2, observedSizes: {} },
          durationMs: expect.any(Number),
          context: { user: 'ada' },
        },
      ]);
    });

    test.skipIf(isSocket)('the GraphQL-Cost header is obeyed for those whom explain allows', async () => {
      const { send, runs, refused, shop } = await start({
        explain: ({ user }) => user === 'dev',
        maxComplexity: 4,
      });
      expect(await runs([DEEP, { cost: 'validate' }])).not.toHaveProperty('tree');
      expect(await runs([DEEP, { user: 'dev' }])).not.toHaveProperty('tree');
      expect(await runs([DEEP, { user: 'dev', cost: 'report' }])).toMatchObject({ tree: { complexity: 4 } });

      const calls = shop.calls;
      const { status = 200, body } = await send(DEEP, { user: 'dev', cost: 'Validate' });
      expect([status, Object.keys(body), shop.calls]).toEqual([200, ['extensions'], calls]);
      expect(body.extensions.complexity.tree.children[0].coordinate).toBe('Query.me');

      const over = await refused(
        ['{ users { id } }', { user: 'dev', cost: 'validate' }],
        'COMPLEXITY_LIMIT_EXCEEDED',
      );
      expect(over.body.extensions.complexity.tree.complexity).toBe(11);
    });
  });

  describe.runIf(hasSubscriptions)('subscriptions', () => {
    const JOINED = 'subscription ($n: Int) { joined(first: $n) { id } }';
    const codes = (events) => events.flatMap((body) => codesOf({ body }));

    test('one that is over a limit or a guard never starts', async () => {
      const { send, shop, reports } = await start({ maxComplexity: 10, maxTokens: 30 });
      const tooDear = ['COMPLEXITY_LIMIT_EXCEEDED'];
      expect(codes(await send.subscribe(JOINED, { n: 99 }))).toEqual(tooDear);
      expect(codes(await send.subscribe('subscription { joined(first: 99) { id } }'))).toEqual(tooDear);
      const long = `subscription { joined { ${'id '.repeat(30)}} }`;
      expect(codes(await send.subscribe(long))).toEqual(['TOKEN_LIMIT_EXCEEDED']);
      expect(shop.calls).toBe(0);
      expect(reports.map(({ phase }) => phase)).toEqual(['execute', 'validate', 'parse']);
      expect(reports.map(({ context }) => typeof context)).toEqual(Array(3).fill('object'));
    });

    test('the named operation is the one that is measured', async () => {
      const { send } = await start({ maxComplexity: 10 });
      const two = 'subscription A { joined(first: 1) { id } } subscription B { joined(first: 99) { id } }';
      expect(codes(await send.subscribe(two, {}, 'B'))).toEqual(['COMPLEXITY_LIMIT_EXCEEDED']);
      expect(codes(await send.subscribe(two, {}, 'A'))).toEqual([]);
    });

    test('it pays once, is reported once, and each event has its complexity', async () => {
      const { send, reports } = await start({ budget: budgetOf(15) });
      const event = { data: { joined: { length: 9 } }, extensions: { complexity: { value: 10 } } };
      expect(await send.subscribe(JOINED, { n: 9 })).toMatchObject([event, event]);
      expect(codes(await send.subscribe(JOINED, { n: 9 }))).toEqual(['BUDGET_EXCEEDED']);
      expect(await send.subscribe('subscription { refused }')).toMatchObject([{ errors: { length: 1 } }]);
      expect(reports.map(({ outcome }) => outcome)).toEqual(['accepted', 'refused', 'accepted']);
    });
  });

  describe('an operation that outgrows its estimate', () => {
    const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
    const BOSSES = 'query ($found: Int) { version users(first: 2, found: $found) { boss { id } } }';
    const bosses = (found) => [BOSSES, { variables: { found } }];

    // Three rounds, since a JIT compiles a document only once it has seen it.
    test('is stopped with one error, and one that fits is left alone', async () => {
      const { send, runs, shop, reports } = await start({ maxActualComplexity: 50 });
      for (let round = 0; round < 3; round++) {
        const before = shop.calls;
        const { status = 200, body } = await send(...bosses(5000));
        expect([status, body.data]).toEqual([200, { version: '1', users: null }]);
        expect(body.errors).toMatchObject([
          {
            message: expect.stringContaining('5,000'),
            path: ['users'],
            extensions: { code: STOP, limit: 50 },
          },
        ]);
        expect(shop.calls - before).toBe(2);
        await runs(bosses(20));
      }
      expect(reports.map(({ stopped = false }) => stopped)).toEqual([true, false, true, false, true, false]);
    });

    test("a stop among many lists is still one error, beside the resolvers' own", async () => {
      const { send, shop } = await start({ maxActualComplexity: 200 });
      for (let round = 0; round < 3; round++) {
        const before = shop.calls;
        const response = await send(
          '{ broken users(first: 30) { friends(first: 1, found: 30) { boss { id } } } }',
        );
        expect(response.body.errors.map(({ path }) => path[0])).toEqual(['broken', 'users']);
        expect(codesOf(response)[1]).toBe(STOP);
        expect(shop.calls - before).toBeLessThanOrEqual(200);
      }
    });

    test('a stop that nulls all the data is still a 200', async () => {
      const { send } = await start({ maxActualComplexity: 50 });
      for (let round = 0; round < 3; round++) {
        const response = await send('{ team(found: 5000) { id } }');
        expect([response.status ?? 200, response.body.data, codesOf(response)]).toEqual([200, null, [STOP]]);
      }
    });

    test('is stopped when its time is up', async () => {
      const { send, shop } = await start({ maxExecutionMs: 5 });
      shop.beforeMe = () => new Promise((resolve) => setTimeout(resolve, 30));
      for (let round = 0; round < 3; round++) {
        const response = await send('{ me { boss { boss { id } } } }');
        expect([response.status ?? 200, codesOf(response)]).toEqual([200, ['TIME_LIMIT_EXCEEDED']]);
      }
    });

    test('formatError and skip apply to a stop', async () => {
      const formatError = () => new Error('Too much.');
      const { send, runs } = await start({
        maxActualComplexity: 50,
        formatError,
        skip: ({ user }) => user === 'ops',
      });
      expect((await send(...bosses(5000))).body.errors).toMatchObject([
        { message: 'Too much.', extensions: { code: STOP } },
      ]);
      await runs([BOSSES, { variables: { found: 100 }, user: 'ops' }]);
    });

    test.runIf(hasBatches)('the operations of a batch are counted apart', async () => {
      const { send } = await start({ maxActualComplexity: 50 });
      const batch = [20, 5000, 20, 20].map((found) => ({ query: BOSSES, variables: { found } }));
      const { body } = await post(send.url, batch);
      expect(body.map((result) => codesOf({ body: result }))).toEqual([[], [STOP], [], []]);
    });

    test.runIf(hasSubscriptions)('the events of a subscription are counted apart', async () => {
      const { send } = await start({ maxActualComplexity: 50 });
      const query =
        'subscription ($found: Int) { joined(first: 1) { friends(first: 1, found: $found) { id } } }';
      const codesFor = async (found) =>
        (await send.subscribe(query, { found })).map((body) => codesOf({ body }));
      expect(await codesFor(40)).toEqual([[], []]);
      expect(await codesFor(5000)).toEqual([[STOP], [STOP]]);
    });
  });

  describe('budgets', () => {
    const remaining = ({ body }) => Math.floor(body.extensions.complexity.budget.remaining);

    test('a caller is refused with 429 when the bucket is empty, and others are not', async () => {
      const { runs, refused } = await start({ budget: budgetOf(25, { refillPerSecond: 0.001 }) });
      await runs(users(9, { user: 'ada' }));
      expect((await runs(users(9, { user: 'ada' }))).budget).toMatchObject({
        capacity: 25,
        refillPerSecond: 0.001,
      });
      const response = await refused(users(9, { user: 'ada' }), 'BUDGET_EXCEEDED', 429);
      const { retryAfterMs } = response.body.errors[0].extensions;
      expect(retryAfterMs / 1e6).toBeCloseTo(5, 1);
      if (hasStatus) expect(response.headers.get('retry-after')).toBe(String(Math.ceil(retryAfterMs / 1000)));
      expect(remaining(response)).toBe(5);
      await runs(users(4, { user: 'ada' }));
      await runs(users(9, { user: 'anonymous' }));
    });

    test.runIf(hasBatches)(
      'a batch in which the budget runs out is a 200 with the longest wait',
      async () => {
        const { send } = await start({ budget: budgetOf(100, { refillPerSecond: 0.001 }) });
        const batch = [89, 79, 19].map((n) => ({ query: USERS, variables: { n } }));
        const { status, headers, body } = await post(send.url, batch);
        const waits = body.slice(1).map(({ errors }) => Math.ceil(errors[0].extensions.retryAfterMs / 1000));
        expect(waits[0]).toBeGreaterThan(waits[1]);
        expect([status, headers.get('retry-after')]).toEqual([200, String(waits[0])]);
        expect(body.map((result) => remaining({ body: result }))).toEqual([10, 10, 10]);
      },
    );

    test('a gate in place of options shares its budget with another transport', async () => {
      const { schema } = makeShop();
      const gate = createGate({ budget: budgetOf(25) });
      const [send, overSocket] = [await servers[name](schema, gate), await servers.ws(schema, gate)];
      expect(remaining(await send(...users(9, { user: 'ada' })))).toBe(15);
      expect(remaining(await overSocket(...users(9, { user: 'ada' })))).toBe(5);
      expect(codesOf(await send(...users(9, { user: 'ada' })))).toEqual(['BUDGET_EXCEEDED']);
    });

    test('callers with no key share a bucket, which no key can name', async () => {
      const { runs, refused } = await start({ budget: budgetOf(10) });
      await runs(users(9));
      await refused('{ __typename }', 'BUDGET_EXCEEDED', 429);
      await runs(users(9, { user: 'anonymous' }));
    });

    test('a refused operation takes nothing, and one over capacity can never pass', async () => {
      const { send, refused } = await start({ maxDepth: 2, budget: budgetOf(() => 100) });
      await refused(DEEP, 'DEPTH_LIMIT_EXCEEDED');
      await refused(users(100), 'COMPLEXITY_LIMIT_EXCEEDED');
      expect(remaining(await send('{ __type(name: "User") { name } }'))).toBe(98);
    });

    test.for([
      ['the unused part is given back', users(50, { found: 2 }), 97],
      ['an excess is charged, into debt', users(5, { found: 150 }), -51],
      ['nothing is given back after an error', '{ broken users(first: 50, found: 2) { id } }', 48],
      ['an excess is charged after an error', '{ broken users(first: 5, found: 50) { id } }', 48],
      [
        'all is given back when execution never began',
        'query ($found: Int!) { users(first: 50, found: $found) { id } }',
        100,
      ],
    ])('%s', async ([, request, left]) => {
      expect(remaining(await (await start({ budget: budgetOf(100) })).send(...[request].flat()))).toBe(left);
    });

    const failing = { take: async () => fail(), adjust: async () => fail() };
    const silent = { take: () => new Promise(() => {}), adjust: () => new Promise(() => {}) };

    test.for([failing, silent, { take: () => 'yes', adjust: fail }])(
      'a broken store is reported once: %#',
      async (store) => {
        const allows = await start({ maxDepth: 2, budget: budgetOf(5, { store, timeoutMs: 20 }) });
        await allows.runs('{ version }');
        await allows.runs('{ version }');
        await allows.refused(DEEP, 'DEPTH_LIMIT_EXCEEDED');
        expect(allows.reports[0]).toMatchObject({ outcome: 'accepted', storeError: expect.any(Error) });
        expect(allows.onError).toHaveBeenCalledOnce();
        const refuses = await start({
          budget: budgetOf(5, { store, timeoutMs: 20, onStoreError: 'refuse' }),
        });
        await refuses.refused('{ version }', 'BUDGET_UNAVAILABLE', 503);
      },
    );

    test("a stall of this process is not taken for the store's silence", async () => {
      const stall = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      const take = () =>
        new Promise((resolve) => {
          setImmediate(() => {
            stall(300);
            // As a reply on a socket is, this is read only after the timers that are due.
            setImmediate(resolve, { taken: false, remaining: 0 });
          });
        });
      const { refused } = await start({
        budget: budgetOf(5, { store: { take, adjust: fail }, timeoutMs: 200 }),
      });
      await refused('{ version }', 'BUDGET_EXCEEDED', 429);
    });

    test('a take that lands after its timeout is given back, once', async () => {
      const memory = memoryStore();
      let land;
      const store = {
        take: (...args) =>
          new Promise((resolve) => {
            land = () => resolve(memory.take(...args));
          }),
        adjust: vi.fn(memory.adjust),
      };
      await (await start({ budget: budgetOf(100, { store, timeoutMs: 20 }) })).runs(users(50, { found: 1 }));
      expect(store.adjust).not.toHaveBeenCalled();
      land();
      await vi.waitFor(() => expect(store.adjust).toHaveBeenCalledOnce());
      expect(store.adjust).toHaveReturnedWith(100);
    });
  });
});
