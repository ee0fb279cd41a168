import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { describeError, InputError } from '../input-error.js';
import { displayPath } from '../position.js';
import type { ProjectEntry } from '../project/entry.js';
import { readProjects } from '../project/find-projects.js';
import { mainOf } from '../project/targets.js';
import type { Log } from './log.js';
import { loadPageFiles } from './page-files.js';
import { loadProject, type ProjectSource } from './project.js';
import { createRouter } from './router.js';
import { createSite } from './site.js';
import { watchProject } from './watch.js';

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
  const served = { site: await createSite(await loadProject(source), log) };
  const server = createServer(createRouter({ host, log, served, pageFiles: await loadPageFiles() }));
  const { address, port: boundPort } = await listen(server, host, port);
  const stopWatching = await watchProject(source, served, log);

  return {
    url: `http://${hostInUrl(host)}:${boundPort}/`,
    name: served.site.project.name,
    isLoopback: address === '::1' || address.startsWith('127.'),
    async close() {
      await stopWatching();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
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
