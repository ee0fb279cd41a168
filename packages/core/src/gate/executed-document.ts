// What runs must be what was priced, and graphql-jit can run more. Its caches keep the first operation that they see of a
// document. And where a skipped field merges with one that is not, it runs the fragments inside the skipped one.

import {
  type DocumentNode,
  type ExecutionArgs,
  getOperationAST,
  Kind,
  type OperationDefinitionNode,
  parse,
  type SelectionNode,
  type SelectionSetNode,
  visit,
} from 'graphql';
import { cached, memoized } from '../caches.js';
import { directiveNamed, valueNamed } from '../document/arguments.js';
import { definitionsOf } from '../document/definitions.js';
import { responseKeyOf } from '../document/merge-fields.js';

type Request = Pick<ExecutionArgs, 'document' | 'operationName' | 'variableValues'>;

/** A client can vary its conditions without end. */
const MOST_VARIANTS = 32;

const [SKIPPED] = (
  parse('{ __typename @skip(if: true) }', { noLocation: true }).definitions[0] as OperationDefinitionNode
).selectionSet.selections;

const factsOf = memoized((document: DocumentNode) => ({
  operations: definitionsOf(document).operations,
  risky: riskySelections(document),
  variants: new Map<string, DocumentNode>(),
}));

/** The document itself if it can't be misread. Equal requests get the same copy, so a compiler's cache still hits. */
export function documentToExecute({ document, operationName, variableValues }: Request): DocumentNode {
  const { operations, risky, variants } = factsOf(document);
  if (operations.length < 2 && risky.length === 0) return document;
  const operation = getOperationAST(document, operationName);
  if (!operation) return document;
  const skips = risky.map((selection) => isSkipped(selection, operation, variableValues));
  if (operations.length < 2 && !skips.includes(true)) return document;

  if (variants.size >= MOST_VARIANTS + operations.length) variants.clear();
  return cached(variants, `${operations.indexOf(operation)} ${skips.map(Number).join('')}`, () => {
    const definitions = document.definitions.filter(
      (node) => node === operation || node.kind !== Kind.OPERATION_DEFINITION,
    );
    const alone: DocumentNode = { kind: Kind.DOCUMENT, definitions };
    const skipped = new Set<unknown>(risky.filter((_, index) => skips[index]));
    return skipped.size === 0
      ? alone
      : visit(alone, { enter: (node) => (skipped.has(node) ? SKIPPED : undefined) });
  });
}

/** The selections with a condition that have a fragment below a field whose response key is written twice. */
function riskySelections(document: DocumentNode): SelectionNode[] {
  const { operations, fragments } = definitionsOf(document);
  const uses = new Map<string, number>();
  const conditional: SelectionNode[] = [];
  const withFragments = new Set<SelectionSetNode>();

  function read(set: SelectionSetNode): boolean {
    for (const selection of set.selections) {
      if (selection.directives?.length) conditional.push(selection);
      const inner = selection.kind === Kind.FRAGMENT_SPREAD ? undefined : selection.selectionSet;
      if ((inner && read(inner)) || selection.kind !== Kind.FIELD) withFragments.add(set);
      if (inner && selection.kind === Kind.FIELD)
        uses.set(responseKeyOf(selection), (uses.get(responseKeyOf(selection)) ?? 0) + 1);
    }
    return withFragments.has(set);
  }
  for (const { selectionSet } of [...operations, ...fragments.values()]) read(selectionSet);

  const answers = new Map<SelectionSetNode, boolean>();
  function isRisky(selection: SelectionNode): boolean {
    const set = (selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection)
      ?.selectionSet;
    if (set === undefined) return false;
    if (selection.kind === Kind.FIELD)
      return withFragments.has(set) && (uses.get(responseKeyOf(selection)) ?? 0) > 1;
    // The first answer ends a cycle of fragments.
    if (!answers.has(set)) answers.set(set, false).set(set, set.selections.some(isRisky));
    return answers.get(set) === true;
  }
  return conditional.filter(isRisky);
}

function isSkipped(
  { directives }: SelectionNode,
  { variableDefinitions }: OperationDefinitionNode,
  variables: Request['variableValues'],
): boolean {
  const condition = (name: string): unknown => {
    let value = valueNamed(directiveNamed(directives, name)?.arguments, 'if');
    if (value?.kind === Kind.VARIABLE) {
      const variable = value.name.value;
      if (variables && Object.hasOwn(variables, variable)) return variables[variable];
      value = variableDefinitions?.find((each) => each.variable.name.value === variable)?.defaultValue;
    }
    return value?.kind === Kind.BOOLEAN ? value.value : undefined;
  };
  return condition('skip') === true || condition('include') === false;
}
