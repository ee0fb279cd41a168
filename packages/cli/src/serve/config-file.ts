import type { LoadedConfig } from '../load/config.js';
import { readText } from '../load/text.js';
import { displayPath } from '../position.js';

/** The file that a change to the options goes in. */
export interface ConfigFile {
  readonly name: string;
  /**
   * - `inUse`: it was read, and has a place for more options.
   * - `blank`: it was read, but is JSON with no options, so all of it can be replaced.
   * - `awaited`: there is none, and the server reads this one as soon as it is made.
   * - `unread`: the server was started so that it reads none.
   */
  readonly state: 'inUse' | 'blank' | 'awaited' | 'unread';
  /** Set if the file exports options that it doesn't write out: that statement, and the options' name in it. */
  readonly borrows?:
    | { readonly statement: string; readonly name: string; readonly from?: string | undefined }
    | undefined;
}

export const isRead = ({ state }: ConfigFile) => state === 'inUse' || state === 'blank';

/** `path` is what `loadConfig` was given. */
export async function describeConfigFile(
  path: string | false | undefined,
  loaded: LoadedConfig,
): Promise<ConfigFile> {
  const [file] = loaded.files;
  if (file) {
    const isBlank = /\.json$/i.test(file) && Object.keys(loaded.config).length === 0;
    return {
      name: displayPath(file),
      state: isBlank ? 'blank' : 'inUse',
      borrows: borrowedIn(await readText(file)),
    };
  }
  // The project may have a config that this server was told to leave out. The advice must not overwrite it.
  if (path === false) return { name: 'explorer.config.json', state: 'unread' };
  return { name: 'graphql-toll.config.json', state: 'awaited' };
}

const EXPORT =
  /(?<=^|;\s*)(?:export default|module\.exports\s*=)\s*((?:require\([^)]*\))?[\w$.]+)(?: (?:satisfies|as) [\w.]+(?:<.*>)?)?(?=\s*(?:;|$|\/\/))/m;
const RE_EXPORT = /^export\s*\{\s*(?:([\w$]+) as )?default\s*\}\s*from\s*(['"].+?['"])/m;

function borrowedIn(text: string): ConfigFile['borrows'] {
  const [passed, imported = 'default', from] = RE_EXPORT.exec(text) ?? [];
  if (passed) return { statement: passed, name: imported, from };
  const [statement, name] = EXPORT.exec(text) ?? [];
  const isWritten = [...text.matchAll(/(?:const|let|var) ([\w$]+)[^=]*=\s*\{/g)].some(
    ([, own]) => own === name,
  );
  return statement && name && !isWritten ? { statement, name } : undefined;
}
