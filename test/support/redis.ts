import { type ChildProcess, execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export interface RedisServer {
  readonly port: number;
  readonly url: string;
  /** Runs one command through `redis-cli`, and returns what it printed. */
  command(...words: (string | number)[]): Promise<string>;
  /** Freezes the process. Its connections stay open and nothing is answered. */
  pause(): void;
  resume(): void;
  /** Ends the process as a crash would. */
  kill(): Promise<void>;
  /** Starts it again on the same port, with what it last saved: nothing, unless it was sent `SAVE`. */
  restart(): Promise<void>;
  /** Ends the process and removes its files. */
  stop(): Promise<void>;
}

export interface RedisCluster {
  readonly nodes: readonly RedisServer[];
  stop(): Promise<void>;
}

const host = '127.0.0.1';

/** For `describe.skipIf(!hasRedis)`. With `REQUIRE_SERVICES=1`, a missing Redis is an error instead. */
export const hasRedis = ['redis-server', 'redis-cli'].every(
  (name) => spawnSync(name, ['--version']).status === 0,
);

if (!hasRedis) {
  const missing = 'redis-server and redis-cli are not both on the PATH';
  if (process.env.REQUIRE_SERVICES === '1') throw new Error(`REQUIRE_SERVICES is set, but ${missing}.`);
  process.stderr.write(`Skipping what needs Redis: ${missing}.\n`);
}

const running = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** Starts a real Redis on a free loopback port. */
export function startRedis(): Promise<RedisServer> {
  return startOnFreePort(async () => []);
}

/** Starts three masters that share the hash slots, and waits until each says that the cluster is up. */
export async function startRedisCluster(): Promise<RedisCluster> {
  const nodes: RedisServer[] = [];
  const stop = async () => {
    await Promise.all(nodes.map((node) => node.stop()));
  };
  try {
    for (let count = 0; count < 3; count++) {
      // The default port of the cluster's bus is 10,000 higher, which may be taken or not exist.
      nodes.push(
        await startOnFreePort(async () => ['--cluster-enabled', 'yes', '--cluster-port', await freePort()]),
      );
    }
    const addresses = nodes.map(({ port }) => `${host}:${port}`);
    await promisify(execFile)('redis-cli', ['--cluster', 'create', ...addresses, '--cluster-yes']);
    for (const node of nodes) await clusterIsUp(node);
  } catch (error) {
    await stop();
    throw error;
  }
  return { nodes, stop };
}

async function clusterIsUp(node: RedisServer) {
  for (let tries = 0; tries < 300; tries++) {
    if ((await node.command('CLUSTER', 'INFO')).includes('cluster_state:ok')) return;
    await sleep(100);
  }
  throw new Error(`The cluster node on port ${node.port} did not come up.`);
}

/** Another process can take a port between our finding it and Redis binding it, so this tries again. */
async function startOnFreePort(settings: () => Promise<(string | number)[]>): Promise<RedisServer> {
  for (let tries = 1; ; tries++) {
    const server = describeServer(await freePort(), await settings());
    try {
      await server.restart();
      return server;
    } catch (error) {
      await server.stop();
      if (tries === 3) throw error;
    }
  }
}

function describeServer(port: number, settings: (string | number)[]): RedisServer {
  const directory = mkdtempSync(join(tmpdir(), 'graphql-toll-redis-'));
  const words = ['--bind', host, '--port', port, '--dir', directory, '--save', '', ...settings].map(String);
  let child: ChildProcess | undefined;

  async function kill() {
    if (!child || !running.has(child)) return;
    child.kill('SIGKILL');
    await once(child, 'exit');
  }

  return {
    port,
    url: `redis://${host}:${port}`,
    async command(...command) {
      const { stdout } = await promisify(execFile)(
        'redis-cli',
        ['-h', host, '-p', port, ...command].map(String),
      );
      return stdout.trim();
    },
    pause: () => void child?.kill('SIGSTOP'),
    resume: () => void child?.kill('SIGCONT'),
    kill,
    async restart() {
      await kill();
      child = await launch(words);
    },
    async stop() {
      await kill();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}

function launch(words: string[]): Promise<ChildProcess> {
  return new Promise((resolve, reject) => {
    const child = spawn('redis-server', words, { stdio: ['ignore', 'pipe', 'inherit'] });
    let log = '';
    child.on('spawn', () => running.add(child));
    child.on('error', reject);
    child.on('exit', () => running.delete(child));
    child.on('close', () => reject(new Error(`redis-server ended before it was ready:\n${log}`)));
    child.stdout.on('data', (chunk) => {
      log += chunk;
      if (log.includes('Ready to accept connections')) resolve(child);
    });
  });
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
