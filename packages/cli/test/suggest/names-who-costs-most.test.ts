import fc from 'fast-check';
import { memoryStore } from 'graphql-toll';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inProject, logLine, toll, write } from '../support/cli.js';

const hash = (number) => number.toString(16).padStart(16, '0');
const ran = (cost, fields = {}) => ({ actual: { complexity: cost, objects: 0 }, ...fields });
const stop = (code, limit) => ({
  outcome: 'refused',
  stopped: true,
  violations: [{ code, limit, value: limit + 1 }],
});
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

async function suggest(lines, flags = '') {
  write({ 'a.log': lines.map(logLine).join('\n') });
  const result = await toll(`suggest a.log ${flags}`.trim());
  const rowsOf = (title) =>
    result.stdout
      .split('\n\n')
      .find((section) => section.startsWith(title))
      .split('\n')
      .slice(1)
      .map((row) => row.replace(/ +/g, ' '));
  const budget = JSON.parse(`{${/"capacity".*/.exec(result.stdout + result.stderr)?.[0] ?? ''}}`);
  return Object.assign(result, { rowsOf, budget });
}

describe('the heaviest operations', () => {
  test('are ranked by total real cost, and told apart by hash or else by name', async () => {
    inProject();
    const { rowsOf } = await suggest([
      ran(300, { operationName: 'Feed', operationHash: hash(1) }),
      ...many(5, (index) => ran(100, { operationName: `Disguise${index}`, operationHash: hash(2) })),
      ran(150, { operationName: 'Feed', operationHash: hash(3), ...stop('TIME_LIMIT_EXCEEDED', 9) }),
      ran(40, { operationName: 'Old', outcome: 'would-refuse' }),
      { operationName: 'Old', complexity: 10 },
      { operationName: 'Old', complexity: 9e6, outcome: 'refused' },
      { operationName: 'Exempt', complexity: 9e6, skipped: true },
    ]);
    expect(rowsOf('Heaviest operations')).toEqual([
      `Disguise0 ${hash(2)} 5 500 50.0% 0 0 0`,
      `Feed ${hash(1)} 1 300 30.0% 0 0 0`,
      `Feed ${hash(3)} 1 150 15.0% 0 0 1`,
      'Old 3 50 5.0% 1 1 0',
      'Where a line has no real cost, its estimate is counted.',
    ]);
  });

  test('count a stop on points as its limit, however little was counted before it', async () => {
    inProject();
    const { rowsOf } = await suggest([
      ran(1, { operationName: 'Dump', ...stop('ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', 900) }),
      ran(100, { operationName: 'Feed' }),
    ]);
    expect(rowsOf('Heaviest operations')).toEqual(['Dump 1 900 90.0% 0 0 1', 'Feed 1 100 10.0% 0 0 0']);
  });

  test('include the most refused and the most stopped, late in a flood of distinct ones', async () => {
    inProject();
    const special = [
      ran(9, { operationName: 'Steady', operationHash: hash(1) }),
      { operationName: 'Refused', operationHash: hash(2), outcome: 'refused' },
      ran(0, { operationName: 'Stopped', operationHash: hash(3), ...stop('TIME_LIMIT_EXCEEDED', 9) }),
    ];
    // Each of the flood costs more than one request of Steady does.
    const lines = many(30_000, (index) =>
      index >= 15_000 && index % 20 < 3 ? special[index % 20] : ran(50, { operationHash: hash(index + 9) }),
    );
    const early = ran(60, { operationName: 'Early' });
    const rows = (await suggest([early, ...lines])).rowsOf('Heaviest operations');
    expect(rows.slice(0, 2).join()).toMatch(/^Steady .*,Early 1 60 /);
    expect(rows.slice(10)).toEqual([
      `Refused ${hash(2)} 750 0 0.0% 750 0 0`,
      `Stopped ${hash(3)} 750 0 0.0% 0 0 750`,
      expect.stringContaining('a row may lack some of its earliest requests'),
    ]);
  });

  test('are not blamed on maxActualComplexity when another limit stopped them', async () => {
    inProject();
    const { stdout } = await suggest([ran(5, stop('RESPONSE_LIMIT_EXCEEDED', 9))]);
    expect(stdout).toContain('was stopped by RESPONSE_LIMIT_EXCEEDED');
  });
});

describe('--caller', () => {
  test('ranks callers as a budget would key them, and their names stay text', async () => {
    inProject();
    const long = 'x'.repeat(5000);
    const callers = [7, '7', 7, null, '', undefined, {}, '\u001b[2J', `${long}a`, `${long}b`];
    const { rowsOf, stdout } = await suggest(
      callers.map((user) => ran(10, { user })),
      '--caller user',
    );
    expect(rowsOf('Heaviest callers')).toEqual([
      '(none) 4 40 40.0% 0 0 0',
      '7 3 30 30.0% 0 0 0',
      '\\u001b[2J 1 10 10.0% 0 0 0',
      ...Array(2).fill(expect.stringMatching(/^x{51}…\w{12} 1 10 /)),
    ]);
    expect(stdout).not.toContain('\u001b');
  });

  test.for([{ 'user.id': 'ada' }, { user: { id: 'ada' } }])('reads user.id from %j', async (fields) => {
    inProject();
    expect((await suggest([ran(1, fields)], '--caller user.id')).rowsOf('Heaviest callers')[0]).toMatch(
      /^ada /,
    );
  });

  test.for(['usr', 'constructor.name', '__proto__'])('is an error if no line has %s', async (field) => {
    inProject();
    const { code, stdout, stderr } = await suggest([ran(1, { user: 'ada' })], `--caller ${field}`);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain(`in the field "${field}"`);
  });

  test('leaves the JSON a config, since a budget with no key would be shared by all', async () => {
    inProject();
    const { json, stderr, budget } = await suggest([ran(6, { user: 'ada' })], '--caller user -f json');
    expect(json).toEqual({ maxComplexity: 11, maxActualComplexity: 12, maxDepth: 3, listSizes: {} });
    // One operation can take the default maxActualComplexity.
    expect(budget).toEqual({ capacity: 51_000, refillPerSecond: 1 });
    expect(stderr).toMatch(/note: ada +1 +6.*The log has no time for 1 operation/s);
  });
});

