import type { LogLine } from 'graphql-toll';
import { isRecord } from '../load/json.js';

const OUTCOMES: unknown[] = ['accepted', 'refused', 'would-refuse'] satisfies LogLine['outcome'][];
const COORDINATE = /^[_a-z]\w*\.[_a-z]\w*$/i;

/**
 * The `jsonReporter` record in a line of a log, if it has a sound one. The record may follow a prefix such as a
 * timestamp, or be a value in another logger's JSON, as with pino and Docker.
 */
export function parseLogLine(text: string, wrappers = 2): LogLine | undefined {
  if (!text.includes('outcome')) return undefined;
  const end = text.lastIndexOf('}') + 1;
  const json =
    tryParse(text.slice(text.indexOf('{'), end)) ?? tryParse(text.slice(text.lastIndexOf('{"v":'), end));
  if (isLogLine(json)) return json;
  if (!isRecord(json) || wrappers === 0) return undefined;

  for (const value of Object.values(json)) {
    if (isLogLine(value)) return value;
    const inner = typeof value === 'string' && parseLogLine(value, wrappers - 1);
    if (inner) return inner;
  }
  return undefined;
}

function isLogLine(value: unknown): value is LogLine {
  if (!isRecord(value) || value.v !== 1 || !OUTCOMES.includes(value.outcome)) return false;
  const { complexity, depth, durationMs, observedSizes = {} } = value;
  return (
    isAmount(durationMs) &&
    ((complexity === undefined && depth === undefined) || (isAmount(complexity) && isAmount(depth))) &&
    isRecord(observedSizes) &&
    Object.entries(observedSizes).every(([coordinate, size]) => COORDINATE.test(coordinate) && isAmount(size))
  );
}

function isAmount(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value <= Number.MAX_SAFE_INTEGER;
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
