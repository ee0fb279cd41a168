import type { LoadedConfig } from '../load/config.js';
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
}

/** `path` is what `loadConfig` was given. */
export function describeConfigFile(path: string | false | undefined, loaded: LoadedConfig): ConfigFile {
  const [file] = loaded.files;
  if (file) {
    const isBlank = /\.json$/i.test(file) && Object.keys(loaded.config).length === 0;
    return { name: displayPath(file), state: isBlank ? 'blank' : 'inUse' };
  }
  // The project may have a config that this server was told to leave out. The advice must not overwrite it.
  if (path === false) return { name: 'explorer.config.json', state: 'unread' };
  return { name: 'graphql-toll.config.json', state: 'awaited' };
}
