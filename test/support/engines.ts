// The servers of `servers.ts` with graphql-jit really compiling, and servers that send a result in parts.
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import * as graphql from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { servers, startYoga } from './servers.js';

export const IS_17 = graphql.versionInfo.major >= 17;

export const CODES = {
  points: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
  time: 'TIME_LIMIT_EXCEEDED',
  bytes: 'RESPONSE_SIZE_LIMIT_EXCEEDED',
  errors: 'ERROR_LIMIT_EXCEEDED',
};

export const schemaOf = (typeDefs, resolvers) => createSchema({ typeDefs, resolvers });
export const rows = (length, make = (id) => ({ id })) => Array.from({ length }, (_, index) => make(index));
export const codesOf = ({ errors = [] }) => errors.map(({ extensions }) => extensions?.code);
export const asSent = (result) => JSON.parse(JSON.stringify(result));
export const pluginsFor = (options) => (options ? [useComplexity(options)] : []);

/** What a client learns from a result, but for our extensions. */
export const outcomeOf = ({ data, errors }) => ({
  data,
  errors: errors?.map(({ message, path }) => ({ message, path })),
});

/** Mercurius compiles a document when it comes for the second time, so it first comes in a request that can't run. */
async function compilingMercurius(schema, options) {
  const send = await servers['mercurius with its JIT'](schema, options);
  const known = new Set();
  async function compiled(query, params) {
    if (!known.has(query)) await send(query, { ...params, operationName: 'Absent' });
    known.add(query);
    return send(query, params);
  }
  return Object.assign(compiled, send);
}

async function compilingYoga(schema, options) {
  const { useGraphQlJit } = await import('../../packages/envelop/test/support/jit.js');
  const { send, url } = await startYoga(schema, [useGraphQlJit(), ...pluginsFor(options)]);
  return Object.assign(send, { url });
}

export const engines = {
  ...servers,
  ...(servers.mercurius && {
    'mercurius with its JIT': compilingMercurius,
    'yoga with its JIT': compilingYoga,
  }),
};

export const ALL = Object.keys(engines);
export const only = (...names) => names.filter((name) => name in engines);
export const UNCOMPILED = ALL.filter((name) => !name.includes('JIT'));
export const BATCHING = ALL.filter((name) => /yoga|apollo|mercurius/.test(name));

/** Starts a server. Its client gives a result's body. */
export async function clientOf(name, schema, options) {
  const send = await engines[name](schema, options);
  return Object.assign(async (query, params) => (await send(query, params)).body, send);
}

/** The parts of a result as they arrive. */
export async function* partsAt(url, body, headers = {}, signal = undefined) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'text/event-stream', ...headers },
    body: JSON.stringify(body),
    signal,
  });
  let unread = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const lines = (unread + text).split('\n');
    unread = lines.pop();
    for (const line of lines) if (line.startsWith('data: {')) yield JSON.parse(line.slice(6));
  }
}

export async function all(parts) {
  const list = [];
  for await (const part of parts) list.push(part);
  return list;
}

async function yogaInParts(schema, options, before = [], after = []) {
  const { url } = await startYoga(schema, [useDeferStream(), ...before, ...pluginsFor(options), ...after]);
  return (query, { user, variables } = {}) => partsAt(url, { query, variables }, user && { user });
}

function gateInParts(given, options) {
  const gate = options && createGate(options);
  const directives = [graphql.GraphQLDeferDirective, graphql.GraphQLStreamDirective];
  const config = given.toConfig();
  const schema = new graphql.GraphQLSchema({
    ...config,
    directives: [...config.directives, ...directives.filter(({ name }) => !given.getDirective(name))],
  });
  const execute = graphql.experimentalExecuteIncrementally;
  return async function* (query, { user, variables } = {}) {
    const args = {
      schema,
      document: graphql.parse(query),
      variableValues: variables,
      contextValue: { user },
    };
    const result = await (gate ? gate.execute(args, execute) : execute(args));
    yield asSent(result.initialResult ?? result);
    for await (const part of result.subsequentResults ?? []) yield asSent(part);
  };
}

/** These obey `@defer` and `@stream`. Their clients give the parts of a result as they arrive. */
export const deferring = { yoga: yogaInParts, ...(IS_17 && { gate: gateInParts }) };

function merge(target, source) {
  if (typeof target !== 'object' || typeof source !== 'object' || !target || !source) return source;
  for (const key of Object.keys(source)) target[key] = merge(target[key], source[key]);
  return target;
}

/** One result from its parts, which name their place by a path or by the id of one. */
export function assembled(given) {
  const parts = structuredClone(given);
  const { data } = parts[0];
  const paths = new Map(parts.flatMap(({ pending = [] }) => pending.map(({ id, path }) => [id, path])));
  const at = (path) => path.reduce((value, key) => value?.[key], data);
  const entries = parts.flatMap(({ incremental = [], completed = [] }) => [...incremental, ...completed]);
  for (const { id, path = paths.get(id), subPath = [], data: fields, items } of entries) {
    if (fields) merge(at([...path, ...subPath]), fields);
    else if (items && id !== undefined) at(path)?.push(...items);
    else if (items)
      merge(at(path.slice(0, -1)), Object.fromEntries(items.map((x, i) => [path.at(-1) + i, x])));
  }
  return { data, errors: [...parts, ...entries].flatMap(({ errors = [] }) => errors) };
}
