import { createGate } from 'graphql-toll';

/**
 * A gate, and a function that puts a request through it with an executor that runs nothing. That returns the request's
 * report, and as `refusal` the result of one that didn't get as far as the executor.
 */
export function checker(options = {}) {
  let report;
  const gate = createGate({
    ...options,
    onReport: (latest) => {
      report = latest;
    },
  });
  function check({ schema, document, variables, operationName, context }) {
    let passed = false;
    const args = { schema, document, variableValues: variables, operationName, contextValue: context };
    const result = gate.execute(args, () => {
      passed = true;
      return {};
    });
    // Holding on to it would keep the request alive.
    const own = report;
    report = undefined;
    return { ...own, refusal: passed ? undefined : result, status: gate.httpOf(result).status };
  }
  return { gate, check };
}
