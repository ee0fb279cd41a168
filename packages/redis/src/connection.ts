import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { isScriptMissing } from './errors.js';
import { borrowerOf, type Pool } from './pool.js';

/** A client or cluster of ioredis, or a client, pool, cluster or sentinel of node-redis. */
export type RedisClient = IoredisClient | NodeRedisClient;

interface IoredisClient {
  readonly status: string;
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
  evalsha(sha: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
}

interface NodeRedisClient {
  readonly isReady?: boolean;
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
  evalSha(sha: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

/** What only some clients have. */
interface Extras {
  /** ioredis: the socket of a client, and the clients of a cluster. */
  readonly stream?: { cork?(): void; uncork?(): void };
  nodes?(role: 'master'): Extras[];
  readonly isCluster?: boolean;
  pipeline?(commands: unknown[][]): { exec(): Promise<[error: Error | null, reply: unknown][]> };
  /** The first is of ioredis, and the second of node-redis 4. */
  readonly options?: { readonly enableAutoPipelining?: boolean; readonly legacyMode?: boolean };
  /** node-redis 4 with `legacyMode`: the methods that return promises. */
  readonly v4?: Extras;
  /** node-redis. Only a cluster has `getSlotMaster`, and only version 5 and later has `withCommandOptions`. */
  readonly isOpen?: boolean;
  readonly getSlotMaster?: unknown;
  withCommandOptions?(options: { timeout: undefined; asap: boolean }): NodeRedisClient;
  sendCommand?(...parameters: unknown[]): Promise<unknown>;
  readonly masters?: readonly unknown[];
  nodeClient?(master: unknown): Extras | Promise<Extras>;
}

type NodeRedisPool = NodeRedisClient &
  Extras &
  Pool<NodeRedisClient & Extras> & {
    /** A pool adds its `keyPrefix` itself, and its connections don't know it. */
    readonly _keyPrefix?: string | Buffer;
  };

/** One script on one client, whichever library it comes from. */
export interface Connection {
  run(key: string, argument: string): Promise<unknown>;
  /** The commands that `send` runs reach each socket in one write. */
  together(send: () => void): void;
  isReady(): boolean;
  /** It will not connect again by itself. */
  isClosed(): boolean;
  /** The owner's other commands leave no room for ours. */
  isCrowded?(): boolean;
}

type Command = (key: string, argument: string) => Promise<unknown>;

interface Driver extends Omit<Connection, 'run'> {
  /** A command's first try. */
  first: Command;
  /** These two go ahead of the commands that the client has not yet written, since they have had their wait. */
  bySha: Command;
  byText: Command;
}

/** A node that hangs while it loads the script holds up the others for no longer than this. */
const LOAD_WAIT_MS = 100;

export function connect(client: RedisClient, script: string): Connection {
  const { first, bySha, byText, ...rest } = driverOf(client, script);
  let loading: Promise<void> | undefined;

  /** Sending the text also loads it, on the node that has this key. In a burst, the other commands wait for that. */
  function load(key: string, argument: string) {
    const reply = byText(key, argument);
    loading = Promise.race([reply.catch(() => {}), sleep(LOAD_WAIT_MS, undefined, { ref: false })]).then(
      () => {
        loading = undefined;
      },
    );
    return reply;
  }

  return {
    ...rest,
    async run(key, argument) {
      for (let send = first; ; send = bySha) {
        try {
          return await send(key, argument);
        } catch (error) {
          if (!isScriptMissing(error)) throw error;
          if (loading === undefined) return load(key, argument);
          await loading;
        }
      }
    },
  };
}

function driverOf(client: RedisClient, script: string): Driver {
  const sha = createHash('sha1').update(script).digest('hex');
  if (isPool(client)) return poolDriver(client, script, sha);
  if (isNodeRedis(client)) return nodeRedisDriver(client, script, sha);
  if (typeof client?.evalsha === 'function' && typeof client.status === 'string') {
    return ioredisDriver(client, script, sha);
  }
  const hint = client instanceof Promise ? ' It was given a promise: await it first.' : '';
  throw new TypeError(`redisStore needs a client from ioredis or node-redis.${hint}`);
}

function isNodeRedis(client: RedisClient): client is NodeRedisClient {
  return typeof (client as Partial<NodeRedisClient> | undefined)?.evalSha === 'function';
}

function isPool(client: RedisClient): client is NodeRedisPool {
  return isNodeRedis(client) && 'totalClients' in client;
}

function ioredisDriver(client: IoredisClient & Extras, script: string, sha: string): Driver {
  const bySha = ioredisCommand(client, 'evalsha', sha);
  return {
    first: bySha,
    bySha,
    byText: ioredisCommand(client, 'eval', script),
    together(send) {
      const sockets = (client.nodes?.('master') ?? [client]).map(({ stream }) => stream);
      for (const socket of sockets) socket?.cork?.();
      send();
      for (const socket of sockets) socket?.uncork?.();
    },
    isReady: () => client.status === 'ready',
    isClosed: () => client.status === 'end',
  };
}

function ioredisCommand(client: IoredisClient & Extras, name: 'eval' | 'evalsha', body: string): Command {
  const pipeline = client.pipeline?.bind(client);
  if (!(pipeline && client.isCluster && client.options?.enableAutoPipelining)) {
    return (key, argument) => client[name](body, 1, key, argument);
  }
  // Before 5.11, an automatic pipeline takes `body` for the key, and so fails when it holds keys of two nodes.
  return async (key, argument) => {
    const [[error, reply] = []] = await pipeline([[name, body, 1, key, argument]]).exec();
    if (error) throw error;
    return reply;
  };
}

function nodeRedisDriver(client: NodeRedisClient & Extras, script: string, sha: string): Driver {
  const byText = nodeRedisCommand(client, 'eval', script, true);
  const loadOn = async (master: unknown) =>
    (await client.nodeClient?.(master))?.sendCommand?.(['SCRIPT', 'LOAD', script], { asap: true });
  return {
    first: nodeRedisCommand(client, 'evalSha', sha, false),
    bySha: nodeRedisCommand(client, 'evalSha', sha, true),
    byText(key, argument) {
      // Finding the nodes that lack it one by one would take more turns of the event loop than a timeout allows.
      for (const master of client.masters ?? []) loadOn(master).catch(() => {});
      return byText(key, argument);
    },
    // It joins the writes of one turn of the event loop by itself.
    together: (send) => send(),
    isReady: () => client.isReady !== false,
    isClosed: () => client.isOpen === false,
  };
}

function poolDriver(pool: NodeRedisPool, script: string, sha: string): Driver {
  const borrower = borrowerOf(pool);
  const command =
    (name: 'eval' | 'evalSha', body: string, asap: boolean): Command =>
    (key, argument) =>
      borrower.use((client) =>
        nodeRedisCommand(client, name, body, asap)(`${pool._keyPrefix ?? ''}${key}`, argument),
      );
  return {
    first: command('evalSha', sha, false),
    bySha: command('evalSha', sha, true),
    byText: command('eval', script, true),
    together: (send) => send(),
    // A connection that the pool has closed says nothing of Redis.
    isReady: () => borrower.latest()?.isReady !== false || borrower.latest()?.isOpen === false,
    isClosed: () => pool.isOpen === false,
    isCrowded: borrower.isCrowded,
  };
}

function nodeRedisCommand(
  client: NodeRedisClient & Extras,
  name: 'eval' | 'evalSha',
  body: string,
  asap: boolean,
): Command {
  const sendCommand = sendCommandOf(client);
  if (client.withCommandOptions === undefined && sendCommand !== undefined) {
    // A cluster of version 4 sends `evalSha` to any node, so it has to be told the key.
    return (key, argument) => {
      const words = [name.toUpperCase(), body, '1', key, argument];
      return client.getSlotMaster ? sendCommand(key, false, words, { asap }) : sendCommand(words, { asap });
    };
  }
  // By default it rejects a command that has waited 5 s to be written, which a burst alone can cause.
  const patient = client.withCommandOptions?.({ timeout: undefined, asap }) ?? client;
  return (key, argument) => patient[name](body, { keys: [key], arguments: [argument] });
}

/** The client's `sendCommand`, in the form that returns a promise. A legacy client's own takes a callback. */
function sendCommandOf(client: Extras): Extras['sendCommand'] {
  if (client.options?.legacyMode && client.v4) return sendCommandOf(client.v4);
  const sendCommand = client.sendCommand?.bind(client);
  // What `client.legacy()` returns in version 5 and later has no other mark.
  if (sendCommand && client.constructor?.name === 'RedisLegacyClient') {
    return (words) => promisify<unknown, unknown>(sendCommand)(words);
  }
  return sendCommand;
}
