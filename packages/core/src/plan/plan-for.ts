import { compile } from './compile.js';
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
  const conditions = operation.conditions.length === 0 ? NO_CONDITIONS : conditionsOf(operation, run);
  const knowsVariables = run.variables !== undefined;
  for (const plan of operation.plans) {
    if (plan.isDetailed !== isDetailed || plan.knowsVariables !== knowsVariables) continue;
    if (!areEqual(plan.conditions, conditions)) continue;
    // A replay that throws may have noted reads that the plan was not built for.
    if (plan.asksAgain) forget(plan);
    if (!replay(plan, run)) break;
    if (plan.asksAgain) keep(plan);
    return plan;
  }
  const plan = compile(operation, run, conditions, isDetailed);
  if (plan.isReusable) keep(plan);
  return plan;
}

const NO_CONDITIONS: Plan['conditions'] = [];

const conditionsOf = (operation: Operation, run: Run) =>
  operation.conditions.map((variable) => {
    const value = run.variables && checkedValue(operation, run, variable);
    return typeof value === 'boolean' ? value : undefined;
  });

function areEqual(a: Plan['conditions'], b: Plan['conditions']): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

function keep(plan: Plan): void {
  const { document, plans } = plan.operation;
  if (!fits(document, plan.weight)) return;
  if (plans.length >= PLANS_PER_OPERATION) forget(plans[0] as Plan);
  if (!fits(document, document.weight + plan.weight)) {
    for (const operation of document.operations) if (operation) operation.plans.length = 0;
    document.weight = 0;
  }
  plans.push(plan);
  document.weight += plan.weight;
}

function forget(plan: Plan): void {
  const { document, plans } = plan.operation;
  plans.splice(plans.indexOf(plan), 1);
  document.weight -= plan.weight;
}

const fits = (document: PlannedDocument, weight: number) =>
  weight <= FREE_WEIGHT || weight <= FREE_WEIGHT + WEIGHT_PER_SELECTION * sizeOfDocument(document);
