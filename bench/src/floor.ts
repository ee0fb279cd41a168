// The least that a limit can cost Yoga. These plugins protect nothing: they are the yardstick for the real one.
import { type GraphQLSchema, getNamedType, isCompositeType, isObjectType } from 'graphql';
import { createAnalyzer } from 'graphql-toll';
import type { Plugin } from 'graphql-yoga';

interface Tally {
  points?: number;
}

/** Has the hooks that any limit needs, prices each request, and adds the figures to its result. */
export function usePriceAlone(): Plugin<Tally> {
  const analyzer = createAnalyzer();
  return {
    onParse() {},
    onValidate() {},
    onExecute({ args: { schema, document, variableValues: variables, contextValue } }) {
      const { complexity, depth } = analyzer.analyze({ schema, document, variables });
      contextValue.points = 0;
      return {
        onExecuteDone({ result, setResult }) {
          const figures = { value: complexity, limit: 50_000, depth, actual: contextValue.points };
          if ('data' in result) setResult({ data: result.data, extensions: { complexity: figures } });
        },
      };
    },
  };
}

/** Adds up the objects that resolvers return at once. It knows nothing of weights, types, fragments or promises. */
export function addTally(schema: GraphQLSchema): void {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  const fields = types.flatMap((type) => (type.name.startsWith('__') ? [] : Object.values(type.getFields())));
  for (const field of fields) {
    const { resolve } = field;
    if (!resolve || !isCompositeType(getNamedType(field.type))) continue;
    field.resolve = (source, args, tally, info) => {
      const value = resolve(source, args, tally, info);
      const selected = info.fieldNodes[0]?.selectionSet?.selections.length ?? 0;
      tally.points += selected * (Array.isArray(value) ? value.length : 1);
      return value;
    };
  }
}
