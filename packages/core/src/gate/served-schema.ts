// What a gate knows of a schema that it serves: whether a meter sees its work, and whether it is also served unprotected.

import type { GraphQLSchema } from 'graphql';
import type { Budget } from '../budget/budget.js';
import { isOpaque } from '../execution/executors.js';
import { watchedField } from '../execution/fields.js';
import { onUngated, watchSchema } from '../execution/watch-schema.js';
import { OFF } from '../measures.js';
import type { GateOptions } from './types.js';

const UNCOUNTED =
  '"maxActualComplexity" is not stopping any work here: the executor is a gateway, or does its work outside the ' +
  "schema's resolvers. A response that is over the limit is only withheld. Set the limit where the resolvers run too";

const UNGATED =
  'graphql-ws is serving this schema with no limits. Give useServer the options that withComplexity from ' +
  '"graphql-toll/ws" returns, or on Yoga take execute and subscribe from getEnveloped.';

export class ServedSchema {
  readonly isOpaque: boolean;
  #seen: 'nothing' | 'counted' | 'uncounted' = 'nothing';

  constructor(
    schema: GraphQLSchema,
    private readonly options: GateOptions,
    budgets: readonly Budget[],
    private readonly warn: (message: string) => void,
  ) {
    this.isOpaque = isOpaque(schema);
    if (this.isOpaque) return;
    watchSchema(schema);
    for (const { parentType, definition } of budgets.flatMap(({ fieldsIn }) => [
      ...(fieldsIn?.(schema).values() ?? []),
    ]))
      watchedField(parentType, definition.name).isCounted = true;
    // graphql-ws parses each operation anew, so one that comes again is an owner's own, and needs no second look.
    const checked = new WeakSet<object>();
    onUngated.set(schema, ({ operation }) => {
      if (checked.has(operation) || !checked.add(operation) || !isCalledBySocket()) return;
      onUngated.delete(schema);
      warn(UNGATED);
    });
  }

  /** Whether a meter can be expected to stop an operation. */
  get isCounted(): boolean {
    return !this.isOpaque && this.#seen !== 'uncounted';
  }

  /** One execution that was counted settles it, so that no client can bring about the opposite. */
  noteExecution(wasCounted: boolean): void {
    if (this.#seen === 'counted') return;
    this.#seen = wasCounted ? 'counted' : 'uncounted';
    if (wasCounted || this.options.maxActualComplexity === OFF) return;
    this.warn(
      UNCOUNTED +
        (this.options.fallBackToEstimate
          ? '. Here, an estimate over it is now refused.'
          : ', and leave "fallBackToEstimate" on here.'),
    );
  }
}

/** Whether graphql's executor was called by graphql-ws itself. Nothing but the stack tells. */
function isCalledBySocket(): boolean {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 40);
  const { stack } = new Error();
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  const frames = String(stack).replaceAll('\\', '/').split('\n');
  const isExecutor = (frame: string) => frame.includes('/graphql/execution/');
  const caller = frames
    .slice(frames.findIndex(isExecutor))
    .find((frame) => !/\/node_modules\/graphql\//.test(frame));
  return caller?.includes('/graphql-ws/') ?? false;
}
