import type {
  ArgumentNode,
  DirectiveNode,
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
import { hasFragmentArguments } from '../schema/graphql-versions.js';
import { NONE, pushed } from '../values.js';
import { extraForDigits } from './arguments.js';
import type { Definitions } from './definitions.js';
import { MAX_NAME } from './tokens.js';

/** What can be said of some definitions, and the fragments that they reach, with no schema. */
export interface Outline {
  /** The selections, list items and object fields written, each counted once. */
  size: number;
  directives: number;
  /** Whether some field has more than `LARGE_ARGUMENTS` values written in its arguments. */
  hasLargeArguments: boolean;
  /** The variables that `@skip` and `@include` read. */
  conditions: readonly string[];
}

export const LARGE_ARGUMENTS = 100;

/** How far down a selection set reaches: in selections, and in a chain of fragments. */
interface Reach {
  levels: number;
  chain: number;
}

interface Walk extends Outline {
  readonly fragments: Definitions['fragments'];
  /** `null` for a fragment that is being walked. */
  reached: Map<FragmentDefinitionNode, Reach | null> | undefined;
  readonly spreads: FragmentSpreadNode[];
}

const newWalk = (fragments: Definitions['fragments']): Walk => ({
  fragments,
  size: 0,
  directives: 0,
  hasLargeArguments: false,
  conditions: NONE,
  reached: undefined,
  spreads: [],
});

/** Throws on a fragment cycle or on nesting past the limit. Whatever passes is safe to walk by recursion. */
export function outlineOf(
  definitions: readonly ExecutableDefinitionNode[],
  fragments: Definitions['fragments'],
): Outline {
  const walk = newWalk(fragments);
  for (const definition of definitions) {
    if (definition.kind === 'FragmentDefinition') reachOf(walk, definition, 0);
    else walkOperation(walk, definition);
  }
  const { size, directives, hasLargeArguments } = walk;
  const conditions = walk.conditions.length > 1 ? [...new Set(walk.conditions)] : walk.conditions;
  return { size, directives, hasLargeArguments, conditions };
}

function walkOperation(walk: Walk, operation: OperationDefinitionNode): void {
  for (const variable of operation.variableDefinitions ?? NONE) {
    checkType(variable.type);
    if (variable.defaultValue) walkValue(walk, variable.defaultValue, 1);
    if (variable.directives?.length) walkDirectives(walk, variable.directives);
  }
  if (operation.directives?.length) walkDirectives(walk, operation.directives);
  walkSet(walk, { levels: 0, chain: 0 }, operation.selectionSet, 1);
}

function walkSet(walk: Walk, reach: Reach, set: SelectionSetNode, level: number): void {
  if (level > MAX_NESTING) throw tooDeep('Selections', set);
  if (level > reach.levels) reach.levels = level;
  walk.size += set.selections.length;
  for (const selection of set.selections) {
    if (selection.directives?.length) walkDirectives(walk, selection.directives);
    if (selection.kind === 'Field') {
      if (selection.alias !== undefined && selection.alias.value.length > MAX_NAME) throw tooLong(selection);
      if (selection.arguments?.length) walkArguments(walk, selection.arguments);
      if (selection.selectionSet) walkSet(walk, reach, selection.selectionSet, level + 1);
    } else if (selection.kind === 'InlineFragment') walkSet(walk, reach, selection.selectionSet, level + 1);
    else walkSpread(walk, reach, selection, level);
  }
}

function walkSpread(walk: Walk, reach: Reach, spread: FragmentSpreadNode, level: number): void {
  if (hasFragmentArguments(spread)) throw unsupported(spread);
  const fragment = walk.fragments.get(spread.name.value);
  if (fragment === undefined) return;
  if (walk.spreads.push(spread) > MAX_NESTING) throw tooDeep('Fragments', spread);
  const inner = reachOf(walk, fragment, level - 1);
  if (inner === null) throw cycleError(walk.spreads, fragment);
  walk.spreads.pop();
  reach.levels = Math.max(reach.levels, level - 1 + inner.levels);
  reach.chain = Math.max(reach.chain, 1 + inner.chain);
  if (reach.levels > MAX_NESTING) throw tooDeep('Selections', spread);
  if (reach.chain > MAX_NESTING) throw tooDeep('Fragments', spread);
}

function reachOf(walk: Walk, fragment: FragmentDefinitionNode, levelsAbove: number): Reach | null {
  walk.reached ??= new Map();
  const known = walk.reached.get(fragment);
  if (known !== undefined) return known;
  if (hasFragmentArguments(fragment)) throw unsupported(fragment);
  walk.reached.set(fragment, null);
  const reach = { levels: 0, chain: 0 };
  if (fragment.directives?.length) walkDirectives(walk, fragment.directives);
  walkSet(walk, reach, fragment.selectionSet, levelsAbove + 1);
  reach.levels -= levelsAbove;
  walk.reached.set(fragment, reach);
  return reach;
}

function walkDirectives(walk: Walk, directives: readonly DirectiveNode[]): void {
  walk.directives += directives.length;
  for (const { name, arguments: args = [] } of directives) {
    walkArguments(walk, args);
    if (name.value !== 'skip' && name.value !== 'include') continue;
    for (const { value } of args) {
      if (value.kind === 'Variable') walk.conditions = pushed(walk.conditions, value.name.value);
    }
  }
}

function walkArguments(walk: Walk, args: readonly ArgumentNode[]): void {
  const before = walk.size;
  for (const { value } of args) walkValue(walk, value, 1);
  if (walk.size - before > LARGE_ARGUMENTS) walk.hasLargeArguments = true;
}

function walkValue(walk: Walk, value: ValueNode, level: number): void {
  walk.size += extraForDigits(value);
  if (value.kind !== 'ListValue' && value.kind !== 'ObjectValue') return;
  if (level > MAX_NESTING) throw tooDeep('Values', value);
  walk.size += value.kind === 'ListValue' ? value.values.length : value.fields.length;
  if (value.kind === 'ListValue') for (const item of value.values) walkValue(walk, item, level + 1);
  else for (const field of value.fields) walkValue(walk, field.value, level + 1);
}

function checkType(type: TypeNode): void {
  let levels = 0;
  for (let inner = type; inner.kind !== 'NamedType'; inner = inner.type) {
    if (inner.kind === 'ListType' && ++levels > MAX_NESTING) throw tooDeep('List types', type);
  }
}

/** A response repeats an alias for each item of the lists around it, so a long one is as dear as many fields. */
const tooLong = (node: FieldNode) =>
  new AnalysisLimitError(
    `The alias of "${shorten(node.name.value)}" is too long.`,
    node,
    MAX_NAME,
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

export function fragmentsReachedBy(
  operation: OperationDefinitionNode,
  fragments: Definitions['fragments'],
): FragmentDefinitionNode[] {
  const walk = newWalk(fragments);
  walkOperation(walk, operation);
  return [...(walk.reached?.keys() ?? [])];
}
