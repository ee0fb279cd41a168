import type { Measures } from '../analysis/types.js';
import type { Guards, LimitName, ViolationCode } from './types.js';

export type LimitValues = Readonly<Record<LimitName, number>>;

const OFF = Number.POSITIVE_INFINITY;

/** The limits and guards that apply when their options are left out. `Infinity` is off. */
export const defaultLimits: Readonly<Record<LimitName | keyof Guards | 'maxBatchComplexity', number>> =
  Object.freeze({
    maxComplexity: 50_000,
    maxDepth: 15,
    maxFields: 10_000,
    maxAliases: 100,
    maxDirectives: 500,
    maxIntrospectionFields: 500,
    maxObjects: OFF,
    maxRootFields: OFF,
    maxListSize: OFF,
    maxTokens: 15_000,
    maxRepeats: 100,
    maxBatchComplexity: OFF,
  });

export interface Limit {
  readonly name: LimitName;
  readonly measure: keyof Measures;
  readonly code: ViolationCode;
  /** What the operation does, with `#` for the value; and the same with no number. */
  readonly says: readonly [withValue: string, without: string];
}

const limit = (
  name: LimitName,
  measure: keyof Measures,
  code: ViolationCode,
  ...says: Limit['says']
): Limit => ({
  name,
  measure,
  code,
  says,
});

export const COMPLEXITY = limit(
  'maxComplexity',
  'complexity',
  'COMPLEXITY_LIMIT_EXCEEDED',
  'has a complexity of #',
  'is too complex',
);
export const DEPTH = limit('maxDepth', 'depth', 'DEPTH_LIMIT_EXCEEDED', 'has a depth of #', 'is too deep');
export const DIRECTIVES = limit(
  'maxDirectives',
  'directives',
  'DIRECTIVE_LIMIT_EXCEEDED',
  'has # directives',
  'has too many directives',
);

export const LIMITS: readonly Limit[] = [
  COMPLEXITY,
  DEPTH,
  limit('maxFields', 'fields', 'FIELD_LIMIT_EXCEEDED', 'selects # fields', 'selects too many fields'),
  limit('maxAliases', 'aliases', 'ALIAS_LIMIT_EXCEEDED', 'has # aliases', 'has too many aliases'),
  DIRECTIVES,
  limit(
    'maxIntrospectionFields',
    'introspectionFields',
    'INTROSPECTION_LIMIT_EXCEEDED',
    'selects # introspection fields',
    'selects too many introspection fields',
  ),
  limit(
    'maxObjects',
    'objects',
    'OBJECT_LIMIT_EXCEEDED',
    'can return # objects',
    'can return too many objects',
  ),
  limit(
    'maxRootFields',
    'rootFields',
    'ROOT_FIELD_LIMIT_EXCEEDED',
    'has # root fields',
    'has too many root fields',
  ),
  limit(
    'maxListSize',
    'listSize',
    'LIST_SIZE_LIMIT_EXCEEDED',
    'asks for a list of # items',
    'asks for too long a list',
  ),
];

/** Each limit as `choose` gives it. */
export function limitValues(choose: (name: LimitName) => number | undefined): LimitValues {
  const values = {} as Record<LimitName, number>;
  for (const { name } of LIMITS) values[name] = choose(name) ?? OFF;
  return values;
}
