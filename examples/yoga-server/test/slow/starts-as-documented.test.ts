import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasRedis, startRedis } from '../../../../test/support/redis.js';
import { codes, post } from '../client.js';

const main = fileURLToPath(new URL('../../src/main.ts', import.meta.url));
const BOOK = '{ book(id: "emma") { year } }';

/** Runs what `pnpm start` runs, until it has printed its greeting or ended. */
function start(env = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', main], {
    env: { ...process.env, PORT: '0', REDIS_URL: '', ...env },
  });
  onTestFinished(() => void child.kill());
  const output = { stdout: '', stderr: '' };
  child.stderr.on('data', (text) => (output.stderr += text));
  return new Promise((resolve) => {
    child.on('close', (code) => resolve({ ...output, code }));
    child.stdout.on('data', (text) => {
      output.stdout += text;
      if (output.stdout.includes('explore')) resolve({ ...output, url: /http:\S+/.exec(output.stdout)[0] });
    });
  });
}

/** Holds a loopback port, and hangs up on whoever connects. */
async function holdPort() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { port: server.address().port, release: () => once(server.close(), 'close') };
}

test('it listens on loopback at PORT, prints its URL, and shows a pass, a refusal and a stop', async () => {
  const { port, release } = await holdPort();
  await release();
  const { url, stdout, stderr } = await start({ PORT: String(port) });
  expect(url).toBe(`http://127.0.0.1:${port}/graphql`);
  expect(stdout).toContain('npx -y pnpm@10 explore');
  expect(stdout).toContain('Budgets are kept in memory');
  expect(stderr).toBe('');

  const operations = readFileSync(new URL('../../operations.graphql', import.meta.url), 'utf8');
  const run = async (operationName) => codes(await post(url, operations, { operationName }));
  expect(await run('FirstPage')).toEqual([]);
  expect(await run('EveryBookOfEveryAuthor')).toEqual(['COMPLEXITY_LIMIT_EXCEEDED']);
  expect(await run('LongShelf')).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
});

test('a taken port gets one plain sentence', async () => {
  const { port } = await holdPort();
  expect(await start({ PORT: String(port) })).toEqual({
    code: 1,
    stdout: '',
    stderr: `Port ${port} is taken. Stop what is using it, or set PORT to another one.\n`,
  });
});

test.each([
  [{ PORT: 'http' }, 'PORT must be a whole number from 0 to 65535, not "http".\n'],
  [{ PORT: '65536' }, 'PORT must be a whole number from 0 to 65535, not "65536".\n'],
  [{ REDIS_URL: 'no URL' }, 'REDIS_URL must be a URL such as redis://127.0.0.1:6379.\n'],
])('%j is refused by name', async (env, stderr) => {
  expect(await start(env)).toEqual({ code: 1, stdout: '', stderr });
});

test('a Redis that is not there stops it, and the password is not printed', async () => {
  const { port } = await holdPort();
  const { code, stderr } = await start({ REDIS_URL: `redis://:s3cret@127.0.0.1:${port}` });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Can't use the Redis at REDIS_URL: .+\n$/);
  expect(stderr).not.toContain('s3cret');
});

describe.skipIf(!hasRedis)('with REDIS_URL', () => {
  async function redisForTest() {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    return redis;
  }

  test("two servers share each API key's budget", async () => {
    const redis = await redisForTest();
    const [one, two] = await Promise.all([1, 2].map(() => start({ REDIS_URL: redis.url })));
    expect(one.stdout).toContain('Budgets are kept on Redis');

    const remaining = async (url, query, key) =>
      (await post(url, query, { key })).extensions.complexity.budget.remaining;
    const dear = '{ books(first: 100) { nodes { similar(limit: 7) { id } } } }';
    let left = Infinity;
    while (left > 6000) left = await remaining(one.url, dear, 'demo-reader');

    // The bucket would take over a minute to refill this far.
    expect(await remaining(two.url, BOOK, 'demo-reader')).toBeLessThan(19_000);
    expect(await remaining(two.url, BOOK, 'demo-staff')).toBeGreaterThan(19_990);
  });

  test('it keeps budgets of its own while Redis is down, and shares them again once it is back', async () => {
    const redis = await redisForTest();
    const { url } = await start({ REDIS_URL: redis.url });

    await redis.kill();
    const during = await post(url, BOOK);
    expect(during.data.book.year).toBe(1815);
    expect(during.extensions.complexity.budget).toMatchObject({ capacity: 5000, charged: 2 });

    await redis.restart();
    const client = new Redis(redis.url);
    onTestFinished(() => client.disconnect());
    await client.flushall();
    await vi.waitFor(
      async () => {
        await post(url, '{ books(first: 30) { nodes { id title year } } }');
        expect(await client.dbsize()).toBeGreaterThan(0);
      },
      { timeout: 30_000, interval: 500 },
    );
  });

  test('a frozen Redis stops it at the start', async () => {
    const redis = await redisForTest();
    redis.pause();
    expect(await start({ REDIS_URL: redis.url })).toMatchObject({
      code: 1,
      stderr: "Can't use the Redis at REDIS_URL: it does not answer.\n",
    });
  });
});
