import { watchProject } from './api.js';
import { createCalculator } from './calculator.js';
import { byId, copyOnClick, showText } from './dom.js';
import { setUpTheme } from './theme.js';
import { readState, writeState } from './url-state.js';
import { createWorkbench } from './workbench.js';

const views = ['explorer', 'calculator'] as const;

/** Browsers limit how often a page may rewrite its address. */
const saveDelayMs = 300;
let saveTimer: number | undefined;

const state = readState(location.hash);
const workbench = createWorkbench(state, saveSoon);
const calculator = createCalculator(state, saveSoon);

setUpTheme(byId('theme'));
showView();

for (const view of views) {
  byId(`show-${view}`).addEventListener('click', () => {
    state.view = view;
    showView();
    saveSoon();
  });
}

copyOnClick(byId('copy-link'), () => new URL(writeState(state), location.href).href);

window.addEventListener('hashchange', () => {
  Object.assign(state, readState(location.hash));
  showView();
  workbench.showState();
  calculator.showState();
});

watchProject({
  onProject(project) {
    byId('project-name').textContent = `Serving ${project.name}`;
    workbench.setProject(project);
  },
  onProblem: (problem) => showText(byId('notice'), problem),
});

function showView(): void {
  for (const view of views) {
    byId(view).hidden = view !== state.view;
    byId(`show-${view}`).setAttribute('aria-pressed', String(view === state.view));
  }
}

function saveSoon(): void {
  window.clearTimeout(saveTimer);
  saveTimer = window.setTimeout(() => history.replaceState(null, '', writeState(state)), saveDelayMs);
}
