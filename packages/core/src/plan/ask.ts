// Calls the user's estimators and `shouldIgnore` at one site.

import { describe, ServerError } from '../failures.js';
import { type Answer, toAnswer, weighing } from '../model/answer.js';
import { assumptionsOf } from '../model/field.js';
import { inRange, larger } from '../numbers.js';
import { itemComplexityOf } from './cost.js';
import { type Question, Reads } from './question.js';
import { hasDistrustedSize } from './sizes.js';

/** Takes a function's place once it was called, since it may have closed over the request. */
const PRICED_BY_FUNCTION = weighing(0);

/** Sets the site's answer to the first that an estimator gives, starting at the one at `from`. */
export function askEstimators(question: Question, from: number): void {
  const { site } = question;
  site.answer = firstAnswer(question, from);
  question.firstAnswer = site.answer;
  question.firstAssumptions = question.assumptions.length;
}

function firstAnswer(question: Question, from: number): Answer {
  const { asks, answer } = question.site.field;
  for (let index = from; index < asks.length; index++) {
    const given = priceCall(question, () => toAnswer(asks[index]?.(question.input))) ?? 'none';
    if (given === 'NaN') noteNaN(question);
    else if (given !== 'none') {
      question.nextEstimator = index + 1;
      question.answerReads = question.reads;
      return given;
    }
  }
  return answer;
}

/**
 * If the site's answer is a function, calls it with the cost of the selection. When that gives `NaN` and a later
 * estimator answers with a size, the selection has to be measured anew: the estimator to start at is returned.
 */
export function applyFunction(question: Question): number | undefined {
  const { site, plan, nextEstimator } = question;
  site.whole = undefined;
  while (site.answer.whole !== undefined) {
    const { whole } = site.answer;
    const child = inRange(plan.operation.model.depthFactor * site.below.cost.oneItemComplexity);
    const result = priceCall(question, () => toComplexity(whole(child))) ?? Number.NaN;
    if (!Number.isNaN(result)) {
      site.whole = inRange(isMisled(question) ? larger(result, byItemsAlone(question)) : result);
      site.answer = PRICED_BY_FUNCTION;
      break;
    }
    noteNaN(question);
    const from = question.nextEstimator;
    site.answer = firstAnswer(question, from);
    if (site.answer.size !== undefined) return from;
  }
  question.nextEstimator = nextEstimator;
  site.isPricedBySize = (question.answerReads & Reads.size) !== 0 && site.answer !== site.field.answer;
  return undefined;
}

/** `args.first * childComplexity` is 0 for a size of 0, null or less, where the resolver may return a default page. */
const isMisled = ({ site, plan, priceReads }: Question) =>
  (priceReads & Reads.arguments) !== 0 && hasDistrustedSize(site, plan.operation.model);

const byItemsAlone = ({ site, plan }: Question) =>
  site.count * itemComplexityOf(site, site.below.cost.complexity, plan.operation.model);

function toComplexity(result: unknown): number {
  if (result === undefined || result === null) return Number.NaN;
  if (typeof result === 'number') return result;
  throw new TypeError(`A complexity function returns a number, not ${describe(result)}.`);
}

const noteNaN = (question: Question) =>
  question.assumptions.push(assumptionsOf(question.site.field, 'estimator'));

export function askShouldIgnore(question: Question): void {
  const { site, plan } = question;
  const assumed = question.assumptions.length;
  const verdict = call(question, 'Option "shouldIgnore"', () => {
    const answer: unknown = plan.operation.model.shouldIgnore?.(question.input);
    if (answer instanceof Promise)
      throw new TypeError('"shouldIgnore" returns true or false, not a promise.');
    return Boolean(answer);
  });
  question.ignoreReads |= question.reads;
  // A field that depends on an unknown variable counts, so nothing has been assumed.
  site.isIgnored = verdict === true && (question.reads & Reads.unknownVariable) === 0;
  question.assumptions.length = assumed;
}

/** Drops all that a kept question knows of the latest request. */
export function letGo(question: Question): void {
  question.setRun(undefined);
  if (question.priceReads & Reads.request) question.firstAnswer = undefined;
}

function priceCall<Result>(question: Question, work: () => Result): Result | undefined {
  const result = call(question, 'An estimator', work);
  question.priceReads |= question.reads;
  return result;
}

/** Undefined when the call could not be answered for a reason that is reported elsewhere, or later. */
function call<Result>(question: Question, subject: string, work: () => Result): Result | undefined {
  const { field, node } = question.site;
  question.reads = 0;
  question.interruption = undefined;
  let result: Result | undefined;
  try {
    result = work();
  } catch (cause) {
    const isExcused = question.hasInvalidArguments || (question.reads & Reads.unknownVariable) !== 0;
    if (question.interruption === undefined && !isExcused) {
      throw new ServerError(`${subject} failed on "${field.coordinate}".`, cause, node);
    }
  }
  if (question.interruption === undefined) return result;
  if (!question.wasTooEarly) throw question.interruption;
  question.plan.isReusable = false;
  return undefined;
}
