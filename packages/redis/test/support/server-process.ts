// One server of a fleet. Arguments: the client library, the capacity, and the ports of Redis.
import { redisStore } from 'graphql-toll/redis';
import { noRefill } from './buckets.js';
import { openClient } from './clients.js';
import { startYoga } from './yoga.js';

const [library, capacity, ...ports] = process.argv.slice(2);
const { client } = await openClient(library, ports.map(Number));
const { url } = await startYoga({
  store: redisStore(client),
  capacity: Number(capacity),
  refillPerSecond: noRefill,
  // A slow machine must not turn into a store failure, which would change the count.
  timeoutMs: 30_000,
  onStoreError: 'refuse',
});

process.on('disconnect', () => process.exit());
process.send(url);
