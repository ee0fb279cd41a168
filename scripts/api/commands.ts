import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Lists each command with its arguments, flags, choices and defaults, as `--help` has them, without the prose. */
export function describeCommands(): string {
  const overview = help([]);
  const rows = rowsOf(overview.slice(overview.indexOf('\nCommands:\n') + 1).split('\n\n')[0] ?? '');
  const commands = rows.flatMap((row) => /^(?!help\b)[\w-]+/.exec(row) ?? []).sort();
  if (commands.length === 0) throw new Error(`"--help" lists no command:\n${overview}`);
  const pages = [overview, ...commands.map((command) => help([command]))];
  return ['## The command', ...pages.map(describePage)].join('\n\n');
}

function describePage(page: string): string {
  const flags = rowsOf(page)
    .filter((row) => row.startsWith('-'))
    .map((row) => [row.split(/ {2,}/)[0], ...(row.match(/\((choices|default):[^)]*\)/g) ?? [])].join(' '));
  return [/^Usage: (.*)/m.exec(page)?.[1], ...flags.sort()].join('\n  ');
}

/** The indented rows of a help page, each with its wrapped lines joined. */
function rowsOf(page: string): string[] {
  return page.replace(/\n {3,}/g, ' ').match(/(?<=^ {2})\S.*/gm) ?? [];
}

function help(command: readonly string[]): string {
  const args = ['--import', 'tsx', 'packages/cli/src/main.ts', ...command, '--help'];
  return execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
}
