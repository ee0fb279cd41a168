import type { FormattedExecutionResult } from 'graphql';
import type { ComplexityExtension } from 'graphql-toll';
import { messageOf, runOperation } from './api.js';
import { byId, element, showText } from './dom.js';
import { createResponseViewer } from './editors.js';
import { formatMeasure } from './numbers.js';
import { describeOverrun } from './overrun.js';
import type { DebugExtension, OperationRequest, Quote, Settings } from './protocol.js';
import { describeStop, findStop, placeOf, type Stop } from './stop.js';

/** A subscription can go on for ever. */
const eventsKept = 50;

/** A request that is ready to run, with the estimate that its response is compared with. */
interface Prepared {
  readonly request: OperationRequest;
  readonly settings: Settings;
  readonly quote: Quote;
}

/** What a run showed. It holds until the operation or a limit changes. */
export interface RunResult {
  readonly actual: number | undefined;
  /** The size of a whole response, as `maxResponseBytes` counts it. */
  readonly bytes: number | undefined;
  readonly stop: Stop | undefined;
}

/** The Run button and the response. Nothing runs until it is asked to, so opening a link is always safe. */
export function createRunner(listeners: {
  prepare(signal: AbortSignal): Promise<Prepared>;
  onResult(result: RunResult | undefined): void;
  onGoToStop(): void;
}) {
  const panel = byId('response');
  const note = byId('run-note');
  const button = byId('run');
  const stopPlace = byId<HTMLButtonElement>('stop-place');
  const viewer = createResponseViewer(byId('response-body'));
  let running: AbortController | undefined;

  button.addEventListener('click', ({ detail: clicks }) => {
    // The second click of a double click would cancel the run, or send a mutation twice.
    if (clicks > 1) return;
    if (running) running.abort();
    else run();
  });
  stopPlace.addEventListener('click', listeners.onGoToStop);
  // Capturing comes ahead of the editors, where these keys would add a line.
  byId('explorer').addEventListener('keydown', runOnShortcut, { capture: true });

  return {
    markOutdated(): void {
      for (const view of [panel, note]) view.classList.add('outdated');
      // The tree no longer has the field that this leads to.
      stopPlace.disabled = true;
      listeners.onResult(undefined);
    },

    /** For another operation, of which the last run says nothing. */
    clear(): void {
      running?.abort();
      for (const view of [panel, note]) view.hidden = true;
    },
  };

  function runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!running && !event.repeat) run();
  }

  async function run(): Promise<void> {
    running = new AbortController();
    const { signal } = running;
    button.textContent = 'Stop';
    panel.hidden = false;
    for (const view of [panel, note]) view.classList.remove('outdated');
    showResults('Waiting', []);
    try {
      const prepared = await listeners.prepare(signal);
      let results: FormattedExecutionResult[] = [];
      for await (const { status, result } of runOperation(prepared.request, prepared.settings, signal)) {
        results = [result, ...results].slice(0, eventsKept);
        showResults(`HTTP ${status}${results.length > 1 ? ', newest event first' : ''}`, results, prepared);
      }
    } catch (error) {
      byId('response-status').textContent = signal.aborted ? 'Cancelled' : 'Failed';
      if (!signal.aborted) showNote(messageOf(error));
    }
    running = undefined;
    button.textContent = 'Run';
    for (const view of [panel, note]) view.scrollIntoView({ block: 'nearest' });
  }

  function showResults(
    status: string,
    results: readonly FormattedExecutionResult[],
    prepared?: Prepared,
  ): void {
    // Of a subscription's events, the one to explain is the costliest.
    const [worst] = [...results].sort((a, b) => (costOf(b).actual ?? 0) - (costOf(a).actual ?? 0));
    const { value, actual, warning } = costOf(worst);
    const stop = findStop(results);
    const isStopped = stop?.effect === 'Stopped';
    byId('response-status').textContent = isStopped ? `${status}, stopped` : status;
    // What is left of a stopped response says little of the work that was done.
    const counted = isStopped
      ? (stop.box.limit === 'maxActualComplexity' && stop.value) || undefined
      : actual;
    byId('response-cost').replaceChildren(
      ...costView('actual', isStopped ? 'Stopped at' : 'Actual', counted),
      ...costView('estimate', 'Estimate', value),
    );
    if (stop && prepared) {
      showNote(describeStop(stop, prepared.quote, prepared.settings), stop);
    } else {
      const { quote, settings } = prepared ?? {};
      const isOver = (actual ?? 0) > (value ?? 0);
      showNote(
        describeOverrun(
          quote?.explanation?.tree,
          results.map(({ data }) => data),
          isOver,
          settings?.preset,
        ) ?? warning,
      );
    }
    if (!panel.classList.contains('outdated'))
      listeners.onResult({
        actual: counted,
        bytes: worst?.data && !isStopped ? Math.max(...results.map(bytesOf)) : undefined,
        stop,
      });
    viewer.openText(results.map((result) => JSON.stringify(result, null, 2)).join('\n'));
  }

  /** The note is beside the price, so that it takes no room from the response. */
  function showNote(text: string | undefined, stop?: Stop): void {
    note.hidden = !text;
    note.classList.toggle('stopped', stop !== undefined);
    const place = stop && placeOf(stop);
    byId('run-note-title').textContent = stop
      ? `${stop.effect} by ${stop.box.limit}${place ? ' at' : ''}`
      : 'The last run';
    showText(stopPlace, place);
    stopPlace.disabled = note.classList.contains('outdated');
    showText(byId('response-note'), text);
  }
}

function costOf(result: FormattedExecutionResult | undefined) {
  const extensions: { complexity?: ComplexityExtension; debug?: DebugExtension } = result?.extensions ?? {};
  return { ...extensions.complexity, ...extensions.debug };
}

/** The extensions are added after the size is checked. */
function bytesOf({ data, errors }: FormattedExecutionResult): number {
  return new Blob([JSON.stringify({ errors, data })]).size;
}

function costView(id: string, label: string, points: number | undefined): HTMLElement[] {
  return points === undefined
    ? []
    : [element('span', {}, `${label} `, element('b', { id }, formatMeasure(points)))];
}
