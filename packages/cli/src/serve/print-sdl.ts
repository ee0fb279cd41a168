import {
  astFromValue,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';

/** The schema for the page's editor. It lacks each default that graphql can't print, such as `where: JSON = {}`. */
export function printSdl(schema: GraphQLSchema): string {
  if (inputsOf(schema).every(isPrintable)) return printSchema(schema);
  // Sorting makes a copy, so the served schema keeps its defaults.
  const copy = lexicographicSortSchema(schema);
  for (const input of inputsOf(copy)) if (!isPrintable(input)) input.defaultValue = undefined;
  return printSchema(copy);
}

function inputsOf(schema: GraphQLSchema): (GraphQLArgument | GraphQLInputField)[] {
  const ofTypes = Object.values(schema.getTypeMap()).flatMap((type) => {
    if (isInputObjectType(type)) return Object.values(type.getFields());
    const fields = isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : [];
    return fields.flatMap(({ args }) => args);
  });
  return [...ofTypes, ...schema.getDirectives().flatMap(({ args }) => args)];
}

function isPrintable({ defaultValue, type }: GraphQLArgument | GraphQLInputField): boolean {
  try {
    if (defaultValue !== undefined) astFromValue(defaultValue, type);
    return true;
  } catch {
    return false;
  }
}
