// A schema can have dozens of arguments that might be sizes. These clues put the few real ones on top.

import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
  getNamedType,
  isInputObjectType,
  isObjectType,
} from 'graphql';
import { isList } from '../../../core/src/internal.js';

type Input = GraphQLArgument | GraphQLInputField;

// These are matched against a name in lower case, with a space between its words.
const COUNTING =
  /\b(?:number of|num|how many|count|limit|size|top|qty|quantity|amount)\b|^(?:n|k|max)$|^n \w+s$/;
const BOUNDING = /^max(?:imum)? .*s$/;
const OTHER_UNITS =
  /\b(?:min|time|date|years?|months?|weeks?|days?|hours?|minutes?|seconds?|ms|duration|age|distance|radius|lat|lon|lng|width|height|weight|price|cost|score|level|version|depth|bytes)\b/;
const DESCRIBES_COUNT = /\b(?:number of|how many|at most|limits?|to return|returned)\b/i;

export interface Ranking {
  /** The likeliest size first. */
  readonly paths: string[];
  /** How likely that one is, from 0 to 5. */
  readonly likelihood: number;
}

/** From this on, an argument is a whole number that is named like a count. */
export const LIKELY = 4;

export function rankArguments(schema: GraphQLSchema, coordinate: string, paths: readonly string[]): Ranking {
  const ranked = paths
    .map((path) => ({ path, likelihood: likelihoodOf(inputAt(schema, coordinate, path)) }))
    .sort((a, b) => b.likelihood - a.likelihood);
  return { paths: ranked.map(({ path }) => path), likelihood: ranked[0]?.likelihood ?? 0 };
}

function likelihoodOf(input: Input | undefined): number {
  if (input === undefined || isList(input)) return 0;
  const words = input.name.replace(/(?<=[a-z\d])(?=[A-Z])|_+/g, ' ').toLowerCase();
  const isFraction = /float|double|decimal/i.test(getNamedType(input.type).name);
  if (OTHER_UNITS.test(words)) return 0;
  return (
    (isFraction ? 0 : 1) +
    (COUNTING.test(words) ? 3 : Number(BOUNDING.test(words))) +
    Number(DESCRIBES_COUNT.test(input.description ?? ''))
  );
}

function inputAt(schema: GraphQLSchema, coordinate: string, path: string): Input | undefined {
  const [typeName = '', fieldName = ''] = coordinate.split('.');
  const owner = schema.getType(typeName);
  const [first, ...rest] = path.split('.');
  const argument = isObjectType(owner)
    ? owner.getFields()[fieldName]?.args.find(({ name }) => name === first)
    : undefined;
  return rest.reduce<Input | undefined>((outer, name) => {
    const type = getNamedType(outer?.type);
    return isInputObjectType(type) ? type.getFields()[name] : undefined;
  }, argument);
}
