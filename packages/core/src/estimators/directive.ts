import type { GraphQLSchema } from 'graphql';
import type { Values } from '../graphql-versions.js';
import { appliedDirective, namesIn, numberIn } from '../model/applied-directives.js';
import { directiveTypos, sizingTypos } from '../model/typos.js';
import { shape, text } from '../options/checks.js';
import type { Estimate, Estimator, EstimatorInput } from '../options/types.js';
import { declaredFor, largest } from './inherited.js';
import { reusing } from './reuse.js';

/**
 * Reads `@complexity(value: Int!, multipliers: [String!])`. With multipliers, the field costs
 * `(value + childComplexity)` times the product of the arguments that they name.
 */
export function directiveEstimator(options: { readonly name?: string | undefined } = {}): Estimator {
  checkOptions(options, 'directiveEstimator');
  return forName(options.name ?? 'complexity');
}

const checkOptions = shape({ name: text });

const forName = reusing((name: string) => {
  const estimator: Estimator = (input) => {
    const declared = declaredFor(input, (field) => appliedDirective(field, name, input.schema));
    return largest(declared.map((written) => estimateFrom(written, input)));
  };
  const checkSchema = (schema: GraphQLSchema) =>
    directiveTypos(schema, name, (field, coordinate, { multipliers }) =>
      sizingTypos(schema, `@${name}`, coordinate, field, { slicingArguments: namesIn(multipliers) }),
    );
  return Object.assign(estimator, { checkSchema });
});

function estimateFrom({ value, multipliers }: Values, input: EstimatorInput): Estimate {
  const weight = numberIn(value);
  const paths = namesIn(multipliers) ?? [];
  if (paths.length === 0) return weight;
  return (childComplexity) => (weight + childComplexity) * input.multiplier(paths);
}
