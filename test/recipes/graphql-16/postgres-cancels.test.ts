// Runs the code of "Cancel a database query" in docs/recipes.md, as it is written there.
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { signalOf } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { readMarkdown } from '../../support/markdown.js';
import { hasPgBouncer, hasPostgres, startPgBouncer, startPostgres } from '../../support/postgres.js';
import { startYoga } from '../../support/servers.js';
import { codesOf, rows, until } from '../../support/slow-api.js';

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

async function importRecipe() {
  const { blocks } = readMarkdown(readFileSync(fromRoot('docs/recipes.md'), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'graphql-toll-recipe-'));
  try {
    symlinkSync(fromRoot('node_modules'), join(folder, 'node_modules'), 'junction');
    writeFileSync(join(folder, 'recipe.ts'), blocks.find(({ code }) => code.includes('pg.Pool')).code);
    return await import(join(folder, 'recipe.ts'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const SLEEPING = "from pg_stat_activity where wait_event = 'PgSleep'";
const FOR_EVER = 'sleep(seconds: 600)';

describe.skipIf(!hasPostgres)('the Postgres recipe', () => {
  let postgres;
  let observer;

  const poolOn = ({ PGHOST: host, PGPORT: port }) =>
    new pg.Pool({ host, port, user: 'postgres', ssl: false });
  const sleepers = async () => (await observer.query(`select pid ${SLEEPING}`)).rowCount;
  const asleep = (count) => until(async () => (await sleepers()) === count);

  beforeAll(async () => {
    postgres = await startPostgres();
    observer = poolOn(postgres.env);
  });

  afterAll(async () => {
    await observer?.end();
    await postgres?.stop();
  });

  /** Yoga with a new copy of the recipe. `seen` has the connections opened, and the latest resolver's signal. */
  async function start(env, options = {}) {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    const { pool, query } = await importRecipe();
    onTestFinished(async () => {
      await observer.query(`select pg_cancel_backend(pid) ${SLEEPING}`);
      await pool.end();
      vi.unstubAllEnvs();
    });
    const seen = { opened: 0, signal: undefined };
    pool.on('connect', () => seen.opened++);
    async function sleep(_, { seconds }, __, info) {
      seen.signal = signalOf(info);
      return (await query(info, 'select pg_sleep($1)', [seconds])).rowCount;
    }
    const schema = createSchema({
      typeDefs: 'type Query { sleep(seconds: Int): Int rows(first: Int): [Query] }',
      resolvers: { Query: { sleep, rows: (_, { first }) => rows(first, () => ({})) } },
    });
    const limits = { maxComplexity: 10_000, maxActualComplexity: 10_000, maxExecutionMs: 60_000, ...options };
    const { send, url } = await startYoga(schema, [useComplexity(limits)]);
    return {
      pool,
      seen,
      send,
      allReleased: () => until(() => pool.totalCount + pool.waitingCount === pool.idleCount),
      /** Sends a query, and returns what makes its client leave. */
      begin(query) {
        const client = new AbortController();
        fetch(`${url}?query=${query}`, { signal: client.signal }).catch(() => {});
        return () => client.abort();
      },
    };
  }

  async function expectServed({ send }) {
    expect((await send('{ sleep(seconds: 0) }')).body.data).toEqual({ sleep: 1 });
  }

  test('a query that is in time returns its rows, and its connection is used again', async () => {
    const server = await start(postgres.env);
    await expectServed(server);
    await expectServed(server);
    expect(server.seen.opened).toBe(1);
  });

  test('the deadline cancels pg_sleep, also when such queries fill the pool', async () => {
    // The deadline holds once every connection is seen asleep, however long a busy machine takes to get there.
    const mode = () => asleep(10).then(() => 'enforce');
    const { send, allReleased } = await start(postgres.env, { maxExecutionMs: 500, mode });
    const { body } = await send(`{ ${rows(12, (id) => `a${id}: ${FOR_EVER}`).join(' ')} }`);
    expect(codesOf(body)).toEqual(['TIME_LIMIT_EXCEEDED']);
    await allReleased();
    expect(await sleepers()).toBe(0);
  });

  test.for(['TCP', 'a Unix socket'])(
    'a client that leaves cancels its own query and no other, over %s',
    async (way) => {
      const env = way === 'TCP' ? postgres.env : { ...postgres.env, PGHOST: postgres.folder };
      const { begin, pool, allReleased } = await start(env);
      const leave = rows(2, () => begin(`{ ${FOR_EVER} }`));
      await asleep(2);
      leave[0]();
      await until(() => pool.totalCount === 1);
      expect(await sleepers()).toBe(1);
      leave[1]();
      await allReleased();
      expect(await sleepers()).toBe(0);
    },
  );

  test('a stop with 1,000 callers in the queue replaces only the connections that were in use', async () => {
    const server = await start(postgres.env);
    const leave = server.begin(`{ rows(first: 1010) { ${FOR_EVER} } }`);
    await asleep(10);
    await until(() => server.pool.waitingCount === 1000);
    leave();
    await server.allReleased();
    await expectServed(server);
    expect(server.seen.opened).toBeLessThanOrEqual(20);
  });

  // An `error` event with no listener is an uncaught exception, which fails the run.
  describe('a lost connection', () => {
    test('that was idle is logged and replaced', async () => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      onTestFinished(() => logged.mockRestore());
      const server = await start(postgres.env);
      const { rows } = await server.pool.query('select pg_backend_pid() as pid');
      await observer.query('select pg_terminate_backend($1)', [rows[0].pid]);
      await until(() => server.pool.totalCount === 0);
      expect(logged.mock.calls).toMatchObject([[{ code: '57P01' }]]);
      await expectServed(server);
    });

    test('that Postgres ends fails its own field, and not the next in the queue', async () => {
      const { send, pool } = await start(postgres.env);
      const answer = send(`{ rows(first: 10) { ${FOR_EVER} } }`);
      await asleep(10);
      const next = send('{ sleep(seconds: 0) }');
      await until(() => pool.waitingCount === 1);
      await observer.query(`select pg_terminate_backend(pid) ${SLEEPING}`);
      expect((await answer).body.errors).toHaveLength(10);
      expect((await next).body.data).toEqual({ sleep: 1 });
    });

    test('that the network drops fails its own field', async () => {
      const sockets = [];
      const network = createServer((near) => {
        const far = connect(postgres.env.PGPORT, postgres.env.PGHOST);
        for (const socket of [near, far]) sockets.push(socket.on('error', () => {}));
        near.pipe(far).pipe(near);
      }).listen(0, '127.0.0.1');
      onTestFinished(() => void network.close());
      await once(network, 'listening');
      const server = await start({ ...postgres.env, PGPORT: String(network.address().port) });
      const answer = server.send(`{ ${FOR_EVER} }`);
      await asleep(1);
      for (const socket of sockets) socket.destroy();
      expect((await answer).body).toMatchObject({ data: { sleep: null }, errors: [{ path: ['sleep'] }] });
      await expectServed(server);
    });
  });

  describe.skipIf(!hasPgBouncer)('behind PgBouncer in transaction mode', () => {
    /** Other clients' statements wait for a lock that the test holds, so they last until `finish`. */
    async function startBehindBouncer(size) {
      const bouncer = await startPgBouncer(postgres.env, size);
      const [others, holder] = [poolOn(bouncer.env), await observer.connect()];
      onTestFinished(async () => {
        holder.release(true);
        await others.end();
        await bouncer.stop();
      });
      await holder.query('select pg_advisory_lock(1)');
      const waiting = async () =>
        (await observer.query("select from pg_stat_activity where wait_event = 'advisory'")).rowCount;
      const outcomes = [];
      return {
        ...(await start(bouncer.env)),
        async addOther() {
          const before = await waiting();
          outcomes.push(others.query('select pg_advisory_xact_lock_shared(1)').then(() => 'done', String));
          await until(async () => (await waiting()) > before);
        },
        finish: () => holder.query('select pg_advisory_unlock(1)').then(() => Promise.all(outcomes)),
      };
    }

    test("a stop cancels its own statement and no other client's, when they fill PgBouncer's pool", async () => {
      const { begin, addOther, finish, allReleased } = await startBehindBouncer(4);
      for (let round = 0; round < 12; round++) {
        // Each of these takes the backend that the recipe's last statement ran on.
        if (round % 4 === 1) await addOther();
        const leave = begin(`{ ${FOR_EVER} }`);
        await asleep(1);
        leave();
        await allReleased();
        expect(await sleepers()).toBe(0);
      }
      expect(await finish()).toEqual(['done', 'done', 'done']);
    });

    test('a statement that changes backends is cancelled on the one where it runs', async () => {
      const server = await startBehindBouncer(2);
      await expectServed(server);
      // Another client gets in ahead of the statement itself, and takes the backend of any that came before it.
      const client = await server.pool.connect();
      const query = client.query.bind(client);
      client.query = async (text, values) => {
        if (text.includes('pg_sleep')) await server.addOther();
        return query(text, values);
      };
      client.release();
      const leave = server.begin(`{ ${FOR_EVER} }`);
      await asleep(1);
      leave();
      await server.allReleased();
      expect([await sleepers(), await server.finish()]).toEqual([0, ['done']]);
    });

    test("a statement that is stopped in PgBouncer's queue doesn't run on once it gets a backend", async () => {
      const server = await startBehindBouncer(1);
      await expectServed(server);
      await server.addOther();
      const leave = server.begin(`{ ${FOR_EVER} }`);
      await until(() => server.pool.idleCount === 0);
      leave();
      await until(() => server.seen.signal.aborted);
      expect(await server.finish()).toEqual(['done']);
      await server.allReleased();
      expect(await sleepers()).toBe(0);
    });
  });
});
