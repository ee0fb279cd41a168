import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import {
  cp,
  mkdir,
  mkdtemp,
  readdir,
  realpath,
  rename,
  rm,
  stat,
  symlink,
  writeFile,
} from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { glob } from 'tinyglobby';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The timeout for a hook or a test that installs. With a cold cache, npm downloads everything. */
export const INSTALL_TIMEOUT = 600_000;

/** A user's project in a temporary folder, outside the checkout. */
export interface Project {
  readonly dir: string;
  /** Writes files, by their path in the project. */
  write(files: Record<string, string>): Promise<void>;
  /** Runs a program in the project. A failure is a `code` other than 0, not a rejection. */
  run(command: string, args: readonly string[]): Promise<Output>;
  /** The installed `graphql-toll` command, to `run` or to spawn. */
  readonly bin: string;
  remove(): Promise<void>;
}

export interface Output {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Installs the packed tarball with npm, beside `packages`, such as `[locked('graphql')]`.
 * Test files may call it at the same time.
 */
export async function installTarball(packages: readonly string[]): Promise<Project> {
  return install([await packTarball(), ...packages]);
}

/** Makes an empty project and runs `npm install` there. */
export async function install(specifiers: readonly string[]): Promise<Project> {
  const project = await createProject();
  try {
    await mustRun(project.dir, 'npm', ['install', '--prefer-offline', '--no-audit', ...specifiers]);
    return project;
  } catch (error) {
    await project.remove();
    throw error;
  }
}

/** `name@version`, at the version that the workspace package in `folder` has installed. */
export function locked(name: string, folder = '.'): string {
  const manifest = readFileSync(join(root, folder, 'node_modules', name, 'package.json'), 'utf8');
  return `${name}@${JSON.parse(manifest).version}`;
}

export async function createProject(): Promise<Project> {
  const dir = await realpath(await mkdtemp(join(tmpdir(), 'graphql-toll-')));
  await writeFile(join(dir, 'package.json'), '{ "private": true }\n');
  return {
    dir,
    bin: join(dir, 'node_modules/.bin/graphql-toll'),
    async write(files) {
      for (const [path, text] of Object.entries(files)) {
        await mkdir(dirname(join(dir, path)), { recursive: true });
        await writeFile(join(dir, path), text);
      }
    },
    run: (command, args) => run(dir, command, args),
    remove: () => rm(dir, { recursive: true, force: true }),
  };
}

/**
 * Runs `npm pack` on a copy of the working tree, so the checkout's own `dist` plays no part.
 * The tarball is kept under the hash of that tree, and all test files of a run share it.
 */
export async function packTarball(): Promise<string> {
  const files = await glob('**', { cwd: root, ignore: ['**/node_modules', 'dist', '*.tgz'] });
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(`${file}\0`).update(readFileSync(join(root, file)));

  const cache = join(root, 'node_modules/.cache/graphql-toll');
  const tarball = join(cache, `${hash.digest('hex')}.tgz`);
  if (existsSync(tarball)) return tarball;

  await mkdir(cache, { recursive: true });
  await removeStale(cache);
  const copy = await copyFiles(files);
  const destination = await mkdtemp(join(cache, 'pack-'));
  try {
    await symlink(join(root, 'node_modules'), join(copy.dir, 'node_modules'), 'junction');
    await mustRun(copy.dir, 'npm', ['pack', '--pack-destination', destination]);
    const [packed = ''] = await readdir(destination);
    // A rename is atomic, so a test file that packs at the same time never reads half a tarball.
    await rename(join(destination, packed), tarball);
    return tarball;
  } finally {
    await copy.remove();
    await rm(destination, { recursive: true });
  }
}

/** Copies files of the checkout, as they are in the working tree, to a temporary folder. */
export async function copyFiles(files: readonly string[]): Promise<Project> {
  const copy = await createProject();
  await Promise.all(files.map((file) => cp(join(root, file), join(copy.dir, file))));
  return copy;
}

/** Returns what the program printed, and throws with all its output if it fails. */
export async function mustRun(cwd: string, command: string, args: readonly string[]): Promise<string> {
  const { code, stdout, stderr } = await run(cwd, command, args);
  if (code !== 0) throw new Error(`"${command} ${args.join(' ')}" ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/**
 * The environment of a user's shell. Package managers and git hooks pass settings down that would point a child
 * at the checkout, and NODE_PATH would let it load the checkout's packages.
 */
export function userEnv(): NodeJS.ProcessEnv {
  const inherited = /^(npm_|pnpm_config_|GIT_(DIR|INDEX_FILE|WORK_TREE)$|NODE_(PATH|ENV)$|INIT_CWD$)/;
  const kept = ([name]: [string, unknown]) => !inherited.test(name) || /registry|proxy|cache/.test(name);
  return Object.fromEntries(Object.entries(process.env).filter(kept));
}

export function run(cwd: string, command: string, args: readonly string[]): Promise<Output> {
  const options = { cwd, env: userEnv(), maxBuffer: 2 ** 26, timeout: INSTALL_TIMEOUT };
  return new Promise((resolve, reject) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      if (!error) resolve({ code: 0, stdout, stderr });
      else if (typeof error.code === 'number') resolve({ code: error.code, stdout, stderr });
      else reject(error);
    });
  });
}

async function removeStale(cache: string): Promise<void> {
  const anHourAgo = Date.now() - 3_600_000;
  for (const name of await readdir(cache)) {
    const stats = await stat(join(cache, name)).catch(() => undefined);
    if (stats && stats.mtimeMs < anHourAgo) await rm(join(cache, name), { recursive: true, force: true });
  }
}
