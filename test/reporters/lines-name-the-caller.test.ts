// A refusal that needs no variables still names its caller, with the set-up that docs/telemetry.md gives.
import { jsonReporter } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { post, servers, startSockets, startYoga } from '../support/servers.js';
import { makeShop } from '../support/shop.js';
import { connect } from '../support/socket.js';

const authenticate = async (token) => token;

const SET_UPS = {
  async yoga(schema, options) {
    const identify = {
      async onRequestParse({ request, serverContext }) {
        Object.assign(serverContext, { user: await authenticate(request.headers.get('user')) });
      },
    };
    const { send, url } = await startYoga(schema, [identify, useComplexity(options)], { context: undefined });
    return Object.assign(send, { url });
  },
  async ws(schema, options) {
    const serverOptions = {
      schema,
      async onConnect(connection) {
        Object.assign(connection, { user: await authenticate(connection.connectionParams.user) });
      },
      context: (connection) => ({ ...connection }),
    };
    const url = await startSockets(serverOptions, options);
    return (query, { user }) => connect(url, { user }).ask(query);
  },
  // These build the context first.
  ...(servers.apollo && { apollo: servers.apollo, mercurius: servers.mercurius }),
};

function logged(options) {
  const lines = [];
  const extra = (context) => ({ caller: context.user });
  const onReport = jsonReporter((line) => lines.push(JSON.parse(line)), { extra });
  return { lines, options: { ...options, onReport } };
}

const HUGE = '{ users(first: 5000) { id } }';

describe.each(Object.entries(SET_UPS))('%s', (name, serve) => {
  test('a line of each phase has its own caller, also for a document that was seen before', async () => {
    const { lines, options } = logged({ maxListSize: 100, maxTokens: 50 });
    const send = await serve(makeShop().schema, options);
    const expected = [];
    for (const user of ['ann', 'bob']) {
      for (const query of [`{ ${'version '.repeat(60)} }`, HUGE, '{ version }']) await send(query, { user });
      expected.push(['parse', user], ['validate', user], ['execute', user]);
    }
    expect(lines.map(({ phase, caller }) => [phase, caller])).toEqual(expected);
  });

  if (name === 'ws') return;
  test('so has an operation past maxBatchSize', async () => {
    const { lines, options } = logged({ maxBatchSize: 1 });
    const send = await serve(makeShop().schema, options);
    await post(send.url, [{ query: '{ version }' }, { query: '{ version }' }], { user: 'ann' });
    expect(lines.map(({ outcome, caller }) => `${outcome} ${caller}`).sort()).toEqual([
      'accepted ann',
      'refused ann',
    ]);
  });
});

test.each(['yoga', 'ws'])(
  'on %s, a mode function moves a refusal to where the context is built',
  async (name) => {
    const { lines, options } = logged({ maxListSize: 100, mode: () => 'enforce' });
    const send = await servers[name](makeShop().schema, options);
    await send(HUGE, { user: 'ann' });
    expect(lines).toMatchObject([{ outcome: 'refused', phase: 'execute', caller: 'ann' }]);
  },
);
