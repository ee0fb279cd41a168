#!/usr/bin/env node
import { EXIT } from './flags.js';
import { describeError } from './input-error.js';
import { printMessage } from './output/terminal.js';
import { run } from './program.js';

for (const stream of [process.stdout, process.stderr]) stream.on('error', onWriteError);

// The user's schema and config modules run in this process. Whatever they do, it must not pass for a verdict.
process.on('uncaughtException', onStrayError).on('exit', onEarlyExit);
const keepsRunning = await run(process.argv.slice(2));
process.off('exit', onEarlyExit);

if (keepsRunning) {
  process.off('uncaughtException', onStrayError);
} else {
  // A module may have left a connection or a timer open. The wait lets a failed write report itself.
  process.stdout.write('', () => process.stderr.write('', () => setImmediate(() => process.exit())));
}

function onWriteError(error: NodeJS.ErrnoException): void {
  // A reader such as `head` may close the pipe early. The exit code still tells the verdict.
  if (error.code !== 'EPIPE') stop(`The output could not be written: ${describeError(error)}`);
}

function onStrayError(error: unknown): void {
  stop(`A schema or config module failed in the background: ${describeError(error)}`);
}

function onEarlyExit(): void {
  stop('A schema or config module called process.exit, or waits for something that never comes.');
}

function stop(reason: string): never {
  process.off('exit', onEarlyExit);
  printMessage('error', reason);
  process.exit(EXIT.badInput);
}
