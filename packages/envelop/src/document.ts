// The guards and the first check.
import type { AfterValidateHook, Plugin } from '@envelop/core';
import { type DocumentNode, type GraphQLError, Kind } from 'graphql';
import { type Screening, shortInvalidErrors } from '../../core/src/adapters/index.js';
import { hideHttp, httpRequestOf, withHttp } from './http.js';
import { isStream, type Setup } from './setup.js';
import type { ResultEvent } from './yoga.js';

export function documentHooks(setup: Setup): { hooks: Plugin<object>; lastHooks: Plugin<object> } {
  const { gate, settings } = setup;
  const refusals = new WeakMap<DocumentNode, GraphQLError>();
  const extensionsFor = new WeakMap<object, Screening['extensions']>();
  /** For the text that is being parsed. Parsing is synchronous, so there is only one. */
  let standIn: DocumentNode | undefined;

  const shorten: AfterValidateHook<object> = ({ valid, result, setResult }) => {
    const errors = valid ? result : shortInvalidErrors(settings, result as GraphQLError[]);
    if (errors !== result) setResult([...errors]);
  };

  const hooks: Plugin<object> = {
    // This runs ahead of any parser cache, so a refusal is reported each time and takes no room there.
    onParse({ params, context, setParsedDocument }) {
      standIn = undefined;
      const error = gate.guard(params.source, { context });
      if (error === undefined) return;
      if (httpRequestOf(context)) throw withHttp(error, { status: 400, spec: true });
      if (!setup.isYoga) throw error;
      // Throwing would close a WebSocket. An empty document carries the error to the validate phase instead.
      standIn = { kind: Kind.DOCUMENT, definitions: [] };
      refusals.set(standIn, error);
      setParsedDocument(standIn);
    },

    onValidate({ params: { schema, documentAST }, context, setResult }) {
      const refused = documentAST?.definitions?.length === 0 ? refusals.get(documentAST) : undefined;
      if (refused) return setResult([hideHttp(refused)]);
      const screening = schema && documentAST ? gate.screen(schema, documentAST) : undefined;
      if (screening === undefined) return shorten;
      setResult(screening.errors.map(hideHttp));
      // A later plugin can waive validation, as for a persisted operation. The second check then decides.
      return ({ valid }) => {
        if (valid) return;
        screening.report(context);
        if (screening.extensions) extensionsFor.set(context, screening.extensions);
      };
    },
  };

  const lastHooks: Plugin<object> & { onExecutionResult(event: ResultEvent): void } = {
    // Validation can give only errors, so in Yoga the rest of a refusal is added here.
    onExecutionResult({ context, result, setResult }) {
      const extensions = extensionsFor.get(context);
      if (extensions && result && !isStream(result))
        setResult({ ...result, extensions: { ...result.extensions, ...extensions } });
    },

    // A parser cache would keep the empty document under the refused text. It sees no result, and keeps nothing.
    onParse({ setParsedDocument, setParseFn }) {
      const document = standIn;
      if (document === undefined) return;
      setParsedDocument(null as never);
      setParseFn(() => null as never);
      return ({ replaceParseResult }) => replaceParseResult(document);
    },
  };

  return { hooks, lastHooks };
}
