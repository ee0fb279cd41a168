import type { LogLine } from 'graphql-toll';
import { formatCount, formatNumber } from '../../../core/src/internal.js';
import { subjectOf } from '../operations/outcome.js';
import type { LoggedOperation } from './logged-operation.js';
import type { PresentSize } from './present-sizes.js';

/** Clients choose operation names, so only the worst are kept. */
const MOST_OPERATIONS = 10;
const MOST_LISTS = 3;

interface Overrun {
  readonly key: string | number;
  readonly name: string | null;
  readonly estimate: number;
  /** For a stopped operation, the least that it would have cost. */
  readonly actual: number;
  readonly stoppedBy: string | undefined;
  readonly observedSizes: LogLine['observedSizes'];
}

/** The responses that were stopped, or cost more than their estimate. It keeps the worst one of each of the worst operations. */
export class Overruns {
  #finished = 0;
  #stopped = 0;
  #worst: Overrun[] = [];

  add({ line, name, hash, stoppedBy, demand: actual = 0 }: LoggedOperation): void {
    const { complexity: estimate, observedSizes } = line;
    if (estimate === undefined || (actual <= estimate && !stoppedBy)) return;
    if (stoppedBy) this.#stopped++;
    else this.#finished++;
    // In a log without hashes, anonymous operations are told apart by their estimates.
    const overrun = { key: hash ?? name ?? estimate, name, estimate, actual, stoppedBy, observedSizes };
    this.#worst = [...this.#worst, overrun]
      .sort((a, b) => factorOf(b) - factorOf(a))
      .filter((one, index, all) => all.findIndex((other) => other.key === one.key) === index)
      .slice(0, MOST_OPERATIONS);
  }

  /** A heading, then a sentence for each operation. Nothing if every estimate held. */
  describe(presentSize: PresentSize): string[] {
    if (this.#worst.length === 0) return [];
    const counts = [
      this.#finished > 0 && `${formatCount(this.#finished, 'response')} cost more than the estimate.`,
      this.#stopped > 0 && `${formatCount(this.#stopped, 'operation')} had to be stopped.`,
    ];
    return [
      `${counts.filter(Boolean).join(' ')} The worst operations:`,
      ...this.#worst.map((overrun) => `${describeCost(overrun)} ${blame(overrun, presentSize)}`.trimEnd()),
    ];
  }
}

const factorOf = ({ actual, estimate }: Overrun) => actual / (estimate || 1);

function describeCost({ name, estimate, actual, stoppedBy }: Overrun): string {
  const subject = stoppedBy ? `${subjectOf(name)} was stopped by ${stoppedBy}` : subjectOf(name);
  if (actual <= estimate) return `${subject}, within its estimate of ${formatNumber(estimate)}.`;
  const factor = Math.floor((10 * actual) / estimate) / 10;
  const times = estimate > 0 && factor > 1 ? `, ${formatNumber(factor)} times` : ', over';
  const verb = stoppedBy ? '. It would have cost at least' : ' cost';
  return `${subject}${verb} ${formatNumber(actual)}${times} its estimate of ${formatNumber(estimate)}.`;
}

function blame({ observedSizes, actual, estimate }: Overrun, presentSize: PresentSize): string {
  if (actual <= estimate) return '';
  if (!observedSizes) return 'Set actual: true on the server to see which list is to blame.';
  const lists = Object.entries(observedSizes)
    .map(([coordinate, length]) => ({ coordinate, length, size: presentSize(coordinate).size }))
    .filter(({ length, size }) => length > size)
    .sort((a, b) => b.length * a.size - a.length * b.size)
    .slice(0, MOST_LISTS)
    .map(
      ({ coordinate, length, size }) =>
        `${coordinate} had ${formatCount(length, 'item')} and is priced at ${formatNumber(size)}.`,
    );
  return lists.length > 0
    ? lists.join(' ')
    : 'No list was over its present size: a resolver returned more than it was asked for, or a size was raised since.';
}