describe('the proposed budget', () => {
  // A capacity is at least the present limit, and the default would hide what the replay finds.
  const unlimited = { 'graphql-toll.config.json': '{ "maxActualComplexity": 1e999 }' };

  const LIMIT = 5000;
  const request = (user, start, durationMs, complexity, cost, fields = {}) =>
    ran(cost, {
      user,
      time: new Date(start + durationMs).toISOString(),
      durationMs,
      complexity,
      operationHash: hash(1),
      ...fields,
    });

  /** How many of the logged requests the real store would refuse. */
  function refusals(lines, budget, limit) {
    let now = 0;
    let refused = 0;
    const store = memoryStore({ now: () => now });
    const steps = lines.flatMap((line) => {
      const bucket = { ...budget, key: String(line.user) };
      const taken = Math.min(line.complexity, limit);
      const least = line.stopped ? limit : line.errors || line.aborted ? taken : 1;
      const end = Date.parse(line.time);
      let answer;
      const take = () => {
        answer = store.take(bucket, taken);
        if (!answer.taken) refused++;
      };
      const settle = () =>
        store.adjust(bucket, taken - Math.max(least, line.actual.complexity), answer.receipt);
      return [
        { time: end - line.durationMs, order: 0, run: take },
        { time: end, order: 1, run: settle },
      ];
    });
    for (const { time, run } of steps.sort((a, b) => a.time - b.time || a.order - b.order)) {
      now = time;
      run();
    }
    return refused;
  }

  test('refuses none of any traffic, in any order', async () => {
    inProject({ 'graphql-toll.config.json': { maxActualComplexity: LIMIT } });
    const requests = fc
      .tuple(
        fc.nat(2),
        fc.oneof(fc.nat(20), fc.nat(300_000)),
        fc.oneof(fc.nat(5), fc.nat(90_000)),
        fc.oneof(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 1e10 })),
        fc.oneof(fc.nat(20), fc.nat(LIMIT)),
        fc.constantFrom(
          {},
          {},
          { errors: 1 },
          { aborted: true },
          stop('ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', LIMIT),
        ),
      )
      .map((values) => request(...values));
    const property = fc.asyncProperty(
      fc.array(requests, { minLength: 1, maxLength: 80, size: 'max' }),
      async (lines) => {
        const { budget, json } = await suggest(lines, '--caller user -f json');
        // Half of it is margin, and the rest must be enough.
        const bare = { ...budget, capacity: budget.capacity / 2 };
        for (const limit of [LIMIT, json.maxActualComplexity ?? LIMIT])
          expect(refusals(lines, bare, limit)).toBe(0);
        expect(budget.capacity).toBeGreaterThanOrEqual(LIMIT);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('allows for what operations take while they run together, and not for what they get back', async () => {
    inProject({ 'graphql-toll.config.json': { maxActualComplexity: LIMIT } });
    const budgetFor = async (gap) =>
      (
        await suggest(
          many(20, (index) => request('ada', index * gap, 100, 1e9, 30)),
          '--caller user',
        )
      ).budget;
    expect(await budgetFor(1)).toEqual({ capacity: 210_000, refillPerSecond: 11 });
    expect(await budgetFor(2000)).toEqual({ capacity: 11_000, refillPerSecond: 11 });
  });

  // Too long to sort in memory.
  const steady = many(140_000, (index) =>
    request(index % 1000, index * 10, 5, 60, index % 1000 === 7 ? 600 : 60),
  );

  test('is the same for a long log from newest to oldest', async () => {
    inProject(unlimited);
    const expected = { capacity: 1300, refillPerSecond: 61 };
    expect((await suggest(steady.toReversed(), '--caller user')).budget).toEqual(expected);
    expect((await suggest(steady.slice(0, 20_000), '--caller user')).budget).toEqual(expected);
  }, 30_000);

  test('is not guessed from part of a long log when the temporary file fails', async () => {
    inProject(unlimited);
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, 'no-such-folder');
    onTestFinished(() => vi.unstubAllEnvs());
    const { code, stdout, stderr } = await suggest(steady.slice(0, 70_000), '--caller user');
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain('Set TMPDIR to another folder.');
  }, 30_000);
});

test('an operation with no real cost counts at its estimate, unless it never began', async () => {
  inProject();
  const lines = [
    ran(10),
    { complexity: 500, operationType: 'subscription' },
    { complexity: 9000, errors: 1 },
  ];
  const { json, stderr } = await suggest(lines, '-f json');
  expect(json.maxActualComplexity).toBe(500);
  expect(stderr).toContain('no real cost for 1 operation');
});

test('a refusal that no proposed option lifts is named', async () => {
  inProject();
  const violations = [
    { code: 'BATCH_LIMIT_EXCEEDED' },
    { code: 'TIME_LIMIT_EXCEEDED' },
    { code: 'INPUT_LIMIT_EXCEEDED', value: 70 },
  ];
  const lines = [{ outcome: 'would-refuse', durationMs: 900, violations }];
  const { json, stderr } = await suggest(lines, '--include-would-refuse -f json');
  expect(json).toMatchObject({ maxExecutionMs: 1900, maxInputObjects: 71 });
  expect(stderr.match(/(?<=still be refused with )\w+/g)).toEqual(['BATCH_LIMIT_EXCEEDED']);
});
