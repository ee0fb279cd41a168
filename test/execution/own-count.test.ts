// Executions that share a context, a document or a subscription share no count.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { envelop, useEngine, useSchema } from '@envelop/core';
import * as graphql from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { servers } from '../support/servers.js';
import { codesOf, rows } from '../support/slow-api.js';

const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';

function table() {
  const id = vi.fn((row) => row.id);
  const schema = createSchema({
    typeDefs: 'type Query { rows(n: Int): [Row] } type Row { id: Int rows(n: Int): [Row] }',
    resolvers: { Query: { rows: (_, { n = 2 }) => rows(n) }, Row: { id, rows: (_, { n = 2 }) => rows(n) } },
  });
  return { schema, id };
}

describe('each execution has its own count', () => {
  const document = graphql.parse('query ($n: Int) { rows(n: $n) { id } }');
  const REQUESTS = [{ n: 500 }, {}, { n: 501 }, { n: 90 }];
  const EXPECTED = [[STOP], [], [STOP], []];

  /** Holds the executions until all have been admitted, and lets the last go first. */
  function lastFirst() {
    const waiting = [];
    const release = async () => {
      for (const go of waiting.reverse()) await nextTurn(go());
    };
    return { onExecute: () => new Promise((go) => waiting.push(go) === REQUESTS.length && release()) };
  }

  const executors = {
    "graphql's executor": graphql.execute,
    'an executor that parses the document again': (args) =>
      graphql.execute({ ...args, document: graphql.parse(graphql.print(args.document)) }),
    'an executor that makes its own context': (args) => graphql.execute({ ...args, contextValue: {} }),
    'an executor that does both, later': async (args) => {
      await nextTurn();
      return graphql.execute({ ...args, contextValue: {}, document: graphql.parse(graphql.print(document)) });
    },
  };

  test.for(Object.keys(executors))('on one context, out of order, behind %s', async (name) => {
    const { schema, id } = table();
    const engine = useEngine({ ...graphql, execute: executors[name] });
    const plugins = [engine, useSchema(schema), useComplexity({ maxActualComplexity: 100 }), lastFirst()];
    const [getEnveloped, contextValue] = [envelop({ plugins }), {}];
    const results = await Promise.all(
      REQUESTS.map((variableValues) =>
        getEnveloped().execute({ schema, document, contextValue, variableValues }),
      ),
    );
    expect(results.map(codesOf)).toEqual(EXPECTED);
    // Nothing ties this one to its request, so only its finished result is measured.
    if (name !== 'an executor that does both, later') expect(id).toHaveBeenCalledTimes(92);
  });

  test.for([[[3, 2, 1, 0]], [[2, 0, 3, 1]], [[1, 2, 3, 0]]])(
    'on the bare gate, in the order %j',
    async ([order]) => {
      const { schema, id } = table();
      const [gate, contextValue] = [createGate({ maxActualComplexity: 100 }), {}];
      const starts = [];
      const whenTold = (args) => new Promise((start) => starts.push(start)).then(() => graphql.execute(args));
      const results = REQUESTS.map((variableValues) =>
        gate.execute({ schema, document, variableValues, contextValue }, whenTold),
      );
      for (const index of order) await nextTurn(starts[index]());
      expect((await Promise.all(results)).map(codesOf)).toEqual(EXPECTED);
      expect(id).toHaveBeenCalledTimes(92);
    },
  );

  test.for(['yoga', 'ws', 'mercurius'].filter((name) => servers[name]))(
    "%s: work that outlives an event is not counted on the next one's meter",
    async (name) => {
      let finishFirst;
      const late = new Promise((resolve) => {
        finishFirst = () => resolve({ rows: rows(90) });
      });
      async function second() {
        finishFirst();
        return nextTurn({ rows: rows(20) });
      }
      async function* subscribe() {
        yield { tick: { must: () => nextTurn(null), page: () => late } };
        yield { tick: { must: 1, page: second } };
      }
      const schema = createSchema({
        typeDefs: `type Query { a: Int } type Subscription { tick: Event }
          type Event { must: Int! page: Page } type Page { rows: [Row] } type Row { id: Int }`,
        resolvers: { Subscription: { tick: { subscribe } } },
      });
      const server = await servers[name](schema, { maxActualComplexity: 100 });
      const events = await server.subscribe('subscription { tick { must page { rows { id } } } }');
      expect(events[1].errors).toBeUndefined();
      expect(events[1].data.tick.page.rows).toHaveLength(20);
    },
  );
});
