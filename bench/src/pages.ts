// What turns do to large pages: the statements and the time of honest operations, and the rows that greedy ones load.
import { setTimeout as sleep } from 'node:timers/promises';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga, type Plugin } from 'graphql-yoga';
import { newDatabase } from './database.js';
import { median, printTable, short } from './rounds.js';

type Data = Parameters<typeof newDatabase>[0];

const threeDeep = (outer: number, inner: number) =>
  `{ users(first: ${outer}) { id posts(first: ${inner}) { id comments(first: ${inner}) { id } tags(first: ${inner}) { id } } } }`;
const TWO_DEEP = '{ users(first: 1000) { id posts(first: 1000) { id } } }';
const sparse = { lengthOf: (id: number) => id % 4 };

const HONEST: Record<string, [string, Data]> = {
  '20 × 20 × 20': [threeDeep(20, 20), sparse],
  '100 × 100 × 100': [threeDeep(100, 100), sparse],
  '1,000 × 100 × 100': [threeDeep(1000, 100), sparse],
  '1,000 × 1,000 × 1,000': [threeDeep(1000, 1000), sparse],
  '1,000 × 1,000, with statements of 400 ms': [TWO_DEEP, { ...sparse, relationMs: 400 }],
};

const GREEDY: Record<string, Data> = {
  'Full pages': {},
  'The same, after 50 empty ones': { lengthOf: (id) => (id < 50 ? 0 : 1000) },
};

/** The medians of some requests to one server. */
async function measure(query: string, data: Data, plugins: Plugin[], isStopped = false) {
  const { used, schema } = newDatabase(data);
  const yoga = createYoga({ schema, plugins, logging: false });
  const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
  const runs: (typeof used & { ms: number })[] = [];
  for (let run = 0; run < 9; run++) {
    used.statements = used.rows = 0;
    const began = performance.now();
    const response = await yoga.fetch('http://localhost/graphql', {
      ...init,
      body: JSON.stringify({ query }),
    });
    const text = await response.text();
    const ms = performance.now() - began;
    if (text.includes('"errors"') !== isStopped) throw new Error(`A wrong answer: ${text.slice(0, 300)}`);
    // Statements that had started before a stop still load their rows.
    await sleep(20);
    runs.push({ ...used, ms });
  }
  const [statements, rows, ms] = (['statements', 'rows', 'ms'] as const).map((name) =>
    median(runs.map((run) => run[name])),
  ) as [number, number, number];
  return { statements, rows, ms };
}

export async function benchPages(): Promise<void> {
  const honest = [['Page sizes', 'Statements with no plugin', 'With no options', 'Times as long']];
  for (const [name, [query, data]] of Object.entries(HONEST)) {
    const [none, toll] = [await measure(query, data, []), await measure(query, data, [useComplexity()])];
    honest.push([name, short(none.statements), short(toll.statements), short(toll.ms / none.ms)]);
  }
  printTable('Large pages that have up to three rows', honest);

  const greedy = [['', 'Rows loaded']];
  for (const [name, data] of Object.entries(GREEDY))
    greedy.push([name, short((await measure(TWO_DEEP, data, [useComplexity()], true)).rows)]);
  printTable('Pages of 1,000 in 1,000 that are stopped at 50,000 points', greedy);
}
