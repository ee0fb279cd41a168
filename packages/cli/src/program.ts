import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addAuditCommand } from './audit/command.js';
import { addCalcCommand } from './calc/command.js';
import { addCheckCommand } from './check/command.js';
import { addExplainCommand } from './explain/command.js';
import { EXIT, examples } from './flags.js';
import { describeError } from './input-error.js';
import { plain, printMessage, reserveStandardOutput } from './output/terminal.js';
import { addServeCommand } from './serve/command.js';
import { addSuggestCommand } from './suggest/command.js';

/** Runs one command line and sets `process.exitCode`. Returns whether it left a server running. */
export async function run(args: readonly string[]): Promise<boolean> {
  let release: (() => void) | undefined;
  const program = createProgram().hook('preAction', () => {
    release = reserveStandardOutput();
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return program.args[0] === 'serve';
  } catch (error) {
    const isReported = error instanceof CommanderError;
    if (!isReported) printMessage('error', describeError(error));
    process.exitCode = isReported && error.exitCode === 0 ? EXIT.fine : EXIT.badInput;
    return false;
  } finally {
    release?.();
  }
}

function createProgram(): Command {
  const program = new Command('graphql-toll')
    .description('Measures what GraphQL operations cost, and learns limits from traffic.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options and examples.')
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(plain).join('\n')) })
    .addHelpText(
      'after',
      examples(
        'check --schema schema.graphql src --max-complexity 5000',
        'explain --schema schema.graphql feed.graphql',
        'audit --schema schema.graphql',
        'suggest traffic.log',
        'calc --fields 121 --weight 3 --depth 3',
        'serve',
      ),
    )
    .addHelpText('after', '\nExit codes: 0 fine, 1 over a limit, 2 a wrong call or unreadable input.');
  addCheckCommand(program);
  addExplainCommand(program);
  addAuditCommand(program);
  addSuggestCommand(program);
  addCalcCommand(program);
  addServeCommand(program);
  return program;
}
