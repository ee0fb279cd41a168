// graphql-ws beside a protected server has no limits until it is given them, and the owner is told so.
import { execute, parse, subscribe } from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { servers, startSockets, startYoga } from '../support/servers.js';
import { makeShop } from '../support/shop.js';
import { connect } from '../support/socket.js';

const QUERY = '{ users(first: 2) { id } }';
const SUBSCRIPTION = 'subscription { joined(first: 2) { id } }';
const CURE = expect.stringContaining('withComplexity');

describe.each(['apollo', 'apollo 4', 'yoga', 'mercurius', 'gate'].filter((name) => servers[name]))(
  'beside %s',
  (name) => {
    /** A server that has answered one request, and so watches its schema. */
    async function start() {
      const { schema } = makeShop();
      const warnings = [];
      const gate = createGate({ onWarning: (warning) => warnings.push(warning) });
      const send = await servers[name](schema, gate);
      await send('{ version }');
      warnings.length = 0;
      return { schema, gate, send, warnings };
    }

    const entryPoints = ['graphql-ws/use/ws', ...(servers['ws 5'] ? ['graphql-ws-5/lib/use/ws'] : [])];
    const operations = [QUERY, 'mutation { rename(name: "a") { name } }', SUBSCRIPTION];

    test.each(entryPoints.flatMap((entryPoint) => operations.map((query) => [entryPoint, query])))(
      '%s with no gate is warned of once for %s, and its results are untouched',
      async (entryPoint, query) => {
        const { schema, warnings } = await start();
        const { ask } = connect(await startSockets({ schema }, null, entryPoint));
        const plain = connect(await startSockets({ schema: makeShop().schema }, null, entryPoint));
        expect(await ask(query)).toEqual(await plain.ask(query));
        expect(warnings).toEqual([CURE]);
        for (const each of operations) await ask(each);
        expect(warnings).toHaveLength(1);
      },
    );

    test("so is one that is given graphql's own functions", async () => {
      const { schema, warnings } = await start();
      await connect(await startSockets({ schema, execute, subscribe })).ask(QUERY);
      expect(warnings).toEqual([CURE]);
    });

    test.each([
      ['the same gate', (schema, gate) => startSockets({ schema }, gate)],
      ['limits of its own', (schema) => startSockets({ schema }, {})],
      ['a gate that exempts the caller', (schema) => startSockets({ schema }, { skip: () => true })],
      [
        'estimates alone',
        (schema) =>
          startSockets(
            { schema },
            { maxActualComplexity: Infinity, maxExecutionMs: Infinity, maxResponseBytes: Infinity },
          ),
      ],
      [
        "the gate's own functions",
        (schema, gate) => startSockets({ schema, execute: gate.execute, subscribe: gate.subscribe }),
      ],
    ])('one with %s gets no warning', async (_, serve) => {
      const { schema, gate, warnings } = await start();
      const { ask } = connect(await serve(schema, gate));
      for (const query of operations) expect((await ask(query))[0]).toHaveProperty('data');
      expect(warnings).toEqual([]);
    });

    test("an owner's own calls get none, also in a hook of graphql-ws, and don't use up the warning", async () => {
      const { schema, gate, warnings } = await start();
      const own = () => execute({ schema, document: parse(QUERY) });
      own();
      await (await subscribe({ schema, document: parse(SUBSCRIPTION) })).next();
      await connect(await startSockets({ schema, context: () => ({ viewer: own() }) }, gate)).ask(QUERY);
      expect(warnings).toEqual([]);
      await connect(await startSockets({ schema })).ask(QUERY);
      expect(warnings).toEqual([CURE]);
    });
  },
);

test("a socket that takes its functions from Yoga's getEnveloped gets no warning", async () => {
  const { schema } = makeShop();
  const warnings = [];
  const { yoga, send } = await startYoga(schema, [
    useComplexity({ onWarning: (warning) => warnings.push(warning) }),
  ]);
  await send('{ version }');
  warnings.length = 0;
  const enveloped = yoga.getEnveloped({});
  const { ask } = connect(
    await startSockets({ schema, execute: enveloped.execute, subscribe: enveloped.subscribe }),
  );
  for (const query of [QUERY, SUBSCRIPTION]) expect((await ask(query))[0]).toHaveProperty('data');
  expect(warnings).toEqual([]);
});

test.runIf(servers.apollo)('the warning comes also before Apollo Server has had a request', async () => {
  const { schema } = makeShop();
  const warnings = [];
  await servers.apollo(schema, { onWarning: (warning) => warnings.push(warning) });
  await connect(await startSockets({ schema }, null)).ask(QUERY);
  expect(warnings).toEqual([CURE]);
});
