import { capped, larger, tidy } from '../numbers.js';
import { mergeAssumptions } from '../plan/findings.js';
import type { Plan } from '../plan/types.js';
import type { Analysis } from './types.js';

/** The measures that a plan holds for its latest request. */
export function analysisOf(plan: Plan): Analysis {
  const { operation, root, findings } = plan;
  const { cost } = root;
  return {
    operationName: operation.name,
    operationType: operation.type,
    complexity: tidy(cost.complexity + operation.weight),
    depth: cost.depth,
    objects: tidy(cost.objects),
    fields: capped(cost.fields),
    aliases: capped(cost.aliases),
    rootFields: root.keys,
    listSize: larger(plan.constantFindings.listSize, findings.listSize),
    directives: operation.outline.directives,
    introspectionFields: tidy(cost.introspectionFields),
    assumptions: mergeAssumptions(plan.assumptions, findings.assumptions),
  };
}
