// What `explain` and the explorer say about an operation's guessed sizes, and how to settle them.
import { getNullableType, isInterfaceType, isListType, isObjectType } from 'graphql';
import {
  type AnalysisRequest,
  type Assumption,
  createAnalyzer,
  type Explanation,
  type ExplanationNode,
  type GateOptions,
} from 'graphql-toll';
import {
  CHECK_ARGUMENTS,
  CHOOSE_ARGUMENTS,
  describeFinding,
  doubtfulArguments,
  entryFor,
  hiddenBy,
  isUndecided,
  type ListSizes,
  type SizeFinding,
} from './findings.js';

export interface Guess {
  readonly coordinate: string;
  readonly size: number;
}

export interface GuessAdvice {
  /** One for each field, with the entries of `listSizes` that would help it. */
  readonly guesses: readonly (Guess & { readonly entries: ListSizes })[];
  readonly notes: readonly string[];
}

export function adviseOnGuesses(
  { assumptions, tree }: Explanation,
  request: AnalysisRequest,
  options: GateOptions,
  findings: readonly SizeFinding[],
): GuessAdvice {
  if (guessesIn(assumptions).length === 0) return { guesses: [], notes: [] };
  const nodes = nodesOf(tree);
  const isSelected = ({ coordinate }: SizeFinding) => nodes.some((node) => node.coordinate === coordinate);
  const cases = guessesIn(assumptions).map((guess) => {
    const hidden = hiddenBy(guess.coordinate, findings);
    const selected = hidden.filter(isSelected);
    // A list can be below several pages. An entry for the list itself needs the entries of them all.
    const about = selected.length > 0 ? selected : hidden;
    const declarable = about.filter((one) => one.reason !== 'unreadable' && !isUndecided(one));
    const isBlocked = declarable.length < about.length;
    const entries: ListSizes = Object.fromEntries(
      declarable.map((one) => [one.coordinate, entryFor(one, options)]),
    );
    return { ...guess, about, isBlocked, entries, sizedBy: selected.length > 0 ? selected : [guess] };
  });

  // The engine is asked what each step settles, so its rules are not repeated here.
  const stillGuessed = () => {
    const left = guessesWith(Object.assign({}, ...cases.map(({ entries }) => entries)), request, options);
    return cases.filter(
      ({ coordinate, sizedBy, isBlocked }) =>
        !isBlocked && (left.has(coordinate) || sizedBy.some((field) => left.has(field.coordinate))),
    );
  };
  for (const { entries, sizedBy, size } of [
    ...cases.filter(({ about }) => about.length === 0),
    ...stillGuessed(),
  ]) {
    for (const { coordinate } of sizedBy) {
      const entry = entries[coordinate] ?? options.listSizes?.[coordinate];
      entries[coordinate] = { ...entry, assumedSize: entry?.assumedSize ?? size };
    }
  }
  const lasting = stillGuessed();
  for (const guess of lasting) {
    // An entry that leaves the guess is still offered if it takes the place of `defaultListSize` in it.
    const isDefaulted = nodes.some(
      ({ sizeSource, sizedBy }) => sizeSource === 'defaultListSize' && sizedBy === guess.coordinate,
    );
    if (!isDefaulted && guess.about.length === 0) guess.entries = {};
  }

  const isLeftOut = (finding: SizeFinding) =>
    finding.reason === 'optional' &&
    cases.some((guess) => guess.coordinate === finding.coordinate && !lasting.includes(guess));
  const about = [...new Set(cases.flatMap((guess) => guess.about)), ...findings.filter(isLeftOut)];
  const doubtful = about.flatMap((one) =>
    doubtfulArguments(one).map((path) => `"${path}" of ${one.coordinate}`),
  );
  return {
    guesses: cases.map(({ coordinate, size, entries }) => ({ coordinate, size, entries })),
    notes: [
      ...about.map((finding) => describeFinding(finding, options)),
      ...(about.some((one) => one.reason === 'unread' && !isUndecided(one)) ? [CHECK_ARGUMENTS] : []),
      ...(doubtful.length > 0
        ? [
            `These arguments may be no sizes, so they are not proposed: ${doubtful.join(', ')}.`,
            ...CHOOSE_ARGUMENTS,
          ]
        : []),
      ...lasting.map((guess) => whyItLasts(guess, request)),
    ],
  };
}

const nodesOf = (node: ExplanationNode): ExplanationNode[] => [node, ...node.children.flatMap(nodesOf)];

function guessesIn(assumptions: readonly Assumption[]): Guess[] {
  const lists = assumptions.filter((assumption) => assumption.kind === 'list');
  return [...new Map(lists.map((guess) => [guess.coordinate, guess])).values()];
}

function guessesWith(entries: ListSizes, request: AnalysisRequest, options: GateOptions): Set<string> {
  const listSizes = { ...options.listSizes, ...entries };
  try {
    const { assumptions } = createAnalyzer({ ...options, listSizes, onWarning() {} }).analyze(request);
    return new Set(guessesIn(assumptions).map(({ coordinate }) => coordinate));
  } catch {
    // This runs the user's estimators again. If one fails now, the price that they gave before still stands.
    return new Set();
  }
}

function whyItLasts({ coordinate }: Guess, request: AnalysisRequest): string {
  return isListOfLists(coordinate, request)
    ? `${coordinate} is a list of lists. Its inner lists always get defaultListSize, so set that option high enough for them.`
    : `${coordinate} is given a size that is 0, negative, null or empty, which many resolvers ignore. Ask for 1 item or more to end the guess, or declare its maxSize.`;
}

function isListOfLists(coordinate: string, { schema }: AnalysisRequest): boolean {
  const [typeName = '', fieldName = ''] = coordinate.split('.');
  const owner = schema.getType(typeName);
  const field = isObjectType(owner) || isInterfaceType(owner) ? owner.getFields()[fieldName] : undefined;
  const type = getNullableType(field?.type);
  return isListType(type) && isListType(getNullableType(type.ofType));
}
