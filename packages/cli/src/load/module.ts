import { createRequire } from 'node:module';
import { sep } from 'node:path';
import * as graphql from 'graphql';
import * as toll from 'graphql-toll';
import { createJiti, type Jiti } from 'jiti/static';
import { describeError, InputError } from '../input-error.js';
import { readText } from './text.js';
import { rejectingTopLevelAwait } from './top-level-await.js';

export interface LoadedModule {
  readonly exports: unknown;
  /** The module and the project's own files that it imported. */
  readonly files: string[];
}

const { cache } = createRequire(import.meta.url);

/** Runs a JavaScript or TypeScript module. Each call runs it, and the project's files that it imports, afresh. */
export async function loadModule(file: string): Promise<LoadedModule> {
  const source = await readText(file);
  const cachedBefore = new Set(Object.keys(cache));
  const ownFiles = () =>
    Object.keys(cache).filter(
      (path) => !cachedBefore.has(path) && !path.includes(`${sep}node_modules${sep}`),
    );
  const forget = () => {
    for (const path of [file, ...ownFiles()]) delete cache[path];
  };
  const run = (async: boolean) =>
    createLoader(file).evalModule(source, { filename: file, async, forceTranspile: true });

  try {
    let exports: unknown;
    try {
      // Node never forgets an ES module, so files are run as CommonJS unless one has a top-level await.
      exports = run(false);
    } catch (error) {
      if (!(error instanceof Error && error.name === 'SyntaxError')) throw error;
      forget();
      exports = await run(true);
    }
    return { exports, files: [...new Set([file, ...ownFiles()])] };
  } catch (error) {
    throw new InputError(`Loading it failed: ${describeFailure(error)}`, { file });
  } finally {
    forget();
  }
}

/** What a module threw, on one line. A fault in SDL knows its text but not its file, so its line is quoted. */
export function describeFailure(error: unknown): string {
  const [reason = ''] = describeError(error).split('\nRequire stack:');
  const { source, locations: [place] = [] } = Object(error) as Partial<graphql.GraphQLError>;
  const line =
    place &&
    source?.body
      .split(/\r\n|\r|\n/)
      [place.line - 1]?.trim()
      .slice(0, 120);
  const where = place ? ` It is in line ${place.line} of the SDL: ${line || 'its end'}` : '';
  return reason.replace(/\s*\n\s*/g, ' ').trim() + where;
}

function createLoader(file: string): Jiti {
  const transpiling = { fsCache: false, interopDefault: true };
  const options = {
    ...transpiling,
    transform: rejectingTopLevelAwait(createJiti(file, transpiling)),
    // The module must share this process's copies: a schema from another copy of graphql can't be measured.
    virtualModules: { graphql, 'graphql-toll': toll },
  };
  try {
    return createJiti(file, { ...options, tsconfigPaths: true });
  } catch {
    // A tsconfig.json that can't be read matters only to a module that uses its aliases, which then says so.
    return createJiti(file, options);
  }
}
