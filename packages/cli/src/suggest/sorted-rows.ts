import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../input-error.js';

const ROWS_IN_MEMORY = 2 ** 17;
const ROWS_PER_READ = 256;

type Row = Float64Array;

export class NoTemporaryFile extends InputError {}

/**
 * Sorts rows of numbers by their first column, then their second, and so on. What doesn't fit in memory goes to a
 * temporary file in sorted runs, which are merged as they are read.
 */
export class SortedRows {
  readonly #pending: Float64Array;
  #count = 0;
  #runs = 0;
  #file: number | undefined;

  constructor(private readonly width: number) {
    this.#pending = new Float64Array(ROWS_IN_MEMORY * width);
  }

  add(row: readonly number[]): void {
    if (this.#count === ROWS_IN_MEMORY) this.#writeRun();
    this.#pending.set(row, this.#count++ * this.width);
  }

  [Symbol.iterator](): Iterator<Row> {
    const runs = Array.from({ length: this.#runs }, (_, run) => this.#readRun(run));
    return merged([...runs, this.#rowsIn(this.#sortPending())]);
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
  }

  #sortPending(): Float64Array {
    const { width } = this;
    const values = this.#pending;
    const starts = Uint32Array.from({ length: this.#count }, (_, index) => index * width);
    starts.sort((a, b) => compare(values, a, values, b, width));
    const sorted = new Float64Array(this.#count * width);
    for (const [index, start] of starts.entries())
      sorted.set(values.subarray(start, start + width), index * width);
    return sorted;
  }

  #writeRun(): void {
    try {
      this.#file ??= openNameless();
      writeFileSync(this.#file, this.#sortPending());
    } catch (cause) {
      throw new NoTemporaryFile(
        `A long log needs a temporary file, which could not be written: ${(cause as Error).message}. Set TMPDIR to another folder.`,
      );
    }
    this.#runs++;
    this.#count = 0;
  }

  *#readRun(run: number): Generator<Row> {
    for (let row = 0; row < ROWS_IN_MEMORY; row += ROWS_PER_READ) {
      const values = new Float64Array(ROWS_PER_READ * this.width);
      const position = (run * ROWS_IN_MEMORY + row) * this.width * values.BYTES_PER_ELEMENT;
      readSync(this.#file as number, values, 0, values.byteLength, position);
      yield* this.#rowsIn(values);
    }
  }

  *#rowsIn(values: Float64Array): Generator<Row> {
    for (let start = 0; start < values.length; start += this.width)
      yield values.subarray(start, start + this.width);
  }
}

/** A file without a name is gone when the process ends, however it ends. */
function openNameless(): number {
  const path = join(tmpdir(), `graphql-toll-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}

function compare(a: Float64Array, inA: number, b: Float64Array, inB: number, width: number): number {
  let order = 0;
  for (let column = 0; order === 0 && column < width; column++) {
    order = (a[inA + column] as number) - (b[inB + column] as number);
  }
  return order;
}

function* merged(runs: readonly Generator<Row>[]): Generator<Row> {
  if (runs.length === 1) return yield* runs[0] as Generator<Row>;
  const half = runs.length >> 1;
  const right = merged(runs.slice(half));
  let next = right.next();
  for (const row of merged(runs.slice(0, half))) {
    for (; !next.done && compare(next.value, 0, row, 0, row.length) < 0; next = right.next())
      yield next.value;
    yield row;
  }
  for (; !next.done; next = right.next()) yield next.value;
}
