import type { FieldNode, GraphQLObjectType, GraphQLSchema } from 'graphql';
import type { OperationType } from '../document/operation.js';
import type { FieldDefinition } from '../schema/fields.js';
import type { InputWeigher } from '../schema/weighted-inputs.js';

/**
 * What an estimator may read. Each property is worked out when it is read, and what was read decides how
 * long the answer is kept: for the schema, for the document, or for one request.
 */
export interface EstimatorInput<Context = unknown> {
  /** The field's name, never its alias. */
  readonly fieldName: string;
  /** The coerced arguments, as the resolver gets them. */
  readonly fieldArgs: Readonly<Record<string, unknown>>;
  readonly fieldDef: FieldDefinition;
  /** Always an object type, also under an interface or a union. */
  readonly parentType: GraphQLObjectType;
  readonly node: FieldNode;
  /** The size read from the field's arguments, or its fallback. Undefined unless it is a list or a page. */
  readonly size: number | undefined;
  /** Field names from the root, this one included. */
  readonly path: readonly string[];
  /** The length of `path`. */
  readonly depth: number;
  readonly operationType: OperationType;
  readonly schema: GraphQLSchema;
  readonly context: Context;
  /** The product of the named arguments, each read as a slicing argument is. The fallback if none is given. */
  readonly multiplier: (argumentPaths: readonly string[]) => number;
  /**
   * The summed weights of the arguments, input fields and directive arguments that the request uses. An input
   * object with no weight counts `objectWeight` (default 0). Pass the same function each time: it is a cache key.
   */
  readonly inputWeight: (weigh: InputWeigher, objectWeight?: number) => number;
}

export interface Price {
  /** Paid once for each call of the field. Default 1. */
  readonly weight?: number | undefined;
  /** Paid for each item that the field returns. Default 0. */
  readonly itemWeight?: number | undefined;
  /** Replaces the size read from the arguments. By default that size stands. */
  readonly size?: number | undefined;
}

/** A weight, a price, or the field's whole complexity from that of one item. */
export type Estimate = number | Price | ((childComplexity: number) => number);

/**
 * A pure function that prices a field. `undefined` or `NaN` leaves it to the next estimator.
 * Throwing is a server error, and the operation does not run.
 */
export interface Estimator<Context = unknown> {
  (input: EstimatorInput<Context>): Estimate | undefined;
  /** Called once for each schema. Each sentence that it returns goes to `onWarning`. */
  readonly checkSchema?: (schema: GraphQLSchema) => readonly string[];
}

/** How one field is sized. The same shape as the `@listSize` directive. */
export interface ListSize {
  /** The size when no slicing argument is given. Default: the argument's default, else `defaultListSize`. */
  readonly assumedSize?: number | undefined;
  /**
   * The most that the resolver returns, whatever was asked. It is also the size for 0, null or a negative number,
   * and when nothing else gives one. Default none.
   */
  readonly maxSize?: number | undefined;
  /** The arguments that set the size. A dotted path reaches into an input object. Default: by convention. */
  readonly slicingArguments?: readonly string[] | undefined;
  /**
   * The fields of the return type that get the size. `"rack { tools }"` reaches further down. Default: by
   * convention.
   */
  readonly sizedFields?: readonly string[] | undefined;
  /** Refuses the field unless exactly one slicing argument is given. Default `false`, but `true` in the directive. */
  readonly requireOneSlicingArgument?: boolean | undefined;
  /** Takes the place of the option of this name for this field, and changes no price. Default: the option. */
  readonly requireSlicingArgument?: boolean | undefined;
}

/** How an operation is measured. */
export interface ModelOptions<Context = unknown> {
  /** Asked in order; the first answer wins, and with none the weight is 1. Default `defaultEstimators`. */
  readonly estimators?: readonly Estimator<Context>[] | undefined;
  /**
   * Arguments that set a size. Default `first`, `last`, `limit`, `take`, `pageSize`, `perPage`, `ids`,
   * `representations`. With the default, other names that look like sizes can raise a price too.
   */
  readonly slicingArguments?: readonly string[] | undefined;
  /** Fields that get their page's size. Default `edges`, `nodes`, `items`, `results`, `data`. */
  readonly sizedFields?: readonly string[] | undefined;
  /** Declarations by `Type.field`. They win over those in the schema. Default none. */
  readonly listSizes?: Readonly<Record<string, ListSize>> | undefined;
  /** The guess for a list that nothing sizes. Default 10. */
  readonly defaultListSize?: number | undefined;
  /** Refuses a field that has slicing arguments when none is given. Default `false`. */
  readonly requireSlicingArgument?: boolean | undefined;
  /** Stands in for a size that comes from an unknown variable. By default 100 is shown, and limits refuse. */
  readonly variableListSize?: number | undefined;
  /** Trusts a size of 0, or an empty list, to return nothing. Default `false`. */
  readonly zeroMeansEmpty?: boolean | undefined;
  /** The least that an item of a list costs. Default 1. */
  readonly minItemWeight?: number | undefined;
  /** Multiplies the cost at each level down. Default 1. */
  readonly depthFactor?: number | undefined;
  /** Added once to an operation of each type. Default 0. */
  readonly operationWeights?: Readonly<Partial<Record<OperationType, number>>> | undefined;
  /** Whether a leaf is a level of depth. Default `true`. */
  readonly countLeaves?: boolean | undefined;
  /** Takes a field and all below it out of depth, and nothing else. Throwing is a server error. Default none. */
  readonly shouldIgnore?: ((input: EstimatorInput<Context>) => boolean) | undefined;
  /** Told once of each name that the schema lacks, and each directive or limit that is ignored. Default `console.warn`. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** Where a size came from. `variable` is the stand-in for an unknown variable; `none` is a field that is no list. */
export type SizeSource =
  | 'none'
  | 'argument'
  | 'variable'
  | 'schemaDefault'
  | 'assumedSize'
  | 'maxSize'
  | 'defaultListSize'
  | 'estimator';
