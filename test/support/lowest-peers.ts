import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { INSTALL_TIMEOUT, installTarball, locked } from './install.js';

/** The first version that each range in `peerDependencies` allows. */
export const LOWEST = Object.fromEntries(
  Object.entries(manifest.peerDependencies).map(([name, range]) => [name, /\d+\.\d+\.\d+/.exec(range)[0]]),
);

/** Installs the tarball for the enclosing tests, beside these versions. `require` loads from that project. */
export function installedWith(versions: Record<string, string>) {
  const installed = {};
  beforeAll(async () => {
    const packages = Object.entries(versions).map(([name, version]) => `${name}@${version}`);
    const sockets = ['ws', '@types/ws', '@types/node'].map((name) => locked(name));
    // graphql-ws before 5.5 doesn't list graphql 16. npm refuses that, where pnpm and Yarn only warn.
    installed.project = await installTarball([...packages, ...sockets, '--legacy-peer-deps']);
    installed.require = createRequire(join(installed.project.dir, 'package.json'));
  }, INSTALL_TIMEOUT);
  afterAll(() => installed.project?.remove());
  return installed;
}
