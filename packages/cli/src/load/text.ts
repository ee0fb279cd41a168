import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../input-error.js';

/** Stands for standard input where a file's name would. */
export const STANDARD_INPUT = '<stdin>';

/** What a file argument names: an absolute path, or standard input for `-`. */
export function pathOf(argument: string): string {
  return argument === '-' ? STANDARD_INPUT : resolve(argument);
}

/** Reads a text file in any encoding that editors and shells write. The byte order mark is dropped. */
export async function readText(file: string): Promise<string> {
  try {
    return decodeText(file === STANDARD_INPUT ? await buffer(process.stdin) : readFileSync(file), file);
  } catch (error) {
    throw InputError.from(error, file);
  }
}

function decodeText(bytes: Uint8Array, file: string): string {
  // What is neither UTF-16 nor UTF-8 is a legacy code page. GraphQL's names are ASCII, so which one doesn't matter.
  const encoding = detectUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'latin1');
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) throw new InputError('It is not text in UTF-8 or UTF-16.', { file });
  return text;
}

/** Tells UTF-16 by its byte order mark or, without one, by the zero byte of a first ASCII character. */
export function detectUtf16([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}
