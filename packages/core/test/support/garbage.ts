import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect } from 'vitest';

setFlagsFromString('--expose-gc');
export const collect = runInNewContext('gc');

/**
 * Expects that only the named ones of some weak references stay alive. V8 holds a closure for as long as another thread
 * optimises it, so no fixed number of collections is enough.
 */
export function expectSurvivors(references, names) {
  function survivors() {
    collect();
    return Object.keys(references).filter((name) => references[name].deref() !== undefined);
  }
  return expect.poll(() => sleep().then(survivors), { interval: 10, timeout: 10_000 }).toEqual(names);
}
