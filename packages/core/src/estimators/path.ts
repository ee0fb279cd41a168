import { type GraphQLNamedType, type GraphQLSchema, getNamedType, type OperationTypeNode } from 'graphql';
import type { Estimator } from '../model/types.js';
import { didYouMean } from '../options/nearest-name.js';
import { objectTypesOf } from '../schema/fields.js';
import { type PathRule, type PathRules, parsePathRules } from './path-rules.js';
import { reused } from './reuse.js';

/**
 * Prices fields by their path, with rules such as `query.hero.name=2`. `*` is one segment and `**` any number.
 * The rule with most literal segments wins, then that with fewest `**`, then the later one.
 */
export function pathEstimator(rules: PathRules): Estimator {
  const parsed = parsePathRules(rules);
  return reused('path', rules, () => estimatorFor(parsed));
}

function estimatorFor(rules: PathRule[]): Estimator {
  const count = ({ segments }: PathRule, test: (segment: string) => boolean) => segments.filter(test).length;
  const literals = (rule: PathRule) => count(rule, (segment) => !isWildcard(segment));
  const gaps = (rule: PathRule) => count(rule, (segment) => segment === '**');
  const ranked = rules.reverse().sort((a, b) => literals(b) - literals(a) || gaps(a) - gaps(b));

  const estimator: Estimator = (input) => {
    // A field that no rule can end on never reads its path, so its cost is shared between all its places.
    const { fieldName } = input;
    const candidates = ranked.filter(({ segments }) => fits(segments.at(-1), fieldName));
    if (candidates.length === 0) return undefined;
    const path = [input.operationType, ...input.path];
    return candidates.find(({ segments }) => matches(segments, path))?.estimate;
  };
  const checkSchema = (schema: GraphQLSchema) => ranked.flatMap((rule) => typoIn(schema, rule) ?? []);
  return Object.assign(estimator, { checkSchema });
}

const isWildcard = (segment: string | undefined) => segment === '*' || segment === '**';

const fits = (segment: string | undefined, name: string | undefined) =>
  segment === name || isWildcard(segment);

/** On a mismatch only the latest `**` takes one more name, which keeps the work to segments × names. */
function matches(segments: readonly string[], names: readonly string[]): boolean {
  let segment = 0;
  let gap = -1;
  let gapEnd = 0;
  for (let name = 0; name < names.length; ) {
    if (segments[segment] === '**') {
      gap = segment++;
      gapEnd = name;
    } else if (fits(segments[segment], names[name])) {
      segment++;
      name++;
    } else if (gap === -1) return false;
    else {
      segment = gap + 1;
      name = ++gapEnd;
    }
  }
  while (segments[segment] === '**') segment++;
  return segment === segments.length;
}

/** Follows a rule through the schema, as far as its first wildcard. */
function typoIn(schema: GraphQLSchema, { segments }: PathRule): string | undefined {
  const [operationType, ...names] = segments;
  if (isWildcard(operationType)) return undefined;
  const root = schema.getRootType(operationType as OperationTypeNode);
  let types: readonly GraphQLNamedType[] = root ? [root] : [];
  for (const name of names) {
    if (isWildcard(name)) break;
    const holders = new Set(types.flatMap((type) => objectTypesOf(schema, type)));
    const fields = [...holders].flatMap((type) => Object.values(type.getFields()));
    types = fields.filter((field) => field.name === name).map(({ type }) => getNamedType(type));
    if (types.length > 0) continue;
    const hint = didYouMean(
      name,
      fields.map((field) => field.name),
    );
    return `pathEstimator names "${segments.join('.')}", but the schema has no "${name}" there.${hint}`;
  }
  return undefined;
}
