import { describeError, InputError } from '../input-error.js';
import { lineAndColumn } from '../position.js';

/** `JSON.parse`, with an error that names the file. The engine gives either a position or the text around the fault. */
export function parseJson(text: string, file: string): unknown {
  if (text.trim() === '') throw new InputError('It is empty, where JSON was expected.', { file });
  try {
    return JSON.parse(text);
  } catch (error) {
    const [reason = '', offset] = describeError(error).split(
      /(?: in JSON)? at position (\d+)| is not valid JSON$/,
    );
    const place = offset === undefined ? {} : lineAndColumn(text, Number(offset));
    throw new InputError(`It is not valid JSON: ${reason.replace(/\s+/g, ' ')}.`, { file, ...place });
  }
}

/** Tells JSON from GraphQL, also where there is no file ending: no selection starts with a string. */
export function isJson(text: string, file: string): boolean {
  return /\.json$/i.test(file) || /^\s*\{\s*"/.test(text);
}
