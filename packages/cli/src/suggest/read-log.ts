import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { constants, createGunzip } from 'node:zlib';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import type { LogLine } from 'graphql-toll';
import { formatCount, formatNumber } from '../../../core/src/internal.js';
import { STANDARD_INPUT } from '../load/text.js';
import { printMessage, showProgress } from '../output/terminal.js';
import { LONGEST_ENTRY, splitterFor } from './entries.js';
import { parseLogLine } from './log-line.js';

/** Enough of a file to tell its compression, its encoding and its layout. */
const HEAD_BYTES = 1024;

/** An entry like this was a record once. */
const WHOLE_RECORD = /durationMs\\*"\s*:[\s\S]*\}/;

/** Calls `onRecord` for each record of a log, and warns of what it skipped. It holds one chunk at a time. */
export async function readLog(file: string, onRecord: (record: LogLine) => void): Promise<void> {
  const counts = { read: 0, tooLong: 0, wrongValue: 0, other: 0 };
  const { head, all } = await open(file);
  const encoding = getBOMEncoding(head) ?? 'utf-8';
  const splitter = splitterFor(new TextDecoder(encoding).decode(head), (entry) => {
    if (entry.trim() === '') return;
    if (++counts.read % 50_000 === 0) showProgress(`Read ${formatCount(counts.read, splitter.unit)}`);
    if (entry.length >= LONGEST_ENTRY) {
      counts.tooLong++;
      return;
    }
    const records = parseLogLine(entry);
    for (const record of records) onRecord(record);
    if (records.length === 0) counts[WHOLE_RECORD.test(entry) ? 'wrongValue' : 'other']++;
  });
  const decoder = new TextDecoder(encoding);
  for await (const chunk of all) splitter.write(decoder.decode(chunk, { stream: true }));
  splitter.end();
  showProgress('');

  const skipped = counts.other + counts.wrongValue + counts.tooLong;
  if (skipped === 0) return;
  const reasons = [
    counts.other > 0 && 'cut off, or not from jsonReporter',
    encoding === 'utf-8' && head.includes(0) && 'in UTF-16 with no byte order mark',
    counts.wrongValue > 0 && 'changed since they were written, as when an export saves numbers as text',
    counts.tooLong > 0 &&
      'over a million characters long. Save the records one to a line, or as one JSON array',
  ];
  const share = `${formatCount(skipped, splitter.unit)} of ${formatNumber(counts.read)}`;
  printMessage('warning', `Skipped ${share}: ${reasons.filter(Boolean).join(', or ')}.`, { file });
}

/** The bytes of a file, unzipped if need be. */
async function open(file: string) {
  let bytes = await peek(file === STANDARD_INPUT ? process.stdin : createReadStream(file));
  if (bytes.head[0] === 0x1f && bytes.head[1] === 0x8b) {
    // This flush mode gives what there is of an archive that was cut off.
    const gunzip = createGunzip({ finishFlush: constants.Z_SYNC_FLUSH });
    // A failure destroys `gunzip`, and so reaches the loop below.
    bytes = await peek(pipeline(Readable.from(bytes.all, { objectMode: false }), gunzip, () => {}));
  }
  return bytes;
}

/** The start of a stream, and the whole of it. */
async function peek(stream: AsyncIterable<Buffer>): Promise<{ head: Buffer; all: AsyncIterable<Buffer> }> {
  const iterator = stream[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all() {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, all: all() };
}
