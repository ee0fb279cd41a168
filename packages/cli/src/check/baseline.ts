import { existsSync } from 'node:fs';
import { mkdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { formatCount, formatNumber, isRecord } from '../../../core/src/internal.js';
import { groupBy } from '../group-by.js';
import { InputError } from '../input-error.js';
import { parseJson } from '../load/json.js';
import { readText } from '../load/text.js';
import { type Finding, type Result, subjectOf } from '../operations/outcome.js';
import { printMessage } from '../output/terminal.js';
import { displayPath } from '../position.js';

const VERSION = 1;
const MEASURES = ['complexity', 'depth'] as const;

interface Entry {
  readonly name: string | null;
  /** Relative to the baseline, so that it reads the same from any folder and on any platform. */
  readonly file: string;
  readonly complexity: number;
  readonly depth: number;
}

export interface Baseline {
  readonly folder: string;
  readonly entries: readonly Entry[];
}

export async function readBaseline(path: string): Promise<Baseline> {
  const file = resolve(path);
  if (!existsSync(file))
    throw new InputError('There is no such baseline. Write it with --update-baseline.', { file });
  const json = parseJson(await readText(file), file);
  if (isRecord(json) && typeof json.version === 'number' && json.version !== VERSION) {
    throw new InputError(
      `The baseline has format version ${json.version}; this command reads version ${VERSION}.`,
      { file },
    );
  }
  if (!isRecord(json) || json.version !== VERSION || !Array.isArray(json.operations)) {
    throw new InputError('It is not a baseline, which has "version" and "operations".', { file });
  }
  const wrong = json.operations.findIndex((entry) => !isEntry(entry));
  if (wrong >= 0) {
    throw new InputError(
      `Entry ${wrong + 1} of the baseline needs a name, a file, a complexity and a depth.`,
      { file },
    );
  }
  return { folder: dirname(file), entries: json.operations };
}

/** Adds a violation for each measure that rose. An operation that the baseline lacks has only the limits. */
export function compareWithBaseline(results: readonly Result[], { folder, entries }: Baseline): Result[] {
  const current = toEntries(results, folder);
  const earlier = pairUp([...current.values()], entries);

  const added = current.size - earlier.size;
  if (added > 0)
    printMessage(
      'note',
      `The baseline lacks ${formatCount(added, 'operation')}. Add with --update-baseline.`,
    );

  return results.map((result) => {
    const now = current.get(result);
    const before = now && earlier.get(now);
    if (!before) return result;
    const rises = MEASURES.filter((measure) => now[measure] > before[measure]).map(
      (measure): Finding => ({
        code: 'BASELINE_EXCEEDED',
        message: `${subjectOf(now.name)} has a ${measure} of ${formatNumber(now[measure])}, up from ${formatNumber(before[measure])} in the baseline.`,
        limit: before[measure],
        value: now[measure],
        position: result.operation.position,
      }),
    );
    return { ...result, violations: [...result.violations, ...rises] };
  });
}

/** Writes a new file and renames it over the old one, so a reader or a crash never leaves half a baseline. */
export async function writeBaseline(path: string, results: readonly Result[]): Promise<void> {
  const file = resolve(path);
  const keyOf = (entry: Entry) => `${entry.file}\0${entry.name}`;
  const operations = [...toEntries(results, dirname(file)).values()].sort(
    (a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)),
  );
  if (existsSync(file)) await refuseToReplaceOther(file);

  const target = await realpath(file).catch(() => file);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    await mkdir(dirname(target), { recursive: true });
    await writeFile(draft, `${JSON.stringify({ version: VERSION, operations }, null, 2)}\n`, { flush: true });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw InputError.from(error, file);
  }
}

/** A slip such as `--baseline feed.graphql` must not cost the user a file. One with merge conflicts is replaced. */
async function refuseToReplaceOther(file: string): Promise<void> {
  const text = await readText(file);
  if (text.trim() === '' || /^\s*\{\s*"version":\s*\d+,\s*"operations":/.test(text)) return;
  await readBaseline(file);
}

function toEntries(results: readonly Result[], folder: string): Map<Result, Entry> {
  const entries = new Map<Result, Entry>();
  for (const result of results) {
    if (!result.analysis) continue;
    const { name, position } = result.operation;
    const { complexity, depth } = result.analysis;
    entries.set(result, { name, file: displayPath(position.file, folder).normalize(), complexity, depth });
  }
  return entries;
}

/**
 * Finds each operation's entry: one of its file and name with the same measures, else the dearest one left of its
 * file and name, else of its name alone, since files move.
 */
function pairUp(current: readonly Entry[], recorded: readonly Entry[]): Map<Entry, Entry> {
  const keys: ((entry: Entry) => unknown[])[] = [
    ({ file, name, complexity, depth }) => [file, name, complexity, depth],
    ({ file, name }) => [file, name],
    ({ file, name }) => (name === null ? [file] : [null, name]),
  ];
  const dearestFirst = (entries: readonly Entry[]) => entries.toSorted((a, b) => b.complexity - a.complexity);
  const pairs = new Map<Entry, Entry>();
  const unused = new Set(dearestFirst(recorded));
  for (const key of keys) {
    const groups = groupBy(unused, (entry) => JSON.stringify(key(entry)));
    for (const entry of dearestFirst(current)) {
      const match = pairs.has(entry) ? undefined : groups.get(JSON.stringify(key(entry)))?.shift();
      if (!match) continue;
      pairs.set(entry, match);
      unused.delete(match);
    }
  }
  return pairs;
}

function isEntry(entry: unknown): entry is Entry {
  return (
    isRecord(entry) &&
    (entry.name === null || typeof entry.name === 'string') &&
    typeof entry.file === 'string' &&
    MEASURES.every((measure) => typeof entry[measure] === 'number')
  );
}
