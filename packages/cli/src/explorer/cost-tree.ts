import type { ExplanationNode } from 'graphql-toll';
import { byId, element, setShare } from './dom.js';
import { formatNumber, formatShort } from './numbers.js';
import { describeWorking } from './working.js';

type Location = ExplanationNode['location'];

interface Row {
  readonly node: ExplanationNode;
  readonly parent: Row | undefined;
  readonly view: HTMLElement;
}

const hint = 'Point at a field to see its working and to mark it in the editor.';

/** The cost as a flame graph with one field to a row: each bar lies within its parent's. */
export function createCostTree(listeners: {
  onPoint(location: Location): void;
  onChoose(location: Location): void;
}) {
  const container = byId('tree');
  let rows: Row[] = [];
  let pointed: Row | undefined;

  const rowOf = ({ target }: Event) => rows.find(({ view }) => view.contains(target as Node));
  container.addEventListener('mouseover', (event) => point(rowOf(event)));
  container.addEventListener('mouseleave', () => point(undefined));
  container.addEventListener('focusout', () => point(undefined));
  container.addEventListener('focusin', (event) => {
    const focused = rowOf(event);
    for (const row of rows) row.view.tabIndex = row === focused ? 0 : -1;
    point(focused);
  });
  container.addEventListener('dblclick', (event) => listeners.onChoose(rowOf(event)?.node.location));
  container.addEventListener('keydown', (event) => {
    const row = rowOf(event);
    const next = row && rowAfterKey(rows, row, event.key);
    if (next) next.view.focus();
    else if (event.key === 'Enter') listeners.onChoose(row?.node.location);
    else return;
    event.preventDefault();
  });

  return {
    show(tree: ExplanationNode): void {
      rows = [];
      container.replaceChildren();
      addRows(tree, undefined, { level: 1, offset: 0, whole: tree.total });
      container.firstElementChild?.setAttribute('tabindex', '0');
      highlight(undefined);
    },

    /** Picks out the innermost field that is written at an offset of the editor. */
    pointAt(offset: number | undefined): void {
      const around = ({ node: { location } }: Row) =>
        offset !== undefined && location !== undefined && location.start <= offset && offset <= location.end;
      highlight(rows.findLast(around));
    },
  };

  function addRows(node: ExplanationNode, parent: Row | undefined, place: Place): void {
    const row = { node, parent, view: rowView(node, place) };
    rows.push(row);
    container.append(row.view);
    let offset = place.offset + ownPoints(node);
    for (const child of node.children) {
      addRows(child, row, { ...place, level: place.level + 1, offset });
      offset += child.total;
    }
  }

  function point(row: Row | undefined): void {
    highlight(row);
    listeners.onPoint(row?.node.location);
  }

  function highlight(row: Row | undefined): void {
    pointed?.view.removeAttribute('aria-selected');
    pointed = row;
    row?.view.setAttribute('aria-selected', 'true');
    byId('working').replaceChildren(
      ...(row ? [element('code', {}, row.node.coordinate), ` ${describeWorking(row.node)}`] : [hint]),
    );
  }
}

interface Place {
  readonly level: number;
  /** The points to the left of the bar. */
  readonly offset: number;
  /** The operation's points. */
  readonly whole: number;
}

function rowView(node: ExplanationNode, { level, offset, whole }: Place): HTMLElement {
  const name = element('span', { class: 'field' }, element('code', {}, node.responseKey));
  if (node.sizeSource !== 'none') {
    name.append(
      element('span', { class: 'size' }, `×${formatShort(node.size)}${node.guessed ? ' guess' : ''}`),
    );
  }
  if (node.omitted)
    name.append(element('span', { class: 'size' }, `+${formatNumber(node.omitted.fields)} more`));

  const bar = element('span', { class: 'flame' });
  setShare(bar, '--offset', offset, whole);
  setShare(bar, '--share', node.total, whole);
  setShare(bar, '--own', ownPoints(node), node.total);

  const view = element(
    'div',
    { class: 'row', role: 'treeitem', 'aria-level': String(level), tabindex: '-1' },
    name,
    element('span', { class: 'track' }, ...(node.total > 0 ? [bar] : [])),
    element('span', { class: 'points' }, formatShort(node.total)),
  );
  view.classList.toggle('guessed', node.guessed);
  view.style.setProperty('--level', String(level - 1));
  return view;
}

/** The points that none of the rows below accounts for. */
function ownPoints({ total, children }: ExplanationNode): number {
  return Math.max(0, total - children.reduce((sum, child) => sum + child.total, 0));
}

function rowAfterKey(rows: readonly Row[], row: Row, key: string): Row | undefined {
  const index = rows.indexOf(row);
  const targets: Record<string, Row | undefined> = {
    ArrowDown: rows[index + 1] ?? row,
    ArrowUp: rows[index - 1] ?? row,
    ArrowLeft: row.parent ?? row,
    ArrowRight: rows.find(({ parent }) => parent === row) ?? row,
    Home: rows[0],
    End: rows.at(-1),
  };
  return targets[key];
}
