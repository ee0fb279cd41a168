// The guarantees of `maxActualComplexity`, on generated schemas and operations, in a real Yoga and with graphql's executor.
import fc from 'fast-check';
import {
  execute,
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isObjectType,
  parse,
  responsePathAsArray,
} from 'graphql';
import { createAnalyzer, createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SIZE, seeded, worlds, write } from '../support/worlds.js';

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 60) };
const CODE = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const MODEL = { defaultListSize: DEFAULT_SIZE, maxAliases: Infinity };

const LIST_FORMS = [
  (items) => items,
  (items) => items,
  // A promise counts as a row until it settles, so one of null would need room that the result doesn't show.
  (items) => items.map((item) => item && Promise.resolve(item)),
  (items) => items.values(),
  (items) => items.map((item) => item && Promise.resolve(item)).values(),
];

/** Resolvers that ignore every size. What they return depends on the seed and the path alone. */
function addResolvers(world, seed) {
  const ran = { calls: 0, points: 0 };
  const resolve = (_source, _args, _context, { path, parentType, fieldName, returnType }) => {
    const weight = parentType
      .getFields()
      [fieldName].astNode.directives?.find(({ name }) => name.value === 'cost');
    ran.calls++;
    ran.points += Number(weight?.arguments[0].value.value ?? 1);
    const random = seeded(
      [...responsePathAsArray(path).join()].reduce(
        (hash, char) => (hash * 31 + char.charCodeAt(0)) | 0,
        seed,
      ),
    );
    const pick = (items) => random() && items[Math.floor(random() * items.length)];
    const make = (wrapped) => {
      const type = getNullableType(wrapped);
      if (pick([0, 1, 1, 1, 1, 1, 1, 1]) === 0) return null;
      if (isListType(type))
        return pick(LIST_FORMS)(Array.from({ length: pick([0, 1, 2, 3, 5]) }, () => make(type.ofType)));
      if (isLeafType(type)) return 1;
      const { name } = getNamedType(type);
      return { __typename: isAbstractType(type) ? pick(world.possible[name]) : name };
    };
    const value = make(returnType);
    return pick([true, false]) ? Promise.resolve(value) : value;
  };
  for (const type of Object.values(world.schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) field.resolve = resolve;
  }
  return ran;
}

const servers = {
  yoga(schema, { source: query, variables }, options) {
    const yoga = createYoga({ schema, logging: false, plugins: options ? [useComplexity(options)] : [] });
    return async (limit) => {
      const headers = { 'content-type': 'application/json', accept: 'application/graphql-response+json' };
      const init = { method: 'POST', headers, body: JSON.stringify({ query, variables }) };
      const response = await yoga.fetch('http://localhost/graphql', init, { limit });
      expect(response.status).toBe(200);
      return response.json();
    };
  },
  'graphql-js'(schema, { document, variables }, options) {
    const gate = options && createGate(options);
    return async (limit) => {
      const args = { schema, document, variableValues: variables, contextValue: { limit } };
      return JSON.parse(JSON.stringify(await (gate ? gate.execute(args) : execute(args))));
    };
  },
};

describe.for(Object.keys(servers))('in %s', (server) => {
  const forAll = (model, check) =>
    fc.assert(
      fc.asyncProperty(worlds({ abstract: true, weights: true }), fc.integer(), async (make, seed) => {
        const world = make();
        const ran = addResolvers(world, seed);
        // With the type of every object in the response, `measure` is exact.
        const plain = write(world.selections, { variables: true });
        const written = { ...plain, source: plain.source.replaceAll('{ ', '{ __typename ') };
        const request = { ...written, document: parse(written.source) };
        const result = await servers[server](world.schema, request)();
        expect(result.errors).toBeUndefined();
        const { complexity } = createAnalyzer(model).measure({ schema: world.schema, ...request, result });
        const options = { ...model, extensions: false, maxActualComplexity: ({ limit }) => limit };
        const send = servers[server](world.schema, request, options);
        await check({ send, result, complexity, ran, random: seeded(seed), source: written.source });
      }),
      RUNS,
    );

  test.for([{}, { depthFactor: 2 }, { minItemWeight: 3 }])(
    'work that is exactly at the limit is not stopped, under %o',
    (model) =>
      forAll({ ...MODEL, ...model }, async ({ send, result, complexity, source }) => {
        expect(await send(complexity), source).toEqual(result);
      }),
  );

  test('the resolvers that are called never pass the limit, and a stop has one error and no data', () =>
    forAll(MODEL, async ({ send, ran, random, source }) => {
      const needed = ran.points;
      const limit = Math.floor(needed * random());
      ran.points = 0;
      const stopped = await send(limit);
      expect(ran.points, source).toBeLessThanOrEqual(limit);
      if (needed === 0) return;
      expect(stopped.data, source).toBeNull();
      expect(stopped.errors, source).toEqual([
        expect.objectContaining({
          path: expect.any(Array),
          extensions: expect.objectContaining({ code: CODE, limit }),
        }),
      ]);
    }));

  test('requests that run at once share no count', () =>
    forAll(MODEL, async ({ send, result, complexity }) => {
      expect(await Promise.all([complexity, complexity, complexity].map(send))).toEqual([
        result,
        result,
        result,
      ]);
    }));
});
