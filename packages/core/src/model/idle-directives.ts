// Cost directives that are well written, but stand where no price reads them.

import {
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isInterfaceType,
  isObjectType,
} from 'graphql';
import { memoized } from '../caches.js';
import { appliedDirectives, directivesOn, namesIn } from '../schema/applied-directives.js';
import type { DirectiveUse } from '../schema/directive-uses.js';
import { type FieldDefinition, fieldsOf, isList, objectTypesOf, typesWithFields } from '../schema/fields.js';
import { declarationsOf, pathsIn } from './declaration.js';
import type { SchemaRules } from './model.js';
import { pageRoleOf } from './page-fields.js';

/** The end of a sentence that says why a `@cost` is not read, if it is not. */
export function whyCostIsIdle(schema: GraphQLSchema, { on, coordinate }: DirectiveUse): string | undefined {
  const [typeName = '', fieldName = '', argumentName] = coordinate.split(/[.(:]/);
  const type = schema.getType(typeName);
  if (on === 'type' && type && !returnedTypes(schema).has(type)) {
    // In a subgraph, an object type may be returned only by other subgraphs.
    const isRoot = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].some(
      (root) => root === type,
    );
    return isRoot || !isObjectType(type) ? 'no field returns this type' : undefined;
  }
  if (on !== 'input' || !isInterfaceType(type)) return undefined;
  const lacking = schema.getPossibleTypes(type).find((object) => {
    const argument = object.getFields()[fieldName]?.args.find(({ name }) => name === argumentName);
    return argument !== undefined && appliedDirectives(schema, argument, 'cost').length === 0;
  });
  return (
    lacking &&
    `an argument doesn't inherit it from an interface. Put it on "${lacking.name}.${fieldName}(${argumentName}:)"`
  );
}

const returnedTypes = memoized((schema: GraphQLSchema): ReadonlySet<GraphQLNamedType> => {
  const named = new Set(
    typesWithFields(schema).flatMap((type) =>
      Object.values(fieldsOf(type)).map((field) => getNamedType(field.type)),
    ),
  );
  return new Set([...named].flatMap((type) => [type, ...objectTypesOf(schema, type)]));
});

/** Whether a `@listSize` gives its size to no list. */
export function sizesNothing(
  schema: GraphQLSchema,
  rules: SchemaRules,
  { coordinate, field }: DirectiveUse,
): boolean {
  // A multiplier that is left out falls back on the declared size.
  if (field === undefined || directivesOn(field).some(({ args }) => namesIn(args.multipliers)?.length))
    return false;

  const seen = new Set<FieldDefinition>();
  const reachesList = (
    parent: GraphQLObjectType,
    inner: FieldDefinition,
    rest: readonly string[],
  ): boolean => {
    const holders = objectTypesOf(schema, getNamedType(inner.type));
    const [next, ...further] = rest;
    if (next !== undefined) {
      const named = holders.flatMap((holder) => {
        const below = holder.getFields()[next];
        return below ? reachesList(holder, below, further) : [];
      });
      // A name that no type has gets its own warning.
      return named.length === 0 || named.includes(true);
    }
    if (isList(inner)) return true;
    if (seen.has(inner)) return false;
    seen.add(inner);
    const paths = declarationsOf(schema, rules, parent, inner).flatMap(({ sizedFields = [] }) =>
      sizedFields.flatMap(pathsIn),
    );
    if (paths.length > 0) return paths.some((path) => reachesList(parent, inner, path));
    return holders.some((holder) =>
      Object.values(holder.getFields()).some(
        (below) => pageRoleOf(rules, holder, below) !== 'none' && reachesList(holder, below, []),
      ),
    );
  };
  const parents = objectTypesOf(schema, schema.getType(coordinate.slice(0, coordinate.indexOf('.'))));
  return (
    parents.length > 0 &&
    !parents.some((parent) => reachesList(parent, parent.getFields()[field.name] ?? field, []))
  );
}
