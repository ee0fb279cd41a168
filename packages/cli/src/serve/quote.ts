import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  getVariableValues,
  Kind,
  type OperationDefinitionNode,
} from 'graphql';
import { createAnalyzer, type Explanation, type GateOptions, type Violation } from 'graphql-toll';
import { findSizeProblems, type SizeFinding } from '../advice/findings.js';
import { adviseOnViolation } from '../advice/limits.js';
import { type OperationRequest, placeOfLimit, type Quote, type Settings } from '../explorer/protocol.js';
import { describeError } from '../input-error.js';
import { createChecker } from '../operations/offline.js';
import { adviseOn } from './advice.js';
import { type ConfigFile, isRead } from './config-file.js';
import { createOwnerView } from './owner-view.js';
import { limitValues } from './settings.js';

export type Quoter = (request: OperationRequest) => Promise<Quote>;

/** Takes a request through the gate's steps as the endpoint would, and stops short of executing it. */
export function createQuoter(
  schema: GraphQLSchema,
  options: GateOptions,
  settings: Settings,
  configFile: ConfigFile,
): Quoter {
  const analyzer = createAnalyzer(options);
  const limits = limitValues(options);
  const hasConfig = isRead(configFile);
  const situation = { options, placeOf: (name: string) => placeOfLimit(settings, hasConfig, name) };
  const owner = createOwnerView(situation);
  let findings: readonly SizeFinding[] | undefined;

  return async ({ query, variables, operationName: askedFor }) => {
    // `formatError` can make a refusal look like any other error, so the report is what tells them apart.
    const refusals: Violation[] = [];
    const serverErrors: string[] = [];
    const { gate, check } = createChecker({
      ...options,
      onReport({ violations }) {
        refusals.push(...violations);
      },
      onError(error) {
        serverErrors.push(error.message);
        return options.onError?.(error);
      },
    });
    const judge = (errors: readonly unknown[]) => {
      const failure = refusals.length > 0 ? 'refuse' : 'invalid';
      const outcome = errors.length > 0 ? failure : 'pass';
      const fixes = refusals.flatMap((violation) => adviseOnViolation(violation, situation) ?? []);
      return { outcome, errors: errors.map(toJson), serverErrors, limits, hasConfig, fixes } as const;
    };
    const context = {};

    let document: DocumentNode;
    try {
      document = gate.parse(query, { context });
    } catch (error) {
      return judge([error]);
    }

    const operations = document.definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
    const operation = operations.find(({ name }) => name?.value === askedFor) ?? operations[0];
    const operationName = operation?.name?.value;
    const request = { schema, document, variables, operationName, context };

    let errors: readonly unknown[];
    try {
      errors = gate.validate(schema, document);
      if (errors.length === 0) errors = (await check(request)).answer?.result.errors ?? [];
      if (errors.length === 0) errors = variableErrors(schema, operation, variables);
    } catch (error) {
      errors = [error];
    }

    let explanation: Explanation | undefined;
    try {
      explanation = analyzer.explain(request);
    } catch (error) {
      if (errors.length === 0) errors = [error];
    }

    const quote = {
      ...judge(errors),
      operationNames: operations.flatMap(({ name }) => name?.value ?? []),
      operationName,
    };
    if (!explanation) return quote;
    if (explanation.assumptions.length > 0) findings ??= findSizeProblems(schema, options);
    const counts = await owner.count(request);
    const { fixes, ...onStop } = await owner.advise(request, quote.outcome === 'refuse');
    return {
      ...quote,
      explanation,
      counts,
      fixes: [...new Set([...fixes, ...quote.fixes])],
      ...onStop,
      ...adviseOn(explanation, request, options, findings ?? [], configFile),
    };
  };
}

/** The gate reads only the variables that change a measure. The executor would reject the others. */
function variableErrors(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode | undefined,
  variables: OperationRequest['variables'],
): readonly GraphQLError[] {
  return (
    getVariableValues(schema, operation?.variableDefinitions ?? [], variables ?? {}, { maxErrors: 50 })
      .errors ?? []
  );
}

function toJson(error: unknown) {
  return error instanceof GraphQLError ? error.toJSON() : { message: describeError(error) };
}
