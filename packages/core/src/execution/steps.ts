// A plan as the meter needs it: for each field that returns objects or a list, what one of its values counts. An object
// is counted with its own fields at once, so most leaves need no step.

import { type GraphQLResolveInfo, getNullableType, type NameNode } from 'graphql';
import { operationWeightOf } from '../analysis/analysis-of.js';
import type { Pricing } from '../analysis/price.js';
import { cached, memoized } from '../caches.js';
import { deferralOf, responseKeyOf } from '../document/merge-fields.js';
import type { Field } from '../model/field.js';
import { isFormula } from '../plan/compile-field.js';
import { complexityOf, keepsEstimate } from '../plan/cost.js';
import type { Plan, PlannedField, PricedField, PricedSelection } from '../plan/types.js';
import { countingFactor } from '../response/counting.js';
import { NONE } from '../values.js';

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
  /** Those of the names whose fields are strings. */
  readonly texts: readonly string[];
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

export interface Step {
  readonly planned: PlannedField;
  /** The indexes of the branch and the field at each level, which lead to a request's own sizes. */
  readonly address: readonly number[];
  /** Its field as it is priced, if that is the same for every request. */
  readonly priced: PricedField | undefined;
  readonly scale: Scale;
  readonly itemWeight: number;
  readonly below: Selection;
  /** How many deferred fragments and streamed lists its values are in. */
  readonly deferrals: number;
  readonly hasObjects: boolean;
  /** For a list, its number among the tree's lists, under which a request keeps what it knows of it. */
  readonly listIndex: number | undefined;
  /** The list of objects that a call loads: itself, or a connection's rows. */
  page: Step | undefined;
  /** Whether its values are deferred or in a streamed list. A list's own first items are not. */
  readonly isDeferred: boolean;
  /** For a list, about how long it has been lately: in this document, and in any. */
  ownLength: number | undefined;
  readonly usual: { length: number };
}

export interface Tree {
  readonly root: Selection;
  readonly operationWeight: number;
  readonly fields: ReadonlySet<Field>;
  /** By the name in the document that they are for. One in a fragment can have several. */
  readonly steps: ReadonlyMap<NameNode, readonly Step[]>;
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
const usualOf = memoized((_: Field) => ({ length: Number.POSITIVE_INFINITY }));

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
  const steps = new Map<NameNode, Step[]>();
  const known = new Map<PricedSelection, Map<string, Selection>>();
  const freeLeaves: NameNode[] = [];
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
      const texts: string[] = [];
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
        if (isText(field)) texts.push(field.name);
        facts.isPlain &&= !keepsEstimate(each);
        const isLeaf = field.composite === undefined && field.listLevels === 0;
        if (isLeaf && each.price.itemWeight === 0) {
          freeLeaves.push(node.name);
          continue;
        }
        facts.hasPricedLeaves ||= isLeaf;
        const later = Number(deferralOf(node) !== undefined) + Number(each.planned.isStreamed);
        const written = priced.formula ? priced.formula.branches[branch]?.fields[index] : each;
        let step = stepOf(each, written === each, [...at, branch, index], scale, deferrals + later);
        const others = cached(steps, node.name, () => []);
        if (others[0] && countsAlike(step, others[0])) step = others[0];
        else others.push(step);
        own.steps.push(step);
        cached(byKey, responseKeyOf(node), () => []).push(step);
      }
      return Object.assign(own, { typeNames, texts, byKey, hasWorkBelow: own.steps.length > 0 });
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

  function stepOf(
    priced: PricedField,
    isConstant: boolean,
    address: readonly number[],
    outer: Scale,
    deferrals: number,
  ): Step {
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
      planned,
      address,
      priced: isConstant ? priced : undefined,
      scale,
      itemWeight: price.itemWeight,
      below,
      deferrals,
      hasObjects: planned.field.composite !== undefined,
      listIndex: planned.field.listLevels > 0 ? lists++ : undefined,
      page: isConnection ? pageIn(below) : undefined,
      isDeferred: deferrals > Number(planned.isStreamed),
      ownLength: undefined,
      usual: usualOf(listSize?.field ?? planned.field),
    };
    if (step.hasObjects && step.listIndex !== undefined) step.page = step;
    return step;
  }

  const selection = selectionOf(root, NONE, { points: 1, weights: 1 }, 0);
  // A leaf that has a price in only some of its places is told by its path.
  for (const name of freeLeaves) steps.delete(name);
  return Object.assign(facts, { steps, root: selection, operationWeight: operationWeightOf(plan) });
}

