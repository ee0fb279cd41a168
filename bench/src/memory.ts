import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';
import { collectGarbage, printTable } from './rounds.js';

const typeDefs =
  'type Query { users(first: Int, name: String): [User] } type User { id: ID friends(first: Int): [User] }';
const operation = (alias: string) =>
  `query ($n: Int, $name: String, $on: Boolean!) { ${alias}: users(first: $n, name: $name) { id friends @include(if: $on) { id } } }`;

const loads = {
  '100,000 distinct documents': { count: 100_000, alias: (index: number) => `a${index}` },
  '100,000 distinct variable values': { count: 100_000, alias: () => 'all' },
};

async function settledHeap(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setImmediate(resolve));
    collectGarbage();
  }
  return process.memoryUsage().heapUsed;
}

/** How much the heap has grown, in MB, while the server that took the load is still alive. */
async function growth(
  hasPlugin: boolean,
  { count, alias }: (typeof loads)[keyof typeof loads],
): Promise<number> {
  const before = await settledHeap();
  const plugins = hasPlugin ? [useComplexity({ maxComplexity: 1e9 })] : [];
  const yoga = createYoga({ schema: createSchema({ typeDefs }), plugins });
  const send = async (index: number) => {
    const variables = { n: index + 1, name: `name ${index}`, on: index % 2 === 0 };
    const body = JSON.stringify({ query: operation(alias(index)), variables });
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
    const text = await (await yoga.fetch('http://localhost/graphql', init)).text();
    if (!text.startsWith('{"data"')) throw new Error(`The operation did not run: ${text}`);
  };
  for (let index = 0; index < count; index++) await send(index);
  const after = await settledHeap();
  await send(0);
  return (after - before) / 1e6;
}

export async function benchMemory(): Promise<void> {
  // The code that a first server loads and compiles would count against whichever ran first.
  await growth(true, { count: 2000, alias: (index) => `a${index}` });
  const rows = [['After', 'No plugin', 'With the plugin']];
  for (const [name, load] of Object.entries(loads)) {
    const sizes = [await growth(false, load), await growth(true, load)];
    rows.push([name, ...sizes.map((size) => `${size.toFixed(1)} MB`)]);
  }
  printTable("The growth of a Yoga server's heap", rows);
}
