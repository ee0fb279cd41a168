import { describe, expect, test } from 'vitest';
import { budgetOf, codesOf, shopOn } from '../support/requests.js';
import { servers } from '../support/servers.js';

describe.for(Object.keys(servers).filter((name) => shopOn(name).hasSubscriptions))(
  '%s: subscriptions',
  (name) => {
    const { start } = shopOn(name);

    const JOINED = 'subscription ($n: Int) { joined(first: $n) { id } }';
    const codes = (events) => events.flatMap((body) => codesOf({ body }));

    test('one that is over a limit or a guard never starts', async () => {
      const { send, shop, reports } = await start({ maxComplexity: 10, maxTokens: 30 });
      const tooDear = ['COMPLEXITY_LIMIT_EXCEEDED'];
      expect(codes(await send.subscribe(JOINED, { n: 99 }))).toEqual(tooDear);
      expect(codes(await send.subscribe('subscription { joined(first: 99) { id } }'))).toEqual(tooDear);
      const long = `subscription { joined { ${'id '.repeat(30)}} }`;
      expect(codes(await send.subscribe(long))).toEqual(['TOKEN_LIMIT_EXCEEDED']);
      expect(shop.calls).toBe(0);
      expect(reports.map(({ phase }) => phase)).toEqual(['execute', 'validate', 'parse']);
      expect(reports.map(({ context }) => typeof context)).toEqual(Array(3).fill('object'));
    });

    test('the named operation is the one that is measured', async () => {
      const { send } = await start({ maxComplexity: 10 });
      const two = 'subscription A { joined(first: 1) { id } } subscription B { joined(first: 99) { id } }';
      expect(codes(await send.subscribe(two, {}, 'B'))).toEqual(['COMPLEXITY_LIMIT_EXCEEDED']);
      expect(codes(await send.subscribe(two, {}, 'A'))).toEqual([]);
    });

    test('it pays once, is reported once, and each event has its complexity', async () => {
      const { send, reports } = await start({ budget: budgetOf(15) });
      const event = { data: { joined: { length: 9 } }, extensions: { complexity: { value: 10 } } };
      expect(await send.subscribe(JOINED, { n: 9 })).toMatchObject([event, event]);
      expect(codes(await send.subscribe(JOINED, { n: 9 }))).toEqual(['BUDGET_EXCEEDED']);
      expect(await send.subscribe('subscription { refused }')).toMatchObject([{ errors: { length: 1 } }]);
      expect(reports.map(({ outcome }) => outcome)).toEqual(['accepted', 'refused', 'accepted']);
    });
  },
);
