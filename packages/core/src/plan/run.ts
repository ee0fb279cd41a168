import type { ValidationContext } from 'graphql';
import type { AnalysisRequest } from '../analysis/types.js';
import type { Run } from './types.js';

const NONE_SENT = Object.freeze({});

export function runOf(
  request: Pick<AnalysisRequest, 'variables' | 'context'>,
  validationContext?: ValidationContext,
): Run {
  const { variables } = request;
  const isObject = typeof variables === 'object' && variables !== null;
  const isUnknown = variables === undefined && !('variables' in request);
  return {
    variables: isObject || isUnknown ? variables : NONE_SENT,
    context: request.context,
    validationContext,
    isEarly: false,
    coerced: undefined,
    weights: undefined,
  };
}

/** The run of the validate phase. It has no request, but the plan that it compiles serves the requests to come. */
export const earlyRun = (): Run => ({ ...runOf({ variables: NONE_SENT }), isEarly: true });
