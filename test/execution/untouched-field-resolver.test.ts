// A `fieldResolver` is called as on a server with no plugin, whoever supplies it.
import * as graphql from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test, vi } from 'vitest';
import {
  ALL,
  asSent,
  CODES,
  clientOf,
  codesOf,
  only,
  outcomeOf,
  rows,
  schemaOf,
} from '../support/engines.js';
import { nextTurn } from '../support/event-loop.js';
import { servers, startYoga } from '../support/servers.js';

const staff = (length = 1) =>
  schemaOf(
    `type Query { boss: Person version: Int } type Subscription { hired: Person }
    type Person { id: Int fullName: String office: Office keys: [String] team: [Person] }
    type Office { floor: Int }`,
    {
      Query: {
        boss: () => ({ FULLNAME: 'Kim', OFFICE: { FLOOR: 3 }, keys: ['master'], TEAM: rows(length) }),
      },
    },
  );

function fieldResolver(source, _, __, { fieldName }) {
  if (fieldName === 'keys') throw new graphql.GraphQLError('Not for you.');
  return fieldName === 'version' ? 7 : source[fieldName.toUpperCase()];
}

const QUERY = '{ version boss { fullName office { floor } keys } }';
const GUARDED = {
  data: { version: 7, boss: { fullName: 'Kim', office: { floor: 3 }, keys: null } },
  errors: [{ message: 'Not for you.', path: ['boss', 'keys'] }],
};

const supplying = {
  onExecute: ({ executeFn, setExecuteFn }) => setExecuteFn((args) => executeFn({ ...args, fieldResolver })),
};
const last = (args) => graphql.execute({ ...args, fieldResolver });
const first = (args) => graphql.execute({ fieldResolver, ...args });
const onGate = (more, executor) => (schema, options) => {
  const gate = createGate({ onWarning() {}, ...options });
  return async (query) => ({
    body: asSent(await gate.execute({ schema, document: graphql.parse(query), ...more }, executor)),
  });
};
const onYoga = (order) => async (schema, options) =>
  (await startYoga(schema, order(useComplexity(options)))).send;

const SUPPLIERS = {
  'a plugin before ours': onYoga((ours) => [supplying, ours]),
  'a plugin after ours': onYoga((ours) => [ours, supplying]),
  "graphql-ws's `execute`, over its arguments": (schema, options) =>
    servers.ws(schema, options, { execute: last }),
  "graphql-ws's `execute`, under its arguments": (schema, options) =>
    servers.ws(schema, options, { execute: first }),
  "the gate's arguments": onGate({ fieldResolver }),
  "the gate's executor, over its arguments": onGate({}, last),
  "the gate's executor, under its arguments": onGate({}, first),
  ...(servers.apollo && {
    "Apollo Server's option": (schema, options) => servers.apollo(schema, options, { fieldResolver }),
  }),
};

describe.for(Object.keys(SUPPLIERS))('from %s', (name) => {
  test('it resolves and guards its fields, in each request', async () => {
    const send = await SUPPLIERS[name](staff(), {});
    for (const _ of rows(3)) expect(outcomeOf((await send(QUERY)).body)).toEqual(GUARDED);
  });

  test('what it returns is held to the limit', async () => {
    const send = await SUPPLIERS[name](staff(500), { maxActualComplexity: 100 });
    const { body } = await send('{ boss { team { id } } }');
    expect([body.data, codesOf(body)]).toEqual([null, [CODES.points]]);
  });
});

test.for(ALL.filter((name) => !name.includes('apollo')))(
  'an execution beside %s keeps its own, on the same schema',
  async (name) => {
    const schema = staff();
    // A root field that Mercurius serves from its root value is given the default resolver, or no meter would see it.
    await (await clientOf(name, schema, {}))(
      name.includes('mercurius') ? QUERY.replace('version', '') : QUERY,
    );
    expect(outcomeOf(asSent(await last({ schema, document: graphql.parse(QUERY) })))).toEqual(GUARDED);
  },
);

test('a tracer that skips the fields with no resolver still skips them', async () => {
  const [schema, spans] = [staff(100), []];
  function traced(args) {
    for (const field of Object.values(schema.getTypeMap()).flatMap((type) =>
      graphql.isObjectType(type) && !type.name.startsWith('__') ? Object.values(type.getFields()) : [],
    ))
      if (field.resolve) spans.push(field.name);
    if (args.fieldResolver) spans.push('every field');
    return graphql.execute(args);
  }
  // OpenTelemetry marks the functions that it has patched.
  const send = onGate({}, Object.assign(traced, { __wrapped: true }))(schema, {});
  for (const _ of rows(2)) await send('{ boss { fullName team { id office { floor } } } }');
  expect(spans).toEqual(['boss', 'boss']);
});

