import type { Plugin } from '@envelop/core';
import { type DocumentNode, type GraphQLError, Kind } from 'graphql';
import { createGate, type GateOptions } from 'graphql-toll';
import { executionHooks } from './execution.js';
import { hideHttp, httpRequestOf, withHttp } from './http.js';
import { yogaHooks } from './yoga.js';

/** It adds nothing to the context, so it fits any list of Envelop's or Yoga's plugins. */
export type ComplexityPlugin = Pick<Plugin<object>, 'onParse' | 'onValidate' | 'onExecute' | 'onSubscribe'>;

/**
 * Limits complexity and depth in GraphQL Yoga or bare Envelop. It checks each document as it is validated, and
 * each request just before it runs. A wrong option throws a `TypeError`.
 */
export function useComplexity<Context extends object = object>(
  options: GateOptions<Context> = {},
): ComplexityPlugin {
  const gate = createGate(options as GateOptions);
  const yoga = yogaHooks(gate, options as GateOptions);
  const refusedSources = new WeakMap<DocumentNode, GraphQLError>();

  return {
    ...yoga.hooks,
    ...executionHooks(gate, options as GateOptions, yoga),

    // This runs ahead of any parser cache, so a refusal is reported each time and takes no room there.
    onParse({ params, context, setParsedDocument }) {
      const error = gate.guard(params.source, { context });
      if (error === undefined) return;
      if (httpRequestOf(context)) throw withHttp(error, { status: 400, spec: true });
      if (!yoga.isYoga()) throw error;
      // Throwing would close a WebSocket. An empty document carries the error to the validate phase instead.
      const empty: DocumentNode = { kind: Kind.DOCUMENT, definitions: [] };
      refusedSources.set(empty, error);
      setParsedDocument(empty);
    },

    onValidate({ params: { schema, documentAST }, context, setResult }) {
      const refused = documentAST?.definitions?.length === 0 ? refusedSources.get(documentAST) : undefined;
      if (refused) return setResult([hideHttp(refused)]);
      const screening = schema && documentAST ? gate.screen(schema, documentAST) : undefined;
      if (screening === undefined) return;
      setResult(screening.errors.map(hideHttp));
      // A later plugin can waive validation, as for a persisted operation. The second check then decides.
      return ({ valid }) => {
        if (!valid) screening.report(context);
      };
    },
  };
}
