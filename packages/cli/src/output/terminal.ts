import { styleText } from 'node:util';
import { formatPosition, type Position } from '../position.js';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow';

const CONTROLS = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

let writeResult: ((text: string) => void) | undefined;

/** Results go to standard output. Text from the user's files must have been through `plain`. */
export function printLines(lines: readonly string[]): void {
  if (lines.length === 0) return;
  const text = `${lines.join('\n')}\n`;
  if (writeResult) writeResult(text);
  else process.stdout.write(text);
}

/**
 * Keeps standard output for results until the returned function is called. What the user's modules print, as
 * dotenv does, goes to standard error.
 */
export function reserveStandardOutput(): () => void {
  const { stdout, stderr } = process;
  const { write } = stdout;
  writeResult = write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  return () => {
    stdout.write = write;
    writeResult = undefined;
  };
}

export function printJson(value: unknown): void {
  // A `\u` escape means the same in JSON, so this changes no value.
  printLines(JSON.stringify(value, null, 2).split('\n').map(plain));
}

/** Messages go to standard error, each on one line. */
export function printMessage(
  level: 'error' | 'warning' | 'note',
  message: string,
  position?: Position,
): void {
  const style = ({ error: 'red', warning: 'yellow', note: 'dim' } as const)[level];
  const text = position ? `${formatPosition(position)}: ${message}` : message;
  showProgress('');
  process.stderr.write(`${paint(style, `${level}:`, process.stderr)} ${plain(text)}\n`);
}

/** Rewrites one line of standard error on a terminal. An empty text clears it. */
export function showProgress(text: string): void {
  if (isDecorated(process.stderr)) process.stderr.write(`\r\u001b[K${plain(text)}`);
}

/** Escapes what a terminal or a CI runner would obey: control characters, direction marks and `##[command]`. */
export function plain(text: string): string {
  return text.replace(CONTROLS, escapeCharacter).replaceAll('##[', `##${escapeCharacter('[')}`);
}

export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return isDecorated(stream) && text !== '' ? styleText(style, text, { validateStream: false }) : text;
}

function isDecorated(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
