import { parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { hostileSchema, repeat } from './hostile-cases.js';
import { type Contender, collectGarbage, printTable, race, ratio } from './rounds.js';

const shapes: Record<string, (units: number) => string> = {
  'Aliased selections': (units) =>
    `{ ${repeat(units, (i) => `a${i}: me { id boss { f1 f2 pal { f3 } } }`)} }`,
  Fragments: (units) =>
    `{ ${repeat(units, (i) => `a${i}: me { ...F${i} }`)} } ${repeat(units, (i) => `fragment F${i} on User { id boss { f1 f2 } }`)}`,
  'Lists on a wide interface, sized by a variable': (units) =>
    `query ($n: Int) { ${repeat(units, (i) => `a${i}: wide { kids(first: $n) { id ... on T${i % 500} { next { id } } } }`)} }`,
};

const OFF = Number.POSITIVE_INFINITY;
// Nothing is executed, so the gate would warn that it counts nothing.
const gate = createGate({
  maxTokens: OFF,
  maxAliases: OFF,
  maxFields: OFF,
  fallBackToEstimate: false,
  onWarning: () => {},
});
const schema = hostileSchema();
const SMALL = 50;

/** All that the gate does for a new document: the guards and both checks. Both sizes cover as many selections. */
function gateWork(source: string, calls: number): Contender {
  return () => {
    const documents = Array.from({ length: calls }, (_, index) =>
      parse(`#${Math.random()} ${index}\n${source}`),
    );
    return {
      calls,
      run() {
        for (const document of documents) {
          gate.guard(document.loc?.source.body ?? '');
          if (gate.screen(schema, document)) throw new Error('The document was refused.');
          gate.execute({ schema, document, variableValues: { n: 2 } }, () => ({ data: null }));
        }
      },
    };
  };
}

/** Bytes allocated for one document. The young generation is large enough that nothing is collected meanwhile. */
function allocated(contender: Contender): number {
  const { calls, run } = contender();
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  run();
  return (process.memoryUsage().heapUsed - before) / calls;
}

export async function benchScaling(): Promise<void> {
  const rows = [['', 'Time', 'Memory allocated']];
  for (const [name, shape] of Object.entries(shapes)) {
    const [small, large] = [gateWork(shape(SMALL), 10), gateWork(shape(10 * SMALL), 1)];
    const times = await race({ small, large }, 60);
    const bytes = (contender: Contender) => Array.from({ length: 9 }, () => allocated(contender));
    rows.push([name, ratio(times.large, times.small), ratio(bytes(large), bytes(small))]);
  }
  printTable('An operation ten times the size', rows);
}
