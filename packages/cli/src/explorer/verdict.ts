import type { GraphQLFormattedError } from 'graphql';
import { byId, element, setShare } from './dom.js';
import { formatLimit, formatMeasure, formatShort } from './numbers.js';
import type { Quote } from './protocol.js';

const labels = {
  pass: 'Passes',
  refuse: 'Refused',
  invalid: 'Invalid',
  empty: 'Empty',
  offline: 'Offline',
  unpriced: 'Not priced',
};

/** Any more are folded, so that a flood of errors doesn't push the advice and the tree away. */
const errorsShown = 2;

/** Shows pass or refuse, and what a client would be told. */
export function showVerdict(quote: Quote): void {
  const { outcome, errors, serverErrors, explanation, limits, fixes, stopWarning } = quote;
  showHeadline(outcome, explanation?.complexity, limits.maxComplexity);
  const passes = quote.stopAdvice
    ? 'The server would start it, but may stop it while it runs.'
    : 'Its estimate is within every limit, so the server would run it.';
  const lead = outcome === 'pass' ? passes : 'A client would get:';
  const logged = errorViews(serverErrors.map((message) => ({ message })));
  byId('messages').replaceChildren(
    hintView(lead),
    ...errorViews(errors),
    ...fixes.map((fix) => element('p', { class: 'fix' }, fix)),
    ...(stopWarning ? [element('p', { class: 'fix stop-warning' }, stopWarning)] : []),
    ...(logged.length > 0 ? [hintView('The server would log:'), ...logged] : []),
  );
}

/** Shows why there is no quote at all. */
export function showFailure(outcome: 'invalid' | 'offline' | 'unpriced', message: string): void {
  showHeadline(outcome, undefined, undefined);
  byId('messages').replaceChildren(errorView({ message }));
}

/** An empty editor is no mistake, so it gets no syntax error. */
export function showEmpty(): void {
  showHeadline('empty', undefined, undefined);
  byId('messages').replaceChildren(hintView('Type an operation to see its price.'));
}

function showHeadline(outcome: keyof typeof labels, complexity?: number, limit?: number | null): void {
  const figure = complexity === undefined ? '–' : formatMeasure(complexity);
  const against = typeof limit === 'number' ? `of ${formatLimit(limit)} points` : 'points';
  byId('verdict').dataset.outcome = outcome;
  byId('outcome').textContent = labels[outcome];
  byId('complexity').textContent = figure;
  byId('complexity-limit').textContent = complexity === undefined ? 'not measured' : against;
  setShare(byId('gauge'), '--share', complexity ?? 0, limit ?? Number.POSITIVE_INFINITY);
  byId('verdict-echo').dataset.outcome = outcome;
  byId('verdict-echo').replaceChildren(
    complexity === undefined ? '' : formatShort(complexity),
    element('span', { class: 'badge' }, labels[outcome]),
  );
}

function hintView(text: string): HTMLElement {
  return element('p', { class: 'hint' }, text);
}

function errorViews(errors: readonly GraphQLFormattedError[]): HTMLElement[] {
  const views = errors.map(errorView);
  const rest = views.splice(errorsShown);
  if (rest.length === 0) return views;
  const summary = element('summary', { class: 'hint' }, `${rest.length} more`);
  return [...views, element('details', { class: 'more-errors' }, summary, ...rest)];
}

function errorView({ message, extensions }: GraphQLFormattedError): HTMLElement {
  const code = typeof extensions?.code === 'string' ? [element('code', {}, extensions.code)] : [];
  return element('div', { class: 'message' }, element('p', {}, message), ...code);
}
