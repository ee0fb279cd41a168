import { readFileSync } from 'node:fs';
import { schema as github } from '@octokit/graphql-schema';
import { buildSchema, type GraphQLSchema, parse, print, separateOperations } from 'graphql';
import { corpusPath, hasCorpus } from '../../test/support/corpus.js';

export type Variables = Record<string, unknown>;

export interface Operation {
  readonly source: string;
  readonly variables: Variables;
  /** A new object with other values for each turn, made cheaply enough for a timed loop. */
  readonly variablesAt: (turn: number) => Variables;
}

export interface Workload {
  readonly name: string;
  readonly schema: GraphQLSchema;
  readonly operations: readonly Operation[];
  /** How often a round goes through the operations. */
  readonly passes: number;
}

export const buildGitHub = () => buildSchema(github.idl, { assumeValid: true });

const own = (name: string) => readFileSync(new URL(`../operations/${name}`, import.meta.url), 'utf8');

const [owner, name, q] = ['graphql', 'graphql-js', 'is:open'];

const LITERALS: Record<string, Operation['variablesAt']> = {
  medium: (turn) => ({
    owner,
    name,
    prs: 1 + (turn % 20),
    comments: 1 + (turn % 7),
    withReviews: turn % 2 === 0,
  }),
  large: (turn) => ({
    owner,
    name,
    q,
    ids: turn % 3 === 0 ? ['a'] : ['a', 'b', 'c'],
    n: 1 + (turn % 10),
    events: 1 + (turn % 25),
    withChecks: turn % 2 === 0,
  }),
};

export function gitHubWorkloads(schema = buildGitHub()): Workload[] {
  return Object.entries({ small: 1000, medium: 300, large: 40 }).map(([name, passes]) => ({
    name,
    schema,
    operations: [
      {
        source: own(`${name}.graphql`),
        variables: JSON.parse(own(`${name}.json`)),
        variablesAt: LITERALS[name] ?? (() => ({})),
      },
    ],
    passes,
  }));
}

/** Each operation with its own fragments, as a client sends it. */
export function saleorWorkloads(): Workload[] {
  if (!hasCorpus) {
    console.log('Skipped Saleor: it needs the corpus. Set CORPUS_DIR.');
    return [];
  }
  const read = (name: string) => readFileSync(corpusPath(`saleor/${name}`), 'utf8');
  const documents = separateOperations(parse(read('operations.graphql')));
  const cases: { operationName: string; variables: Variables }[] = read('expected.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const operations = cases.flatMap(({ operationName, variables }) => {
    const document = documents[operationName];
    const variants = Array.from({ length: 16 }, () => otherValues(variables));
    const variablesAt = (at: number) => ({ ...variants[at % variants.length] });
    return document ? [{ source: print(document), variables, variablesAt }] : [];
  });
  return [
    {
      name: 'Saleor',
      schema: buildSchema(read('schema.graphql'), { assumeValid: true }),
      operations,
      passes: 1,
    },
  ];
}

let turn = 0;

/** A new object, as a server's JSON parser makes it, with other sizes, list lengths and conditions than the last. */
export function otherValues(variables: Variables): Variables {
  const vary = (value: unknown): unknown => {
    turn = (turn * 75 + 74) % 65_537;
    if (typeof value === 'number') return 1 + (turn % Math.max(1, value));
    if (typeof value === 'boolean') return turn % 2 === 0;
    return Array.isArray(value) && value.length > 0 ? Array(1 + (turn % 4)).fill(value[0]) : value;
  };
  const entries = Object.entries(variables).map(([name, value]) => [name, vary(value)]);
  return JSON.parse(JSON.stringify(Object.fromEntries(entries)));
}
