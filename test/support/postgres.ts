import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';

/** Debian keeps these programs off the PATH. */
const folders = [
  ...globSync('*/bin', { cwd: '/usr/lib/postgresql', onlyDirectories: true, absolute: true }),
  ...(process.env.PATH ?? '').split(delimiter),
  '/usr/sbin',
];

/** The folder that has all the programs. With `REQUIRE_SERVICES=1`, it is an error if there is none. */
function folderOf(service: string, names: string[]) {
  const found = folders.find((folder) => names.every((name) => existsSync(join(folder, name))));
  if (found !== undefined) return found;
  const missing = `${names.join(' and ')} can't be found on the PATH or in Debian's folders`;
  if (process.env.REQUIRE_SERVICES === '1') throw new Error(`REQUIRE_SERVICES is set, but ${missing}.`);
  process.stderr.write(`Skipping what needs ${service}: ${missing}.\n`);
}

const postgresFolder = folderOf('Postgres', ['initdb', 'postgres']);
const bouncerFolder = folderOf('PgBouncer', ['pgbouncer']);

/** For `describe.skipIf`. */
export const hasPostgres = postgresFolder !== undefined;
export const hasPgBouncer = hasPostgres && bouncerFolder !== undefined;

const host = '127.0.0.1';
/** Neither server runs as root. */
const NOBODY = 65_534;

/** Starts a new cluster on a free loopback port, and on a socket in `folder`. `env` tells a client how to reach it. */
export async function startPostgres() {
  const options = newHome();
  const folder = options.cwd;
  const initial = ['-D', folder, '-U', 'postgres', '--auth=trust', '--no-sync', '--no-locale'];
  await promisify(execFile)(join(postgresFolder, 'initdb'), initial, options);
  const port = String(await freePort());
  const settings = ['-D', folder, '-h', host, '-p', port, '-k', folder, '-F'];
  const stop = await run(join(postgresFolder, 'postgres'), settings, options, 'ready to accept connections');
  const env = {
    PGHOST: host,
    PGPORT: port,
    PGUSER: 'postgres',
    PGDATABASE: 'postgres',
    PGSSLMODE: 'disable',
  };
  return { env, folder, stop };
}

/** Starts PgBouncer in transaction mode, with `size` connections to the Postgres of `env`. */
export async function startPgBouncer(env: Record<string, string>, size: number) {
  const options = newHome();
  const port = String(await freePort());
  const settings = [
    '[databases]',
    `postgres = host=${host} port=${env.PGPORT} user=postgres`,
    '[pgbouncer]',
    `listen_addr = ${host}`,
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    `default_pool_size = ${size}`,
  ];
  writeFileSync(join(options.cwd, 'pgbouncer.ini'), `${settings.join('\n')}\n`, { mode: 0o644 });
  const stop = await run(join(bouncerFolder, 'pgbouncer'), ['pgbouncer.ini'], options, 'process up');
  return { env: { ...env, PGPORT: port }, stop };
}

function newHome() {
  const cwd = mkdtempSync(join(tmpdir(), 'graphql-toll-postgres-'));
  const isRoot = process.getuid?.() === 0;
  if (isRoot) chownSync(cwd, NOBODY, NOBODY);
  return { cwd, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
}

/** Waits until a server logs `ready`. Returns what stops it, for which Postgres waits until its clients have left. */
async function run(program: string, args: string[], options: { cwd: string }, ready: string) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
  const quit = () => child.kill('SIGQUIT');
  process.on('exit', quit);
  const closed = once(child, 'close').finally(() => {
    process.off('exit', quit);
    rmSync(options.cwd, { recursive: true, force: true });
  });
  await new Promise((resolve, reject) => {
    let log = '';
    closed.then(() => reject(new Error(`${program} ended before it was ready:\n${log}`)), reject);
    child.stderr.on('data', (chunk) => {
      log += chunk;
      if (log.includes(ready)) resolve(undefined);
    });
  });
  return async () => {
    child.kill('SIGTERM');
    await closed;
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
