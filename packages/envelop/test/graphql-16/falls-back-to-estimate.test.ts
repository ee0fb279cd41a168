// Where nothing can count an operation's work, it is refused by its estimate, unless `fallBackToEstimate` is off.
import { stitchSchemas } from '@graphql-tools/stitch';
import { lambda, makeGrafastSchema } from 'grafast';
import { useGrafast } from 'grafast/envelop';
import { execute, parse, print, validate } from 'graphql';
import { complexityRule, createGate, depthRule, recommended } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { codesOf, forum, HONEST, replies, typeDefs } from '../../../../test/support/forum.js';
import { startYoga } from '../../../../test/support/servers.js';

const SMALL = '{ posts(first: 5) { id } }';
const REFUSAL = { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 50_000, value: 1_001_001 };
const noFallBack = { fallBackToEstimate: false };

describe('the rules', () => {
  const refusalsOf = (rule, source) =>
    validate(forum(), parse(source), [rule]).map(({ extensions }) => extensions);

  test('complexityRule refuses an estimate over maxActualComplexity', () => {
    expect(refusalsOf(complexityRule(recommended), HONEST)).toMatchObject([REFUSAL]);
    expect(refusalsOf(complexityRule(recommended), SMALL)).toEqual([]);
  });

  test.for([
    [{ maxActualComplexity: 5 }, 5],
    [{ maxComplexity: 4 }, 4],
    [{ maxComplexity: 1e9, maxActualComplexity: 3 }, 3],
  ])('with %j the lower limit holds', ([options, limit]) => {
    expect(refusalsOf(complexityRule({ ...recommended, ...options }), SMALL)).toMatchObject([{ limit }]);
  });

  test('a maxActualComplexity that only a server can call is an error, not a limit that is off', () => {
    expect(() => complexityRule({ ...recommended, maxActualComplexity: () => 5 })).toThrow(
      /maxActualComplexity/,
    );
  });

  test('complexityRule leaves maxActualComplexity alone unless fallBackToEstimate is given', () => {
    for (const maxActualComplexity of [50_000, () => 5])
      expect(refusalsOf(complexityRule({ maxComplexity: Infinity, maxActualComplexity }), HONEST)).toEqual(
        [],
      );
  });

  test('depthRule takes its depth', () => {
    expect(refusalsOf(depthRule(recommended), replies(30))).toEqual([]);
    expect(refusalsOf(depthRule(recommended), replies(31))).toMatchObject([{ limit: 32 }]);
  });
});

async function start(schema, options, plugins = []) {
  const warnings = [];
  const ours = useComplexity({ ...options, onWarning: (text) => warnings.push(text) });
  return { ...(await startYoga(schema, [...plugins, ours])), warnings };
}

const known = {
  stitching: (options) => start(stitchSchemas({ subschemas: [{ schema: forum() }] }), options),
  Grafast(options) {
    const plans = { posts: () => lambda(null, () => [{ id: 1, replies: [] }]) };
    return start(makeGrafastSchema({ typeDefs, objects: { Query: { plans } } }), options, [useGrafast()]);
  },
};

describe.for(Object.keys(known))('with %s', (name) => {
  test('a large estimate is refused from the first request, and a small one runs', async () => {
    const { send } = await known[name]({});
    for (const _ of [1, 2]) {
      expect(await send(HONEST)).toMatchObject({ status: 400, body: { errors: [{ extensions: REFUSAL }] } });
      expect(codesOf(await send(SMALL))).toEqual([]);
    }
  });

  test('with fallBackToEstimate off it runs, and the warning names the option', async () => {
    const { send, warnings } = await known[name](noFallBack);
    expect([codesOf(await send(HONEST)), codesOf(await send(HONEST))]).toEqual([[], []]);
    expect(warnings).toEqual([expect.stringContaining('"fallBackToEstimate"')]);
  });

  test("the limit is the caller's own, and skip and mode apply", async () => {
    const { send } = await known[name]({
      maxActualComplexity: ({ user }) => (user === 'partner' ? 2_000_000 : 50_000),
      skip: ({ user }) => user === 'staff',
      mode: ({ user }) => (user === 'old' ? 'measure' : 'enforce'),
    });
    const statuses = [];
    for (const user of ['partner', 'staff', 'old', 'other'])
      statuses.push((await send(HONEST, { user })).status);
    expect(statuses).toEqual([200, 200, 200, 400]);
  });
});

describe('behind an executor that does its work elsewhere', () => {
  const elsewhere = forum();
  const run = ({ document }) => execute({ schema: elsewhere, document: parse(print(document)) });
  const remote = { onExecute: ({ setExecuteFn }) => setExecuteFn(run) };

  test('a large estimate is refused once that is detected, with one warning', async () => {
    const { send, warnings } = await start(forum(), {}, [remote]);
    expect(codesOf(await send(SMALL))).toEqual([]);
    expect((await send(HONEST)).body.errors).toMatchObject([{ extensions: REFUSAL }]);
    expect(codesOf(await send(SMALL))).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('an estimate over it is now refused')]);
  });

  test('no request turns that off again', async () => {
    const { send } = await start(forum(), {}, [remote]);
    for (const query of [SMALL, '{ __typename }', '{ __type(name: "Post") { name } }']) await send(query);
    expect((await send(HONEST)).status).toBe(400);
  });

  test('with fallBackToEstimate off it runs', async () => {
    const { send } = await start(forum(), noFallBack, [remote]);
    await send(SMALL);
    expect(codesOf(await send(HONEST))).toEqual([]);
  });

  test('a bare gate detects it too', async () => {
    const [gate, schema] = [createGate({ onWarning() {} }), forum()];
    const send = (source) => gate.execute({ schema, document: parse(source), contextValue: {} }, run);
    expect((await send(SMALL)).errors).toBeUndefined();
    expect((await send(HONEST)).errors).toMatchObject([{ extensions: REFUSAL }]);
  });
});

test('a cache that answers the first request is not taken for such an executor', async () => {
  const cached = { data: { posts: [{ id: '1' }] } };
  const isCached = ({ document }) => document.loc.source.body === SMALL;
  const cache = {
    onExecute: ({ args, setResultAndStopExecution }) => {
      if (isCached(args)) setResultAndStopExecution(cached);
    },
  };
  for (const order of [(ours) => [cache, ours], (ours) => [ours, cache]]) {
    const { send } = await startYoga(forum(), order(useComplexity({ onWarning() {} })));
    await send(SMALL);
    expect(codesOf(await send(HONEST))).toEqual([]);
  }
});
