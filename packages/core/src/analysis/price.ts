// Prices a plan for one request. Nothing changes a price once it is made, so requests with the same sizes can share one.

import { conditionsOf } from '../document/operation.js';
import type { RequestInputs } from '../document/request-inputs.js';
import { compile } from '../plan/compile.js';
import { isFormula } from '../plan/compile-field.js';
import { addField, type Cost, copyOfCost, largerCost, NO_SELECTION } from '../plan/cost.js';
import { priceDeferrals } from '../plan/deferrals.js';
import { Estimation, finerPlace } from '../plan/estimation.js';
import { noFindings, noteGuesses } from '../plan/findings.js';
import { priceField } from '../plan/list-size.js';
import { type PlannedOperation, planFor } from '../plan/plan-cache.js';
import { isSameSize, readSize } from '../plan/sizes.js';
import type {
  FieldFormula,
  Findings,
  Plan,
  PlannedSelection,
  Price,
  PricedBranch,
  PricedField,
  PricedSelection,
  PricingContext,
  SelectionFormula,
  Size,
} from '../plan/types.js';
import { NONE, pushed } from '../values.js';

/** An operation as it was priced for one request. */
export interface Pricing extends Price {
  readonly planned: PlannedOperation;
  readonly inputs: RequestInputs;
  readonly plan: Plan;
}

interface Evaluation extends PricingContext {
  readonly plan: Plan;
  sizes: readonly Size[];
  /** A formula that stands at several paths is priced once. */
  readonly shared: Map<SelectionFormula, PricedSelection> | undefined;
  /** Cleared when an estimator's answer is one that the plan has no place for. */
  fitsPlan: boolean;
  /** Cleared when an estimator is called, since it may answer each request differently. */
  followsFromSizes: boolean;
}

const NO_FINDINGS: Readonly<Findings> = noFindings();

export function priceRequest(planned: PlannedOperation, inputs: RequestInputs, isDetailed: boolean): Pricing {
  const plan = planFor(planned, inputs, isDetailed);
  const pricing = pricePlan(planned, plan, inputs);
  if (pricing !== undefined) return pricing;
  // A plan that is compiled with the request at hand holds no formulas, so it always fits. It is not kept.
  const own = compile(plan.operation, plan.model, conditionsOf(plan.operation, inputs), inputs, isDetailed);
  return pricePlan(planned, own, inputs) as Pricing;
}

/** Undefined if an estimator's answer is one that the plan has no place for. */
function pricePlan(planned: PlannedOperation, plan: Plan, inputs: RequestInputs): Pricing | undefined {
  const { operation, model, root } = plan;
  if (root.cost !== undefined) return { planned, inputs, plan, root, sizes: NONE, findings: NO_FINDINGS };
  const findings = noFindings();
  const shared = plan.sharesFormulas ? new Map() : undefined;
  const evaluation: Evaluation = {
    operation,
    model,
    inputs,
    plan,
    sizes: NONE,
    findings,
    shared,
    fitsPlan: true,
    followsFromSizes: true,
  };
  for (const written of plan.variableSizes)
    evaluation.sizes = pushed(evaluation.sizes, readSize(evaluation, written));
  const { sizes } = evaluation;
  let price = plan.lastPrice;
  if (!price?.sizes.every((size, index) => isSameSize(size, sizes[index] as Size))) {
    price = { root: priceSelection(evaluation, root), sizes, findings };
    if (evaluation.followsFromSizes) plan.lastPrice = price;
  }
  if (!evaluation.fitsPlan && !inputs.isPending) return undefined;
  return { planned, inputs, plan, root: price.root, sizes: price.sizes, findings: price.findings };
}

/** The same request, with every field listed. */
export const inDetail = (pricing: Pricing) =>
  pricing.plan.isDetailed ? pricing : priceRequest(pricing.planned, pricing.inputs, true);

function priceSelection(evaluation: Evaluation, formula: PlannedSelection): PricedSelection {
  if (formula.cost !== undefined) return formula;
  const known = evaluation.shared?.get(formula);
  if (known !== undefined) return known;

  const branches: PricedBranch[] | undefined = evaluation.plan.isDetailed ? [] : undefined;
  let largest: Cost | undefined;
  for (const { typeNames, constant, fields, deferrals } of formula.branches) {
    const cost = copyOfCost(constant);
    const listed: PricedField[] | undefined = (branches || deferrals) && [];
    for (const field of fields) {
      const priced = isFormula(field) ? priceFormula(evaluation, field) : field;
      if (priced !== field) addField(cost, priced, evaluation.model);
      listed?.push(priced);
    }
    const extra = deferrals && listed && priceDeferrals(evaluation, deferrals, listed);
    if (extra) {
      addField(cost, extra, evaluation.model);
      listed.push(extra);
    }
    if (listed) branches?.push({ typeNames, fields: listed });
    largest = largest ? largerCost(largest, cost) : cost;
  }
  const selection = { cost: largest ?? NO_SELECTION.cost, branches: branches ?? NONE, formula };
  evaluation.shared?.set(formula, selection);
  return selection;
}

function priceFormula(evaluation: Evaluation, formula: FieldFormula): PricedField {
  const { planned, price } = formula;
  if (price === undefined) return estimateAgain(evaluation, formula);
  const selection = priceSelection(evaluation, formula.selection);
  const priced = priceField(evaluation, planned, price, formula.isIgnored, selection);
  if (formula.hasVariableSize) noteGuesses(evaluation, priced);
  return priced;
}

/**
 * A plan lets an answer change its own field's price. If it also tells apart types or paths that the plan has as one,
 * or gives a size to the fields below it, the request needs a plan of its own.
 */
function estimateAgain(evaluation: Evaluation, formula: FieldFormula): PricedField {
  const { planned, placeRead } = formula;
  evaluation.followsFromSizes = false;
  const estimation = new Estimation(evaluation, planned);
  const priced = estimation.priceWith(priceSelection(evaluation, formula.selection));
  noteGuesses(evaluation, priced);
  estimation.noteAssumptions();
  const tellsPathsApart =
    evaluation.plan.sharesFormulas && finerPlace(placeRead, estimation.placeRead) !== placeRead;
  const sizesItsPage =
    estimation.price.size !== undefined && planned.field.composite !== undefined && planned.field.isPage;
  if (estimation.tellsTypesApart || tellsPathsApart || sizesItsPage) evaluation.fitsPlan = false;
  return priced;
}

/** For reading more of a request that has been priced. What that turns up is not kept. */
export const contextOf = ({ plan: { operation, model }, inputs, sizes }: Pricing): PricingContext => ({
  operation,
  model,
  inputs,
  sizes,
  findings: noFindings(),
});
