// What only Yoga needs. Bare Envelop never calls these hooks.
import { type ExecutionResult, GraphQLError } from 'graphql';
import type { ComplexityExtension, Gate, GateOptions, Verdict } from 'graphql-toll';
import { httpRequestOf } from './http.js';

export interface YogaHooks {
  readonly hooks: object;
  isYoga(): boolean;
  /** Tells the hooks which verdict a request got. */
  note(context: unknown, verdict: Verdict): void;
  /** What other plugins see of a dry run's answer. */
  disguise(answer: ExecutionResult): ExecutionResult;
}

interface ResultEvent {
  readonly context: object;
  readonly result: ExecutionResult | AsyncIterable<ExecutionResult> | undefined;
  setResult(result: ExecutionResult): void;
}

const DRY_RUN = 'The operation was only measured, as its GraphQL-Cost header asked.';

export function yogaHooks(gate: Gate, options: GateOptions): YogaHooks {
  const verdicts = new WeakMap<object, Verdict>();
  const retryAfter = new WeakMap<Request, number>();
  const isPersonal =
    Boolean(options.budget || options.explain) || typeof options.maxComplexity === 'function';
  const followsResults = isPersonal || options.onReport !== undefined;
  let isYoga = false;

  function onExecutionResult({ context, result, setResult }: ResultEvent) {
    if (result === undefined || Symbol.asyncIterator in result) return undefined;
    const verdict = verdicts.get(context);
    verdicts.delete(context);
    if (verdict?.reason === 'explain' && verdict.result) return setResult(verdict.result);
    // Settling twice does nothing. It is still to do here if a later plugin threw before execution.
    if (verdict) return gate.settle(verdict, result);
    // With no verdict, this is a response cache's copy of what another caller was told.
    const complexity = result.extensions?.complexity as ComplexityExtension | undefined;
    if (!isPersonal || complexity === undefined) return undefined;
    const { value, depth } = complexity;
    return setResult({ ...result, extensions: { ...result.extensions, complexity: { value, depth } } });
  }

  /** Yoga drops the headers of a batch's errors. */
  function onResponse({ request, response }: { request: Request; response: Response }) {
    const seconds = retryAfter.get(request);
    if (seconds === undefined || response.headers.has('retry-after')) return;
    response.headers.set('retry-after', String(seconds));
  }

  return {
    hooks: {
      onYogaInit() {
        isYoga = true;
      },
      ...(followsResults && { onExecutionResult }),
      ...(options.budget && { onResponse }),
    },
    isYoga: () => isYoga,
    // A response cache would take an answer with no errors for the operation's result, and serve it to everyone.
    disguise: (answer) => (isYoga ? { ...answer, errors: [new GraphQLError(DRY_RUN)] } : answer),
    note(context, verdict) {
      const request = followsResults ? httpRequestOf(context) : undefined;
      if (request === undefined) return;
      verdicts.set(context as object, verdict);
      const seconds = Number(verdict.http?.headers?.['Retry-After']);
      if (seconds > 0) retryAfter.set(request, Math.max(seconds, retryAfter.get(request) ?? 0));
    },
  };
}
