import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { constants, createGunzip } from 'node:zlib';
import { detectUtf16, STANDARD_INPUT } from '../load/text.js';

/** No log line is this long. The rest of a longer one is dropped, so a file with no line ends can't fill memory. */
export const LONGEST_LINE = 2 ** 20;

/** Calls `onLine` for each line of a file, which may be gzipped or UTF-16. It holds one chunk at a time. */
export async function forEachLine(file: string, onLine: (line: string) => void): Promise<void> {
  let bytes = await peek(file === STANDARD_INPUT ? process.stdin : createReadStream(file));
  if (bytes.head[0] === 0x1f && bytes.head[1] === 0x8b) {
    // This flush mode gives what there is of an archive that was cut off.
    const gunzip = createGunzip({ finishFlush: constants.Z_SYNC_FLUSH });
    // A failure destroys `gunzip`, and so reaches the loop below.
    bytes = await peek(pipeline(Readable.from(bytes.all, { objectMode: false }), gunzip, () => {}));
  }

  const decoder = new TextDecoder(detectUtf16(bytes.head) ?? 'utf-8');
  let unfinished = '';
  for await (const chunk of bytes.all) {
    const lines = decoder.decode(chunk, { stream: true }).split(/[\r\n]/);
    lines[0] = unfinished.length < LONGEST_LINE ? unfinished + lines[0] : unfinished;
    unfinished = lines.pop() ?? '';
    for (const line of lines) onLine(line);
  }
  onLine(unfinished);
}

/** The first two bytes or more of a stream, and the whole of it. */
async function peek(stream: AsyncIterable<Buffer>): Promise<{ head: Buffer; all: AsyncIterable<Buffer> }> {
  const iterator = stream[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 2) {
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
