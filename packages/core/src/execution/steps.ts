// A plan as the meter needs it: for each field that returns objects or a list, what one of its values counts. An object
// is counted with its own fields at once, so most leaves need no step.

import type { GraphQLResolveInfo, NameNode } from 'graphql';
import { operationWeightOf } from '../analysis/analysis-of.js';
import type { Pricing } from '../analysis/price.js';
import { cached, memoized } from '../caches.js';
import { deferralOf, responseKeyOf } from '../document/merge-fields.js';
import type { Field } from '../model/field.js';
import { larger } from '../numbers.js';
import { isFormula } from '../plan/compile-field.js';
import { complexityOf, keepsEstimate } from '../plan/cost.js';
import type { Plan, PlannedField, PricedField, PricedSelection, Size } from '../plan/types.js';
import { countingFactor, isObserved, rowPoints } from '../response/counting.js';
import { NONE } from '../values.js';
import { type Lengths, lengthsAt, NO_LIST } from './usual-lengths.js';

export type Path = GraphQLResolveInfo['path'];

/** What one object counts for its own fields. */
export interface Rate {
  /** In the model's unit. A field that a function prices has its whole estimate here. */
  readonly points: number;
  /** The fields' plain weights, which still count below such a field. */
  readonly weights: number;
  /** The least that its keys take in JSON. */
  readonly bytes: number;
  /** Whether the values of its fields add more points. */
  readonly hasWorkBelow: boolean;
}

/** The fields that are selected on some types. */
export interface Branch extends Rate {
  readonly typeNames: ReadonlySet<string>;
  readonly names: readonly string[];
  /** Those of the names whose fields are single leaves. None is deferred, since several fragments may select one that is sent once. */
  readonly leaves: readonly string[];
  readonly steps: readonly Step[];
  /** Deferred fragments can give one response key several steps. */
  readonly byKey: ReadonlyMap<string, readonly Step[]>;
}

/** A selection. Its rate is that of its cheapest type, which is counted until the real one is known. */
export interface Selection extends Rate {
  readonly branches: readonly Branch[];
  /** The branches that have been looked up. */
  readonly byType: Map<string, Branch>;
  /** The fields that one object sets running, down to the next lists. Turns are measured in these. */
  readonly effort: number;
  readonly hasLists: boolean;
  /** The next lists of objects. */
  readonly pages: readonly Step[];
}

/** What a point counts at some depth: in the model's unit, and as a plain weight. */
interface Scale {
  readonly points: number;
  readonly weights: number;
}

/** Its own numbers are for one value of its cheapest type. They repeat what `below` says, which is slower to reach. */
export interface Step extends Omit<Rate, 'hasWorkBelow'> {
  readonly hasObjects: boolean;
  /** Whether the type of an object changes what it counts. */
  readonly hasBranches: boolean;
  /** For a list, its number among the tree's lists, under which a request keeps what it knows of it. */
  readonly listIndex: number | undefined;
  /** The list of objects that a call loads: itself, or a connection's rows. */
  page: Step | undefined;
  readonly effort: number;
  readonly isStreamed: boolean;
  /** Whether its values are deferred or in a streamed list. A list's own first items are not. */
  readonly isDeferred: boolean;
  readonly lengths: Lengths;
  readonly planned: PlannedField;
  /** The indexes of the branch and the field at each level, which lead to a request's own sizes. */
  readonly address: readonly number[];
  readonly scale: Scale;
  readonly below: Selection;
  /** How many deferred fragments and streamed lists its values are in. */
  readonly deferrals: number;
  /** For one call, the steps of other deferred fragments that it serves too. */
  readonly merged: readonly Step[];
}

export interface Tree {
  readonly root: Selection;
  readonly operationWeight: number;
  readonly fields: ReadonlySet<Field>;
  /** By the name in the document that they are for, unless that counts differently in different places. */
  readonly steps: ReadonlyMap<NameNode, Step | undefined>;
  /** By `listIndex`, its lists with the sizes of the last request. */
  sized: { readonly root: PricedSelection; readonly lists: SizedList[] };
  /** False if some weight depends on the request. */
  isFixed: boolean;
  /** False if a count can fall short of the cost: an item's floor depends on all that lies below that item. */
  isExact: boolean;
  /** False if the meter can count more than the model's estimate, though all lists keep to their sizes. */
  isPlain: boolean;
  /** False if a `__typename` can be far longer than it is counted. */
  seesBytes: boolean;
  hasPricedLeaves: boolean;
}

const trees = new WeakMap<Plan, Tree>();

/** For a request that was priced in detail. The tree is kept with the plan, unless its weights are this request's own. */
export function treeOf({ plan, root }: Pricing): Tree {
  const tree = trees.get(plan) ?? grow(plan, root);
  if (tree.isFixed) trees.set(plan, tree);
  return tree;
}

