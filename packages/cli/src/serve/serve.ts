import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { isAbsolute } from 'node:path';
import { describeError, InputError } from '../input-error.js';
import { configCandidates } from '../load/config.js';
import { displayPath } from '../position.js';
import type { ProjectEntry } from '../project/entry.js';
import { readProjects } from '../project/find-projects.js';
import { mainOf } from '../project/targets.js';
import type { Log } from './log.js';
import { loadPageFiles } from './page-files.js';
import { configPathOf, loadProject, type ProjectSource } from './project.js';
import { createRouter } from './router.js';
import { createSite } from './site.js';
import { watchFiles } from './watch.js';
import { candidateFiles, sourcesAround } from './watched-files.js';

export interface ServeOptions extends Omit<ProjectSource, 'entry'> {
  readonly host: string;
  readonly port: number;
  readonly log: Log;
}

export interface DebugServer {
  /** The explorer's address, with a closing slash. */
  readonly url: string;
  readonly name: string;
  readonly isLoopback: boolean;
  close(): Promise<void>;
}

/** Starts the debug server. Files that stop loading later leave the last good version in place. */
export async function serve(options: ServeOptions): Promise<DebugServer> {
  const { host, port, log } = options;
  const source = { ...options, entry: options.schema ? undefined : await findEntry(log) };
  const load = async () => createSite(await loadProject(source), log);
  let site = await load();
  let problem: string | undefined;
  let blamed: string[] = [];

  const router = createRouter({
    host,
    log,
    pageFiles: await loadPageFiles(),
    current: () => ({ site, problem }),
  });
  const server = createServer(router);
  const { address, port: boundPort } = await listen(server, host, port);

  const stop = new AbortController();
  const listFiles = async () => [
    ...site.project.files,
    ...blamed,
    ...(problem ? await sourcesAround([...site.project.files, ...blamed]) : []),
    ...configCandidates(configPathOf(source)),
    ...(await candidateFiles(source)),
  ];
  await watchFiles(listFiles, reload, stop.signal);

  return {
    url: `http://${hostInUrl(host)}:${boundPort}/`,
    name: site.project.name,
    isLoopback: address === '::1' || address.startsWith('127.'),
    async close() {
      stop.abort();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };

  async function reload(): Promise<void> {
    try {
      site = await load();
      problem = undefined;
      blamed = [];
      log('note', 'Reloaded.');
    } catch (error) {
      problem = `Still using the last version that loaded. ${describeError(error)}`;
      // The fault can be in a file that the last good version didn't import, and mending it must reload too.
      const file = error instanceof InputError ? error.position?.file : undefined;
      blamed = file && isAbsolute(file) ? [file] : [];
      log('error', problem);
    }
  }
}

async function findEntry(log: Log): Promise<ProjectEntry | undefined> {
  const entries = await readProjects();
  const entry = mainOf(entries);
  if (!entry && entries[0]) {
    log(
      'note',
      `${displayPath(entries[0].file)} has several projects, so this is the demo. Pass a schema with --schema.`,
    );
  }
  return entry;
}

async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') {
      throw new InputError(
        `Port ${port} is taken. Choose another with --port, or any free one with --port 0.`,
      );
    }
    throw new InputError(`Can't listen on ${host}, port ${port}: ${describeError(error)}`);
  }
}

function hostInUrl(host: string): string {
  if (host === '0.0.0.0' || host === '::') return 'localhost';
  return isIPv6(host) ? `[${host}]` : host;
}
