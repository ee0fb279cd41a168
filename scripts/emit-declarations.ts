import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
const project = fileURLToPath(new URL('../tsconfig.build.json', import.meta.url));

/** Writes the types of every package but the command into `outDir`. Throws if `tsc` fails. */
export function emitDeclarations(outDir: string, flags: readonly string[] = []): void {
  execFileSync(process.execPath, [tsc, '-p', project, '--outDir', outDir, ...flags], { stdio: 'inherit' });
}
