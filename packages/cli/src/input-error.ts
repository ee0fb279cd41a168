import { GraphQLError } from 'graphql';
import { formatPosition, type Position, positionOfError } from './position.js';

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
    return new InputError(describeError(error), position ?? { file });
  }
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EACCES: 'Permission denied.',
  EISDIR: 'It is a folder, not a file.',
};

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof RangeError && error.message.includes('call stack')) return 'It is nested too deeply.';
  return SYSTEM_ERRORS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}
