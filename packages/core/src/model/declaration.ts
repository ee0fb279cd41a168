import { type GraphQLObjectType, type GraphQLSchema, parse, type SelectionSetNode } from 'graphql';
import { appliedDirectives, namesIn, numberIn } from '../schema/applied-directives.js';
import type { FieldDefinition } from '../schema/fields.js';
import type { Values } from '../schema/graphql-versions.js';
import { isRecord } from '../values.js';
import type { SchemaRules } from './model.js';
import type { ListSize } from './types.js';

export interface Declaration extends ListSize {
  /** Hot Chocolate's name for the size of a page that no argument sizes. */
  readonly slicingArgumentDefaultValue?: number | undefined;
}

/**
 * How a field says that it is sized: usually once or not at all, but once for each `@listSize` if that is repeated.
 * Each property comes from the first place that has it: `listSizes`, `extensions.listSize`, `@listSize`, and then the
 * same on the field's interfaces.
 */
export function declarationsOf(
  schema: GraphQLSchema,
  { listSizes }: Pick<SchemaRules, 'listSizes'>,
  parent: GraphQLObjectType,
  { name }: FieldDefinition,
): Declaration[] {
  const places = [parent, ...parent.getInterfaces()].flatMap((type): Declaration[][] => {
    const field = type.getFields()[name];
    if (field === undefined) return [];
    const configured = listSizes[`${type.name}.${name}`];
    const extension = field.extensions?.listSize;
    return [
      configured ? [configured] : [],
      isRecord(extension) ? [toDeclaration(extension, undefined)] : [],
      appliedDirectives(schema, field, 'listSize').map((written) => toDeclaration(written, true)),
    ];
  });
  const count = Math.max(0, ...places.map(({ length }) => length));
  return Array.from({ length: count }, (_, index) =>
    merged(places.flatMap((place) => place[index] ?? place[0] ?? [])),
  );
}

function merged(sources: readonly Declaration[]): Declaration {
  const first = <Key extends keyof Declaration>(key: Key) =>
    sources.find((source) => source[key] !== undefined)?.[key];
  // An `assumedSize` from an earlier place wins over a later place's default page too.
  const sized = sources.find(
    (source) => (source.assumedSize ?? source.slicingArgumentDefaultValue) !== undefined,
  );
  return {
    assumedSize: first('assumedSize'),
    maxSize: first('maxSize'),
    slicingArguments: first('slicingArguments'),
    sizedFields: first('sizedFields'),
    requireOneSlicingArgument: first('requireOneSlicingArgument'),
    requireSlicingArgument: first('requireSlicingArgument'),
    slicingArgumentDefaultValue: sized?.slicingArgumentDefaultValue,
  };
}

export function toDeclaration(written: Values, requiresOneByDefault: true | undefined): Declaration {
  const sizeAt = (key: string) => (numberIn(written[key]) >= 0 ? numberIn(written[key]) : undefined);
  const requiresOne = written.requireOneSlicingArgument;
  return {
    assumedSize: sizeAt('assumedSize'),
    maxSize: sizeAt('maxSize'),
    slicingArguments: namesIn(written.slicingArguments),
    sizedFields: namesIn(written.sizedFields),
    requireOneSlicingArgument: typeof requiresOne === 'boolean' ? requiresOne : requiresOneByDefault,
    requireSlicingArgument:
      typeof written.requireSlicingArgument === 'boolean' ? written.requireSlicingArgument : undefined,
    slicingArgumentDefaultValue: sizeAt('slicingArgumentDefaultValue'),
  };
}

/** The paths in an entry of `sizedFields`, such as `"edges"` or `"rack { tools }"`. */
export function pathsIn(sizedField: string): string[][] {
  const pathsOf = ({ selections }: SelectionSetNode): string[][] =>
    selections.flatMap((node) => {
      if (node.kind !== 'Field') return [[sizedField]];
      return (node.selectionSet ? pathsOf(node.selectionSet) : [[]]).map((path) => [
        node.name.value,
        ...path,
      ]);
    });
  try {
    const [operation] = /^\w+$/.test(sizedField) ? [] : parse(`{${sizedField}\n}`).definitions;
    return operation?.kind === 'OperationDefinition' ? pathsOf(operation.selectionSet) : [[sizedField]];
  } catch {
    // No field has such a name, so it is warned of as a typo.
    return [[sizedField]];
  }
}
