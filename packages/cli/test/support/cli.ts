import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { onTestFinished, vi } from 'vitest';
import { run } from '../../src/program.js';

export const schema = `
  type Query {
    me: User
    users(first: Int): [User!]!
    teams: [Team!]!
  }
  type User {
    id: ID!
    name: String
    friends(first: Int): [User!]!
    teams: [Team!]!
    tags: [String!]!
  }
  type Team {
    name: String
    badges: [Badge!]!
    owner: User
  }
  type Badge {
    name: String
  }
`;

/** Makes a folder with these files and the usual `schema.graphql`, and works in it until the test ends. */
export function inProject(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'toll-cli-')));
  const before = process.cwd();
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  write({ 'schema.graphql': schema, ...files });
  return folder;
}

export function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    const isText = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(path, isText ? content : JSON.stringify(content, null, 2));
  }
}

/** Runs the command in this process, so with the graphql version under test. A string is split at spaces. */
export async function toll(args, { stdin = '', terminal = false } = {}) {
  const output = { stdout: '', stderr: '' };
  const wasTerminal = [process.stdout.isTTY, process.stderr.isTTY];
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(stdin)])),
    ...['stdout', 'stderr'].map((name) => {
      process[name].isTTY = terminal;
      return vi.spyOn(process[name], 'write').mockImplementation((text) => {
        output[name] += text;
        return true;
      });
    }),
  ];
  try {
    await run(typeof args === 'string' ? args.split(' ') : args);
    return {
      ...output,
      code: process.exitCode ?? 0,
      get json() {
        return JSON.parse(output.stdout);
      },
    };
  } finally {
    process.exitCode = undefined;
    [process.stdout.isTTY, process.stderr.isTTY] = wasTerminal;
    for (const spy of spies) spy.mockRestore();
  }
}

/** `check` on the usual schema, as JSON. `costs` has each operation's complexity by name. */
export async function check(args, options?) {
  const rest = typeof args === 'string' ? args.split(' ') : args;
  const schemaFlags = rest.includes('--schema') ? [] : ['--schema', 'schema.graphql'];
  const result = await toll(['check', '--format', 'json', ...schemaFlags, ...rest], options);
  const { operations, errors } = result.stdout ? result.json : { operations: [], errors: [] };
  const costs = Object.fromEntries(operations.map(({ name, complexity }) => [name, complexity]));
  return { code: result.code, stderr: result.stderr, operations, errors, costs };
}

/** A line of `jsonReporter`, with only what `suggest` reads. */
export function logLine(fields = {}) {
  return JSON.stringify({ v: 1, outcome: 'accepted', complexity: 10, depth: 2, durationMs: 1, ...fields });
}
