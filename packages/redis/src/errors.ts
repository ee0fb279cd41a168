// Sorts a client's errors by their text, since neither library is imported.

import { script } from './script.js';

const messageOf = (error: unknown) => (error instanceof Error ? error.message : '');

/** Redis itself said no, so the step changed nothing. Its errors start with a code in capitals. */
export const isReply = (error: unknown) =>
  error instanceof ForbiddenCommandError || /^[A-Z]{3,} /.test(messageOf(error));

export const isScriptMissing = (error: unknown) => messageOf(error).startsWith('NOSCRIPT');

/** The connection failed, or Redis is starting, busy or failing over. */
export const isTemporary = (error: unknown) =>
  !isReply(error) ||
  /^(LOADING|BUSY|READONLY|MASTERDOWN|CLUSTERDOWN|TRYAGAIN|MOVED|ASK) /.test(messageOf(error));

/** node-redis has reached its `commandsQueueMaxLength`, and sent nothing. */
export const isQueueFull = (error: unknown) => messageOf(error) === 'The queue is full';

/** ioredis's `commandTimeout`, or the wait for a client of node-redis's pool. A stall of this process trips either. */
export const isClientTimeout = (error: unknown) =>
  /^(Command timed out|Timeout waiting for a client)/.test(messageOf(error));

/** Redis never saw the step, so there is nothing to undo. */
export class NotSentError extends Error {}

class ForbiddenCommandError extends Error {}

const commandsIn = (lua: string) => Array.from(lua.matchAll(/redis\.call\('(\w+)'/g), ([, name]) => name);

/** How Redis 6 to 8 say that an ACL forbids a command, or that `rename-command` has removed it. */
const FORBIDDEN = /can't run this command|no permissions to run|unknown (redis )?command/i;

/** Names a command that Redis won't run. For one inside a script, Redis may give only the number of the line. */
export function explained(error: unknown): unknown {
  const message = messageOf(error);
  if (!FORBIDDEN.test(message)) return error;
  const line = script.split('\n')[Number(/user_script: ?(\d+)/.exec(message)?.[1]) - 1];
  const [command = /\beval(sha)?\b/i.exec(message)?.[0].toUpperCase()] = commandsIn(line ?? '');
  if (command === undefined) return error;
  const needed = ['EVALSHA', 'EVAL', ...commandsIn(script)].join(', ');
  return new ForbiddenCommandError(
    `Redis does not let this user run ${command}. Allow the commands that the store needs: ${needed}.`,
    { cause: error },
  );
}
