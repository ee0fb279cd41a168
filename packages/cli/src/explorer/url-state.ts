import { readSettings, type Settings } from './protocol.js';

const calculatorDefaults = { fields: '121', weight: '3', depth: '3', limit: '10000' };

export type CalculatorInputs = typeof calculatorDefaults;

export const calculatorInputNames = Object.keys(calculatorDefaults) as (keyof CalculatorInputs)[];

/** All that a link holds. Values are kept as typed, so a half-written one survives too. */
export interface PageState {
  view: 'explorer' | 'calculator';
  /** Undefined when the link has no operation, and the page opens on a sample. */
  query: string | undefined;
  variables: string;
  operationName: string | undefined;
  settings: Settings;
  calculator: CalculatorInputs;
}

export function readState(hash: string): PageState {
  const params = new URLSearchParams(hash.slice(1));
  const calculator = { ...calculatorDefaults };
  for (const name of calculatorInputNames) calculator[name] = params.get(name) ?? calculator[name];
  return {
    view: params.get('view') === 'calculator' ? 'calculator' : 'explorer',
    query: params.get('query') ?? undefined,
    variables: params.get('variables') ?? '',
    operationName: params.get('operationName') ?? undefined,
    settings: readSettings(params),
    calculator,
  };
}

/** The state goes in the fragment, which no server sees and no header size limits. */
export function writeState(state: PageState): string {
  const params = new URLSearchParams(state.settings);
  if (state.view === 'calculator') params.set('view', state.view);
  for (const name of calculatorInputNames) {
    if (state.calculator[name] !== calculatorDefaults[name]) params.set(name, state.calculator[name]);
  }
  if (state.operationName) params.set('operationName', state.operationName);
  if (state.variables) params.set('variables', state.variables);
  if (state.query !== undefined) params.set('query', state.query);
  return `#${params}`;
}
