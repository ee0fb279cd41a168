import { randomUUID } from 'node:crypto';

/** So slow that no test sees a thousandth of a point come back. */
export const noRefill = 1e-6;

export const newBucket = (settings = {}) => ({
  key: randomUUID(),
  capacity: 100,
  refillPerSecond: noRefill,
  ...settings,
});

/** Reads a bucket by asking for more than it can hold. */
export async function remainingIn(store, bucket) {
  return (await store.take(bucket, bucket.capacity * 2)).remaining;
}
