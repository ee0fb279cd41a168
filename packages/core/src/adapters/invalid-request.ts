import { type ExecutionArgs, type GraphQLError, getOperationAST, getVariableValues, Kind } from 'graphql';
import type { ServerGate } from '../gate/server-gate.js';
import type { Verdict } from '../gate/types.js';

type Request = Pick<ExecutionArgs, 'schema' | 'document' | 'variableValues' | 'operationName'> & {
  readonly hideSuggestions?: boolean | null | undefined;
};

export const isVariableError = ({ nodes }: GraphQLError) => nodes?.[0]?.kind === Kind.VARIABLE_DEFINITION;

/** The errors for a verdict whose reason is `invalid`. The gate stops at one bad variable; an executor names all. */
export function invalidRequestErrors(
  gate: Pick<ServerGate, 'shortErrors'>,
  verdict: Verdict,
  request: Request,
): readonly GraphQLError[] {
  const errors = verdict.result?.errors ?? [];
  if (!errors.some(isVariableError)) return errors;
  const { schema, document, variableValues, operationName, hideSuggestions } = request;
  const definitions = getOperationAST(document, operationName)?.variableDefinitions ?? [];
  const options = { maxErrors: 50, hideSuggestions: hideSuggestions ?? false };
  return gate.shortErrors(
    getVariableValues(schema, definitions, variableValues ?? {}, options).errors ?? errors,
  );
}
