// Follows docs/guide.md as a reader would, block by block:
// - a `ts` block with a default export becomes the server's config
// - a `graphql` block is sent, and the `json` block after it is a part of the answer
// - a `graphql-toll` command is run in the example's folder, and a `text` block after it is a part of the output
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { buildSchema } from 'drizzle-graphql';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { readMarkdown } from '../../../../test/support/markdown.js';
import finished from '../../graphql-toll.config.js';
import { database } from '../../src/schema.js';
import { serve } from '../../src/server.js';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));
const { blocks } = readMarkdown(readFileSync(pathOf('../../../../docs/guide.md'), 'utf8'));
const configs = blocks.filter(({ language, code }) => language === 'ts' && code.includes('export default'));
const tsx = ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href];
const env = { ...process.env, NO_COLOR: '1', TSX_TSCONFIG_PATH: pathOf('../../../../tsconfig.json') };

const scratch = mkdtempSync(join(tmpdir(), 'graphql-toll-guide-'));
afterAll(async () => {
  rmSync(scratch, { recursive: true });
  await database.$client.close();
});

async function open(config) {
  const server = await serve(config, 0);
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/graphql`;
}

async function configOf({ code, line }) {
  // A module is loaded once, so each needs a name of its own.
  const copy = join(scratch, `line-${line}.ts`);
  writeFileSync(copy, code);
  return (await import(copy)).default;
}

async function post(url, query, send = fetch) {
  const headers = { 'content-type': 'application/json', accept: 'application/graphql-response+json' };
  const response = await send(url, { method: 'POST', headers, body: JSON.stringify({ query }) });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

/** Runs a command through the example's script, which the guide says to use in place of `npx graphql-toll`. */
async function toll(command) {
  const { scripts } = JSON.parse(readFileSync(pathOf('../../package.json'), 'utf8'));
  const PATH = pathOf('../../../../node_modules/.bin') + delimiter + process.env.PATH;
  const line = command.replace('npx graphql-toll', scripts['graphql-toll']);
  return (await promisify(exec)(line, { cwd: pathOf('../..'), env: { ...process.env, NO_COLOR: '1', PATH } }))
    .stdout;
}

test('each step gives what the guide shows', { timeout: 400_000 }, async () => {
  // The guide has the reader save the server's output here. A log of their own is put back.
  const logFile = pathOf('../../server.log');
  const ownLog = existsSync(logFile) && readFileSync(logFile);
  onTestFinished(() => (ownLog ? writeFileSync(logFile, ownLog) : rmSync(logFile)));
  writeFileSync(logFile, '');
  const log = vi
    .spyOn(console, 'log')
    .mockImplementation((line) => writeFileSync(logFile, `${line}\n`, { flag: 'a' }));
  onTestFinished(() => log.mockRestore());

  let url;
  let answer;
  let output;
  for (const block of blocks) {
    const { language, code } = block;
    const place = `docs/guide.md:${block.line}`;
    if (configs.includes(block)) url = await open(await configOf(block));
    else if (language === 'graphql') {
      const times = Number(/^# Sent (\d+) times/.exec(code)?.[1] ?? 1);
      for (let sent = 0; sent < times; sent++) answer = await post(url, code);
    } else if (language === 'json') expect(answer.body, place).toMatchObject(JSON.parse(code));
    else if (code.startsWith('npx graphql-toll')) output = await toll(code);
    else if (language === 'text') expect(output, place).toContain(code.trim());
  }
});

test("the example's config is one of the guide's", () => {
  expect(configs.map(({ code }) => code)).toContain(
    readFileSync(pathOf('../../graphql-toll.config.ts'), 'utf8'),
  );
});

test.for([
  ['no options', 0, 200, [25_000]],
  ['requireSlicingArgument', 2, 400, []],
])('with %s, a list with no limit loads what the guide says', async ([, step, status, rows]) => {
  const url = await open(await configOf(configs[step]));
  const query = vi.spyOn(database.$client, 'query');
  onTestFinished(() => query.mockRestore());
  expect((await post(url, '{ comments { id body } }')).status).toBe(status);
  expect(query.mock.settledResults.map(({ value }) => value.rows.length)).toEqual(rows);
});

test('with no options, Feed uses what the guide says', async () => {
  const url = await open({ ...(await configOf(configs[0])), actual: true });
  const { body } = await post(url, blocks.find(({ language }) => language === 'graphql').code);
  expect([body.errors, body.extensions.complexity.actual]).toEqual([undefined, 1201]);
});

test('with no options, an estimate over 500,000 is stopped before its rows load', async () => {
  const url = await open({});
  const query = vi.spyOn(database.$client, 'query');
  onTestFinished(() => query.mockRestore());
  const { body } = await post(url, '{ users(limit: 1000) { posts(limit: 1000) { title } } }');
  expect(body).toMatchObject({
    data: null,
    errors: [{ extensions: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED' } }],
  });
  expect(JSON.stringify(query.mock.calls)).not.toContain('posts');
});

describe('the finished server', () => {
  test.for([
    '{ comments(limit: 0) { id } }',
    '{ comments(limit: -1) { id } }',
    '{ comments(limit: null) { id } }',
    '{ comments(limit: 25000) { __typename } }',
    '{ usersSingle { posts { id } } }',
    '{ users(limit: 100) { posts(limit: 100) { id } } }',
    'query ($n: Int = 25000) { comments(limit: $n) { id } }',
    'query ($n: Int) { comments(limit: $n) { id } }',
  ])('refuses %s before it asks the database', async (source) => {
    const url = await open(finished);
    const query = vi.spyOn(database.$client, 'query');
    onTestFinished(() => query.mockRestore());
    expect((await post(url, source)).status).toBe(400);
    expect(query).not.toHaveBeenCalled();
  });

  test('answers 429 with Retry-After when the budget is spent', async () => {
    const budget = { ...finished.budget, capacity: 10_000, refillPerSecond: 0.001 };
    const url = await open({ ...finished, budget });
    const answers = [];
    for (let sent = 0; sent < 6; sent++)
      answers.push(await post(url, '{ comments(limit: 999) { id body } }'));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 429]);
    expect(Number(answers[5].headers.get('retry-after'))).toBeGreaterThan(0);
  });

  test('with generated mutations on, would change every row', async () => {
    const yoga = createYoga({ schema: buildSchema(database).schema, plugins: [useComplexity(finished)] });
    await database.$client.exec('begin');
    onTestFinished(() => database.$client.exec('rollback'));
    const source = 'mutation { updateComments(set: { body: "x" }) { id } }';
    const { body } = await post('http://localhost/graphql', source, yoga.fetch);
    expect([body.errors, body.extensions.complexity.value]).toEqual([undefined, 11]);
    const { rows } = await database.$client.query("select count(*) from comments where body = 'x'");
    expect(rows).toEqual([{ count: 25_000 }]);
  });

  test('starts by itself, and prints its URL', async () => {
    const child = spawn(process.execPath, [...tsx, pathOf('../../src/main.ts')], {
      env: { ...env, PORT: '0' },
    });
    onTestFinished(() => void child.kill());
    const [url] = /http:\S+/.exec(String(await once(child.stdout, 'data')));
    expect((await post(url, '{ users(limit: 1) { name } }')).body.data).toEqual({
      users: [{ name: 'User 1' }],
    });
  });
});
