import type { BudgetStore } from 'graphql-toll';
import { redisStore } from 'graphql-toll/redis';
import { Redis } from 'ioredis';

const CONNECT_TIMEOUT_MS = 5000;

/** A store on Redis, so that several servers share each caller's budget. Rejects if Redis can't be reached. */
export async function connectStore(url: string): Promise<BudgetStore> {
  // Without the offline queue a command fails at once while Redis is down, and doesn't land long afterwards.
  const redis = new Redis(url, { lazyConnect: true, enableOfflineQueue: false });

  // The client reconnects by itself, and until it has, the plugin keeps the budgets in this process.
  let cause: Error | undefined;
  redis.on('error', (error: Error) => {
    cause = error;
  });

  // The client's own timeout ends when the socket opens, so it would wait for ever on a frozen Redis.
  const deadline = setTimeout(() => {
    cause ??= new Error('it does not answer.');
    redis.disconnect();
  }, CONNECT_TIMEOUT_MS);

  try {
    await redis.connect();
  } catch (error) {
    redis.disconnect();
    throw cause ?? error;
  } finally {
    clearTimeout(deadline);
  }
  return redisStore(redis);
}
