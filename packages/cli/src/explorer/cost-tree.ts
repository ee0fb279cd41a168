import type { GraphQLSchema } from 'graphql';
import type { ExplanationNode } from 'graphql-toll';
import { byId, element, setShare } from './dom.js';
import { formatMeasure, formatShort } from './numbers.js';
import type { Location } from './protocol.js';
import { dearestTypeOf, describeWorking } from './working.js';

interface Row {
  readonly node: ExplanationNode;
  readonly dearestType: string | undefined;
  readonly parent: Row | undefined;
  readonly view: HTMLElement;
}

/** In a tree with more rows than this, the cheap fields would bury the dear ones. */
const foldAboveRows = 40;

const hint = 'Point at a field to see its working and to mark it in the editor.';

/** The cost as a flame graph with one field to a row: each bar lies within its parent's. */
export function createCostTree(listeners: {
  onPoint(location: Location): void;
  onChoose(location: Location): void;
}) {
  const container = byId('tree');
  const fold = byId<HTMLInputElement>('fold');
  let rows: Row[] = [];
  let pointed: Row | undefined;
  let schema: GraphQLSchema | undefined;
  let stopKeys: readonly string[] | undefined;
  /** From the root to the field at which the last run was stopped. */
  let toStop: readonly ExplanationNode[] = [];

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

  fold.addEventListener('change', () => rows[0] && show(rows[0].node));

  return {
    show,

    setSchema(next: GraphQLSchema): void {
      schema = next;
    },

    markStop(path: readonly (string | number)[] | undefined): void {
      if (!path && !stopKeys) return;
      stopKeys = path?.filter((key) => typeof key === 'string');
      if (rows[0]) show(rows[0].node);
    },

    goToStop: () => rows.find(({ node }) => node === toStop.at(-1))?.view.focus(),

    /** Picks out the innermost field that is written at an offset of the editor. */
    pointAt(offset: number | undefined): void {
      const around = ({ node: { location } }: Row) =>
        offset !== undefined && location !== undefined && location.start <= offset && offset <= location.end;
      const row = rows.findLast(around);
      if (row !== pointed) highlight(row);
    },
  };

  function show(tree: ExplanationNode): void {
    const isLong = countRows(tree) > foldAboveRows;
    byId('fold-choice').hidden = !isLong;
    toStop = stopKeys ? nodesAlong(tree, stopKeys) : [];
    const focused = rows.find(({ view }) => view === document.activeElement);
    rows = [];
    container.replaceChildren();
    const least = isLong && fold.checked ? tree.total / 100 : 0;
    addRows(tree, undefined, { level: 1, offset: 0, whole: tree.total, least });
    container.style.setProperty('--levels', String(levelsBelow(tree)));
    container.firstElementChild?.setAttribute('tabindex', '0');
    highlight(undefined);
    // The rows are new, and the focus must not fall to the page with the old ones.
    if (focused)
      (rows.find((row) => pathOf(row) === pathOf(focused)) ?? rows[0])?.view.focus({ preventScroll: true });
  }

  function addRows(node: ExplanationNode, parent: Row | undefined, place: Place): void {
    const dearestType = dearestTypeOf(node, schema);
    const isShown = (child: ExplanationNode) => child.total >= place.least || toStop.includes(child);
    const unseen = (node.omitted?.fields ?? 0) + node.children.filter((child) => !isShown(child)).length;
    const row = { node, dearestType, parent, view: rowView(node, dearestType, unseen, place) };
    if (node === toStop.at(-1)) {
      const isExact = toStop.length > (stopKeys?.length ?? 0);
      row.view.classList.add('stopped');
      row.view.firstElementChild?.append(
        element('span', { class: 'stop-tag' }, isExact ? 'stopped here' : 'stopped below'),
      );
    }
    rows.push(row);
    container.append(row.view);
    let offset = place.offset + ownPoints(node);
    for (const child of node.children) {
      if (isShown(child)) addRows(child, row, { ...place, level: place.level + 1, offset });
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
      ...(row
        ? [element('code', {}, row.node.coordinate), ` ${describeWorking(row.node, row.dearestType)}`]
        : [hint]),
    );
  }
}

interface Place {
  readonly level: number;
  /** The points to the left of the bar. */
  readonly offset: number;
  /** The operation's points. */
  readonly whole: number;
  /** Fields with fewer points get no row. */
  readonly least: number;
}

function rowView(
  node: ExplanationNode,
  dearestType: string | undefined,
  unseen: number,
  { level, offset, whole }: Place,
): HTMLElement {
  const name = element('span', { class: 'field' }, element('code', {}, node.responseKey));
  if (node.sizeSource !== 'none') {
    name.append(
      element('span', { class: 'size' }, `×${formatShort(node.size)}${node.guessed ? ' guess' : ''}`),
    );
  }
  if (dearestType) name.append(element('span', { class: 'aside' }, `as ${dearestType}`));
  if (unseen > 0) name.append(element('span', { class: 'aside' }, `+${formatMeasure(unseen)} more`));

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

/** The nodes on a path, as far as the tree has them. Of a union it has only the dearest type. */
function nodesAlong(node: ExplanationNode, [key, ...rest]: readonly string[]): ExplanationNode[] {
  const child = node.children.find(({ responseKey }) => responseKey === key);
  return child ? [node, ...nodesAlong(child, rest)] : [node];
}

const pathOf = ({ node, parent }: Row): string => (parent ? `${pathOf(parent)}.${node.responseKey}` : '');

function countRows({ children }: ExplanationNode): number {
  return children.reduce((count, child) => count + countRows(child), 1);
}

function levelsBelow({ children }: ExplanationNode): number {
  return children.reduce((most, child) => Math.max(most, 1 + levelsBelow(child)), 0);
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
