#!/usr/bin/env node
import { run } from './program.js';

// A reader such as `head` may close the pipe early. The exit code still tells the verdict.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(2);
  });
}

const keepsRunning = await run(process.argv.slice(2));

// The user's schema or config module may have left a connection or a timer open.
if (!keepsRunning) process.stdout.write('', () => process.stderr.write('', () => process.exit()));
