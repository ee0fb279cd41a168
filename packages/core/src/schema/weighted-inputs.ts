import {
  DirectiveLocation,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLSchema,
  getNamedType,
  isInputObjectType,
} from 'graphql';
import { memoized } from '../caches.js';
import { wrongResult } from '../failures.js';
import { isPromise } from '../values.js';
import type { FieldDefinition } from './fields.js';

/** The weight declared for an argument or an input field, if there is one. */
export type InputWeigher = (definition: GraphQLArgument | GraphQLInputField) => number | undefined;

/** A way to weigh inputs. */
export interface Scale {
  readonly weigh: InputWeigher;
  readonly objectWeight: number;
}

export const scaleOf = (weigh: InputWeigher, objectWeight: number): Scale => ({
  weigh: checked(weigh),
  objectWeight,
});

const checked = memoized(
  (weigh: InputWeigher): InputWeigher =>
    (definition) => {
      const weight = weigh(definition);
      if (isPromise(weight))
        throw wrongResult('The function given to "inputWeight" returns a number', weight);
      return weight;
    },
);

const answersOf = memoized((_: InputWeigher) => new WeakMap<GraphQLInputObjectType, boolean>());

/** Whether any request could give this field an input that weighs something. */
export function takesWeightedInput(schema: GraphQLSchema, field: FieldDefinition, scale: Scale): boolean {
  const weighted = (argument: GraphQLArgument) => isWeighted(argument, scale);
  return (
    field.args.some(weighted) ||
    schema
      .getDirectives()
      .some(({ locations, args }) => locations.includes(DirectiveLocation.FIELD) && args.some(weighted))
  );
}

export const isWeighted = (definition: GraphQLArgument | GraphQLInputField, scale: Scale) =>
  Boolean(scale.weigh(definition)) || holdsWeight(definition, scale);

/** Whether the weight of an input depends on what is inside it. */
export function holdsWeight(definition: GraphQLArgument | GraphQLInputField, scale: Scale): boolean {
  const start = getNamedType(definition.type);
  if (!isInputObjectType(start)) return false;
  if (scale.objectWeight !== 0) return true;
  const answers = answersOf(scale.weigh);
  const answer = answers.get(start);
  if (answer !== undefined) return answer;

  // Input types form cycles, so only a search that found nothing settles all the types that it met.
  const reached = new Set([start]);
  for (const type of reached) {
    for (const field of Object.values(type.getFields())) {
      if (scale.weigh(field)) {
        answers.set(start, true);
        return true;
      }
      const inner = getNamedType(field.type);
      if (isInputObjectType(inner) && answers.get(inner) !== false) reached.add(inner);
    }
  }
  for (const type of reached) answers.set(type, false);
  return false;
}
