import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createReport } from './api/report.js';

const file = fileURLToPath(new URL('../api-report.txt', import.meta.url));

const [action, path = file] = process.argv.slice(2);
if (action === 'update') writeFileSync(path, createReport());
else if (action === 'check') check(path, createReport());
else fail('Usage: api-report.ts check|update [file]');

function check(path: string, report: string): void {
  if (!existsSync(path)) fail(`${path} is missing. Run "pnpm api:update".`);
  // git may check the file out with Windows line ends.
  if (readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === report) {
    console.log('The public API matches its report.');
    return;
  }
  spawnSync('git', ['--no-pager', 'diff', '--no-index', '--', path, '-'], {
    input: report,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  fail(
    'The public API differs from its report. If that is meant, run "pnpm api:update" and commit the report.',
  );
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}
