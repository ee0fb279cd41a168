import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { serve } from '../../src/serve/serve.js';

/** Serves the demo, or the given files from a temporary folder, until the test ends. */
export async function start(files: Record<string, string> = {}, options = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'toll-serve-'));
  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  const named = (start: string) =>
    Object.keys(files)
      .filter((name) => name.startsWith(start))
      .map((name) => join(dir, name));

  const logs: string[] = [];
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const server = await serve({
    schema: named('schema.'),
    config: named('config.')[0] ?? false,
    host: '127.0.0.1',
    port: 0,
    log: (level, message) => logs.push(`${level}: ${message}`),
    ...(typeof options === 'function' ? options(dir) : options),
  });
  let closed;
  const close = () => (closed ??= server.close());
  onTestFinished(close);
  return { ...server, ...clientOf(server.url), close, dir, write, logs };
}

/** Runs in the temporary folder with no `--config`, so the server looks for the project's config itself. */
export function startInProject(files: Record<string, string>) {
  return start(files, (dir) => {
    const before = process.cwd();
    process.chdir(dir);
    onTestFinished(() => process.chdir(before));
    return { schema: Object.keys(files).filter((name) => name.startsWith('schema.')), config: undefined };
  });
}

export function clientOf(url: string) {
  const post = (path: string, body: unknown, headers = {}) =>
    fetch(url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const ask =
    (path: string) =>
    async (query: string, { settings = '', ...rest }: Record<string, unknown> = {}) =>
      (await post(`${path}?${settings}`, { query, ...rest })).json();
  const get = async (path: string) => (await fetch(url + path)).json();
  return { post, get, run: ask('graphql'), quote: ask('api/quote') };
}

export const shop = /* GraphQL */ `
  type Query {
    shelves(first: Int): [Shelf!]!
    shelf(id: ID!): Shelf
  }
  type Shelf {
    id: ID!
    name: String!
    boxes(first: Int): [Box!]!
    spares: [Box!]!
  }
  type Box {
    id: ID!
    shelf: Shelf!
  }
`;
