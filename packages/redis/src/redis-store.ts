import { createHash, randomBytes } from 'node:crypto';
import type { Bucket, BudgetStore } from 'graphql-toll';
import { connect, type RedisClient } from './connection.js';
import { script } from './script.js';

export interface RedisStoreOptions {
  /** Starts each key, ahead of the format's version. Stores with one prefix share budgets. Default `graphql-toll:`. */
  readonly prefix?: string | undefined;
  /** With this many commands unanswered, a take fails at once, so a silent Redis can't fill memory. Default 10,000. */
  readonly maxPending?: number | undefined;
}

/** A `refund` counts only if Redis has its take. An `adjust` always does. Neither counts twice. */
type Step = 'take' | 'refund' | 'adjust';

/** Changes whenever the script would misread what an earlier one wrote. */
const formatVersion = 'v1';

/**
 * Keeps budgets on Redis, for servers that share them. Each step is one script call on one key.
 * Connecting, closing and listening for errors are left to the client's owner.
 */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): BudgetStore {
  const { prefix, maxPending } = readOptions(options);
  const connection = connect(client, script, maxPending);
  const storeId = randomBytes(9).toString('base64url');
  let count = 0;
  const newId = () => storeId + (count++).toString(36);

  async function run(step: Step, id: string, bucket: Bucket, points: number) {
    const key = `${prefix}${formatVersion}:${digest(bucket.key)}`;
    const numbers = [points, bucket.capacity, bucket.refillPerSecond];
    if (!numbers.every(Number.isFinite) || bucket.refillPerSecond <= 0) {
      throw new RangeError('The points, capacity and refill must be finite, and the refill above 0.');
    }
    const reply = await connection.run(key, [step, id, ...numbers.map(String)]);
    // A client can be set to answer with strings or buffers.
    const [taken, spent] = Array.isArray(reply) ? reply.map((value) => Number(String(value))) : [];
    if (spent === undefined || Number.isNaN(spent))
      throw new Error('Redis gave an answer of an unknown form.');
    return { taken: taken === 1, remaining: bucket.capacity - spent };
  }

  return {
    async take(bucket, points) {
      connection.assertAvailable();
      const receipt = newId();
      try {
        return { ...(await run('take', receipt, bucket, points)), receipt };
      } catch (error) {
        // Only the answer may have been lost. If this fails too, the caller has been told of the first failure.
        run('refund', receipt, bucket, points).catch(() => {});
        throw error;
      }
    },
    // This waits in the client's queue during an outage, so that no charge is lost. Each follows a take, so they are few.
    async adjust(bucket, points, receipt) {
      if (typeof receipt !== 'string') return (await run('adjust', newId(), bucket, points)).remaining;
      return (await run(points > 0 ? 'refund' : 'adjust', receipt, bucket, points)).remaining;
    },
  };
}

/**
 * Keeps an API key out of Redis, a long key short, and braces from choosing a cluster's node.
 * JSON keeps apart the unpaired surrogates that UTF-8 would merge.
 */
function digest(key: string): string {
  return createHash('sha256').update(JSON.stringify(key)).digest('hex');
}

function readOptions({ prefix = 'graphql-toll:', maxPending = 10_000, ...rest }: RedisStoreOptions) {
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) {
    throw new TypeError(`redisStore has no option "${unknown}". It takes "prefix" and "maxPending".`);
  }
  if (typeof prefix !== 'string') throw new TypeError('The option "prefix" of redisStore must be a string.');
  if (typeof maxPending !== 'number' || !(maxPending >= 1)) {
    throw new TypeError('The option "maxPending" of redisStore must be a number, at least 1.');
  }
  return { prefix, maxPending };
}