/** A fragment's field stands in many places. If they all count the same, one step serves, and no call has to follow its path. */
function countsAlike(a: Step, b: Step): boolean {
  if (a.priced === undefined || b.priced === undefined) return false;
  const factsOf = ({ planned, scale, deferrals, below }: Step, { listSize, floor, price }: PricedField) => [
    ...(listSize
      ? [planned.field, listSize.field, listSize.value, listSize.source]
      : [planned.field.composite]),
    ...[listSize?.isGuess, listSize?.smallerHint, floor, price.weight, price.itemWeight],
    ...[scale.points, scale.weights, deferrals],
    ...(a.below === b.below ? NONE : below.branches.flatMap(factsOfBranch)),
  ];
  const [own, others] = [factsOf(a, a.priced), factsOf(b, b.priced)];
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

const isText = memoized((field: Field) => String(getNullableType(field.definition.type)) === 'String');

const lengthsOf = memoized((names: ReadonlySet<string>) => {
  const lengths = [...names].map(({ length }) => length);
  return { least: Math.min(...lengths), most: Math.max(...lengths) };
});

export const usualLength = ({ ownLength, usual }: Step) => ownLength ?? usual.length;

/** A page that `isFull` doesn't show how long another document's larger one would be. */
export function noteUsual(list: Step, length: number, isFull: boolean): void {
  const { usual, ownLength = 0 } = list;
  list.ownLength = Math.max(length, 0.9 * ownLength);
  if (isFull) usual.length = Math.max(length, usual.length);
  else usual.length = Number.isFinite(usual.length) ? Math.max(length, 0.9 * usual.length) : length;
}

export const hasLists = ({ planned, below }: Step) => planned.field.listLevels > 0 || below.hasLists;

const pagesFrom = (step: Step) => (step.page === step ? step : step.below.pages);

const pageIn = ({ branches }: Selection) =>
  branches.flatMap(({ steps }) => steps).find(({ planned, page }) => page && planned.pageSizes.length > 0)
    ?.page;

/** A step's field as it was priced for one request. */
export function pricedAt(root: PricedSelection, { address }: Step): PricedField {
  let priced: PricedField | undefined;
  for (let index = 0; index < address.length; index += 2)
    priced = (priced?.selection ?? root).branches[address[index] as number]?.fields[
      address[index + 1] as number
    ];
  return priced as PricedField;
}

/** A type's own branch comes before a wider one that also holds it. */
export function branchOf({ branches, byType }: Selection, typename: string): Branch | undefined {
  if (branches.length === 1) return branches[0];
  let branch = byType.get(typename);
  if (branch) return branch;
  branch = branches.find(({ typeNames }) => typeNames.has(typename));
  if (branch) byType.set(typename, branch);
  return branch;
}

/** The step that a resolver is called for. There is none for a field that a later plugin has added to the document. */
export function stepAt(tree: Tree, info: GraphQLResolveInfo): Step | undefined {
  const { fieldNodes } = info;
  const steps = fieldNodes.length === 1 ? tree.steps.get(fieldNodes[0]?.name as NameNode) : undefined;
  return steps?.length === 1 ? steps[0] : stepByPath(tree.root, info);
}

function stepByPath(root: Selection, { path, parentType, fieldNodes }: GraphQLResolveInfo): Step | undefined {
  let own = path;
  // graphql-jit adds the item's index when it asks for a type.
  while (typeof own.key === 'number') own = own.prev as Path;
  const steps = candidatesAt(root, own, parentType.name);
  return steps.length < 2 ? steps[0] : largestRunning(steps, fieldNodes);
}

function largestRunning(steps: readonly Step[], fieldNodes: GraphQLResolveInfo['fieldNodes']): Step {
  const running = steps.filter(({ planned }) => fieldNodes.some(({ name }) => name === planned.node.name));
  return (running.length > 0 ? running : steps).reduce((most, step) =>
    step.below.weights > most.below.weights ? step : most,
  );
}

function candidatesAt(root: Selection, path: Path, typename: string | undefined): readonly Step[] {
  let above = path.prev;
  while (above !== undefined && typeof above.key === 'number') above = above.prev;
  if (above === undefined) return stepsIn(root, path.key as string, typename);
  const parents = candidatesAt(root, above, above.typename);
  if (parents.length === 1) return stepsIn((parents[0] as Step).below, path.key as string, typename);
  return [...new Set(parents.flatMap(({ below }) => stepsIn(below, path.key as string, typename)))];
}

/** A compiled query leaves the types out of its paths. Then any branch may be the one. */
const stepsIn = (selection: Selection, key: string, typename: string | undefined): readonly Step[] =>
  typename === undefined && selection.branches.length > 1
    ? inAnyBranch(selection, key)
    : (branchOf(selection, typename as string)?.byKey.get(key) ?? NONE);

const inAnyBranch = ({ branches }: Selection, key: string) =>
  branches.flatMap(({ byKey }) => byKey.get(key) ?? []);
