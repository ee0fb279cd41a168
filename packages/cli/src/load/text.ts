import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { InputError } from '../input-error.js';

/** Stands for standard input where a file's name would. */
export const STANDARD_INPUT = '<stdin>';

/** What a file argument names: an absolute path, or standard input for `-`. */
export function pathOf(argument: string): string {
  return argument === '-' ? STANDARD_INPUT : resolve(argument);
}

/** Reads a file as UTF-8, or as its byte order mark says. GraphQL's names are ASCII, so a legacy code page reads too. */
export async function readText(file: string): Promise<string> {
  try {
    const text = legacyHookDecode(file === STANDARD_INPUT ? await buffer(process.stdin) : readFileSync(file));
    if (text.includes('\0')) throw new Error('It is not text in UTF-8, or in UTF-16 with a byte order mark.');
    return text;
  } catch (error) {
    throw InputError.from(error, file);
  }
}
