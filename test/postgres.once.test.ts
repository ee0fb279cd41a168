// Runs the code of "Cancel a database query" in docs/recipes.md, as it is written there.
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createSchema } from 'graphql-yoga';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { readMarkdown } from './support/markdown.js';
import { hasPostgres, startPostgres } from './support/postgres.js';
import { servers } from './support/servers.js';
import { codesOf, rows, until } from './support/slow-api.js';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

async function importRecipe() {
  const { blocks } = readMarkdown(readFileSync(fromRoot('docs/recipes.md'), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'graphql-toll-recipe-'));
  try {
    symlinkSync(fromRoot('node_modules'), join(folder, 'node_modules'), 'junction');
    writeFileSync(
      join(folder, 'recipe.ts'),
      blocks.find(({ code }) => code.includes('pg_cancel_backend')).code,
    );
    return await import(join(folder, 'recipe.ts'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe.skipIf(!hasPostgres)('the Postgres recipe', () => {
  let postgres;
  let recipe;
  let observer;

  beforeAll(async () => {
    postgres = await startPostgres();
    for (const [name, value] of Object.entries(postgres.env)) vi.stubEnv(name, value);
    recipe = await importRecipe();
    observer = new pg.Pool();
  });

  afterAll(async () => {
    await observer?.query(`select pg_cancel_backend(pid) ${SLEEPING}`);
    await Promise.all([observer, recipe?.pool, recipe?.cancels].map((pool) => pool?.end()));
    await postgres?.stop();
  });

  const SLEEPING = "from pg_stat_activity where wait_event = 'PgSleep'";
  const sleepers = async () => (await observer.query(`select pid ${SLEEPING}`)).rowCount;
  const sleep = async (_, { seconds }, __, info) =>
    (await recipe.query(info, 'select pg_sleep($1)', [seconds])).rowCount;
  const start = (options) =>
    servers.yoga(
      createSchema({ typeDefs: 'type Query { sleep(seconds: Int): Int }', resolvers: { Query: { sleep } } }),
      options,
    );
  const allReleased = () =>
    until(() => recipe.pool.totalCount + recipe.pool.waitingCount === recipe.pool.idleCount);

  test('the deadline cancels pg_sleep, also when such queries fill the pool', async () => {
    // The deadline holds once every connection is seen asleep, however long a busy machine takes to get there.
    const mode = () =>
      until(async () => (await sleepers()) === recipe.pool.options.max).then(() => 'enforce');
    const send = await start({ maxExecutionMs: 500, mode });
    const { body } = await send(`{ ${rows(12, (id) => `a${id}: sleep(seconds: 600)`).join(' ')} }`);
    expect(codesOf(body)).toEqual(['TIME_LIMIT_EXCEEDED']);
    await allReleased();
    expect(await sleepers()).toBe(0);
  });

  test('a client that leaves cancels its own query and no other', async () => {
    const { url } = await start({ maxExecutionMs: 60_000 });
    const clients = rows(2, () => new AbortController());
    for (const { signal } of clients) fetch(`${url}?query={sleep(seconds:600)}`, { signal }).catch(() => {});
    await until(async () => (await sleepers()) === 2);
    clients[0].abort();
    await until(() => recipe.pool.totalCount === 1);
    expect(await sleepers()).toBe(1);
    clients[1].abort();
    await allReleased();
    expect(await sleepers()).toBe(0);
  });

  test('a query that is in time returns its rows, and its connection is used again', async () => {
    const send = await start({ maxExecutionMs: 60_000 });
    for (let round = 0; round < 2; round++)
      expect((await send('{ sleep(seconds: 0) }')).body.data).toEqual({ sleep: 1 });
    expect([recipe.pool.totalCount, recipe.pool.idleCount]).toEqual([1, 1]);
  });
});
