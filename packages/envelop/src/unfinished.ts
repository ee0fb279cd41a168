// When another plugin throws from a hook, Envelop calls no more of ours. Its instrumentation still sees the end.
import type { MaybePromise } from 'graphql-toll';
import type { Admission } from '../../core/src/gate/verdict.js';
import { isPromise } from '../../core/src/internal.js';
import { httpRequestOf } from './http.js';
import type { Setup } from './setup.js';

/** The executions that share a context. Instrumentation can't tell them apart, so it waits for the last. */
interface Executions {
  active: number;
  readonly unfinished: Set<Admission>;
}

export function unfinishedRuns(setup: Setup) {
  const byContext = new WeakMap<object, Executions>();

  function follow({ context }: { context: object }, execute: () => MaybePromise<void>) {
    // Yoga's own hooks see the end of an HTTP request.
    if (setup.isYoga && httpRequestOf(context)) return execute();
    const executions = byContext.get(context) ?? { active: 0, unfinished: new Set() };
    byContext.set(context, executions);
    executions.active++;
    const end = () => {
      if (--executions.active > 0) return;
      byContext.delete(context);
      for (const verdict of executions.unfinished) verdict.abandon();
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