test.for(only('apollo', 'apollo 4'))("%s: a plugin's `willResolveField` sees real values", async (name) => {
  const seen = [];
  const willResolveField =
    ({ info }) =>
    (_, value) =>
      info.fieldName === 'list' && seen.push(value);
  const plugins = [
    { requestDidStart: async () => ({ executionDidStart: async () => ({ willResolveField }) }) },
  ];
  const schema = schemaOf('type Query { list: [Row] } type Row { id: Int }', {
    Query: { list: async () => rows(2) },
  });
  const send = await servers[name](schema, {}, { plugins });
  // Apollo Server wraps all resolvers as its first request executes, so that one's first field is not yet inside ours.
  for (const _ of rows(2)) await send('{ list { id } }');
  expect(seen[1]).toEqual(rows(2));
});

test('subscriptions that share a context are each held to their own limit, and none reads the variables of another', async () => {
  const reads = vi.fn();
  const count = 200;
  const waiting = [];
  async function* subscribe() {
    yield await new Promise((resolve) => waiting.push(resolve));
  }
  const schema = schemaOf(
    'type Query { a: Int } type Subscription { tick(length: Int): [Row] } type Row { id: Int }',
    { Subscription: { tick: { subscribe, resolve: (_, { length }) => rows(length) } } },
  );
  const [gate, contextValue] = [createGate({ maxActualComplexity: 100 }), {}];
  const document = graphql.parse('subscription ($length: Int) { tick(length: $length) { id } }');
  const variablesFor = (length) => new Proxy({ length }, { get: (own, key) => reads() ?? own[key] });
  const streams = await Promise.all(
    rows(count, (length) =>
      gate.subscribe({ schema, document, contextValue, variableValues: variablesFor(length) }),
    ),
  );
  const events = Promise.all(streams.map((stream) => stream.next()));
  await nextTurn();
  reads.mockClear();
  for (const publish of waiting) publish({});
  const lengths = (await events).map(({ value }) => value.data?.tick.length);
  await Promise.all(streams.map((stream) => stream.return()));
  expect(lengths).toEqual(rows(count, (length) => (length < 100 ? length : undefined)));
  expect(reads.mock.calls.length).toBeLessThanOrEqual(5 * count);
});

describe('with the three run-time limits off', () => {
  const OFF = { maxActualComplexity: Infinity, maxExecutionMs: Infinity, maxResponseBytes: Infinity };
  const functionsOf = (schema) => [
    ...['Query', 'Cat', 'Subscription'].flatMap((type) =>
      Object.values(schema.getType(type).getFields()).flatMap(({ resolve, subscribe }) => [
        resolve,
        subscribe,
      ]),
    ),
    schema.getType('Pet').resolveType,
    schema.getType('Cat').isTypeOf,
  ];

  async function isWrapped(name, options) {
    const schema = schemaOf(
      'type Query { pets(first: Int): [Pet] } union Pet = Cat type Cat { id: Int } type Subscription { born: Cat }',
      {
        Query: { pets: () => rows(2) },
        Pet: { __resolveType: () => 'Cat' },
        Cat: { __isTypeOf: () => true },
        Subscription: { born: { async *subscribe() {} } },
      },
    );
    const before = functionsOf(schema);
    const body = await (await clientOf(name, schema, options))('{ pets(first: 2) { ... on Cat { id } } }');
    expect(body.data).toEqual({ pets: rows(2) });
    return functionsOf(schema).some((own, index) => own !== before[index]);
  }

  // Apollo Server wraps each resolver itself.
  describe.for(ALL.filter((name) => !name.includes('apollo')))('%s', (name) => {
    const budget = { capacity: 1e6, refillPerSecond: 1, key: () => 'all' };

    test.for([{}, { actual: true }, { budget }])('no resolver is wrapped, with %j', async (more) => {
      expect(await isWrapped(name, { ...OFF, ...more })).toBe(false);
    });

    test('one limit, a cap or a field budget is enough to wrap them', async () => {
      for (const more of [
        { maxExecutionMs: 1e6 },
        { budget: { maxConcurrent: 5, key: budget.key } },
        { budget: { ...budget, fields: ['Query.pets'] } },
      ])
        expect(await isWrapped(name, { ...OFF, ...more }), JSON.stringify(more)).toBe(true);
    });
  });
});
