import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type DefinitionNode, Source } from 'graphql';
import { InputError } from '../input-error.js';
import { targetOf } from '../load/find-files.js';
import { parseDefinitions } from '../load/graphql-text.js';
import { importedFiles } from '../load/import-lines.js';
import { isJson } from '../load/json.js';
import { readText } from '../load/text.js';
import { displayPath } from '../position.js';
import { manifestSources } from './manifest.js';

export const SCRIPT_EXTENSIONS = 'js jsx mjs cjs ts tsx mts cts vue svelte astro'.split(' ');

const SCRIPT = new RegExp(`\\.(${SCRIPT_EXTENSIONS.join('|')})$`, 'i');

export interface OperationFile {
  readonly file: string;
  readonly kind: 'graphql' | 'script' | 'manifest';
  /** The definitions of each document in the file: the file itself, a template or a manifest's entry. */
  readonly documents: (readonly DefinitionNode[])[];
  /** The files of its `#import` lines or, for a script, the paths of its relative imports. */
  readonly imports: string[];
  /** Whether a tool seems to have written it. */
  readonly isGenerated?: boolean;
}

/** Reads the GraphQL in one file, or in one string of a file. What can't be read goes to `onError`, and the rest is still returned. */
export async function readOperationFile(
  given: string | Source,
  onError: (error: InputError) => void,
): Promise<OperationFile> {
  const file = typeof given === 'string' ? given : given.name;
  const parseEach = (sources: Source[]) =>
    sources.map((source) => {
      try {
        return parseDefinitions(source);
      } catch (error) {
        onError(InputError.from(error, file));
        return [];
      }
    });

  if (typeof given !== 'string') return { file, kind: 'graphql', documents: parseEach([given]), imports: [] };
  try {
    const text = await readText(file);
    const isGenerated = looksGenerated(text, file);
    if (SCRIPT.test(file)) {
      if (!/gql|graphql/i.test(text)) return { file, kind: 'script', documents: [], imports: [] };
      const { scanScript } = await import('./script.js');
      const scanned = scanScript(text, file, onError);
      const imports = scanned.imports
        .filter((imported) => imported.specifier.startsWith('.') && !isRelayArtifact(imported, file))
        .map(({ specifier }) => resolve(dirname(targetOf(file)), specifier));
      return { file, kind: 'script', documents: parseEach(scanned.sources), imports, isGenerated };
    }
    if (isJson(text, file)) {
      return { file, kind: 'manifest', documents: parseEach(manifestSources(text, file)), imports: [] };
    }
    const imports = importedFiles(text, file, onError);
    return { file, kind: 'graphql', documents: parseEach([new Source(text, file)]), imports, isGenerated };
  } catch (error) {
    onError(InputError.from(error, file));
    return { file, kind: 'graphql', documents: [], imports: [] };
  }
}

/**
 * In Relay, `./__generated__/Feed.graphql` means the script `Feed.graphql.ts`. In a fresh checkout its compiler has
 * not written that yet, so the import's form counts too.
 */
function isRelayArtifact(
  { specifier, isTypeOnly }: { specifier: string; isTypeOnly: boolean },
  from: string,
): boolean {
  const path = resolve(dirname(targetOf(from)), specifier);
  if (!specifier.endsWith('.graphql') || existsSync(path)) return false;
  return (
    isTypeOnly ||
    /generated|__\w+__/i.test(specifier) ||
    SCRIPT_EXTENSIONS.some((extension) => existsSync(`${path}.${extension}`))
  );
}

const HEADER_LENGTH = 1000;
const GENERATED_HEADER = /^\s*(?:\/\/|\/?\*|#).*(?:generated|do not (?:edit|modify))/im;
/** GraphQL Code Generator writes no header, but it has its own names. */
const CODEGEN_NAMES = /\bexport const \w+(?:Document|FragmentDoc)\b|\btype Exact</;

/** A guess. It only decides between namesakes: which copy is listed, and which fragment settles an ambiguity. */
function looksGenerated(text: string, file: string): boolean {
  return (
    /generated/i.test(displayPath(file)) ||
    GENERATED_HEADER.test(text.slice(0, HEADER_LENGTH)) ||
    CODEGEN_NAMES.test(text)
  );
}
