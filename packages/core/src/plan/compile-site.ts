// Compiles one field at one place: its size, its answer, and then all below it.
import type { FieldNode } from 'graphql';
import { assumptionsOf, type Field } from '../model/field.js';
import { scopeOfType } from '../model/scope.js';
import { applyFunction, askEstimators, askShouldIgnore, letGo } from './ask.js';
import type { Compilation } from './compile.js';
import { selectionBelow } from './compile-selection.js';
import { recordSite } from './findings.js';
import { appended } from './lists.js';
import { Question, Reads } from './question.js';
import { newSite } from './site.js';
import { placeSize } from './sizes.js';
import { STEPS, spend, stepsToRead } from './steps.js';
import { type Plan, type Site, Varies } from './types.js';

const PLACE = Reads.depth | Reads.path;

/** Undefined if the field stands for several types and an answer read which one it is on. */
export function compileSite(
  compilation: Compilation,
  field: Field,
  node: FieldNode,
  nodes: readonly FieldNode[] | undefined,
  parent: Site | undefined,
  firstEstimator: number,
): Site | undefined {
  const { plan, run } = compilation;
  const { model, table } = plan.operation;
  const asksIgnore = model.shouldIgnore !== undefined && field.kind !== 'introspection';
  const asks = field.asks.length > 0 || asksIgnore;
  spend(plan, asks || field.sizing ? STEPS.site + stepsToRead(node.arguments) : STEPS.site);
  const site = newSite(plan, run, field, node, nodes, parent);
  const question = asks ? new Question(plan, site, run) : undefined;
  if (question !== undefined) {
    site.question = question;
    spend(plan, STEPS.question * (field.asks.length + Number(asksIgnore)));
    if (firstEstimator > 0) question.assumptions.push(assumptionsOf(field, 'estimator'));
    askEstimators(question, firstEstimator);
    if (asksIgnore) askShouldIgnore(question);
    const readsType = ((question.priceReads | question.ignoreReads) & Reads.type) !== 0;
    if (field.members !== undefined && (readsType || site.answer.whole !== undefined)) return undefined;
    if (site.answer.size !== undefined) {
      site.isSliced ||= (question.priceReads & (Reads.arguments | Reads.size)) !== 0;
      site.sizeVaries ||= (question.priceReads & Reads.request) !== 0;
    }
  }
  placeSize(site, model);

  if (field.composite !== undefined) {
    field.below ??= scopeOfType(table, field.composite);
    site.below = selectionBelow(compilation, site, field.below);
  }

  if (question !== undefined) {
    const restartAt = applyFunction(question);
    compilation.reads |= (question.priceReads | question.ignoreReads) & PLACE;
    if (restartAt !== undefined) {
      plan.isReusable = false;
      return compileSite(compilation, field, node, nodes, parent, restartAt);
    }
    noteWhatVaries(plan, question);
  }
  if (site.sizeVaries) plan.varies |= Varies.cost;
  if (site.varies) {
    plan.sites = appended(plan.sites, site);
    if (site.below.cost.introspectionFields > 0) {
      plan.varies |= Varies.introspection;
      plan.changesSizesOnly = false;
    }
  }
  recordSite(site.varies ? plan.findings : plan.constantFindings, site, plan);
  if (!site.varies) site.question = undefined;
  return site;
}

function noteWhatVaries(plan: Plan, question: Question): void {
  const { site, priceReads, ignoreReads } = question;
  const isFunction = question.firstAnswer?.whole !== undefined;
  if ((priceReads | ignoreReads) & Reads.path) spend(plan, site.depth >> 2);
  if (priceReads & Reads.request) plan.varies |= Varies.cost;
  if (ignoreReads & Reads.request) plan.varies |= Varies.depth;
  site.varies ||= ((priceReads | ignoreReads) & Reads.request) !== 0 || (isFunction && site.below.varies);
  if (!site.varies) return;
  plan.changesSizesOnly = false;
  letGo(question);
}
