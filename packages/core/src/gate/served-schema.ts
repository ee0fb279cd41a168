// What a gate knows of a schema that it serves: whether requests need a meter, and whether a meter sees their work.

import type { GraphQLSchema } from 'graphql';
import type { Budget } from '../budget/budget.js';
import { nestedFields } from '../budget/counted-fields.js';
import { executionOf } from '../execution/executors.js';
import { watchCalls, watchSchema } from '../execution/watch-schema.js';

export class ServedSchema {
  readonly isMetered: boolean;
  readonly isWrapped: boolean;
  /** Whether the schema itself shows that its work is not done by its resolvers. */
  readonly isDelegated: boolean;
  #seen: 'nothing' | 'counted' | 'uncounted' = 'nothing';

  constructor(schema: GraphQLSchema, needsMeter: boolean, budgets: readonly Budget[]) {
    const counted = budgets.flatMap(({ fieldsIn }) =>
      fieldsIn ? nestedFields(schema, fieldsIn(schema)) : [],
    );
    this.isMetered = needsMeter || counted.length > 0;
    this.isDelegated = this.isMetered && executionOf(schema) !== 'resolvers';
    this.isWrapped = this.isMetered && watchSchema(schema);
    for (const { parentType, definition } of this.isWrapped ? counted : [])
      watchCalls(parentType, definition);
  }

  /** Whether a meter can be expected to stop an operation. */
  get isCounted(): boolean {
    return !this.isDelegated && this.#seen !== 'uncounted';
  }

  /** One execution that was counted settles it, so that no client can bring about the opposite. */
  noteExecution(wasCounted: boolean): void {
    if (this.#seen !== 'counted') this.#seen = wasCounted ? 'counted' : 'uncounted';
  }
}
