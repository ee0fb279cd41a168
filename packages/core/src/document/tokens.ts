import { MAX_NESTING } from '../failures.js';

/** The first bound that a source breaks, and where. */
export interface TextOverrun {
  readonly of: 'tokens' | 'lines' | 'selections' | 'values';
  readonly limit: number;
  readonly position: number;
}

/**
 * Comments and line breaks are no tokens, but the parser keeps each comment, and graphql counts the lines from
 * the top for every error that it reports. So together they get an allowance that no real document needs.
 */
const linesAllowedBy = (maxTokens: number) => 2 * Math.max(maxTokens, 15_000);

/** Each character past these lengths counts as a token. The executor reads a number again for each row. */
export const MAX_NAME = 256;
const MAX_NUMBER = 32;

const code = (character: string) => character.charCodeAt(0);
const [LF, CR, SPACE, QUOTE, HASH, COMMA, PLUS, MINUS, DOT, BACKSLASH] = [...'\n\r "#,+-.\\'].map(code);
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET, OPEN_PAREN, CLOSE_PAREN] = [...'{}[]()'].map(
  code,
);
const BOM = 0xfeff;

const isDigit = (char: number) => char >= 48 && char <= 57;
const isWordPart = (char: number) =>
  isDigit(char) || char === 95 || ((char | 32) >= 97 && (char | 32) <= 122);

/**
 * Counts tokens as graphql's lexer does, but for very long numbers and names, and how deep they nest, without
 * allocating. What is no valid token is left for the parser to report.
 */
export function findOverrun(text: string, maxTokens: number): TextOverrun | undefined {
  if (text.length <= MAX_NESTING && text.length <= maxTokens) return undefined;
  const maxLines = linesAllowedBy(maxTokens);
  let tokens = 0;
  let lines = 0;
  let selections = 0;
  let values = 0;
  let parens = 0;
  for (let position = 0; position < text.length; position++) {
    const char = text.charCodeAt(position);
    if (char === SPACE) continue;
    if (char === LF || char === CR || char === HASH) {
      if (char === CR && text.charCodeAt(position + 1) === LF) continue;
      if (++lines > maxLines) return { of: 'lines', limit: maxLines, position };
      if (char === HASH) position = endOfLine(text, position) - 1;
      continue;
    }
    if (char < 32 || char === COMMA || char === BOM) continue;
    if (++tokens > maxTokens) return { of: 'tokens', limit: maxTokens, position };

    if (isWordPart(char) || char === MINUS) {
      const isNumber = isDigit(char) || char === MINUS;
      const free = position + (isNumber ? MAX_NUMBER : MAX_NAME);
      const start = position;
      while (isWordPart(text.charCodeAt(position + 1)) || (isNumber && continuesNumber(text, position + 1))) {
        if (++position >= free && ++tokens > maxTokens)
          return { of: 'tokens', limit: maxTokens, position: start };
      }
    } else if (char === OPEN_BRACKET || (char === OPEN_BRACE && parens > 0)) {
      if (++values > MAX_NESTING) return { of: 'values', limit: MAX_NESTING, position };
    } else if (char === CLOSE_BRACKET || (char === CLOSE_BRACE && parens > 0)) values--;
    else if (char === OPEN_BRACE) {
      if (++selections > MAX_NESTING) return { of: 'selections', limit: MAX_NESTING, position };
    } else if (char === CLOSE_BRACE) selections--;
    else if (char === OPEN_PAREN) parens++;
    else if (char === CLOSE_PAREN) parens--;
    else if (char === DOT && text.startsWith('...', position)) position += 2;
    else if (char === QUOTE) {
      const isBlock = text.startsWith('"""', position);
      const end = isBlock ? endOfBlockString(text, position) : endOfString(text, position);
      if (isBlock) lines += lineBreaksIn(text, position, end);
      if (lines > maxLines) return { of: 'lines', limit: maxLines, position };
      position = end - 1;
    }
  }
  return undefined;
}

function endOfLine(text: string, start: number): number {
  let end = start;
  while (end < text.length && text.charCodeAt(end) !== LF && text.charCodeAt(end) !== CR) end++;
  return end;
}

function continuesNumber(text: string, position: number): boolean {
  const char = text.charCodeAt(position);
  return char === DOT || ((char === PLUS || char === MINUS) && text[position - 1]?.toLowerCase() === 'e');
}

function endOfString(text: string, start: number): number {
  for (let end = start + 1; end < text.length; end++) {
    const char = text.charCodeAt(end);
    if (char === QUOTE) return end + 1;
    if (char === LF || char === CR) return end;
    if (char === BACKSLASH) end++;
  }
  return text.length;
}

function endOfBlockString(text: string, start: number): number {
  let end = text.indexOf('"""', start + 3);
  while (end !== -1 && text.charCodeAt(end - 1) === BACKSLASH) end = text.indexOf('"""', end + 3);
  return end === -1 ? text.length : end + 3;
}

function lineBreaksIn(text: string, start: number, end: number): number {
  let count = 0;
  for (let position = start; position < end; position++) {
    const char = text.charCodeAt(position);
    if (char === LF || (char === CR && text.charCodeAt(position + 1) !== LF)) count++;
  }
  return count;
}
