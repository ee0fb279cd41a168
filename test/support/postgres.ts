import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';

/** Debian keeps the server's programs off the PATH. */
const programs = [
  ...globSync('*/bin', { cwd: '/usr/lib/postgresql', onlyDirectories: true, absolute: true }),
  ...(process.env.PATH ?? '').split(delimiter),
].find((folder) => ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))));

/** For `describe.skipIf(!hasPostgres)`. With `REQUIRE_SERVICES=1`, a missing Postgres is an error instead. */
export const hasPostgres = programs !== undefined;

if (!hasPostgres) {
  const missing = 'initdb and postgres are neither on the PATH nor in /usr/lib/postgresql';
  if (process.env.REQUIRE_SERVICES === '1') throw new Error(`REQUIRE_SERVICES is set, but ${missing}.`);
  process.stderr.write(`Skipping what needs Postgres: ${missing}.\n`);
}

const host = '127.0.0.1';
/** Postgres doesn't run as root. */
const NOBODY = 65_534;

/** Starts a new cluster on a free loopback port. `env` tells a client how to reach it. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'graphql-toll-postgres-'));
  const isRoot = process.getuid?.() === 0;
  if (isRoot) chownSync(folder, NOBODY, NOBODY);
  const options = { cwd: folder, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  const initial = ['-D', folder, '-U', 'postgres', '--auth=trust', '--no-sync', '--no-locale'];
  await promisify(execFile)(join(programs, 'initdb'), initial, options);

  const port = String(await freePort());
  const settings = ['-D', folder, '-h', host, '-p', port, '-k', '', '-F'];
  const child = spawn(join(programs, 'postgres'), settings, {
    ...options,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const quit = () => child.kill('SIGQUIT');
  process.on('exit', quit);
  const closed = once(child, 'close').finally(() => {
    process.off('exit', quit);
    rmSync(folder, { recursive: true, force: true });
  });
  await new Promise((resolve, reject) => {
    let log = '';
    closed.then(() => reject(new Error(`postgres ended before it was ready:\n${log}`)), reject);
    child.stderr.on('data', (chunk) => {
      log += chunk;
      if (log.includes('ready to accept connections')) resolve(undefined);
    });
  });
  return {
    env: { PGHOST: host, PGPORT: port, PGUSER: 'postgres', PGDATABASE: 'postgres', PGSSLMODE: 'disable' },
    /** It waits for the clients to close their connections. */
    async stop() {
      child.kill('SIGTERM');
      await closed;
    },
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
