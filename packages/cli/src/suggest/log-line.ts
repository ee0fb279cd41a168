import type { LogLine } from 'graphql-toll';
import { isRecord } from '../../../core/src/internal.js';

const OUTCOMES: unknown[] = ['accepted', 'refused', 'would-refuse'] satisfies LogLine['outcome'][];
const COORDINATE = /^[_a-z]\w*\.[_a-z]\w*$/i;
const STRINGS_AND_BRACES = /"[^"\\]*(?:\\.[^"\\]*)*"?|[{}]/g;

/**
 * The sound `jsonReporter` records in a line of a log. A record may have other text around it, such as a
 * timestamp, or be a value in other JSON, as with pino, Docker and a log service's export.
 */
export function parseLogLine(text: string, wrappers = 4): LogLine[] {
  if (!text.includes('outcome')) return [];
  const message = text.startsWith('"') ? tryParse(text) : undefined;
  if (typeof message === 'string') return parseLogLine(message, wrappers);
  const values = tryParse(`[${text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)}]`);
  if (Array.isArray(values)) return values.flatMap((value) => recordsIn(value, wrappers));
  return text
    .split(/(?=\{"v":)/)
    .map((part) => tryParse(leadingObject(part)))
    .flatMap((value) => recordsIn(value, wrappers));
}

function recordsIn(value: unknown, wrappers: number): LogLine[] {
  if (isLogLine(value)) return [value];
  if (typeof value === 'string') return parseLogLine(value, wrappers);
  if (wrappers === 0) return [];
  const inner = (child: unknown) => recordsIn(child, wrappers - 1);
  if (Array.isArray(value)) return value.flatMap(inner);
  // Some shippers keep a message twice, raw and parsed, so only an object's first find counts.
  return (
    (isRecord(value) &&
      Object.values(value)
        .map(inner)
        .find((found) => found.length > 0)) ||
    []
  );
}

/** A text up to the brace that closes its first one. */
function leadingObject(text: string): string {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRINGS_AND_BRACES)) {
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) return text.slice(0, index + 1);
  }
  return '';
}

function isLogLine(value: unknown): value is LogLine {
  if (!isRecord(value) || value.v !== 1 || !OUTCOMES.includes(value.outcome)) return false;
  const { complexity, depth, durationMs, actual, observedSizes = {} } = value;
  return (
    isAmount(durationMs) &&
    ((complexity === undefined && depth === undefined) || (isAmount(complexity) && isAmount(depth))) &&
    (actual === undefined || (isRecord(actual) && isAmount(actual.complexity))) &&
    isRecord(observedSizes) &&
    Object.entries(observedSizes).every(([coordinate, size]) => COORDINATE.test(coordinate) && isAmount(size))
  );
}

export function isAmount(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= Number.MAX_SAFE_INTEGER;
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
