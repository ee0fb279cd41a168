import { jsonReporter } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';

const schema = createSchema({
  typeDefs: `
    type User { name: String, friends: [User] }
    type Query { users(first: Int, token: String): [User] }
  `,
  resolvers: { Query: { users: () => [{ name: 'Ada', friends: [{}, {}, {}] }] } },
});

/** Sends one request to Yoga, and returns what was logged. */
async function log(body, options = {}, reporterOptions = {}) {
  const texts = [];
  const errors = [];
  const plugin = useComplexity({
    onReport: jsonReporter((text) => texts.push(text), reporterOptions),
    onError: (error) => errors.push(error),
    ...options,
  });
  const yoga = createYoga({
    schema,
    plugins: [plugin],
    context: { session: 'SECRET', id: 7n },
    logging: false,
  });
  const response = await yoga.fetch('http://yoga/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  const result = await response.json();
  expect(texts).toHaveLength(1);
  return { text: texts[0], line: JSON.parse(texts[0]), errors, result };
}

const query = 'query Team { users(first: 2) { name friends { name } } }';

test('an accepted operation is one line with its measures', async () => {
  const { line, text } = await log({ query });
  expect(line).toEqual({
    v: 1,
    time: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/),
    operationName: 'Team',
    operationType: 'query',
    operationHash: expect.stringMatching(/^[\w-]{8,}$/),
    outcome: 'accepted',
    phase: 'execute',
    complexity: 25,
    depth: 3,
    objects: 22,
    fields: 4,
    aliases: 0,
    rootFields: 1,
    listSize: 2,
    listDepth: 2,
    directives: 0,
    introspectionFields: 0,
    violations: [],
    errors: 0,
    durationMs: expect.any(Number),
  });
  expect(text).not.toContain('\n');
});

test('with `actual` it has what the response cost, and the sizes seen', async () => {
  const { line } = await log({ query }, { actual: true });
  expect(line.actual).toEqual({ complexity: 6, objects: 4 });
  expect(line.observedSizes).toEqual({ 'User.friends': 3 });
});

test.each([
  ['enforce', 'refused'],
  ['measure', 'would-refuse'],
])('in %s mode a violation has its numbers, also when the client gets none', async (mode, outcome) => {
  const { line } = await log({ query }, { mode, maxComplexity: 20, revealLimits: false });
  expect(line).toMatchObject({ outcome, complexity: 25 });
  expect(line.violations).toEqual([
    { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 20, value: 25, coordinate: 'User.friends' },
  ]);
});

test('a document refused before parsing has no measures', async () => {
  const { line } = await log({ query }, { maxTokens: 3 });
  expect(Object.keys(line)).toEqual([
    'v',
    'time',
    'operationName',
    'outcome',
    'phase',
    'violations',
    'errors',
    'durationMs',
  ]);
  expect(line).toMatchObject({
    operationName: null,
    phase: 'parse',
    violations: [{ code: 'TOKEN_LIMIT_EXCEEDED' }],
  });
});

test('it says when an operation was exempt, or the store failed', async () => {
  expect((await log({ query }, { skip: () => true })).line.skipped).toBe(true);
  const fail = () => Promise.reject(new Error('down'));
  const budget = { key: () => null, capacity: 100, refillPerSecond: 1, store: { take: fail, adjust: fail } };
  expect((await log({ query }, { budget })).line).toMatchObject({ outcome: 'accepted', failure: 'store' });
});

test.each([
  ['accepted', 2, { outcome: 'accepted' }],
  ['refused', 1000, { outcome: 'refused' }],
  ['given an invalid variable', 'SECRET', { failure: 'check' }],
])('no variable, literal, alias or context is logged when an operation is %s', async (_, first, expected) => {
  const { text, line } = await log(
    {
      query: `query ($first: Int, $token: String) {
        SECRET: users(first: $first, token: "SECRET") { name }
        users(token: $token) { name }
      }`,
      variables: { first, token: 'SECRET' },
    },
    { maxComplexity: 100, actual: true },
  );
  expect(line).toMatchObject(expected);
  expect(text).not.toContain('SECRET');
});

test("a client can't make a line long with an operation's name", async () => {
  const request = { query: `query ${'A'.repeat(50_000)} { __typename }` };
  expect((await log(request)).line).toMatchObject({ outcome: 'refused', operationName: null });
  expect((await log(request, { maxTokens: Infinity })).line.operationName).toBe('A'.repeat(256));
});

describe('`extra`', () => {
  test('adds fields from the context and the report', async () => {
    const extra = (context, report) => ({ caller: context.id, guesses: report.analysis.assumptions.length });
    expect((await log({ query }, {}, { extra })).line).toMatchObject({ v: 1, caller: '7', guesses: 1 });
  });

  test("can't break the line or steer a terminal", async () => {
    const agent = 'a\nb\r\u001b[2J\u009b\u0085\u2028\u202e"}';
    const { text, line } = await log({ query }, {}, { extra: () => ({ agent }) });
    expect(text).toMatch(/^[ -~]+$/);
    expect(line.agent).toBe(agent);
  });

  const cycle = {};
  cycle.self = cycle;

  test.each([
    ['throws', (context) => ({ caller: context.user.id })],
    ['returns a cycle', () => cycle],
    ['returns text', () => 'caller'],
    ['rejects', () => Promise.reject(new Error('late'))],
    ['uses a name of the format', () => ({ outcome: 'refused' })],
    ['uses a name that this line leaves out', () => ({ actual: 1 })],
  ])('loses no line and no response when it %s', async (_, extra) => {
    const { line, errors, result } = await log({ query }, {}, { extra });
    expect(line).toEqual({ ...(await log({ query })).line, time: line.time, durationMs: line.durationMs });
    expect(result.errors).toBeUndefined();
    await vi.waitFor(() => expect(errors).toHaveLength(1));
  });
});

test('a write that rejects is handed back, for the gate to log', async () => {
  const reporter = jsonReporter(() => Promise.reject(new Error('disk full')));
  await expect(reporter({ violations: [], durationMs: 0 })).rejects.toThrow('disk full');
});

test.each([
  [[process.stdout], '"jsonReporter.write" must be a function'],
  [[() => {}, { extra: {} }], '"jsonReporter.extra"'],
  [[() => {}, { fields: () => ({}) }], 'Unknown option "jsonReporter.fields"'],
])('wrong set-up %# is a TypeError that names the cause', (args, message) => {
  expect(() => jsonReporter(...args)).toThrow(TypeError);
  expect(() => jsonReporter(...args)).toThrow(message);
});
