import { gzipSync } from 'node:zlib';
import { createGate } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { check, inProject, logLine, toll, write } from '../support/cli.js';

const log = (lines) => `${lines.map(logLine).join('\n')}\n`;
const oneToThousand = log(Array.from({ length: 1000 }, (_, index) => ({ complexity: index + 1 })));
const suggest = (args = 'a.log', options?) => toll(`suggest --format json ${args}`, options);

describe('limits', () => {
  test('are just above the heaviest accepted operation, as a valid config', async () => {
    inProject({
      'a.log': log([
        { complexity: 1234, depth: 3 },
        { complexity: 20, depth: 7 },
        { complexity: 9e6, depth: 30, outcome: 'refused' },
        { complexity: 8e6, depth: 30, skipped: true },
        { complexity: 70_000, depth: 9, outcome: 'would-refuse' },
        { complexity: undefined, depth: undefined, outcome: 'refused' },
      ]),
    });
    const { json, code, stderr } = await suggest();
    expect([code, json]).toEqual([0, { maxComplexity: 1300, maxDepth: 8, listSizes: {} }]);
    expect(() => createGate(json)).not.toThrow();
    expect(stderr).toContain('leave out 1 operation that measure mode would have refused');
    expect((await suggest('a.log --include-would-refuse')).json).toMatchObject({
      maxComplexity: 71_000,
      maxDepth: 10,
    });
  });

  test.each([
    [50, 510],
    [99, 1000],
    [100, 1100],
  ])('--percentile %d gives %d', async (percentile, limit) => {
    inProject({ 'a.log': oneToThousand });
    expect((await suggest(`a.log --percentile ${percentile}`)).json.maxComplexity).toBe(limit);
  });

  test('are left out when nothing was accepted', async () => {
    inProject({ 'a.log': log([{ outcome: 'refused' }]) });
    const { json, stderr } = await suggest();
    expect(json).toEqual({ listSizes: {} });
    expect(stderr).toContain('no limits are proposed');
  });
});

describe('list sizes', () => {
  const traffic = log([
    { observedSizes: { 'Query.teams': 3, 'User.teams': 0, 'Query.users': 25, 'Team.badges': 2 } },
    { observedSizes: { 'Query.teams': 14 }, outcome: 'would-refuse' },
  ]);

  test('are the longest seen and never below 1, with a warning that they change scores', async () => {
    inProject({ 'a.log': traffic });
    const { json, stderr } = await suggest('a.log --min-responses 1');
    expect(json.listSizes).toMatchObject({
      'Query.teams': { assumedSize: 14 },
      'User.teams': { assumedSize: 1 },
    });
    expect(stderr).toContain('New list sizes change scores');
  });

  const short = (count) => log(Array(count).fill({ observedSizes: { 'Query.teams': 3 } }));

  test('are not lowered by a few short lists, which stay marked as guesses', async () => {
    inProject({ 'a.log': short(29) + log(Array(100).fill({ observedSizes: {} })) });
    const { json, stderr } = await suggest();
    expect(json.listSizes).toEqual({});
    expect(stderr).toContain('No size is proposed for 1 short list that fewer than 30 responses held.');
  });

  test('are lowered on enough responses, with the count and a caution', async () => {
    inProject({ 'a.log': short(30) });
    const { stdout, stderr } = await toll('suggest a.log');
    expect(stdout).toMatch(/"Query.teams": { "assumedSize": 3 }.*Query.teams +30 +3 +10 +3 {2}lowered/s);
    expect(stderr).toContain('A lowered size is no bound.');
  });

  test.each([
    [2, { 'Query.teams': { assumedSize: 3 } }],
    [3, {}],
  ])("are compared with the config's defaultListSize of %d", async (defaultListSize, listSizes) => {
    inProject({ 'a.log': short(1), 'graphql-toll.config.json': { defaultListSize } });
    expect((await suggest()).json.listSizes).toEqual(listSizes);
  });

  test.each([
    ['s.graphql', 'type Query { teams: [Query] @listSize(assumedSize: 500) }'],
    ['s.graphql', 'type Query { teams: [Query] @federation__listSize(assumedSize: 500) }'],
    [
      's.graphql',
      'interface I { teams: [I] @listSize(assumedSize: 500) } type Query implements I { teams: [I] }',
    ],
    [
      's.mjs',
      `import { buildSchema } from 'graphql';
      export const schema = buildSchema('type Query { teams: [Query] }');
      schema.getQueryType().getFields().teams.extensions = { directives: { listSize: { assumedSize: 500 } } };`,
    ],
  ])("are compared with the schema's assumedSize: %s %s", async (file, text) => {
    inProject({ 'a.log': log([{ observedSizes: { 'Query.teams': 40 } }]), [file]: text });
    expect((await suggest(`a.log --schema ${file}`)).json.listSizes).toEqual({});
    expect((await suggest()).stderr).toContain('Pass --schema to compare them.');
  });

  test('erase and lower nothing that the config declares', async () => {
    const listSizes = {
      'Query.users': { slicingArguments: ['count'], assumedSize: 5 },
      'Team.badges': { assumedSize: 8 },
      'User.friends': { slicingArguments: ['top'] },
    };
    inProject({ 'a.log': traffic, 'graphql-toll.config.json': { listSizes } });
    expect((await suggest()).json.listSizes).toMatchObject({
      ...listSizes,
      'Query.users': { slicingArguments: ['count'], assumedSize: 25 },
    });
  });

  test('leave a slicing argument in the schema at work', async () => {
    inProject({
      'a.log': log([{ observedSizes: { 'Query.top': 3 } }]),
      'schema.graphql': `type Query { top(n: Int): [Query] @listSize(slicingArguments: ["n"], requireOneSlicingArgument: false) id: ID }`,
      'a.gql': '{ top(n: 500) { id } }',
    });
    write({ 'graphql-toll.config.json': (await suggest()).stdout });
    expect((await check('a.gql')).operations[0].complexity).toBe(501);
  });
});

