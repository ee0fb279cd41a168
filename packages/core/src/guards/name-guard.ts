import {
  type ArgumentNode,
  type DirectiveNode,
  type DocumentNode,
  ExecutableDefinitionsRule,
  type GraphQLArgument,
  type GraphQLError,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isExecutableDefinitionNode,
  isInputObjectType,
  isInputType,
  isListType,
  print,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type TypeNode,
  typeFromAST,
  type ValueNode,
  validate,
} from 'graphql';
import { UnknownNames } from '../document/unknown-names.js';
import { AnalysisLimitError } from '../failures.js';
import type { Violation } from '../limits/types.js';
import { analysisViolation } from '../limits/wording.js';
import { fieldsOf } from '../schema/fields.js';
import { NONE } from '../values.js';

const ON_ANY_TYPE = [TypeNameMetaFieldDef];
const ON_QUERY = [TypeNameMetaFieldDef, SchemaMetaFieldDef, TypeMetaFieldDef];
/** For an unknown field of an abstract type, graphql also sorts the possible types that have it. */
const WORK_PER_POSSIBLE_TYPE = 300;

/**
 * Refuses a document whose unknown names would make the standard rules slow. It must have passed `guardDocument`.
 * Every new document comes here, and graphql's `visit` with a `TypeInfo` takes several times as long as this walk.
 */
export function guardNames(
  schema: GraphQLSchema,
  document: DocumentNode,
): Violation | GraphQLError | undefined {
  const { definitions } = document;
  // graphql would also suggest the types and arguments that the document itself defines, as many as the client likes.
  if (!definitions.every(isExecutableDefinitionNode))
    return validate(schema, document, [ExecutableDefinitionsRule], { maxErrors: 1 })[0];
  const unknown = new UnknownNames();

  function checkType(node: TypeNode): GraphQLNamedType | undefined {
    if (node.kind !== 'NamedType') return checkType(node.type);
    const type = schema.getType(node.name.value) ?? undefined;
    if (!type) unknown.add(node.name.value, schema.getTypeMap(), node);
    return type;
  }

  function checkValue(type: GraphQLInputType, node: ValueNode): void {
    if (node.kind === 'Variable' || node.kind === 'NullValue') return;
    const inner = getNullableType(type);
    if (isListType(inner)) {
      for (const item of node.kind === 'ListValue' ? node.values : [node]) checkValue(inner.ofType, item);
    } else if (isEnumType(inner) && !(node.kind === 'EnumValue' && inner.getValue(node.value))) {
      unknown.add('value' in node ? String(node.value) : print(node), inner.getValues(), node);
    } else if (node.kind === 'ObjectValue' && isInputObjectType(inner)) {
      for (const written of node.fields) {
        const field = inner.getFields()[written.name.value];
        if (field) checkValue(field.type, written.value);
        else unknown.add(written.name.value, inner.getFields(), written);
      }
    }
  }

  function checkArguments(known: readonly GraphQLArgument[], written: readonly ArgumentNode[] = NONE): void {
    for (const node of written) {
      const argument = known.find(({ name }) => name === node.name.value);
      if (argument) checkValue(argument.type, node.value);
      else unknown.add(node.name.value, known, node);
    }
  }

  function checkDirectives(
    directives: readonly DirectiveNode[] = NONE,
    onField: readonly GraphQLArgument[] = NONE,
  ) {
    // graphql takes the arguments of an unknown directive for its field's.
    for (const node of directives)
      checkArguments(schema.getDirective(node.name.value)?.args ?? onField, node.arguments);
  }

  function checkSet(parent: GraphQLNamedType | null | undefined, { selections }: SelectionSetNode): void {
    const fields = fieldsOf(parent);
    const metaFields = parent === schema.getQueryType() ? ON_QUERY : ON_ANY_TYPE;
    for (const node of selections) {
      if (node.kind !== 'Field') {
        checkDirectives(node.directives);
        if (node.kind === 'InlineFragment')
          checkSet(node.typeCondition ? checkType(node.typeCondition) : parent, node.selectionSet);
        continue;
      }
      const field = fields[node.name.value] ?? metaFields.find(({ name }) => name === node.name.value);
      if (field) checkArguments(field.args, node.arguments);
      else {
        const possible = isAbstractType(parent) ? schema.getPossibleTypes(parent).length : 0;
        unknown.add(node.name.value, fields, node, WORK_PER_POSSIBLE_TYPE * possible);
      }
      checkDirectives(node.directives, field?.args);
      if (node.selectionSet) checkSet(getNamedType(field?.type), node.selectionSet);
    }
  }

  try {
    for (const node of definitions) {
      for (const { type, defaultValue, directives } of node.variableDefinitions ?? NONE) {
        const declared = checkType(type) && defaultValue && typeFromAST(schema, type);
        if (defaultValue && isInputType(declared)) checkValue(declared, defaultValue);
        checkDirectives(directives);
      }
      checkDirectives(node.directives);
      const isFragment = node.kind === 'FragmentDefinition';
      checkSet(
        isFragment ? checkType(node.typeCondition) : schema.getRootType(node.operation),
        node.selectionSet,
      );
    }
    return undefined;
  } catch (failure) {
    if (failure instanceof AnalysisLimitError) return analysisViolation(failure, false);
    throw failure;
  }
}
