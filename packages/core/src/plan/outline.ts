import type {
  ArgumentNode,
  DirectiveNode,
  DocumentNode,
  ExecutableDefinitionNode,
  FieldNode,
  FragmentDefinitionNode,
  FragmentSpreadNode,
  OperationDefinitionNode,
  SelectionSetNode,
  TypeNode,
  ValueNode,
} from 'graphql';
import { AnalysisLimitError, FragmentCycleError, MAX_NESTING, shorten, tooDeep } from '../failures.js';
import { hasFragmentArguments } from '../graphql-versions.js';
import {
  FIELD,
  FRAGMENT_DEFINITION,
  FRAGMENT_SPREAD,
  INLINE_FRAGMENT,
  LIST,
  LIST_TYPE,
  NAMED_TYPE,
  OBJECT,
  OPERATION_DEFINITION,
  VARIABLE,
} from './kinds.js';
import { appended, NONE } from './lists.js';

export interface Definitions {
  readonly operations: readonly OperationDefinitionNode[];
  /** Of two with one name the last counts, as in the executor. */
  readonly fragments: ReadonlyMap<string, FragmentDefinitionNode>;
}

const NO_FRAGMENTS = new Map<string, FragmentDefinitionNode>();

export function definitionsOf(document: DocumentNode): Definitions {
  let operations: readonly OperationDefinitionNode[] = NONE;
  let fragments = NO_FRAGMENTS;
  for (const definition of document.definitions) {
    if (definition.kind === OPERATION_DEFINITION) operations = appended(operations, definition);
    else if (definition.kind === FRAGMENT_DEFINITION) {
      if (fragments === NO_FRAGMENTS) fragments = new Map();
      fragments.set(definition.name.value, definition);
    }
  }
  return { operations, fragments };
}

/** The selections written in some definitions. It uses no recursion, so their depth need not have been checked. */
export function countSelections(definitions: readonly ExecutableDefinitionNode[]): number {
  const sets = definitions.map(({ selectionSet }) => selectionSet);
  let count = 0;
  for (const { selections } of sets) {
    count += selections.length;
    for (const selection of selections) {
      if (selection.kind !== FRAGMENT_SPREAD && selection.selectionSet) sets.push(selection.selectionSet);
    }
  }
  return count;
}

/** What can be said of some definitions, and the fragments that they reach, with no schema. */
export interface Outline {
  /** The selections, list items and object fields written, each counted once. */
  size: number;
  directives: number;
  /** The deepest nesting of selections, which no depth exceeds. */
  levels: number;
  /** The variables that `@skip` and `@include` read. */
  conditions: Set<string> | undefined;
}

/** How far down a fragment reaches. */
interface Reach {
  levels: number;
  chain: number;
  isDone: boolean;
}

interface Walk extends Outline {
  readonly fragments: Definitions['fragments'];
  reached: Map<FragmentDefinitionNode, Reach> | undefined;
  readonly spreads: FragmentSpreadNode[];
  /** The longest chain so far. Like `levels`, it starts anew within a fragment, to find that fragment's reach. */
  chain: number;
}

/** Throws on a fragment cycle or on nesting past the limit. Whatever passes is safe to walk by recursion. */
export function outlineOf(
  definitions: readonly ExecutableDefinitionNode[],
  fragments: Definitions['fragments'],
): Outline {
  const walk: Walk = {
    size: 0,
    directives: 0,
    conditions: undefined,
    fragments,
    reached: undefined,
    spreads: [],
    levels: 0,
    chain: 0,
  };
  for (const definition of definitions) {
    if (definition.kind === FRAGMENT_DEFINITION) reachOf(walk, definition, 0);
    else walkOperation(walk, definition);
  }
  return { size: walk.size, directives: walk.directives, levels: walk.levels, conditions: walk.conditions };
}

function walkOperation(walk: Walk, operation: OperationDefinitionNode): void {
  for (const variable of operation.variableDefinitions ?? []) {
    checkType(variable.type);
    if (variable.defaultValue) walkValue(walk, variable.defaultValue, 1);
    if (variable.directives?.length) walkDirectives(walk, variable.directives);
  }
  if (operation.directives?.length) walkDirectives(walk, operation.directives);
  walkSet(walk, operation.selectionSet, 1);
}

function walkSet(walk: Walk, set: SelectionSetNode, level: number): void {
  if (level > MAX_NESTING) throw tooDeep('Selections', set);
  if (level > walk.levels) walk.levels = level;
  walk.size += set.selections.length;
  for (const selection of set.selections) {
    if (selection.directives?.length) walkDirectives(walk, selection.directives);
    if (selection.kind === FIELD) {
      if (selection.alias !== undefined && selection.alias.value.length > MAX_ALIAS) throw tooLong(selection);
      if (selection.arguments?.length) walkArguments(walk, selection.arguments);
      if (selection.selectionSet) walkSet(walk, selection.selectionSet, level + 1);
    } else if (selection.kind === INLINE_FRAGMENT) walkSet(walk, selection.selectionSet, level + 1);
    else walkSpread(walk, selection, level);
  }
}