function grow(plan: Plan, root: PricedSelection): Tree {
  const { model } = plan;
  const isPlain = model.rules.minItemWeight > 0 && model.depthFactor > 0;
  const facts = {
    fields: new Set<Field>(),
    isFixed: true,
    isExact: true,
    isPlain,
    seesBytes: true,
    hasPricedLeaves: false,
  };
  const steps = new Map<NameNode, Step | undefined>();
  const firsts = new Map<NameNode, Made>();
  const known = new Map<PricedSelection, Map<string, Selection>>();
  let lists = 0;

  function selectionOf(
    priced: PricedSelection,
    at: readonly number[],
    scale: Scale,
    deferrals: number,
  ): Selection {
    for (const own of priced.formula?.branches ?? NONE)
      if (own.deferrals || own.fields.some((field) => isFormula(field) && field.price?.readsSize !== false))
        facts.isFixed = false;
    const branches = priced.branches.map(({ typeNames, fields }, branch): Branch => {
      const own = { points: 0, weights: 0, bytes: 0, names: [] as string[], steps: [] as Step[] };
      const leaves: string[] = [];
      const byKey = new Map<string, Step[]>();
      for (const [index, each] of fields.entries()) {
        const { field, node } = each.planned;
        facts.fields.add(field);
        if (field.kind === 'introspection') continue;
        own.points += scale.points * (keepsEstimate(each) ? complexityOf(each, model) : each.price.weight);
        own.weights += scale.weights * each.price.weight;
        own.bytes += field.kind === 'deferral' ? 0 : responseKeyOf(node).length + 4;
        if (field.kind === 'typename') {
          const { least, most } = lengthsOf(typeNames);
          own.bytes += least + 2;
          facts.seesBytes &&= most <= 6 * (responseKeyOf(node).length + least + 6);
        }
        if (field.kind !== 'ordinary') continue;
        own.names.push(field.name);
        facts.isPlain &&= !keepsEstimate(each);
        const isLeaf = field.composite === undefined && field.listLevels === 0;
        if (isLeaf && deferrals === 0 && deferralOf(node) === undefined) leaves.push(field.name);
        if (isLeaf && each.price.itemWeight === 0) {
          register(each.planned, undefined);
          continue;
        }
        facts.hasPricedLeaves ||= isLeaf;
        const later = Number(deferralOf(node) !== undefined) + Number(each.planned.isStreamed);
        const made: Made = [stepOf(each, [...at, branch, index], scale, deferrals + later), each];
        const first = cached(firsts, node.name, () => made);
        const [step] = first === made || countsAlike(plan, made, first) ? first : made;
        register(each.planned, step);
        own.steps.push(step);
        cached(byKey, responseKeyOf(node), () => []).push(step);
      }
      return Object.assign(own, { typeNames, leaves, byKey, hasWorkBelow: own.steps.length > 0 });
    });
    const least = (name: 'points' | 'weights' | 'bytes') =>
      branches.reduce((low, branch) => Math.min(low, branch[name]), branches[0]?.[name] ?? 0);
    const effortOf = ({ names, steps }: Branch) =>
      steps.reduce(
        (sum, { planned, below }) => sum + (planned.field.listLevels > 0 ? 0 : below.effort),
        names.length,
      );
    return {
      points: least('points'),
      weights: least('weights'),
      bytes: least('bytes'),
      hasWorkBelow: branches.some(({ hasWorkBelow }) => hasWorkBelow),
      branches,
      byType: new Map(),
      effort: branches.reduce(
        (most, branch) => Math.max(most, effortOf(branch)),
        priced.branches.length > 0 ? 1 : 0,
      ),
      pages: [...new Set(branches.flatMap(({ steps }) => steps.flatMap(pagesFrom)))],
      hasLists: branches.some(({ steps }) => steps.some(hasLists)),
    };
  }

  function register({ node, nodes = [node] }: PlannedField, step: Step | undefined): void {
    for (const { name } of nodes)
      steps.set(name, steps.has(name) && steps.get(name) !== step ? undefined : step);
  }

  function stepOf(priced: PricedField, address: readonly number[], outer: Scale, deferrals: number): Step {
    const { planned, selection, price, listSize, floor } = priced;
    const scale = keepsEstimate(priced) ? { points: 0, weights: outer.weights } : outer;
    const inner = {
      points: scale.points * model.depthFactor,
      weights: scale.weights * countingFactor(model),
    };
    // A fragment that is spread many times is one selection.
    const below = cached(
      cached(known, selection, () => new Map<string, Selection>()),
      `${inner.points} ${inner.weights} ${deferrals}`,
      () => selectionOf(selection, address, inner, deferrals),
    );
    const isUnderFloor = ({ points }: Branch) => points < scale.points * (floor - price.itemWeight);
    if (below.branches.some((branch) => branch.hasWorkBelow && isUnderFloor(branch))) facts.isExact = false;
    const isConnection = listSize === undefined && planned.sizes.length + planned.pageSizes.length > 0;
    const step: Step = {
      points: scale.points * price.itemWeight + below.points,
      weights: scale.weights * price.itemWeight + below.weights,
      bytes: below.bytes + 1,
      hasObjects: planned.field.composite !== undefined,
      hasBranches: below.branches.length > 1,
      listIndex: planned.field.listLevels > 0 ? lists++ : undefined,
      page: isConnection ? pageIn(below) : undefined,
      effort: below.effort,
      isStreamed: planned.isStreamed,
      isDeferred: deferrals > Number(planned.isStreamed),
      lengths: listSize ? lengthsAt(plan.operation.schema, planned.node, listSize.field) : NO_LIST,
      planned,
      address,
      scale,
      below,
      deferrals,
      merged: NONE,
    };
    if (step.hasObjects && step.listIndex !== undefined) step.page = step;
    return step;
  }

  const selection = selectionOf(root, NONE, { points: 1, weights: 1 }, 0);
  const sized = { root, lists: [] };
  return Object.assign(facts, { steps, sized, root: selection, operationWeight: operationWeightOf(plan) });
}

