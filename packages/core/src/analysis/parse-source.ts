import { type DocumentNode, parse } from 'graphql';
import { tooDeep } from '../failures.js';
import { findOverrun } from '../guards/tokens.js';

const MAX_DOCUMENTS = 256;
const MAX_CHARACTERS = 200_000;

const recent = new Map<string, DocumentNode>();
let characters = 0;

/** Parses a document that was given as text. The latest ones are kept, since plans are found by document. */
export function parseSource(source: string): DocumentNode {
  let document = recent.get(source);
  if (document !== undefined) return document;
  const overrun = findOverrun(source, Number.POSITIVE_INFINITY);
  if (overrun) throw tooDeep(overrun.of === 'values' ? 'Values or list types' : 'Selections');
  document = parse(source);
  if (source.length > MAX_CHARACTERS) return document;
  recent.set(source, document);
  characters += source.length;
  for (const oldest of recent.keys()) {
    if (recent.size <= MAX_DOCUMENTS && characters <= MAX_CHARACTERS) break;
    recent.delete(oldest);
    characters -= oldest.length;
  }
  return document;
}