function walkSpread(walk: Walk, spread: FragmentSpreadNode, level: number): void {
  if (hasFragmentArguments(spread)) throw unsupported(spread);
  const fragment = walk.fragments.get(spread.name.value);
  if (fragment === undefined) return;
  const links = walk.spreads.push(spread);
  if (links > MAX_NESTING) throw tooDeep('Fragments', spread);
  const reach = reachOf(walk, fragment, level - 1);
  if (!reach.isDone) throw cycleError(walk.spreads, fragment);
  walk.spreads.pop();
  walk.levels = Math.max(walk.levels, level - 1 + reach.levels);
  walk.chain = Math.max(walk.chain, links + reach.chain);
  if (walk.levels > MAX_NESTING) throw tooDeep('Selections', spread);
  if (walk.chain > MAX_NESTING) throw tooDeep('Fragments', spread);
}

function reachOf(walk: Walk, fragment: FragmentDefinitionNode, levelsAbove: number): Reach {
  walk.reached ??= new Map();
  let reach = walk.reached.get(fragment);
  if (reach !== undefined) return reach;
  if (hasFragmentArguments(fragment)) throw unsupported(fragment);
  reach = { levels: 0, chain: 0, isDone: false };
  walk.reached.set(fragment, reach);

  const { levels, chain } = walk;
  walk.levels = levelsAbove;
  walk.chain = walk.spreads.length;
  if (fragment.directives?.length) walkDirectives(walk, fragment.directives);
  walkSet(walk, fragment.selectionSet, levelsAbove + 1);
  reach.levels = walk.levels - levelsAbove;
  reach.chain = walk.chain - walk.spreads.length;
  reach.isDone = true;
  walk.levels = levels;
  walk.chain = chain;
  return reach;
}

function walkDirectives(walk: Walk, directives: readonly DirectiveNode[]): void {
  walk.directives += directives.length;
  for (const { name, arguments: args = [] } of directives) {
    walkArguments(walk, args);
    if (name.value !== 'skip' && name.value !== 'include') continue;
    for (const { value } of args) {
      if (value.kind !== VARIABLE) continue;
      walk.conditions ??= new Set();
      walk.conditions.add(value.name.value);
    }
  }
}

function walkArguments(walk: Walk, args: readonly ArgumentNode[]): void {
  for (const { value } of args) walkValue(walk, value, 1);
}

function walkValue(walk: Walk, value: ValueNode, level: number): void {
  if (value.kind !== LIST && value.kind !== OBJECT) return;
  if (level > MAX_NESTING) throw tooDeep('Values', value);
  walk.size += value.kind === LIST ? value.values.length : value.fields.length;
  if (value.kind === LIST) for (const item of value.values) walkValue(walk, item, level + 1);
  else for (const field of value.fields) walkValue(walk, field.value, level + 1);
}

function checkType(type: TypeNode): void {
  let levels = 0;
  for (let inner = type; inner.kind !== NAMED_TYPE; inner = inner.type) {
    if (inner.kind === LIST_TYPE && ++levels > MAX_NESTING) throw tooDeep('List types', type);
  }
}

/** A response repeats an alias for each item of the lists around it, so a long one is as dear as many fields. */
const MAX_ALIAS = 256;

const tooLong = (node: FieldNode) =>
  new AnalysisLimitError(
    `The alias of "${shorten(node.name.value)}" is too long.`,
    node,
    MAX_ALIAS,
    node.alias?.value.length,
  );

const unsupported = (node: FragmentSpreadNode | FragmentDefinitionNode) =>
  new AnalysisLimitError(
    `Fragment "${shorten(node.name.value)}" has arguments. They are experimental, and can't be measured.`,
    node,
  );

function cycleError(spreads: readonly FragmentSpreadNode[], { name }: FragmentDefinitionNode) {
  const entry = spreads.findLastIndex(
    (spread, i) => i < spreads.length - 1 && spread.name.value === name.value,
  );
  const cycle = spreads.slice(entry + 1);
  const via = cycle.slice(0, -1).map((spread) => `"${spread.name.value}"`);
  const message = `Cannot spread fragment "${name.value}" within itself`;
  return new FragmentCycleError(via.length > 0 ? `${message} via ${via.join(', ')}.` : `${message}.`, {
    nodes: cycle,
  });
}
