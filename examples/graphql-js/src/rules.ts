import { type DocumentNode, type ExecutionResult, execute, GraphQLError, parse, validate } from 'graphql';
import { complexityRule, createAnalyzer, depthRule } from 'graphql-toll';
import { rootValue, schema } from './schema.js';

// One analyzer for both rules and all requests, so that each document is planned once.
const analyzer = createAnalyzer();

interface Params {
  readonly query: string;
  readonly variables?: Record<string, unknown> | null;
  readonly operationName?: string | null;
}

/** Runs one request under the two rules, with graphql-js alone. */
export async function run({ query, variables, operationName }: Params): Promise<ExecutionResult> {
  let document: DocumentNode;
  try {
    // The rules see a document only once it is parsed. This few tokens can't nest deeply enough to overflow
    // the parser's stack; the gate guards the parser while allowing much longer documents.
    document = parse(query, { maxTokens: 1000 });
  } catch (error) {
    if (error instanceof GraphQLError) return { errors: [error] };
    throw error;
  }

  // The rules are made for each request, because the cost depends on its variables. Never cache their verdict.
  const refusals = validate(schema, document, [
    depthRule({ analyzer, maxDepth: 6, variables, operationName }),
    complexityRule({ analyzer, maxComplexity: 1000, variables, operationName }),
  ]);
  // Ours first: the standard rules can be slow on the documents that ours refuse.
  const errors = refusals.length > 0 ? refusals : validate(schema, document);
  if (errors.length > 0) return { errors };

  return execute({ schema, document, rootValue, variableValues: variables, operationName });
}
