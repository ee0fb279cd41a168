import { describe, expect, test } from 'vitest';
import { check, inProject, schema, toll } from '../support/cli.js';
import { start } from '../support/serve.js';

const nested = (first, second) => `query Q { users(first: ${first}) { friends(first: ${second}) { id } } }`;
const config = (options) => `export default { ${options} };`;

/** What `check` says of an operation, and a real server with the same config, whose lists are all full. */
async function both(query, options, flags = '') {
  inProject({ 'a.gql': query, 'graphql-toll.config.mjs': config(options) });
  const { code, stderr, operations } = await check(`a.gql ${flags}`.trim());
  const server = await start({ 'schema.graphql': schema, 'config.mjs': config(options) });
  return { code, stderr, ...operations[0], server };
}

describe('the advice under a refusal', () => {
  test.for([
    ['maxComplexity: 1000', ['maxComplexity']],
    ['maxComplexity: 1000, maxActualComplexity: 5000', ['maxComplexity']],
    ['maxComplexity: 1000, maxActualComplexity: 1000', ['maxActualComplexity', 'maxComplexity']],
    [
      'maxComplexity: Infinity, maxActualComplexity: 1000, maxListSize: 40',
      ['maxActualComplexity', 'maxListSize'],
    ],
    ['maxObjects: 100, maxActualComplexity: 1000', ['maxActualComplexity', 'maxObjects']],
  ])('lets the operation run to its end when it is followed: %s', async ([options, names]) => {
    const { violations, server } = await both(nested(50, 50), options);
    const { advice } = violations[0];
    expect((await server.quote(nested(50, 50))).fixes).toContain(advice);
    const raises = [...advice.matchAll(/(max\w+) to ([\d,]+)/g)];
    expect(raises.map(([, name]) => name)).toEqual(names);
    const settings = raises.map(([, name, value]) => `${name}=${value}`).join('&');
    expect((await server.run(nested(50, 50), { settings })).errors).toBeUndefined();
  });

  test.for([
    ['', 'A maxActualComplexity that allows so many rows would protect nothing'],
    ['maxComplexity: 50_000, maxActualComplexity: Infinity', 'would protect nothing, so ask for less.'],
    ['maxComplexity: 50_000', 'turn maxComplexity off in the config: maxActualComplexity still bounds'],
    ['maxComplexity: Infinity, maxListSize: 1000', 'A maxListSize that high would protect nothing'],
    [
      'maxComplexity: Infinity, maxListSize: 500_000, maxActualComplexity: 50_000',
      'maxActualComplexity would stop it',
    ],
  ])('never raises a limit until it protects nothing: %s', async ([options, words]) => {
    const { violations, server } = await both(nested(1e6, 1e6), options);
    const { fixes } = await server.quote(nested(1e6, 1e6));
    for (const advice of [violations[0].advice, fixes.join(' ')]) {
      expect(advice).toContain(words);
      expect(advice).not.toContain('raise');
    }
  });

  test.for([
    ['', '{ a: users(first: 30000) { id } b: users(first: 30000) { id } }', 'maxActualComplexity=60,002'],
    ['', '{ users(first: 60000) { id } }', 'maxActualComplexity=60,001'],
    ['maxComplexity: 10_000', '{ users(first: 300) { friends(first: 200) { id } } }', 'maxComplexity=60,301'],
  ])('past the default points, names the one limit to raise: {%s} %s', async ([options, query, settings]) => {
    const { violations, server } = await both(query, options);
    expect(violations[0].advice).toBe(
      `To allow it as it is, raise ${settings.replace('=', ' to ')} in the config.`,
    );
    expect((await server.run(query, { settings })).errors).toBeUndefined();
  });

  test('recalls a maxActualComplexity that is a function', async () => {
    const { violations } = await both(nested(50, 50), 'maxComplexity: 100, maxActualComplexity: () => 100');
    expect(violations[0].advice).toContain("The caller's maxActualComplexity must allow it too.");
  });

  test('has a size that is not then stopped', async () => {
    const { server, stopWarning } = await both(
      nested(50, 50),
      'maxComplexity: 2000, maxActualComplexity: 1000',
    );
    expect(stopWarning.message).toContain('stops it at 1,000');
    const { errors, fixes } = await server.quote(nested(50, 50));
    expect(errors[0].message).toContain('"first" set to 18');
    expect(fixes[0]).toBe('Ask for at most 18 items in "first" of User.friends.');
    expect((await server.run(nested(50, 18))).errors).toBeUndefined();
  });
});

describe('an estimate that is over maxActualComplexity', () => {
  const options = 'maxComplexity: Infinity, maxActualComplexity: 1000';

  test('gets a warning in each format, and fails nothing', async () => {
    const { code, stopWarning, warnings } = await both(nested(50, 50), options, '--strict');
    const message =
      'Operation "Q" uses 2,551 points if its lists are full, and maxActualComplexity stops it at 1,000. ' +
      'Ask for at most 18 items in "first" of User.friends. Or raise maxActualComplexity to 2,551 in the config.';
    expect([code, warnings, stopWarning]).toMatchObject([
      0,
      [],
      { limit: 1000, value: 2551, message, line: 1 },
    ]);
    const { stdout, stderr } = await toll('check -s schema.graphql a.gql');
    expect(stdout).toMatch(
      /^warn .*1 passed, 0 failed\. 1 that passed can be stopped by maxActualComplexity/ms,
    );
    expect(stderr).toBe(`warning: a.gql:1:1: ${message}\n`);
    expect((await toll('explain -s schema.graphql a.gql')).stderr).toBe(stderr);
    expect((await toll('check -s schema.graphql a.gql -f github')).stdout).toMatch(/^::warning .*uses 2,551/);
  });

  test('gets one with a guessed size, if it is over the limit without that list', async () => {
    const query = '{ users(first: 50) { friends(first: 50) { id teams { name } } } }';
    const { stopWarning, server } = await both(query, options);
    expect(stopWarning).toMatchObject({ limit: 1000, remedy: { coordinate: expect.any(String) } });
    expect((await server.quote(query)).stopWarning).toContain('Ask for at most');
  });

  test.for([
    ['at the limit', nested(37, 26)],
    ['with a guessed size', '{ users(first: 500) { teams { name } } }'],
    ['with an unknown variable', 'query ($n: Int) { users(first: $n) { friends(first: 50) { id } } }'],
  ])('gets none %s', async ([, query]) => {
    expect(await both(query, options)).toMatchObject({ code: 0, stderr: '', stopWarning: null });
  });

  test.for(['ibmFieldCost', 'ibmTypeCost', 'githubNodes', 'githubRequests'])(
    'is counted as a run counts it under %s, where a list can look free',
    async (preset) => {
      const { stopWarning, server } = await both(nested(50, 50), options, `--preset ${preset}`);
      const codeOf = async (query, limit = 1000) =>
        (await server.run(query, { settings: `preset=${preset}&maxActualComplexity=${limit}` })).errors?.[0]
          .extensions.code;
      expect(await codeOf(nested(50, 50))).toBe('ACTUAL_COMPLEXITY_LIMIT_EXCEEDED');
      expect(await codeOf(nested(50, 50), stopWarning.value)).toBeUndefined();
      expect(await codeOf(nested(50, stopWarning.remedy.value))).toBeUndefined();
    },
  );
});
