import { quickEstimate } from 'graphql-toll';
import { formatExact, formatScore } from '../calc/numbers.js';
import { type CalculatorValues, readInputs } from './calculator-inputs.js';
import { byId, element, setShare, showText } from './dom.js';
import type { Navigation } from './navigation.js';
import { formatLabel, formatShort } from './numbers.js';
import { type CalculatorInputs, calculatorInputNames } from './url-state.js';

const plottedDepths = 8;

const inputOf = (name: keyof CalculatorInputs) => byId<HTMLInputElement>(`calc-${name}`);

/** The calculator view: `quickEstimate`, and a plot of it by depth. */
export function createCalculator({ state, change }: Navigation) {
  for (const name of calculatorInputNames) {
    inputOf(name).addEventListener('input', () => {
      change({ calculator: { ...state.calculator, [name]: inputOf(name).value } });
      showResult(state.calculator);
    });
  }
  showState();
  return { showState };

  function showState(): void {
    for (const name of calculatorInputNames) inputOf(name).value = state.calculator[name];
    showResult(state.calculator);
  }
}

function showResult(typed: CalculatorInputs): void {
  const { values, faults } = readInputs(typed);
  for (const name of calculatorInputNames)
    inputOf(name).setAttribute('aria-invalid', String(faults.has(name)));
  if (values) showScore(values);
  else showFaults([...faults.values()]);
}

function showScore(inputs: CalculatorValues): void {
  const { complexity, withinLimit } = quickEstimate(inputs);
  const { fields, weight, depth } = inputs;
  byId('calc-verdict').dataset.outcome = withinLimit ? 'pass' : 'refuse';
  byId('calc-outcome').textContent = withinLimit ? 'Passes' : 'Refused';
  byId('calc-score').textContent = formatScore(complexity);
  byId('calc-working').replaceChildren(
    `= ${formatExact(fields)} × ${formatExact(weight)} × 2`,
    element('sup', {}, String(depth - 1)),
  );
  byId('calc-advice').textContent = describeHeadroom(inputs);
  byId('plot').replaceChildren(...plot(inputs));
  showText(
    byId('plot-legend'),
    byId('plot').querySelector('.limit-line') ? `limit ${formatExact(inputs.limit)}` : undefined,
  );
}

function showFaults(faults: readonly string[]): void {
  byId('calc-verdict').dataset.outcome = 'invalid';
  byId('calc-outcome').textContent = 'Invalid';
  byId('calc-score').textContent = '–';
  byId('calc-working').textContent = '';
  byId('calc-advice').textContent = faults.join(' ');
  byId('plot').replaceChildren();
  showText(byId('plot-legend'), undefined);
}

function describeHeadroom(inputs: CalculatorValues): string {
  if (!Number.isFinite(inputs.limit)) return 'No limit is set.';
  const depths = Array.from({ length: 100 }, (_, index) => index + 1);
  const firstRefused = depths.find((depth) => !quickEstimate({ ...inputs, depth }).withinLimit);
  const subject = `A limit of ${formatExact(inputs.limit)}`;
  if (firstRefused === undefined) return `${subject} allows a depth of ${depths.length} or more.`;
  return firstRefused === 1
    ? `${subject} refuses every depth.`
    : `${subject} allows a depth of ${firstRefused - 1} at most.`;
}

/** A column for each depth around the chosen one, and a line at the limit if that is in view. */
function plot(inputs: CalculatorValues): HTMLElement[] {
  const first = Math.max(1, inputs.depth + 3 - plottedDepths);
  const points = Array.from({ length: plottedDepths }, (_, index) => first + index).map((depth) => ({
    depth,
    ...quickEstimate({ ...inputs, depth }),
  }));
  const top = Math.max(...points.map(({ complexity }) => complexity));

  const columns = points.map(({ depth, complexity, withinLimit }) => {
    const column = element(
      'div',
      {
        class: 'column',
        role: 'img',
        'aria-label': `Depth ${depth}: ${formatScore(complexity)}, ${withinLimit ? 'passes' : 'refused'}`,
        'aria-current': String(depth === inputs.depth),
        'data-outcome': withinLimit ? 'pass' : 'refuse',
      },
      element('span', { class: 'score' }, formatLabel(complexity)),
      element('span', { class: 'pillar' }),
      element('span', { class: 'depth' }, formatShort(depth, 1e4)),
    );
    setShare(column, '--share', complexity, top);
    return column;
  });

  if (inputs.limit > top) return columns;
  const line = element('div', { class: 'limit-line' });
  setShare(line, '--share', inputs.limit, top);
  return [line, ...columns];
}
