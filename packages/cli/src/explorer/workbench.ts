import { buildSchema } from 'graphql';
import { fetchQuote, messageOf, OfflineError } from './api.js';
import { createCostTree } from './cost-tree.js';
import { byId, element } from './dom.js';
import { createVariablesEditor } from './editors.js';
import { showGuesses } from './guesses.js';
import { createLimitsPanel } from './limits-panel.js';
import type { Navigation } from './navigation.js';
import { createOperationEditor } from './operation-editor.js';
import type { OperationRequest, ProjectInfo, Quote, Sample } from './protocol.js';
import { createRunner } from './runner.js';
import type { PageState } from './url-state.js';
import { showEmpty, showFailure, showVerdict } from './verdict.js';

const typingPauseMs = 60;

/** The variables can't be sent, because they are not JSON. */
class VariablesError extends Error {}

/** The explorer view. Each control changes `state`; the server prices it; each panel shows the quote. */
export function createWorkbench(navigation: Navigation) {
  const { state } = navigation;
  let samples: readonly Sample[] = [];
  let pending = new AbortController();

  const operationEditor = createOperationEditor(byId('operation-editor'), {
    onChange: (query) => change({ query }),
    // A dimmed tree is of an earlier text, so its offsets mean nothing here.
    onPoint: (offset) => tree.pointAt(byId('breakdown').inert ? undefined : offset),
  });
  const variablesEditor = createVariablesEditor(byId('variables-editor'), (variables) =>
    change({ variables }),
  );
  const tree = createCostTree({ onPoint: operationEditor.mark, onChoose: operationEditor.goTo });
  const limitsPanel = createLimitsPanel((settings) => change({ settings }));
  const runner = createRunner({
    async prepare(signal) {
      // Run can be pressed before the quote for the latest text has come, and the quote picks the operation.
      const request = readRequest(state);
      const { settings } = state;
      const quote = await fetchQuote(request, settings, signal);
      return { request: { ...request, operationName: quote.operationName }, settings, quote };
    },
    onResult(result) {
      limitsPanel.showRun(result);
      tree.markStop(result?.stop?.error?.path);
      operationEditor.markStop(result?.stop?.error?.locations?.[0]);
    },
    onGoToStop: tree.goToStop,
  });
  const operationChoice = byId<HTMLSelectElement>('operation');
  operationChoice.addEventListener('change', () => change({ operationName: operationChoice.value }));

  return { setProject, showState };

  function setProject(project: ProjectInfo): void {
    samples = project.samples;
    byId('samples').replaceChildren(...samples.map(sampleButton));
    limitsPanel.setProject(project);
    const schema = buildSchema(project.sdl, { assumeValid: true });
    operationEditor.setSchema(schema);
    tree.setSchema(schema);
    showState();
  }

  function showState(): void {
    const opening = samples[1] ?? samples[0];
    if (state.query === undefined && opening) Object.assign(state, stateOf(opening));
    if (operationEditor.getText() !== (state.query ?? '').replace(/\r\n?/g, '\n')) runner.clear();
    operationEditor.openText(state.query ?? '');
    variablesEditor.openText(state.variables);
    limitsPanel.setSettings(state.settings);
    priceSoon();
  }

  function sampleButton(sample: Sample): HTMLElement {
    const button = element('button', { type: 'button', class: 'chip' }, sample.title);
    button.addEventListener('click', () => {
      // Back returns to what the sample replaces, and so does undo in each editor.
      navigation.visit(stateOf(sample));
      runner.clear();
      operationEditor.replaceText(sample.query);
      variablesEditor.replaceText(state.variables);
      priceSoon();
    });
    return button;
  }

  function change(changes: Partial<PageState>): void {
    navigation.change(changes);
    priceSoon();
  }

  function priceSoon(): void {
    pending.abort();
    pending = new AbortController();
    const { signal } = pending;
    runner.markOutdated();
    byId('price').setAttribute('aria-busy', 'true');
    for (const [index, button] of [...byId('samples').children].entries()) {
      button.setAttribute('aria-pressed', String(samples[index]?.query === state.query));
    }
    setTimeout(() => signal.aborted || price(signal), typingPauseMs);
  }

  async function price(signal: AbortSignal): Promise<void> {
    try {
      // The editor's text has its line ends normalised, and the quote's offsets must be into that text.
      const query = operationEditor.getText();
      if (query.trim()) {
        showQuote(await fetchQuote({ ...readRequest(state), query }, state.settings, signal));
      } else {
        showEmpty();
        showBreakdown(undefined);
      }
    } catch (error) {
      if (signal.aborted) return;
      showFailure(outcomeOf(error), messageOf(error));
      showBreakdown(undefined);
    }
    byId('price').setAttribute('aria-busy', 'false');
  }

  function showQuote(quote: Quote): void {
    showVerdict(quote);
    showBreakdown(quote);
    if (!quote.operationNames) return;
    byId('operation-choice').hidden = quote.operationNames.length < 2;
    operationChoice.replaceChildren(
      ...quote.operationNames.map((name) => new Option(name, name, false, name === quote.operationName)),
    );
  }

  function showBreakdown(quote: Quote | undefined): void {
    limitsPanel.showQuote(quote);
    operationEditor.showQuote(quote);
    // Half-typed text seldom parses, so the last tree stays, dimmed, and the page doesn't jump.
    for (const id of ['breakdown', 'guesses']) byId(id).inert = !quote?.explanation;
    if (!quote?.explanation) return;
    tree.show(quote.explanation.tree);
    showGuesses(quote.advice);
  }
}

/** Only a fault in the request itself makes it invalid. A wrong limit or a stopped server doesn't. */
function outcomeOf(error: unknown) {
  if (error instanceof VariablesError) return 'invalid';
  return error instanceof OfflineError ? 'offline' : 'unpriced';
}

function stateOf({ query, variables, operationName }: Sample): Partial<PageState> {
  return {
    query,
    operationName,
    variables: variables ? JSON.stringify(variables, null, 1).replace(/\s*\n\s*/g, ' ') : '',
  };
}

function readRequest({ query = '', variables, operationName }: PageState): OperationRequest {
  try {
    return { query, operationName, variables: variables.trim() ? JSON.parse(variables) : undefined };
  } catch (error) {
    throw new VariablesError(`The variables are not valid JSON: ${messageOf(error)}`);
  }
}
