import { type Command, InvalidArgumentError } from 'commander';
import { addConfigFlags, addSchemaFlags, examples } from '../flags.js';
import { InputError } from '../input-error.js';
import { plain, printLines, printMessage } from '../output/terminal.js';
import type { ServeOptions } from './serve.js';

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description("start a debug server with the cost explorer, for the project's schema or else a demo");
  addConfigFlags(addSchemaFlags(command))
    .option('-p, --port <n>', 'the port, or 0 for any free one', parsePort, 4400)
    .option('--host <address>', 'the address to listen on', parseHost, '127.0.0.1')
    .addHelpText(
      'after',
      examples('serve', 'serve --schema schema.graphql', 'serve --schema src/schema.ts --port 5000'),
    )
    .action(start);
}

async function start(flags: Omit<ServeOptions, 'log'>): Promise<void> {
  await requireYoga();
  const { serve } = await import('./serve.js');
  const { url, name, isLoopback } = await serve({ ...flags, log: printMessage });
  if (!isLoopback) {
    printMessage('warning', 'Anyone who can reach this port can run your resolvers and turn the limits off.');
  }
  printLines([
    `Serving ${plain(name)}. Press Ctrl+C to stop.`,
    '',
    `  Explorer  ${url}`,
    `  Endpoint  ${url}graphql`,
  ]);
}

async function requireYoga(): Promise<void> {
  try {
    await import('graphql-yoga');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_MODULE_NOT_FOUND' || !message.includes("'graphql-yoga'")) throw error;
    const { versionInfo } = await import('graphql');
    const yoga = `graphql-yoga@${versionInfo.major < 17 ? 5 : 6}`;
    throw new InputError(`"serve" needs graphql-yoga. Install it with: npm install --save-dev ${yoga}`);
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Expected a whole number from 0 to 65535.');
}

/** Node reads an empty host as every address, which an unset shell variable must not cause. */
function parseHost(text: string): string {
  const host = text.replace(/^\[(.*)\]$/, '$1');
  if (/^[\w.:-]+$/.test(host)) return host;
  throw new InvalidArgumentError('Expected an IP address or a host name, such as 0.0.0.0.');
}
