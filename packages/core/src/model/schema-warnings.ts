import type { GraphQLSchema } from 'graphql';
import { memoized } from '../caches.js';
import { describe, wrongResult } from '../failures.js';
import type { SchemaRules } from './model.js';
import type { Estimator } from './types.js';
import { listSizeTypos } from './typos.js';
import { unusableCostDirectives } from './unusable-directives.js';

/** A sentence for each configured name that the schema lacks, and each directive that is ignored. Those make a field cheap unnoticed. */
export const warningsFor = memoized((rules: SchemaRules) =>
  memoized((schema: GraphQLSchema) => [
    ...Object.entries(rules.listSizes).flatMap(([key, listSize]) => listSizeTypos(schema, key, listSize)),
    ...unusableCostDirectives(schema, rules),
    ...rules.estimators.flatMap((estimator) => checkedBy(estimator, schema)),
  ]),
);

/** A check that fails is a warning too, since the estimator itself may work. */
function checkedBy(estimator: Estimator, schema: GraphQLSchema): readonly string[] {
  try {
    const typos = estimator.checkSchema?.(schema) ?? [];
    if (Array.isArray(typos)) return typos;
    throw wrongResult('It returns a list of sentences', typos);
  } catch (cause) {
    return [
      `The "checkSchema" of an estimator failed. ${cause instanceof Error ? cause.message : describe(cause)}`,
    ];
  }
}
