// One shop behind each server, for the promises that all of them keep.
import { expect, vi } from 'vitest';
import { servers } from './servers.js';
import { makeShop } from './shop.js';

export const USERS = 'query Users($n: Int, $found: Int) { users(first: $n, found: $found) { id } }';
export const DEEP = '{ me { boss { boss { id } } } }';
export const users = (n, more = {}) => [
  USERS,
  { variables: { n, found: more.found }, ...more, found: undefined },
];
export const codesOf = ({ body }) => body.errors?.map(({ extensions }) => extensions?.code) ?? [];
export const fail = () => {
  throw new Error('a secret');
};
/** So slow that no test sees a refill. */
export const budgetOf = (capacity, more = {}) => ({
  key: ({ user }) => user,
  capacity,
  refillPerSecond: 1e-6,
  ...more,
});

/** With these off, no resolver is wrapped. */
export const ESTIMATES_ALONE = {
  maxActualComplexity: Infinity,
  maxExecutionMs: Infinity,
  maxResponseBytes: Infinity,
};

/** What the server of that name can do, and a function that starts it with the shop. */
export function shopOn(name) {
  const isSocket = name.startsWith('ws');
  const isMercurius = name.startsWith('mercurius');
  const hasStatus = name !== 'envelop' && !isSocket;
  const hasBatches = hasStatus && name !== 'gate';
  const hasSubscriptions = isSocket || isMercurius || name === 'yoga';

  async function start(options) {
    const shop = makeShop();
    const reports = [];
    const onError = vi.fn();
    const send = await servers[name](
      shop.schema,
      options && { onReport: (report) => reports.push(report), onError, onWarning() {}, ...options },
    );
    /** Also checks that no resolver ran, and the status where the server has one. */
    const refused = async (request, codes, status = 400) => {
      const before = shop.calls;
      const response = await send(...[request].flat());
      expect(codesOf(response)).toEqual([codes].flat());
      expect(response.body.data).toBe(isMercurius ? null : undefined);
      expect(shop.calls).toBe(before);
      if (hasStatus) expect(response.status).toBe(status);
      return response;
    };
    const runs = async (request) => {
      const response = await send(...[request].flat());
      expect(response.body.errors).toBeUndefined();
      expect(response.body.data).toBeDefined();
      return response.body.extensions?.complexity;
    };
    return { shop, send, reports, onError, refused, runs };
  }

  return { start, isSocket, hasStatus, hasBatches, hasSubscriptions };
}
