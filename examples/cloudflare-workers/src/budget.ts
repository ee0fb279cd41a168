// A budget in memory would be one for each isolate, so this one is on Redis. It needs the flag `nodejs_compat`.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { BudgetStore } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { redisStore } from 'graphql-toll/redis';
import { createYoga, type YogaInitialContext } from 'graphql-yoga';
import { Redis } from 'ioredis';
import { schema } from './schema.js';

// A Worker can use a socket only in the request that opened it, so each request has its own client and store.
const stores = new AsyncLocalStorage<BudgetStore>();
const current = () => stores.getStore() as BudgetStore;

const plugin = useComplexity<YogaInitialContext>({
  budget: {
    key: ({ request }) => request.headers.get('cf-connecting-ip'),
    capacity: 100_000,
    refillPerSecond: 100,
    // The first command also waits for the connection.
    timeoutMs: 3000,
    store: { take: (...args) => current().take(...args), adjust: (...args) => current().adjust(...args) },
  },
});

const yoga = createYoga({ schema, plugins: [plugin] });

export default {
  async fetch(request: Request, env: { REDIS_URL: string }) {
    const redis = new Redis(env.REDIS_URL);
    try {
      return await stores.run(redisStore(redis), () => yoga.fetch(request));
    } finally {
      redis.disconnect();
    }
  },
};
