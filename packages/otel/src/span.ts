import type { Attributes } from '@opentelemetry/api';
import type { Report } from 'graphql-toll';

/** What a trace shows of an operation. What the report lacks is left out. */
export function spanAttributes({
  outcome,
  stopped,
  aborted,
  operationHash,
  analysis,
  actual,
  budget,
  budgets = [],
  violations,
}: Report): Attributes {
  const codes = [...new Set(violations.map((violation) => violation.code))];
  const attributes = {
    'graphql_toll.outcome': outcome,
    'graphql_toll.stopped': stopped,
    'graphql_toll.aborted': aborted,
    'graphql_toll.operation_hash': operationHash,
    'graphql_toll.complexity': analysis?.complexity,
    'graphql_toll.depth': analysis?.depth,
    'graphql_toll.objects': analysis?.objects,
    'graphql_toll.actual_complexity': actual?.complexity,
    'graphql_toll.budget.remaining': budget?.remaining,
    'graphql_toll.budget.charged': budget?.charged,
    ...Object.fromEntries(
      budgets.flatMap(({ name, remaining, charged }) => [
        [`graphql_toll.budgets.${name}.remaining`, remaining],
        [`graphql_toll.budgets.${name}.charged`, charged],
      ]),
    ),
    'graphql_toll.codes': codes.length > 0 ? codes : undefined,
  };
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}
