// When another plugin throws from a hook, Envelop calls no more of ours. Its instrumentation still sees the end.
import { abandon, isPromise, type MaybePromise, type Run } from '../../core/src/adapters/index.js';

/** The executions that share a context. Instrumentation can't tell them apart, so it waits for the last. */
interface Executions {
  active: number;
  readonly unfinished: Set<Run>;
}

/** `isFollowed` tells if other hooks will see the end of the execution that starts with a context. */
export function unfinishedRuns(isFollowed: (context: object) => boolean) {
  const byContext = new WeakMap<object, Executions>();

  function follow({ context }: { context: object }, execute: () => MaybePromise<void>) {
    if (isFollowed(context)) return execute();
    const executions = byContext.get(context) ?? { active: 0, unfinished: new Set() };
    byContext.set(context, executions);
    executions.active++;
    const end = () => {
      if (--executions.active > 0) return;
      byContext.delete(context);
      for (const run of executions.unfinished) abandon(run);
    };
    let result: MaybePromise<void> | undefined;
    try {
      result = execute();
      return isPromise(result) ? Promise.resolve(result).finally(end) : result;
    } finally {
      if (!isPromise(result)) end();
    }
  }

  return {
    instrumentation: { execute: follow, subscribe: follow },
    /** The requests with this context whose results have not yet passed our hooks. */
    in: (context: unknown) => byContext.get(context as object)?.unfinished,
  };
}
