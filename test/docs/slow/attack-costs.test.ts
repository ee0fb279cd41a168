// Makes the table under "What an attack costs" in docs/security.md. Run it with --update to write the table anew.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { analyze, recommended } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';
import { expect, onTestFinished, test, vi } from 'vitest';
import { repeat } from '../../../bench/src/hostile-cases.js';

// graphql itself refuses one more level.
const doubling = repeat(
  13,
  (i) => `fragment F${i} on User { a: boss { ...F${i + 1} } b: boss { ...F${i + 1} } }`,
);

/** With no plugin, this would resolve 40 million fields. */
const TOO_LARGE_TO_RUN = '{ users(first: 1000) { friends(first: 40) { friends { id } } } }';

/** A name, an operation, the code that the plugin answers with, and how often the request holds the operation. */
const attacks = [
  ['A page of 200,000', '{ events(first: 200000) { id } }', 'LIST_SIZE'],
  ['500 aliases of a page', `{ ${repeat(500, (i) => `a${i}: users(first: 200) { id }`)} }`, 'ALIAS'],
  ['Fragments that double', `{ me { ...F0 } } ${doubling} fragment F13 on User { id }`, 'FIELD'],
  ['Nested pages of 1,000', '{ users(first: 1000) { friends(first: 1000) { id } } }', 'ACTUAL_COMPLEXITY'],
  ['A list with no page size', '{ events { id } }', 'ACTUAL_COMPLEXITY'],
  ['Nested lists with no page size', '{ users { friends { id } } }', 'ACTUAL_COMPLEXITY'],
  ['Such a list under nested pages', TOO_LARGE_TO_RUN, 'ACTUAL_COMPLEXITY'],
  ['50 values of 1 MB', '{ users(first: 50) { photo } }', 'RESPONSE_SIZE'],
  ['10,000 failing fields', '{ users(first: 100) { friends(first: 100) { broken } } }', 'ERROR'],
  ['A batch of 100', '{ users(first: 200) { friends(first: 200) { id } } }', 'RESPONSE_SIZE', 100],
];

const PHOTO = 'x'.repeat(1_000_000);
const ROW = { id: 1 };
const lists = {};

/** Each list is loaded in one go and returned in a promise, as from a database. */
function makeApi() {
  const work = { calls: 0, rows: 0 };
  const counted = (resolve) => (_, args) => {
    work.calls++;
    return resolve(args);
  };
  const table = (size) =>
    counted(async ({ first = size }) => {
      work.rows += first;
      lists[first] ??= Array(first).fill(ROW);
      return lists[first];
    });
  const one = counted(() => {
    work.rows++;
    return ROW;
  });
  const schema = createSchema({
    typeDefs: `
      type Query { me: User users(first: Int): [User] events(first: Int): [Event] }
      type User { id: ID boss: User friends(first: Int): [User] photo: String broken: String }
      type Event { id: ID }
    `,
    resolvers: {
      Query: { me: one, users: table(1000), events: table(200_000) },
      User: {
        id: counted(() => 1),
        boss: one,
        friends: table(1000),
        photo: counted(() => PHOTO),
        broken: counted(() => new Error('Broken.')),
      },
      Event: { id: counted(() => 1) },
    },
  });
  return { schema, work };
}

async function cost(query, times, plugins) {
  const { schema, work } = makeApi();
  const yoga = createYoga({ schema, plugins, logging: false, batching: { limit: 100 } });
  const response = await yoga.fetch('http://localhost/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(times ? Array(times).fill({ query }) : { query }),
  });
  const text = await response.text();
  return {
    ...work,
    bytes: Buffer.byteLength(text),
    has: (code) => text.includes(`"${code}_LIMIT_EXCEEDED"`),
  };
}

const number = (value) => value.toLocaleString('en-US');
const size = (bytes) => (bytes < 1e6 ? `${Math.ceil(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

function markdown([head, ...rows]) {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |\n`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('');
}

test('the manual shows what each attack costs, with no plugin and with no options', {
  timeout: 300_000,
}, async () => {
  // Slices are sized by time, and a slow machine could reach the deadline.
  vi.useFakeTimers({ toFake: ['performance', 'setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const rows = [['Attack', 'Estimate', 'Resolver calls', 'Rows loaded', 'Bytes sent']];
  for (const [name, query, code, times] of attacks) {
    const bare = query !== TOO_LARGE_TO_RUN && (await cost(query, times, []));
    const limited = await cost(query, times, [useComplexity()]);
    expect(limited.has(code), name).toBe(true);
    const operations = times ?? 1;
    expect(limited.calls, name).toBeLessThanOrEqual(operations * recommended.maxActualComplexity);
    const { complexity } = analyze({ schema: makeApi().schema, document: query });
    const both = (key, format) => `${bare ? format(bare[key]) : 'not run'} → ${format(limited[key])}`;
    const estimate = number(complexity) + (times ? ' each' : '');
    rows.push([name, estimate, both('calls', number), both('rows', number), both('bytes', size)]);
  }

  const path = fileURLToPath(new URL('../../../docs/security.md', import.meta.url));
  const page = readFileSync(path, 'utf8');
  const table = /(?<=## What an attack costs\n[^|]*)(?:\|.*\n)+/;
  expect(page).toMatch(table);
  await expect(page.replace(table, markdown(rows))).toMatchFileSnapshot(path);
});
