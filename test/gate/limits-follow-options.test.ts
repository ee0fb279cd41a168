// The limits on bytes, errors, offsets and batches obey the options that every limit does.
import { describe, expect, test } from 'vitest';
import { post, servers } from '../support/servers.js';
import { rows, slowApi } from '../support/slow-api.js';

const OFFSETS = 'extend type Query { list(skip: Int): [Int] }';
const LIMITS = [
  ['maxResponseBytes', 777, 'RESPONSE_SIZE_LIMIT_EXCEEDED', ['{ text(length: 2000) }']],
  ['maxErrors', 7, 'ERROR_LIMIT_EXCEEDED', ['{ nodes(first: 9) { broken } }']],
  ['maxOffset', 777, 'OFFSET_LIMIT_EXCEEDED', ['{ list(skip: 2000) }']],
  ['maxBatchSize', 7, 'BATCH_LIMIT_EXCEEDED', rows(8, () => '{ node { id } }')],
];

describe.each(['yoga', 'apollo', 'mercurius'].filter((name) => servers[name]))('on %s', (name) => {
  test.for(LIMITS)('%s follows the caller, skip, mode, revealLimits and formatError', async (row) => {
    const [option, limit, code, queries] = row;
    async function start(options) {
      const reports = [];
      const onReport = (report) => reports.push(report);
      const { url } = await servers[name](slowApi(OFFSETS).schema, { [option]: limit, onReport, ...options });
      return async (user) => {
        const batch = queries.map((query) => ({ query }));
        const { body } = await post(url, batch.length > 1 ? batch : batch[0], { user });
        const error = [body]
          .flat()
          .at(-1)
          .errors?.find(({ extensions }) => extensions?.code === code);
        return { error, report: reports.splice(0).find(({ violations }) => violations.length) };
      };
    }

    const ask = await start({
      [option]: async ({ user }) => (user === 'partner' ? 1e6 : limit),
      skip: async ({ user }) => user === 'admin',
      mode: async ({ user }) => (user === 'trial' ? 'measure' : 'enforce'),
    });
    const violations = [{ code, limit }];
    expect(await ask('guest')).toMatchObject({ error: { extensions: { limit } }, report: { violations } });
    expect(await ask('partner')).toEqual({});
    expect(await ask('admin')).toEqual({});
    const measured = { error: undefined, report: { outcome: 'would-refuse', violations } };
    expect(await ask('trial')).toMatchObject(measured);
    expect(await (await start({ mode: 'measure' }))('guest')).toMatchObject(measured);

    const { error } = await (await start({ revealLimits: false }))('guest');
    expect(error.message + JSON.stringify(error.extensions)).not.toMatch(/\d/);
    const formatError = () => new Error('Sorry.');
    expect((await (await start({ formatError }))('guest')).error.message).toBe('Sorry.');
  });
});