describe('operations that cost more than their estimate', () => {
  const cost = (operationName, complexity, observedSizes?) => ({
    operationName,
    actual: { complexity, objects: 1 },
    observedSizes,
  });
  const lines = [
    cost('Exact', 10, {}),
    cost('Paged', 15, {}),
    cost('Feed', 20, { 'Query.teams': 20 }),
    cost('Feed', 480, { 'User.teams': 12, 'Team.badges': 4, 'Query.teams': 400 }),
    cost(null, 30),
  ];

  test('come right after the proposal, the worst at the top, with the lists to blame', async () => {
    inProject({ 'a.log': log(lines) });
    expect((await toll('suggest a.log')).stdout.split('\n\n')[3].split('\n')).toEqual([
      '4 responses cost more than the estimate. The worst operations:',
      '  Operation "Feed" cost 480, 48 times its estimate of 10. Query.teams had 400 items and is priced at 10. User.teams had 12 items and is priced at 10.',
      '  The anonymous operation cost 30, 3 times its estimate of 10. Set actual: true on the server to see which list is to blame.',
      expect.stringMatching(/"Paged" cost 15, 1.5 times .* a resolver returned more than it was asked for/),
    ]);
  });

  test('are warnings beside the JSON', async () => {
    inProject({ 'a.log': log(lines) });
    expect((await suggest()).stderr).toContain('warning: Operation "Feed" cost 480, 48 times');
  });

  test('are cut to the ten worst, and their names stay text', async () => {
    inProject({
      'a.log': log(Array.from({ length: 50 }, (_, index) => cost(`\u001b${index}`, 11 + index, {}))),
    });
    const { stdout } = await toll('suggest a.log');
    expect(stdout).toContain('50 responses cost more');
    expect(stdout.match(/(?<="\\u001b)\d+/g).join()).toBe('49,48,47,46,45,44,43,42,41,40');
  });
});

test('the report shows distributions, latencies and what each limit would refuse', async () => {
  inProject({
    'a.log': log([
      ...Array(6).fill({
        complexity: 8,
        depth: 2,
        listDepth: 1,
        durationMs: 1.5,
        actual: { complexity: 6, objects: 5 },
      }),
      ...Array(3).fill({
        complexity: 15,
        depth: 3,
        durationMs: 4,
        listDepth: 1,
        operationName: 'Teams',
        operationHash: '5d41402abc4b2a76',
        actual: { complexity: 15, objects: 14 },
        observedSizes: { 'Query.teams': 14, 'User.teams': 2 },
      }),
      { complexity: 4000, depth: 6, outcome: 'refused' },
    ]),
  });
  expect((await toll('suggest a.log -s schema.graphql')).stdout).toMatchInlineSnapshot(`
    "10 operations: 9 accepted, 0 would-refuse, 1 refused.

    Proposed config
    {
      "maxComplexity": 16,
      "maxActualComplexity": 30,
      "maxDepth": 4,
      "listSizes": {}
    }

    New list sizes change scores, so the proposed config leaves out those that can raise one.
    To have them too, put these lines in place of its own. They loosen the limit, and need a larger budget:
      "maxComplexity": 22,
      "listSizes": {
        "Query.teams": { "assumedSize": 14 }
      }

    Heaviest operations  Hash              Requests  Real cost  Share  Refused  Would refuse  Stopped
    Teams                5d41402abc4b2a76         3         45  55.6%        0             0        0
    (anonymous)                                   7         36  44.4%        1             0        0

    Complexity  Operations  Share
          ≤ 10           6  60.0%  ██████████████████████████████
          ≤ 20           3  30.0%  ███████████████
       ≤ 2,000           0   0.0%
       ≤ 5,000           1  10.0%  █████
    p50 8   p90 15   p95 4,000   p99 4,000   p99.9 4,000   max 4,000

    Depth  Operations  Share
      ≤ 2           6  60.0%  ██████████████████████████████
      ≤ 3           3  30.0%  ███████████████
      ≤ 5           0   0.0%
      ≤ 6           1  10.0%  █████
    p50 2   p90 3   p95 6   p99 6   p99.9 6   max 6

    Latency by complexity  Ran  p50 ms  p95 ms  max ms
                     ≤ 10    6     1.5     1.5     1.5
                     ≤ 20    3       4       4       4

    maxComplexity  Would refuse  Share
                9             4  40.0%
               16             1  10.0%  proposed

    maxActualComplexity  Would stop  Share
                     12           3  33.3%
                     30           0   0.0%  proposed

    maxDepth  Would refuse  Share
           3             1  10.0%
           4             1  10.0%  proposed

    List         Responses  Longest  Present size  Proposed
    Query.teams          3       14            10        14  raised
    User.teams           3        2            10         -  kept: too few responses
    "
  `);
});

describe('logs', () => {
  test('may be gzipped, many, or on standard input', async () => {
    inProject({ 'logs/a.log.1': log([{ depth: 9 }]), 'logs/b.gz': gzipSync(oneToThousand) });
    expect((await suggest('logs')).json).toMatchObject({ maxComplexity: 1100, maxDepth: 10 });
    expect((await suggest('-', { stdin: gzipSync(oneToThousand) })).json.maxComplexity).toBe(1100);
  });

  test('may be mixed with other lines and cut off, and the skipped lines are counted', async () => {
    const lines = [
      'Listening on port 4000',
      '',
      '{"level":30,"outcome":"accepted"}',
      logLine({ v: 2, complexity: 9000 }),
      logLine({ complexity: '9000' }),
      logLine({ observedSizes: { 'not a coordinate\u001b': 1 } }),
      'x'.repeat(3_000_000),
      logLine(),
      logLine({ complexity: 9000 }).slice(0, -9),
    ];
    inProject({ 'a.log': lines.join('\n') });
    const { json, stderr, code } = await suggest();
    expect([code, json.maxComplexity]).toEqual([0, 11]);
    expect(stderr).toContain('warning: a.log: Skipped 7 lines of 8');
  });

  test.each([
    ['a prefix', `2026-01-01T00:00:00Z web.1 {app} | ${logLine()}`],
    ['pino', JSON.stringify({ level: 30, msg: logLine() })],
    ['Docker around pino', JSON.stringify({ log: `${JSON.stringify({ msg: logLine() })}\n` })],
    ['a nested object', `{"level":"info","cost":${logLine()}}`],
  ])('a record is found behind %s', async (_name, line) => {
    inProject({ 'a.log': line });
    expect((await suggest()).json.maxComplexity).toBe(11);
  });

  const [light, heavy] = [logLine(), logLine({ complexity: 70, operationName: '}"{' })];

  test.each([
    ['with JSON after them, as winston writes', `info: ${heavy} {"service":"api"}\ninfo: ${light} {}`],
    ['in an array', `[${heavy},${light}]`],
    ['with no line end between them', heavy + light],
    ['in an export', JSON.stringify({ events: [{ message: heavy }, { message: light }] })],
    [
      'that a shipper keeps twice',
      `${JSON.stringify({ message: heavy, event: { original: heavy } })}\n${light}`,
    ],
  ])('records %s each count once', async (_name, log) => {
    inProject({ 'a.log': log });
    const { stdout, stderr } = await toll('suggest a.log');
    expect(stdout).toMatch(/^2 operations.*"maxComplexity": 71/s);
    expect(stderr).not.toContain('Skipped');
  });

  const records = Array.from({ length: 15_000 }, (_, index) => JSON.parse(index === 9000 ? heavy : light));

  test.each([
    ['an array on one long line', JSON.stringify(records)],
    ['an indented array', JSON.stringify(records, null, 2)],
    ['an array in UTF-16', Buffer.from(`\ufeff${JSON.stringify(records, null, 1)}`, 'utf16le')],
    ['an array of strings', JSON.stringify(records.map((record) => JSON.stringify(record)))],
    [
      'an array of log events',
      JSON.stringify(
        records.map((record) => ({ msg: JSON.stringify(record) })),
        null,
        2,
      ),
    ],
    [
      'indented records, as jq prints them',
      records.map((record) => JSON.stringify(record, null, 2)).join('\n'),
    ],
  ])('a log may be %s', async (_name, log) => {
    inProject({ 'a.json': log });
    const { stdout, stderr } = await toll('suggest a.json');
    expect(stdout).toMatch(/^15,000 operations.*"maxComplexity": 71/s);
    expect(stderr).not.toContain('Skipped');
  });

  test('an indented array may follow other lines', async () => {
    inProject({ 'a.json': `// Exported today\n${JSON.stringify(records.slice(0, 2), null, 2)}` });
    expect((await toll('suggest a.json')).stdout).toMatch(/^2 operations/);
  });

  test('a log of lines that starts with indented JSON loses only the line that was cut off', async () => {
    inProject({
      'a.log': `{\n  "port": 4000\n}\nweb | ${light.slice(0, 30)}\nweb | ${light}\nweb | ${heavy}`,
    });
    expect((await toll('suggest a.log')).stdout).toMatch(/^2 operations/);
  });

  test('an indented export is read', async () => {
    inProject({ 'a.json': { events: [{ message: heavy }, { message: light }] } });
    expect((await toll('suggest a.json')).stdout).toMatch(/^2 operations/);
  });

  test('an array that was cut off gives what it has, and hides nothing after it', async () => {
    inProject({ 'a.log': `[${light},${light.slice(0, 12)}\n${heavy}` });
    const { stdout, stderr } = await toll('suggest a.log');
    expect(stdout).toMatch(/^2 operations/);
    expect(stderr).toContain('Skipped 1 JSON value of 3');
  });

  test('a line too long to hold is skipped whole, and counted', async () => {
    inProject({ 'a.log': `info: ${Array(20_000).fill(heavy)}\n${light}` });
    const { json, stderr } = await suggest();
    expect(json.maxComplexity).toBe(11);
    expect(stderr).toContain('Skipped 1 line of 2: over a million characters long.');
  });

  test('a gzip file that was cut off gives what it has', async () => {
    const archive = gzipSync(oneToThousand, { level: 0 });
    inProject({ 'a.log': archive.subarray(0, archive.indexOf('"complexity":501')) });
    const { json, code, stderr } = await suggest();
    expect([code, json.maxComplexity]).toEqual([0, 510]);
    expect(stderr).toContain('Skipped 1 line of 501');
  });

  test('a corrupt or missing one hides no other, and makes the exit code 2', async () => {
    inProject({ 'a.log': oneToThousand, 'b.gz': Buffer.from([0x1f, 0x8b, 1, 2, 3, 4]) });
    const { json, code, stderr } = await suggest('b.gz gone.log a.log');
    expect([code, json.maxComplexity]).toEqual([2, 1100]);
    expect(stderr).toMatch(/No file matches "gone.log".*error: b.gz: /s);
  });

  test('one whose numbers an export saved as text is an error that says so', async () => {
    inProject({ 'a.log': logLine({ v: '1', complexity: '10', depth: '2', durationMs: '1' }) });
    expect(await suggest()).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('saves numbers as text'),
    });
  });

  test('one with no record is an error', async () => {
    inProject({ 'a.log': '' });
    expect(await suggest()).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('No line from'),
    });
  });
});

test('a folder gives logs that were rotated by number or by date', async () => {
  inProject({ 'logs/a.log.1': logLine(), 'logs/a.log.2026-01-31': logLine(), 'logs/notes.txt': logLine() });
  expect((await toll('suggest logs')).stdout).toMatch(/^2 operations/);
});
