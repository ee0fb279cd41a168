import type { GraphQLObjectType, GraphQLSchema } from 'graphql';
import type { Estimator, EstimatorInput, FieldDefinition, InputWeigher } from '../options/types.js';
import { type Answer, toAnswer, weighing } from './answer.js';
import { lazyInput } from './lazy-input.js';
import { takesWeightedInput } from './weighted-inputs.js';

/** How a field is priced: by the first of `asks` that answers, or else by `answer`. */
interface Pricing {
  readonly asks: readonly Estimator[];
  readonly answer: Answer;
}

const DEFAULT_ANSWER = weighing(1);

/**
 * Asks the estimators about a field with only the schema at hand. An answer given that way holds for every
 * operation. An estimator that reaches for more is stopped, and is asked wherever the field is selected.
 */
export function probe(
  estimators: readonly Estimator[],
  schema: GraphQLSchema,
  parent: GraphQLObjectType,
  field: FieldDefinition,
): Pricing {
  const asks: Estimator[] = [];
  for (const estimator of estimators) {
    const answer = answerFromSchema(estimator, new SchemaInput(schema, parent, field));
    if (answer === undefined) asks.push(estimator);
    else if (answer !== 'none') return { asks, answer };
  }
  return { asks, answer: DEFAULT_ANSWER };
}

function answerFromSchema(estimator: Estimator, input: SchemaInput): Answer | 'none' | undefined {
  try {
    const answer = toAnswer(estimator(lazyInput(input)));
    if (input.wantedMore || answer === 'NaN') return undefined;
    // A function can read its input later, when it is called.
    return answer !== 'none' && answer.whole ? undefined : answer;
  } catch {
    // If this was the estimator's own failure, it happens again where it can be reported.
    return undefined;
  }
}

const NEEDS_OPERATION = new Error(
  'This input needs an operation. The estimator will be asked again with one.',
);

class SchemaInput implements EstimatorInput {
  readonly fieldName: string;
  wantedMore = false;

  constructor(
    readonly schema: GraphQLSchema,
    readonly parentType: GraphQLObjectType,
    readonly fieldDef: FieldDefinition,
  ) {
    this.fieldName = fieldDef.name;
  }

  #stop(): never {
    this.wantedMore = true;
    throw NEEDS_OPERATION;
  }

  get node() {
    return this.#stop();
  }
  get fieldArgs() {
    return this.fieldDef.args.length === 0 ? {} : this.#stop();
  }
  get size() {
    return this.#stop();
  }
  get path() {
    return this.#stop();
  }
  get depth() {
    return this.#stop();
  }
  get operationType() {
    return this.#stop();
  }
  get context() {
    return this.#stop();
  }
  readonly multiplier = () => this.#stop();
  readonly inputWeight = (weigh: InputWeigher, objectWeight = 0) =>
    takesWeightedInput(this.schema, this.fieldDef, { weigh, objectWeight }) ? this.#stop() : 0;
}