type Made = readonly [Step, PricedField];

/** A fragment's field stands in many places. If they all count the same, one step serves, and no call has to follow its path. */
function countsAlike({ variableSizes }: Plan, a: Made, b: Made): boolean {
  const sourcesOf = ({ sizes, pageSizes }: PlannedField) =>
    [...sizes, ...pageSizes].flatMap(({ size, ...use }) => [
      ...Object.values(use),
      ...(typeof size === 'number'
        ? [variableSizes[size]?.node, variableSizes[size]?.sizing]
        : [isObserved(size) && size.field, size.value, size.source, size.isGuess]),
    ]);
  const factsOf = ([{ planned, scale, deferrals, below }, { listSize, floor, price }]: Made) => [
    ...(listSize ? [planned.field, price.size, ...sourcesOf(planned)] : [planned.field.composite]),
    ...[floor, price.weight, price.itemWeight, scale.points, scale.weights, deferrals],
    // Where a call could be for several steps, only their nodes tell them apart.
    ...(planned.nodes ?? NONE).map(({ name }) => name),
    ...(a[0].below === b[0].below ? NONE : below.branches.flatMap(factsOfBranch)),
  ];
  const [own, others] = [factsOf(a), factsOf(b)];
  return own.length === others.length && own.every((fact, index) => fact === others[index]);
}

const factsOfBranch = ({ typeNames, points, weights, bytes, names, steps }: Branch) => [
  typeNames,
  points,
  weights,
  bytes,
  names.join(),
  ...steps,
];

const lengthsOf = memoized((names: ReadonlySet<string>) => {
  const lengths = [...names].map(({ length }) => length);
  return { least: Math.min(...lengths), most: Math.max(...lengths) };
});

export const hasLists = ({ planned, below }: Step) => planned.field.listLevels > 0 || below.hasLists;

const pagesFrom = (step: Step) => (step.page === step ? step : step.below.pages);

const pageIn = ({ branches }: Selection) =>
  branches.flatMap(({ steps }) => steps).find(({ planned, page }) => page && planned.pageSizes.length > 0)
    ?.page;

/** A list with the sizes of one request. */
export interface SizedList {
  /** What one of its items counts. */
  readonly points: number;
  readonly rows: number;
  readonly length: number;
  readonly isGuess: boolean;
  readonly isObserved: boolean;
  readonly priced: PricedField;
}

export function sizedList(root: PricedSelection, step: Step): SizedList {
  const priced = pricedAt(root, step);
  const size = priced.listSize as Size;
  return {
    points: pointsOf(step, step.below, priced.floor),
    rows: step.scale.weights * rowPoints(priced),
    length: size.value,
    isGuess: size.isGuess,
    isObserved: isObserved(size),
    priced,
  };
}

/** For an object with these fields. A floor is known to apply only if nothing below the item can add to it. */
export function pointsOf({ points, scale, below }: Step, rate: Rate, floor: number): number {
  const own = points - below.points + rate.points;
  return rate.hasWorkBelow ? own : larger(own, scale.points * floor);
}

/** A step's field as it was priced for one request. */
export function pricedAt(root: PricedSelection, { address }: Step): PricedField {
  let priced: PricedField | undefined;
  for (let index = 0; index < address.length; index += 2)
    priced = (priced?.selection ?? root).branches[address[index] as number]?.fields[
      address[index + 1] as number
    ];
  return priced as PricedField;
}
