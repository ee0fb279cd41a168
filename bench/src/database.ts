// An API over a database that is some milliseconds away, with DataLoader for each relation.
import { setTimeout as sleep } from 'node:timers/promises';
import DataLoader from 'dataloader';
import { createSchema } from 'graphql-yoga';

export const COLUMNS = Array.from({ length: 40 }, (_, index) => `c${index}`);

const RELATIONS = ['posts', 'comments', 'tags'];

const typeDefs = `
  type Query { users(first: Int): [Row!]!  pinned(first: Int): [Row!]! }
  type Row {
    id: ID!
    pinned(first: Int): [Row!]!
    ${RELATIONS.map((name) => `${name}(first: Int): [Row!]!`).join(' ')}
    ${COLUMNS.map((name) => `${name}: String`).join(' ')}
  }`;

interface Data {
  /** How many rows of a relation a parent has. */
  readonly lengthOf?: (id: number) => number;
  readonly relationMs?: number;
}

type Key = readonly [id: number, first: number];
type Page = { readonly first: number };
type Loaders = Record<string, DataLoader<Key, object[]>>;

const AWAY_MS = 2;
const PINNED = 5;
const columns = Object.fromEntries(['id', ...COLUMNS].map((name) => [name, 'some text']));

export function newDatabase({ lengthOf = () => Number.POSITIVE_INFINITY, relationMs = AWAY_MS }: Data = {}) {
  const used = { statements: 0, rows: 0 };

  async function select(keys: readonly Key[], ms: number): Promise<object[][]> {
    used.statements++;
    await sleep(ms);
    return keys.map(([parent, length]) => {
      used.rows += length;
      return Array.from({ length }, (_, index) => ({ ...columns, id: 7 * parent + index }));
    });
  }

  const selectOne = async (length: number) => (await select([[0, length]], AWAY_MS))[0];
  const relation =
    (name: string) =>
    ({ id }: { id: number }, { first }: Page, loaders: Loaders) => {
      loaders[name] ??= new DataLoader((keys) => select(keys, relationMs), { cache: false });
      return loaders[name].load([id, Math.min(first, lengthOf(id))]);
    };
  const pinned = () => selectOne(PINNED);
  const resolvers = {
    Query: { users: (_: unknown, { first }: Page) => selectOne(first), pinned },
    Row: { pinned, ...Object.fromEntries(RELATIONS.map((name) => [name, relation(name)])) },
  };
  return { used, schema: createSchema<Loaders>({ typeDefs, resolvers }) };
}
