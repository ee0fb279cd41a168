import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { watch } from 'chokidar';
import { describeError, InputError } from '../input-error.js';
import { configCandidates, projectFolders } from '../load/config.js';
import { isGraphqlFile, isModule } from '../load/find-files.js';
import { isUrl } from '../load/schema.js';
import { readText } from '../load/text.js';
import type { Log } from './log.js';
import { configPathOf, loadProject, type ProjectSource, pointersOf } from './project.js';
import { createSite, type Served } from './site.js';

const SETTLE_MS = 50;
const RETRY_MS = 1000;

/** Keeps `served` up to date with the project's files. Returns a function that stops watching. */
export async function watchProject(project: ProjectSource, served: Served, log: Log) {
  /** The file or URL for which loading fails. */
  let blamed = '';
  const inUse = () => [...served.site.project.files, blamed].filter(isAbsolute);
  const known = () => [...inUse(), ...configCandidates(configPathOf(project))];
  // A module often reads SDL without importing it, and one that failed doesn't tell what it would have imported.
  const packageOf = (file: string) => (isModule(file) ? projectFolders(dirname(file)).slice(-1) : []);
  const listPaths = () => new Set([...known(), ...inUse().flatMap(packageOf), ...patternFolders(project)]);
  let paths = listPaths();
  if (paths.size === 0) return async () => {};

  const ignored = (path: string) => /^(node_modules$|\.)/.test(basename(path)) && !paths.has(resolve(path));
  const watcher = watch([...paths], { ignored, ignoreInitial: true, ignorePermissionErrors: true });
  const texts = new Map<string, string | null>();
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();
  watcher.on('error', (error) => log('warning', `A change may go unseen: ${describeError(error)}`));
  watcher.on('all', async (_event, file) => {
    if (known().includes(file)) return reloadIn(SETTLE_MS);
    if (!isGraphqlFile(file) && !(served.problem && (isModule(file) || file.endsWith('.json')))) return;
    // A code-first module writes its SDL each time that it runs.
    const text = await readText(file).catch(() => null);
    if (texts.get(file) !== text) reloadIn(SETTLE_MS);
    texts.set(file, text);
  });
  await new Promise<void>((done) => watcher.once('ready', done));
  return () => watcher.close();

  function reloadIn(ms: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(reload)), ms).unref();
  }

  async function reload(): Promise<void> {
    if (watcher.closed) return;
    try {
      served.site = await createSite(await loadProject(project), log);
      [served.problem, blamed] = [undefined, ''];
      log('note', 'Reloaded.');
    } catch (error) {
      const problem = `Still using the last version that loaded. ${describeError(error)}`;
      if (problem !== served.problem) log('error', problem);
      [served.problem, blamed] = [problem, (error instanceof InputError && error.position?.file) || ''];
    }
    paths = listPaths();
    if (!watcher.closed) watcher.add([...paths]);
    // No file changes when a server comes back.
    if (isUrl(blamed)) reloadIn(RETRY_MS);
  }
}

/** Each path that names the schema, and the folder that each glob starts in. */
function patternFolders(project: ProjectSource): string[] {
  return pointersOf(project)
    .filter((pointer) => !isUrl(pointer) && !pointer.startsWith('!'))
    .map((pattern) => resolve(dirname(project.entry?.file ?? '.'), pattern.replace(/[^/\\]*[*?{[].*/, '')));
}
