import {
  type FieldNode,
  type GraphQLResolveInfo,
  getNamedType,
  isCompositeType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import {
  type AnalysisRequest,
  type Analyzer,
  createAnalyzer,
  defaultEstimators,
  type EstimatorInput,
  type ExplanationNode,
  type ModelOptions,
} from 'graphql-toll';

export type ListSizing = Pick<ExplanationNode, 'size' | 'sizeSource' | 'guessed'>;

export interface SizeReader {
  /** Must see each resolver call, so that the way to a list is known when its size is asked for. */
  enter(info: GraphQLResolveInfo): void;
  sizeOf(info: GraphQLResolveInfo): ListSizing;
}

/** One field of the operation on one object type. All items of the lists above it share it. */
interface Step {
  readonly info: GraphQLResolveInfo;
  readonly parent: Step | undefined;
  sizing?: ListSizing;
}

/**
 * Asks the engine for each list's size, so the mocks follow the very rules that the estimate does. An explanation
 * has only the dearest type of a union, so each list is explained in an operation that selects nothing else.
 */
export function createSizeReader(
  { usual, leastGuess }: SizingAnalyzers,
  request: AnalysisRequest,
): SizeReader {
  const steps = new Map<string, Step>();
  return {
    enter(info) {
      const key = keyOf(info.path);
      if (!steps.has(key)) steps.set(key, { info, parent: steps.get(keyOf(info.path.prev)) });
    },
    sizeOf(info) {
      const step = steps.get(keyOf(info.path)) as Step;
      step.sizing ??= sizingOf(step);
      return step.sizing;
    },
  };

  function sizingOf(step: Step): ListSizing {
    const priced = explainAlone(usual, step);
    const asked = priced.sizeSource === 'defaultListSize' ? explainAlone(leastGuess, step) : priced;
    return asked.guessed ? priced : asked;
  }

  function explainAlone(analyzer: Analyzer, last: Step): ListSizing {
    const typename: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } };
    let selectionSet = isCompositeType(getNamedType(last.info.returnType)) ? only(typename) : undefined;
    let depth = 0;
    for (let step: Step | undefined = last; step; step = step.parent, depth += 1) {
      selectionSet = select(step, selectionSet);
    }
    const operation = { ...last.info.operation, selectionSet: selectionSet as SelectionSetNode };
    let node: ExplanationNode | undefined = analyzer.explain({
      ...request,
      document: { kind: Kind.DOCUMENT, definitions: [operation] },
    }).tree;
    for (; depth > 0; depth -= 1) node = node?.children[0];
    return node ?? { size: 0, sizeSource: 'none', guessed: false };
  }
}

export interface SizingAnalyzers {
  readonly usual: Analyzer;
  /** A hint such as `count: 2` never lowers a price, but a resolver obeys it. Under the least guess it always shows. */
  readonly leastGuess: Analyzer;
}

export function createSizingAnalyzers(options: ModelOptions): SizingAnalyzers {
  return {
    usual: createSizingAnalyzer(options),
    leastGuess: createSizingAnalyzer({ ...options, defaultListSize: 1 }),
  };
}

/** The user's sizes without the user's weights: at a weight of 1, the one selected type is always the dearest. */
function createSizingAnalyzer(options: ModelOptions): Analyzer {
  const {
    estimators = defaultEstimators,
    slicingArguments,
    sizedFields,
    listSizes,
    defaultListSize,
  } = options;
  function sizeAlone(input: EstimatorInput) {
    const multipliers = declaredMultipliers(input);
    if (multipliers.length > 0) return { size: input.multiplier(multipliers) };
    for (const estimator of estimators) {
      const answer = estimator(input);
      if (typeof answer === 'object') return { size: answer.size };
      if (answer !== undefined && !Number.isNaN(answer)) break;
    }
    return 1;
  }
  return createAnalyzer({
    estimators: [sizeAlone],
    // A model that doesn't price `first` doesn't stop a resolver from obeying it.
    slicingArguments: slicingArguments?.length ? slicingArguments : undefined,
    sizedFields,
    listSizes,
    defaultListSize,
    zeroMeansEmpty: true,
    onWarning() {},
  });
}

function declaredMultipliers({ fieldDef }: EstimatorInput): string[] {
  const argument = fieldDef.astNode?.directives
    ?.find(({ name }) => name.value === 'complexity')
    ?.arguments?.find(({ name }) => name.value === 'multipliers');
  return argument
    ? [valueFromASTUntyped(argument.value)].flat().filter((name) => typeof name === 'string')
    : [];
}

function select({ info, parent }: Step, below: SelectionSetNode | undefined): SelectionSetNode {
  // A meter takes a resolver that reads its node's selection for one that loads it all, so the node is not spread.
  const { kind, name, arguments: args = [] } = info.fieldNodes[0] as FieldNode;
  const field = only({ kind, name, arguments: args, selectionSet: below });
  if (!parent || getNamedType(parent.info.returnType) === info.parentType) return field;
  return only({
    kind: Kind.INLINE_FRAGMENT,
    typeCondition: { kind: Kind.NAMED_TYPE, name: { kind: Kind.NAME, value: info.parentType.name } },
    selectionSet: field,
  });
}

function only(selection: SelectionNode): SelectionSetNode {
  return { kind: Kind.SELECTION_SET, selections: [selection] };
}

function keyOf(path: GraphQLResolveInfo['path'] | undefined): string {
  if (!path) return '';
  return typeof path.key === 'number' ? keyOf(path.prev) : `${keyOf(path.prev)}/${path.typename}.${path.key}`;
}
