/**
 * Remembers, in fixed memory, the buckets that were dropped before they had refilled. Keys share slots, and a
 * slot keeps the worst of what it was told. So a key can come back with too few points, but never too many.
 */
export function createOverflow(maxKeys: number) {
  const slots = Math.max(maxKeys * 4, 65_536);
  const mostSpent = new Float64Array(slots);
  const lastFullAt = new Float64Array(slots).fill(Number.NEGATIVE_INFINITY);
  const msToFull = (slot: number, time: number) => Math.max(0, (lastFullAt[slot] ?? time) - time);
  const stillSpent = (slot: number, time: number) => (msToFull(slot, time) > 0 ? (mostSpent[slot] ?? 0) : 0);

  return {
    add(hash: number, time: number, spent: number, fullAt: number): void {
      const slot = hash % slots;
      mostSpent[slot] = Math.max(spent, stillSpent(slot, time));
      lastFullAt[slot] = Math.max(fullAt, lastFullAt[slot] ?? fullAt);
    },
    /** The most that a key with this hash can still be missing. */
    spent(hash: number, time: number, refillPerMs: number): number {
      const slot = hash % slots;
      return Math.min(stillSpent(slot, time), msToFull(slot, time) * refillPerMs);
    },
  };
}
