import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { describeDeclarations } from '../../../scripts/api/declarations.js';
import { createProject, mustRun, root, run } from '../../support/install.js';

async function scratch() {
  const project = await createProject();
  onTestFinished(() => project.remove());
  return project;
}

async function reportOf(files) {
  const project = await scratch();
  await project.write(files);
  return describeDeclarations({ library: join(project.dir, 'index.d.ts') });
}

test('the report follows exports to every type that they mention, and leaves out the rest', async () => {
  const report = await reportOf({
    'index.d.ts': `export { make as create } from './make.js'; export * from './more.js';`,
    'more.d.ts': `export declare const size: import('./types.js').Size;`,
    'make.d.ts': `
      import type { Options } from './types.js';
      export declare function make(): void;
      export declare function make(options: Options): Promise<void>;
      export declare function internal(): void;`,
    'types.d.ts': `
      export interface Options { limit: Limit }
      export type Limit = number;
      export type Size = 1 | 2;
      export type Unused = string;`,
  });
  expect(report.split(/\n+/)).toEqual([
    '## library',
    'function make(): void;',
    'function make(options: Options): Promise<void>;',
    'export { make as create };',
    'export const size: Size;',
    'type Limit = number;',
    'interface Options { limit: Limit }',
    'type Size = 1 | 2;',
  ]);
});

test('the report is the same when declarations move between files', async () => {
  const [a, b] = ['export type A = 1;', 'export type B = 2;'];
  expect(await reportOf({ 'index.d.ts': `${b} export * from './a.js';`, 'a.d.ts': a })).toBe(
    await reportOf({ 'index.d.ts': `${a} ${b}` }),
  );
});

test('an export that leads nowhere is an error', async () => {
  await expect(reportOf({ 'index.d.ts': `export { a } from './missing.js';` })).rejects.toThrow(
    /no declaration/,
  );
});

test('the check fails on a report that is out of date, and shows just what changed', {
  timeout: 240_000,
}, async () => {
  const project = await scratch();
  const file = join(project.dir, 'report.txt');
  const script = ['--import', 'tsx', 'scripts/api-report.ts'];
  await mustRun(root, process.execPath, [...script, 'update', file]);
  const report = readFileSync(file, 'utf8');
  expect(report).toMatch(/^export (function|const) useComplexity/m);

  await project.write({ 'report.txt': report.replace('--max-depth', '--depth') });
  const { code, stdout, stderr } = await run(root, process.execPath, [...script, 'check', file]);
  expect(code).toBe(1);
  expect(stdout.match(/^[-+] .*/gm)).toEqual([
    '-  --depth <n> (default: 32)',
    '+  --max-depth <n> (default: 32)',
  ]);
  expect(stderr).toContain('pnpm api:update');
});
