// Which of a budget's keys an operation counts for: its caller's, or one for each set of arguments of its fields.

import type { FieldNode, NameNode } from 'graphql';
import { allFields } from '../analysis/costliest.js';
import { contextOf, type Pricing } from '../analysis/price.js';
import { cached } from '../caches.js';
import { digest } from '../digest.js';
import type { Flow } from '../flow.js';
import { callOption } from '../options/call-option.js';
import { EstimatorCall } from '../plan/estimator-call.js';
import type { PlannedField } from '../plan/types.js';
import type { Budget } from './budget.js';
import type { CountsCall } from './counted-fields.js';

export interface Account {
  readonly key: string;
  /** For a budget of fields, the calls that count for this key. */
  readonly counts: CountsCall | undefined;
}

/** Each key costs a round trip to the store, and a client chooses its arguments. */
export const MOST_KEYS = 10;

export function* callerAccount(budget: Budget, context: unknown): Flow<Account> {
  const key = budget.options.key as ((context: unknown) => unknown) | undefined;
  return { key: named(budget, key && (yield* keyFrom(() => key(context)))), counts: undefined };
}

/** For a budget of fields. It stops looking once there are more than `MOST_KEYS`. */
export function* fieldAccounts(
  budget: Budget,
  counts: CountsCall,
  pricing: Pricing,
): Flow<readonly Account[]> {
  const byKey = new Map<string, Map<NameNode, Set<string>>>();
  for (const [planned, coordinate] of budget.options.key ? callsIn(pricing, counts) : []) {
    const { given, wasRead } = yield* askKey(budget, pricing, planned, coordinate);
    // A function that doesn't look at the field has the same answer for every other.
    if (!wasRead && byKey.size === 0) return [{ key: named(budget, given), counts }];
    // A client has typed this key, so it is kept nowhere as it is.
    const key = named(budget, given, (text) => `digest:${digest(text)}`);
    cached(
      cached(byKey, key, () => new Map()),
      planned.node.name,
      () => new Set(),
    ).add(coordinate);
    if (byKey.size > MOST_KEYS) break;
  }
  if (byKey.size === 0) return [{ key: named(budget, undefined), counts }];
  // A plugin may have made the document anew. A call that can't be told apart then counts for every key.
  const isKnown = ({ name }: FieldNode) => [...byKey.values()].some((calls) => calls.has(name));
  return Array.from(byKey, ([key, calls]) => ({
    key,
    counts: (coordinate, node) =>
      node && isKnown(node) ? calls.get(node.name)?.has(coordinate) === true : counts(coordinate, node),
  }));
}

/** Each counted field as it is written, once for each type that it can run on. */
function* callsIn({ root }: Pricing, counts: CountsCall): Generator<[PlannedField, string]> {
  const seen = new Map<NameNode, Set<string>>();
  for (const { planned } of allFields(root)) {
    for (const { coordinate } of planned.field.members ?? [planned.field]) {
      if (!counts(coordinate, planned.node)) continue;
      const known = cached(seen, planned.node.name, () => new Set());
      if (known.size < known.add(coordinate).size) yield [planned, coordinate];
    }
  }
}

/** What `key` gives for one call of a field, and whether it read its second argument. */
function* askKey({ options: { key } }: Budget, pricing: Pricing, planned: PlannedField, coordinate: string) {
  let wasRead = false;
  let invalidVariable: unknown;
  const field = {
    get coordinate() {
      wasRead = true;
      return coordinate;
    },
    get args() {
      wasRead = true;
      try {
        return new EstimatorCall(contextOf(pricing), planned).fieldArgs;
      } catch (error) {
        invalidVariable = error;
        throw error;
      }
    },
  };
  try {
    const given = yield* keyFrom(() => key?.(pricing.inputs.context, field));
    return { given, wasRead };
  } catch (failure) {
    throw invalidVariable ?? failure;
  }
}

const KEY_TYPES = ['string', 'number', 'bigint', 'undefined'];
const isKey = (key: unknown) => key === null || KEY_TYPES.includes(typeof key);
const keyFrom = (call: () => unknown) =>
  callOption('budget.key', call, 'a string, a number or nothing', isKey);

/** The prefix keeps a caller who is named "anonymous" out of the shared bucket. */
function named(budget: Budget, key: unknown, spell = (text: string) => `key:${text}`): string {
  const isEmpty = key === undefined || key === null || key === '';
  budget.noteKey(isEmpty);
  return budget.keyPrefix + (isEmpty ? 'anonymous' : spell(String(key)));
}
