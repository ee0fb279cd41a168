import { createHash } from 'node:crypto';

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

/** One script on one client, whichever library it comes from. */
export interface Connection {
  run(key: string, args: string[]): Promise<unknown>;
  /** Throws if a new command would only join a queue that isn't moving. */
  assertAvailable(): void;
}

export function connect(client: RedisClient, script: string, maxPending: number): Connection {
  const calls = callsOf(client, script);
  let pending = 0;
  let hasAnswered = false;

  return {
    async run(key, args) {
      pending++;
      try {
        const reply = await calls.bySha(key, args).catch((error: unknown) => {
          // Sending the text also loads it, on the node that has this key.
          if (error instanceof Error && error.message.startsWith('NOSCRIPT')) return calls.byText(key, args);
          throw error;
        });
        hasAnswered = true;
        return reply;
      } finally {
        pending--;
      }
    },
    assertAvailable() {
      // A client that is making its first connection is worth waiting for.
      if (hasAnswered && !calls.isReady()) throw new Error('The Redis client is not connected.');
      if (pending >= maxPending) throw new Error(`Redis has not answered ${pending} earlier commands.`);
    },
  };
}

interface Calls {
  bySha(key: string, args: string[]): Promise<unknown>;
  byText(key: string, args: string[]): Promise<unknown>;
  isReady(): boolean;
}

function callsOf(client: RedisClient, script: string): Calls {
  const sha = createHash('sha1').update(script).digest('hex');
  if (isNodeRedis(client)) {
    return {
      bySha: (key, args) => client.evalSha(sha, { keys: [key], arguments: args }),
      byText: (key, args) => client.eval(script, { keys: [key], arguments: args }),
      isReady: () => client.isReady !== false,
    };
  }
  if (typeof client?.evalsha === 'function' && typeof client.status === 'string') {
    return {
      bySha: (key, args) => client.evalsha(sha, 1, key, ...args),
      byText: (key, args) => client.eval(script, 1, key, ...args),
      isReady: () => client.status === 'ready',
    };
  }
  const hint = client instanceof Promise ? ' It was given a promise: await it first.' : '';
  throw new TypeError(`redisStore needs a client from ioredis or node-redis.${hint}`);
}

function isNodeRedis(client: RedisClient): client is NodeRedisClient {
  return typeof (client as Partial<NodeRedisClient> | undefined)?.evalSha === 'function';
}
