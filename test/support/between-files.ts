// Test files share a process, which saves loading every module again. This keeps one from weakening the next.
import v8 from 'node:v8';
import { afterAll, expect, vi } from 'vitest';

// Rows don't wait on a heap that is half full, and earlier files leave garbage. Tests of the heap start their own process.
const heap = { ...v8.getHeapStatistics(), used_heap_size: 0 };
v8.getHeapStatistics = () => heap;

const EVENTS = ['unhandledRejection', 'uncaughtException'];

afterAll(async () => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.useRealTimers();
  // Node reports a rejection only after this turn of the event loop, and the worker may end before that.
  await new Promise((resolve) => setImmediate(resolve));
  // Beside any other listener, Vitest's own no longer fails the run.
  for (const event of EVENTS) expect(process.listeners(event), `listeners to ${event}`).toHaveLength(1);
});
