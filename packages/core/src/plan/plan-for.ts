import { compile } from './compile.js';
import { appended, NONE } from './lists.js';
import { sizeOfDocument } from './operations.js';
import { replay } from './replay.js';
import type { Operation, Plan, PlannedDocument, Run } from './types.js';
import { checkedValue } from './variables.js';

const PLANS_PER_OPERATION = 32;
/** A document's plans may hold this many sites, and a few more for each selection written in it. */
const FREE_WEIGHT = 512;
const WEIGHT_PER_SELECTION = 4;

/** A plan that holds the measures of this request. They are good until the next call for the same operation. */
export function planFor(operation: Operation, run: Run, isDetailed: boolean): Plan {
  const conditions = operation.conditions.length === 0 ? '' : conditionsOf(operation, run);
  const knowsVariables = run.variables !== undefined;
  const { plans } = operation;
  for (let index = 0; index < plans.length; index++) {
    const plan = plans[index] as Plan;
    const isAlike = plan.isDetailed === isDetailed && plan.knowsVariables === knowsVariables;
    if (!isAlike || plan.conditions !== conditions) continue;
    if (plan.varies === 0) return plan;
    // A replay that asks estimators and then throws may have noted reads that the plan was not built for.
    if (!plan.changesSizesOnly) forget(plan);
    if (!replay(plan, run)) break;
    if (!plan.changesSizesOnly) keep(plan);
    return plan;
  }
  const plan = compile(operation, run, conditions, isDetailed);
  if (!plan.isReusable) return plan;
  keep(plan);
  if (plan.varies === 0 && conditions === '' && knowsVariables && !isDetailed) operation.onlyPlan = plan;
  return plan;
}

/** A letter for each condition: true, false or unknown. */
function conditionsOf(operation: Operation, run: Run): string {
  let letters = '';
  for (const variable of operation.conditions) {
    const value = run.variables && checkedValue(operation, run, variable);
    if (typeof value !== 'boolean') letters += '?';
    else letters += value ? 'T' : 'F';
  }
  return letters;
}

function keep(plan: Plan): void {
  const { operation } = plan;
  const { document } = operation;
  if (!fits(document, plan.weight)) return;
  if (operation.plans.length >= PLANS_PER_OPERATION) forget(operation.plans[0] as Plan);
  if (!fits(document, document.weight + plan.weight)) {
    for (const other of document.operations) if (other) other.plans = NONE;
    document.weight = 0;
  }
  operation.plans = appended(operation.plans, plan);
  document.weight += plan.weight;
}

function forget(plan: Plan): void {
  const { operation } = plan;
  operation.plans = operation.plans.filter((other) => other !== plan);
  operation.document.weight -= plan.weight;
}

const fits = (document: PlannedDocument, weight: number) =>
  weight <= FREE_WEIGHT || weight <= FREE_WEIGHT + WEIGHT_PER_SELECTION * sizeOfDocument(document);
