import { readlinkSync } from 'node:fs';
import { GraphQLError } from 'graphql';
import { displayPath, formatPosition, type Position, positionOfError } from './position.js';

/** A wrong call, or input that can't be read. The command prints its message and exits with 2. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /** `reason` is the message without the position. */
  constructor(
    readonly reason: string,
    readonly position?: Position,
  ) {
    super(position ? `${formatPosition(position)}: ${reason}` : reason);
  }

  /** Blames `file` for whatever was thrown while reading it. */
  static from(error: unknown, file: string): InputError {
    if (error instanceof InputError) return error;
    const position = error instanceof GraphQLError ? positionOfError(error) : undefined;
    return new InputError(
      describeBrokenLink(error, file) ?? describeError(error, file),
      position ?? { file },
    );
  }
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EACCES: 'Permission denied.',
  ELOOP: 'It is a symbolic link that leads back to itself.',
  EISDIR: 'It is a folder, not a file.',
};

function describeBrokenLink(error: unknown, file: string): string | undefined {
  if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ENOENT') return undefined;
  try {
    return `It is a symbolic link to "${readlinkSync(file)}", which does not exist.`;
  } catch {
    return undefined;
  }
}

/** A system error names its path, unless that is `file`, which the caller names. */
export function describeError(error: unknown, file?: string): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof RangeError && error.message.includes('call stack')) return 'It is nested too deeply.';
  const { code = '', path = file } = error as NodeJS.ErrnoException;
  const reason = SYSTEM_ERRORS[code];
  return reason && path && path !== file ? `${displayPath(path)}: ${reason}` : (reason ?? error.message);
}
