import type { ASTNode } from 'graphql';
import { inRange, tidy } from '../numbers.js';
import { itemComplexityOf } from '../plan/cost.js';
import { responseKeyOf } from '../plan/merge.js';
import type { Plan, Selection } from '../plan/types.js';
import { dearestFields, type Share, timesBelow } from './dearest.js';
import type { ExplanationNode } from './types.js';

/** Doubling fragments make a tree of billions of fields out of a few lines, so it is cut after this many. */
const MAX_NODES = 2000;

interface Opening {
  readonly node: ExplanationNode;
  readonly selection: Selection;
  /** How often the operation pays for the selection. */
  readonly times: number;
}

/** The tree of a detailed plan, level by level. Where it has to be cut, the dearest fields stay. */
export function treeOf(plan: Plan): ExplanationNode {
  const { model } = plan.operation;
  const root = rootOf(plan);
  const shares = new Map<Selection, Share[]>();
  let room = MAX_NODES;
  let level: Opening[] = [{ node: root, selection: plan.root, times: 1 }];
  while (level.length > 0) {
    const next: Opening[] = [];
    for (const { node, selection, times } of level.sort((a, b) => b.node.total - a.node.total)) {
      const all = shares.get(selection) ?? dearestFields(selection, 'complexity', model);
      shares.set(selection, all);
      const shown = all.length <= room ? all : dearestOf(all, room);
      room -= shown.length;
      for (const share of shown) {
        const opening = openingOf(share, times, plan);
        node.children.push(opening.node);
        if (share.site.below.keys > 0) next.push(opening);
      }
      if (shown.length === all.length) continue;
      const complexity = shown.reduce((rest, { value }) => rest - value, selection.cost.complexity);
      node.omitted = { fields: all.length - shown.length, complexity: tidy(Math.max(0, complexity)) };
    }
    level = next;
  }
  return root;
}

function dearestOf(shares: readonly Share[], count: number): Share[] {
  if (count === 0) return [];
  const kept = new Set([...shares].sort((a, b) => b.value - a.value).slice(0, count));
  return shares.filter((share) => kept.has(share));
}

function rootOf({ operation, root }: Plan): ExplanationNode {
  const complexity = tidy(root.cost.complexity + operation.weight);
  return {
    responseKey: operation.name ?? operation.type,
    coordinate: operation.rootType?.name ?? operation.type,
    weight: operation.weight,
    itemWeight: 0,
    itemComplexity: tidy(root.cost.complexity),
    size: 1,
    sizeSource: 'none',
    guessed: false,
    complexity,
    total: complexity,
    ...locationOf(operation.node),
    children: [],
  };
}

function openingOf({ site, value }: Share, times: number, { operation: { model } }: Plan): Opening {
  const { field, listSize, answer, count, below } = site;
  const isFunction = site.whole !== undefined;
  const node: ExplanationNode = {
    responseKey: responseKeyOf(site.node),
    coordinate: field.coordinate,
    weight: answer.weight,
    itemWeight: answer.itemWeight,
    itemComplexity: tidy(itemComplexityOf(site, below.cost.complexity, model)),
    size: count,
    sizeSource: listSize?.source ?? 'none',
    ...(listSize && { sizedBy: listSize.field.coordinate }),
    guessed: listSize !== undefined && (listSize.isGuess || field.listLevels > 1),
    ...(isFunction && { pricedBy: 'function' }),
    complexity: tidy(value),
    total: tidy(value * times),
    ...locationOf(site.node),
    children: [],
  };
  return { node, selection: below, times: inRange(times * timesBelow(site, value, model)) };
}

function locationOf({ loc }: ASTNode): Pick<ExplanationNode, 'location'> {
  if (!loc?.startToken) return {};
  const { line, column } = loc.startToken;
  return { location: { line, column, start: loc.start, end: loc.end } };
}
