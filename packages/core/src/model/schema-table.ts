import type { GraphQLSchema } from 'graphql';
import type { FieldDefinition, ListSize } from '../options/types.js';
import type { Model, SchemaRules } from './model.js';
import type { Scope } from './scope.js';
import { fieldAt, findTypos } from './typos.js';

/** What is known of one schema under one set of rules. It fills as operations reach new parts of the schema. */
export interface SchemaTable {
  readonly schema: GraphQLSchema;
  readonly rules: SchemaRules;
  /** The entries of the `listSizes` option, by the field that each names. */
  readonly listSizes: ReadonlyMap<FieldDefinition | undefined, ListSize>;
  /** By the name of a composite type. */
  readonly namedScopes: Map<string, Scope>;
  /** By the joined names of their types, so that equal scopes are one object. */
  readonly scopes: Map<string, Scope>;
  /** Roughly the memory held by the scopes that clients' type conditions have carved out. */
  carved: number;
  readonly typos: readonly string[];
}

const reported = new WeakMap<GraphQLSchema, WeakMap<object, Set<string>>>();

export function tableOf(model: Model, schema: GraphQLSchema): SchemaTable {
  let table = model.tables.get(schema);
  if (table === undefined) {
    const { shouldIgnore: _, onWarning: __, ...rules } = model;
    const typos = findTypos(schema, rules);
    const listSizes = new Map(
      Object.entries(rules.listSizes).map(([key, listSize]) => [fieldAt(schema, key), listSize]),
    );
    table = { schema, rules, listSizes, namedScopes: new Map(), scopes: new Map(), carved: 0, typos };
    model.tables.set(schema, table);
  }
  for (const typo of table.typos) warnOnce(model, schema, typo);
  return table;
}

function warnOnce({ onWarning }: Model, schema: GraphQLSchema, message: string): void {
  const listeners = reported.get(schema) ?? new WeakMap<object, Set<string>>();
  const messages = listeners.get(onWarning) ?? new Set();
  if (messages.has(message)) return;
  // A listener that throws makes a typo fatal, so it must hear of it again on the next request.
  onWarning(message);
  reported.set(schema, listeners.set(onWarning, messages.add(message)));
}
