// The one table of measures and their limits. The types, the defaults, the violations, the log's fields, the
// command's flags and the explorer's controls all follow from it.

export const OFF: number = Number.POSITIVE_INFINITY;

interface Row {
  /** The property of an analysis that the limit is compared with. None if it is counted only for its limit. */
  readonly measure: string | undefined;
  readonly byDefault: number;
  readonly code: string;
  /** What, beside `@skip` and `@include`, can make the measure differ between two requests with one document. */
  readonly variesWith: 'sizes' | 'shouldIgnore' | 'nothing';
  /** How a refusal finds the field to blame. `limits/blame.ts` has a function for each way. */
  readonly blame: 'cost' | 'path' | 'count' | 'argument' | 'rootField' | 'nothing';
  /** What a refusal says that the operation does, with `#` for the value and `(s)` for a plural; and the same with no number. */
  readonly says: readonly [withValue: string, without: string];
  /** Its name in the explorer. */
  readonly label: string;
  /** What it counts, for the command's help. */
  readonly counts: string;
}

/** By the name of the option. Editors show each row's comment on that option. */
const TABLE = {
  /** The operation's estimated points. Default 50,000 in the rule, and off in a server, which counts real points. */
  maxComplexity: {
    measure: 'complexity',
    byDefault: 50_000,
    code: 'COMPLEXITY_LIMIT_EXCEEDED',
    variesWith: 'sizes',
    blame: 'cost',
    says: ['has a complexity of #', 'is too complex'],
    label: 'Complexity',
    counts: 'points',
  },
  /** The fields on the longest path. Default 15 in the rule, and 32 in a server. */
  maxDepth: {
    measure: 'depth',
    byDefault: 15,
    code: 'DEPTH_LIMIT_EXCEEDED',
    variesWith: 'shouldIgnore',
    blame: 'path',
    says: ['has a depth of #', 'is too deep'],
    label: 'Depth',
    counts: 'fields on the longest path',
  },
  /** The fields selected, after merging, with no list sizes applied. Default 10,000. */
  maxFields: {
    measure: 'fields',
    byDefault: 10_000,
    code: 'FIELD_LIMIT_EXCEEDED',
    variesWith: 'nothing',
    blame: 'count',
    says: ['selects # field(s)', 'selects too many fields'],
    label: 'Fields',
    counts: 'fields',
  },
  /** The fields whose response key is not their name. Default 100. */
  maxAliases: {
    measure: 'aliases',
    byDefault: 100,
    code: 'ALIAS_LIMIT_EXCEEDED',
    variesWith: 'nothing',
    blame: 'count',
    says: ['has # alias(es)', 'has too many aliases'],
    label: 'Aliases',
    counts: 'aliases',
  },
  /** The directives written in the operation and its fragments. Default 500. */
  maxDirectives: {
    measure: 'directives',
    byDefault: 500,
    code: 'DIRECTIVE_LIMIT_EXCEEDED',
    variesWith: 'nothing',
    blame: 'nothing',
    says: ['has # directive(s)', 'has too many directives'],
    label: 'Directives',
    counts: 'directive uses',
  },
  /**
   * `__schema`, `__type` and the fields below them. While the limit is on, introspection may not be repeated
   * under aliases, nor return over three times what the standard query does. Default 500.
   */
  maxIntrospectionFields: {
    measure: 'introspectionFields',
    byDefault: 500,
    code: 'INTROSPECTION_LIMIT_EXCEEDED',
    variesWith: 'sizes',
    blame: 'count',
    says: ['selects # introspection field(s)', 'selects too many introspection fields'],
    label: 'Introspection',
    counts: 'introspection fields',
  },
  /** The most objects that the response can hold. Off by default. */
  maxObjects: {
    measure: 'objects',
    byDefault: OFF,
    code: 'OBJECT_LIMIT_EXCEEDED',
    variesWith: 'sizes',
    blame: 'cost',
    says: ['can return # object(s)', 'can return too many objects'],
    label: 'Objects',
    counts: 'objects in the response',
  },
  /** The response keys at the top level. Off by default. */
  maxRootFields: {
    measure: 'rootFields',
    byDefault: OFF,
    code: 'ROOT_FIELD_LIMIT_EXCEEDED',
    variesWith: 'nothing',
    blame: 'rootField',
    says: ['has # root field(s)', 'has too many root fields'],
    label: 'Root fields',
    counts: 'fields at the top level',
  },
  /** The largest size that an argument asks for. Off by default. */
  maxListSize: {
    measure: 'listSize',
    byDefault: OFF,
    code: 'LIST_SIZE_LIMIT_EXCEEDED',
    variesWith: 'sizes',
    blame: 'argument',
    says: ['asks for a list of # item(s)', 'asks for too long a list'],
    label: 'List size',
    counts: 'items that an argument asks for',
  },
  /** The lists of objects on the path that has the most. Off by default. */
  maxListDepth: {
    measure: 'listDepth',
    byDefault: OFF,
    code: 'LIST_DEPTH_LIMIT_EXCEEDED',
    variesWith: 'shouldIgnore',
    blame: 'path',
    says: ['nests lists # deep', 'nests lists too deeply'],
    label: 'List depth',
    counts: 'lists of objects on one path',
  },
  /** The input objects in the operation's arguments, variables included. Off by default, and then not counted. */
  maxInputObjects: {
    measure: undefined,
    byDefault: OFF,
    code: 'INPUT_LIMIT_EXCEEDED',
    variesWith: 'nothing',
    blame: 'nothing',
    says: ['has # input object(s)', 'has too many input objects'],
    label: 'Input objects',
    counts: 'input objects in arguments',
  },
  /** The items that `offset` or `skip` passes over, or `page` times the page size. Off by default. */
  maxOffset: {
    measure: undefined,
    byDefault: OFF,
    code: 'OFFSET_LIMIT_EXCEEDED',
    variesWith: 'nothing',
    blame: 'nothing',
    says: ['skips # item(s)', 'skips too many items'],
    label: 'Offset',
    counts: 'items that an offset skips',
  },
} as const satisfies Record<string, Row>;

type Table = typeof TABLE;

export type LimitName = keyof Table;

/** Limits on one operation. A value equal to its limit passes, and `Infinity` turns a limit off. */
export type Limits<Limit = number> = { readonly [Name in keyof Table]?: Limit | undefined };

/** What an operation is measured by. Each has a limit of the same name: `depth` has `maxDepth`. */
export type Measures = { -readonly [Name in keyof Table as NonNullable<Table[Name]['measure']>]: number };

/** The measures whose blame is found by following them down through the selections. */
export type TracedMeasure = Extract<Table[LimitName], { blame: 'cost' | 'path' | 'count' }>['measure'];

interface NamedRow extends Row {
  readonly name: LimitName;
  readonly measure: keyof Measures | undefined;
  readonly code: Table[LimitName]['code'];
}

/** A limit on one of an analysis's measures. */
export interface Limit extends NamedRow {
  readonly measure: keyof Measures;
}

export const limitNamed = <Name extends LimitName>(name: Name) => ({ name, ...TABLE[name] });

const ROWS: readonly NamedRow[] = (Object.keys(TABLE) as LimitName[]).map(limitNamed);

export const LIMITS: readonly Limit[] = ROWS.filter((row): row is Limit => row.measure !== undefined);

/** An object with one value for each limit, under the limit's name. */
export function forEachLimit<Value>(choose: (limit: NamedRow) => Value): Record<LimitName, Value> {
  const values = {} as Record<LimitName, Value>;
  for (const row of ROWS) values[row.name] = choose(row);
  return values;
}
