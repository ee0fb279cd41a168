import type { FieldNode, GraphQLAbstractType, GraphQLError, GraphQLResolveInfo } from 'graphql';
import type { MaybePromise } from '../values.js';
import type { DroppedLists } from './dropped-lists.js';
import type { Meter } from './meter.js';
import type { Hold } from './pacer.js';
import type { Path, Position } from './positions.js';

/** What the schema says of a field and its values. */
export interface Returns {
  readonly hasObjects: boolean;
  readonly abstractType: GraphQLAbstractType | undefined;
  /** For each level of lists, whether its items must not be null. Empty unless it is a list. */
  readonly nonNullItems: readonly boolean[];
  /** Whether a budget counts its calls. */
  readonly isCounted: boolean;
}

/** One call of a resolver, under one meter. */
export interface Call {
  readonly meter: Meter;
  readonly returns: Returns;
  readonly info: GraphQLResolveInfo;
  readonly context: unknown;
  readonly positions: readonly Position[];
  /** The promises and streams of its result that are still open. Its hold lasts until there is none. */
  open: number;
  hold: Hold | undefined;
  /** Whether its result has come, and is neither null nor an error. */
  hasValue: boolean;
}

export const newCall = (
  meter: Meter,
  positions: readonly Position[],
  returns: Returns,
  context: unknown,
  info: GraphQLResolveInfo,
): Call => ({ meter, returns, info, context, positions, open: 0, hold: undefined, hasValue: false });

/** Where a value is in the lists of its field. Empty for the field's whole result. */
export type Indexes = readonly number[];

/** Takes the place of a value that the executor must not get. */
export const CUT = Symbol('cut');

/** The executor makes null of these, and does no more. */
export const isAbsent = (value: unknown) => value === null || value === undefined || value instanceof Error;

/** What a meter keeps only for some executions. */
export interface Memory {
  /** By coordinate and node, the calls below the root of the fields that a budget counts. */
  calls?: Map<string, Map<FieldNode | undefined, number>>;
  /** The paths that were cut, and whether the executor has had the error. */
  cutPaths?: Set<string>;
  hasThrown?: boolean;
  dropped?: DroppedLists;
  /** By object, what `resolveType` has said of it for some field. */
  typenames?: Map<unknown, { readonly path: Path; readonly typename: unknown }[]>;
  mutation?: {
    /** The response keys of the root fields that have started. */
    readonly started: Set<string | number>;
    /** Settles once the promises in the latest one's list have. */
    writes?: Promise<unknown> | undefined;
    /** The run of those that the executor would leave out, the one that is running, and their errors. */
    rest?: MaybePromise<true>;
    path?: Path;
    readonly errors: GraphQLError[];
  };
  signal?: AbortSignal;
  /** For a subscription, the meters of the events whose results have not come out yet. */
  events?: Meter[];
}
