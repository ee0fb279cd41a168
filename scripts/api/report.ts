import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { emitDeclarations } from '../emit-declarations.js';
import { describeCommands } from './commands.js';
import { describeDeclarations } from './declarations.js';

const HEADING = `# The public API of ${manifest.name}

"pnpm api:update" writes this file, and "pnpm api:check" fails when it is out of date.
A declaration without "export" is one that an export mentions, and that users can't import from there.`;

/** All that users can rely on, from the source: what it needs, each entry point's declarations, and the command. */
export function createReport(): string {
  const needs = Object.entries({ ...manifest.engines, ...manifest.peerDependencies }).map(
    ([name, range]) => `${name} ${range}${name in manifest.peerDependenciesMeta ? ' (optional)' : ''}`,
  );
  const sections = [HEADING, '## Requirements', needs.join('\n'), describeEntryPoints(), describeCommands()];
  return `${sections.join('\n\n')}\n`;
}

function describeEntryPoints(): string {
  const outDir = mkdtempSync(join(tmpdir(), 'graphql-toll-api-'));
  try {
    emitDeclarations(outDir, ['--removeComments']);
    const entryPoints = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
      if (typeof target === 'string') return [];
      const esm = 'import' in target ? target.import : target.module;
      const file = posix.relative('dist/esm', esm).replace(/\.js$/, '.d.ts');
      return [[posix.join(manifest.name, subpath), join(outDir, file)]];
    });
    return describeDeclarations(Object.fromEntries(entryPoints));
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}
