import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { InputError } from '../input-error.js';

/** Reads a text file in any encoding that editors and shells write. The byte order mark is dropped. */
export function readText(file: string): string {
  try {
    return decodeText(readFileSync(file), file);
  } catch (error) {
    throw InputError.from(error, file);
  }
}

export function decodeText(bytes: Uint8Array, file: string): string {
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
