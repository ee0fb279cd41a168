// To suggest a name for one that it doesn't know, graphql compares that letter by letter with all that could stand there.

import {
  type ASTNode,
  type GraphQLInputType,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isScalarType,
} from 'graphql';
import { memoized } from '../caches.js';
import { AnalysisLimitError, MAX_NESTING, shorten } from '../failures.js';
import { MAX_NAME } from './tokens.js';
import { checkNesting } from './variable-nesting.js';

/** In pairs of letters. It is about as much work as validating an ordinary document of 15,000 tokens. */
const ALLOWED = 3_000_000;
/** graphql gives up after so many errors. */
const MOST_ERRORS = 100;

const lettersIn = memoized((known: object) =>
  Object.values(known).reduce((sum: number, { name }: GraphQLNamedType) => sum + name.length, 0),
);

/** The work that the unknown names of one document, or of one request's variables, would make. */
export class UnknownNames {
  #sum = 0;
  #largest = 0;

  /** Throws past the bound, in words that have no name from the schema. One typo passes on a schema of any size. */
  add(name: string, known: object, node: ASTNode, otherWork = 0): void {
    const work = name.length * lettersIn(known) + otherWork;
    const isFirst = this.#sum === 0;
    this.#sum += work;
    this.#largest = Math.max(this.#largest, work);
    if (Math.min(this.#sum, MOST_ERRORS * this.#largest) <= ALLOWED) return;
    if (isFirst && name.length <= MAX_NAME) return;
    const message = `The request's unknown names, such as "${shorten(name)}", are too many or too long to look up.`;
    throw new AnalysisLimitError(message, node);
  }

  /** Adds the unknown enum values and input fields in the value of the variable `node`. */
  addValue(type: GraphQLInputType, value: unknown, node: ASTNode, level = 0): void {
    if (value === null || value === undefined || level > MAX_NESTING || isScalarType(getNamedType(type)))
      return;
    const inner = getNullableType(type);
    if (isListType(inner)) {
      for (const item of Array.isArray(value) ? value : [value])
        this.addValue(inner.ofType, item, node, level + (item === value ? 0 : 1));
    } else if (isEnumType(inner)) {
      if (typeof value === 'string' && inner.getValue(value)) return;
      checkNesting(value);
      this.add(typeof value === 'object' ? JSON.stringify(value) : String(value), inner.getValues(), node);
    } else if (isInputObjectType(inner) && typeof value === 'object' && !Array.isArray(value)) {
      const fields = inner.getFields();
      for (const name of Object.keys(value)) {
        const field = fields[name];
        if (field) this.addValue(field.type, value[name as keyof object], node, level + 1);
        else this.add(name, fields, node);
      }
    }
  }
}
