import type { ValidationContext } from 'graphql';
import type { Analysis, AnalysisRequest, Analyzer } from '../analysis/types.js';
import type { ErrorOptions } from '../limits/types.js';
import type { Limits } from '../measures.js';
import type { EstimatorInput, ModelOptions } from '../model/types.js';

/** What both rules take, beside the model options. A rule that is given `variables` is good for one request. */
export interface RuleOptions<Context = unknown>
  extends Pick<AnalysisRequest<Context>, 'variables' | 'operationName' | 'context'>,
    ErrorOptions {
  /** Supplies the model. A model option given beside it wins. Default none. */
  readonly analyzer?: Analyzer<Context> | undefined;
}

export interface DepthRuleOptions<Context = unknown>
  extends RuleOptions<Context>,
    Omit<ModelOptions<Context>, 'shouldIgnore'>,
    Pick<Limits, 'maxDepth'> {
  /** Takes a field and all below it out of depth. Throwing is a server error. Default none. */
  readonly shouldIgnore?:
    | ((input: EstimatorInput<Context> & { readonly validationContext: ValidationContext }) => boolean)
    | undefined;
  /** Gets each checked operation's depth by name, or `anonymous`, also past the limit. Default none. */
  readonly callback?: ((depths: Record<string, number>) => void) | undefined;
}

export interface ComplexityRuleOptions<Context = unknown>
  extends RuleOptions<Context>,
    ModelOptions<Context>,
    Omit<Limits, 'maxDepth'> {
  /** A rule can't count. With `fallBackToEstimate` it refuses an estimate over this, and otherwise ignores it. */
  readonly maxActualComplexity?: number | undefined;
  readonly fallBackToEstimate?: boolean | undefined;
  /** Gets each checked operation's analysis, also past the limits. Default none. */
  readonly onAnalysis?: ((analysis: Analysis) => void) | undefined;
}
