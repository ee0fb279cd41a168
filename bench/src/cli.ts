import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { corpusPath, hasCorpus } from '../../test/support/corpus.js';
import { installTarball, locked, userEnv } from '../../test/support/install.js';
import { quantile } from './rounds.js';

const ROUNDS = 21;

/** The least that any checker does. It validates all operations as one document, which is the quickest way. */
const BARE_SCRIPT = `
import { readFileSync } from 'node:fs';
import { buildSchema, parse, validate } from 'graphql';
const [schemaFile, operationsFile] = process.argv.slice(2);
const schema = buildSchema(readFileSync(schemaFile, 'utf8'));
console.log(validate(schema, parse(readFileSync(operationsFile, 'utf8'))).length);
`;

/** Times the installed `graphql-toll check` on Saleor's operations, as a whole process, against a bare script. */
export async function benchCli(): Promise<void> {
  if (!hasCorpus) {
    console.log("Skipped the command's benchmark: it needs the corpus. Set CORPUS_DIR.");
    return;
  }
  const project = await installTarball([locked('graphql')]);
  try {
    await project.write({ 'bare.mjs': BARE_SCRIPT });
    const [schema, operations] = [
      corpusPath('saleor/schema.graphql'),
      corpusPath('saleor/operations.graphql'),
    ];
    const bare = () => time([join(project.dir, 'bare.mjs'), schema, operations], /^\d+\n$/, project.dir);
    const check = () =>
      time([project.bin, 'check', '--schema', schema, operations], /^432 operations/m, project.dir);

    bare();
    check();
    // Taking turns gives both the same share of whatever else the machine is doing.
    const rounds = Array.from({ length: ROUNDS }, () => ({ bare: bare(), check: check() }));
    const ratios = rounds.map(({ bare, check }) => check / bare);
    const medianMs = (name: 'bare' | 'check') =>
      quantile(
        rounds.map((round) => round[name]),
        0.5,
      ).toFixed(0);
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
    console.log(
      `graphql-toll check on Saleor's 432 operations: ${median} times a bare script ` +
        `(quartiles ${low} to ${high}, ${ROUNDS} rounds; ${medianMs('check')} ms against ${medianMs('bare')} ms)`,
    );
  } finally {
    await project.remove();
  }
}

function time(args: readonly string[], expected: RegExp, cwd: string): number {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, env: userEnv(), encoding: 'utf8' });
  const elapsed = performance.now() - start;
  if (!expected.test(stdout)) throw new Error(`"${args.join(' ')}" did not do its work:\n${stderr}`);
  return elapsed;
}
