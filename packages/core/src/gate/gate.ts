import { type DocumentNode, type GraphQLSchema, parse, validate } from 'graphql';
import { memoized } from '../caches.js';
import { drive } from '../flow.js';
import { guardBatch } from './batch.js';
import { checkDocument, guardText } from './check-document.js';
import { Lifecycle } from './lifecycle.js';
import { shortInvalidErrors } from './result-errors.js';
import { SERVER_GATE, type ServerGate } from './server-gate.js';
import { settingsOf } from './settings.js';
import type { Gate, GateOptions } from './types.js';
import { decide, GateVerdict } from './verdict.js';

const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;

/** The whole request flow, with no framework. A wrong option throws a `TypeError`. */
export function createGate<Context = unknown>(options: GateOptions<Context> = {}): Gate<Context> {
  const settings = settingsOf(options);
  const screeningOf = memoized((schema: GraphQLSchema) =>
    memoized((document: DocumentNode) => checkDocument(settings, schema, document) ?? null),
  );

  const gate: Gate<Context> = {
    guard: (source, given) => guardText(settings, source, given?.context),

    parse(source, given) {
      const error = gate.guard(source, given);
      if (error) throw error;
      return parse(source, given);
    },

    screen: (schema, document) => screeningOf(schema)(document)?.(),

    validate(schema, document, given, validateOptions) {
      const { context, rules } = isList(given) ? { context: undefined, rules: given } : (given ?? {});
      const screening = gate.screen(schema, document);
      screening?.report(context);
      return screening?.errors ?? server.shortErrors(validate(schema, document, rules, validateOptions));
    },

    check: (request) => server.admit(request, {}),
    settle: (verdict, result) => GateVerdict.from(verdict).settle(result),
    abandon: (verdict) => void GateVerdict.from(verdict).abandon(),
  };

  const { budget, explain, skip, maxComplexity, extensions } = settings.options;
  const server: ServerGate<Context> = {
    ...gate,
    admit: (request, transport) => drive(decide(new Lifecycle(settings, request), transport)),
    guardBatch: (place, context) => guardBatch(settings, place, context),
    shortErrors: (errors) => shortInvalidErrors(settings, errors),
    needs: {
      end: budget !== undefined || settings.reporters.length > 0 || settings.mayMeter,
      costHeader: Boolean(explain),
      placeInBatch: settings.options.maxBatchSize !== undefined,
      earlyCheck: !settings.onlyMeasures,
      personalResults: Boolean(budget || explain || skip) || typeof maxComplexity === 'function',
      extensions: extensions !== false,
    },
  };
  return Object.defineProperty(gate, SERVER_GATE, { value: server });
}
