import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createSchema } from 'graphql-yoga';
import { readMarkdown } from './markdown.js';

const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const blocksIn = (page: string) => readMarkdown(readFileSync(fromRoot(page), 'utf8')).blocks;

/** The first code block of a page that has some text. */
export function codeWith(page: string, text: string): string {
  const block = blocksIn(page).find(({ code }) => code.includes(text));
  if (block === undefined) throw new Error(`${page} has no code with "${text}".`);
  return block.code;
}

/** Saves files as a reader would, and imports the first. */
export async function importPasted(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'graphql-toll-manual-'));
  try {
    symlinkSync(fromRoot('node_modules'), join(folder, 'node_modules'), 'junction');
    for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
    return await import(join(folder, Object.keys(files)[0] as string));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The API of the manual's examples. Pages are full, `everyone` has 60,000 rows, and `writes` gets each mutation. */
export function manualSchema(writes: string[] = []) {
  const rows = async (_: unknown, { first = 60_000 }) => Array.from({ length: first }, (_, id) => ({ id }));
  const write = (name: string) => () => ({ id: writes.push(name) });
  return createSchema({
    typeDefs: `
      type Query { users(first: Int): [User] everyone: [User] }
      type User { id: ID friends(first: Int): [User] broken: ID }
      type Order { id: ID watchers: [User] }
      type Mutation { pay: Order archive: Order ship: Order }
    `,
    resolvers: {
      Query: { users: rows, everyone: rows },
      User: { friends: rows, broken: () => new Error('Broken.') },
      Order: { watchers: rows },
      Mutation: { pay: write('pay'), archive: write('archive'), ship: write('ship') },
    },
  });
}
