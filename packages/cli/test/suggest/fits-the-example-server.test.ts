import { jsonReporter } from 'graphql-toll';
import { expect, onTestFinished, test } from 'vitest';
import { createBookshop } from '../../../../examples/yoga-server/src/server.js';
import { inProject, toll, write } from '../support/cli.js';

const shelves = '{ shelves { name books { title } } }';
const traffic = [shelves, '{ books(first: 5) { nodes { title author { name } } } }', '{ viewer { id } }'];

async function start(options) {
  const server = createBookshop({ budget: undefined, ...options });
  const url = await server.listen();
  onTestFinished(() => server.close());
  return async (query) => {
    const headers = { 'content-type': 'application/json' };
    return (await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) })).json();
  };
}

async function measureAndSuggest(options) {
  const lines = [];
  const onReport = jsonReporter((line) => lines.push(line));
  const send = await start({ ...options, mode: 'measure', actual: true, maxComplexity: 50_000, onReport });
  for (const query of traffic) expect((await send(query)).errors).toBeUndefined();
  write({ 'traffic.log': lines.join('\n') });
  return (await toll('suggest traffic.log --min-responses 1 --format json')).json;
}

test('limits learned from traffic let that traffic through, and refuse more', async () => {
  inProject();
  const { listSizes } = await measureAndSuggest({});
  // New sizes change scores, so a tight maxComplexity comes from a second round.
  write({ 'graphql-toll.config.json': { listSizes } });
  const config = await measureAndSuggest({ listSizes });

  const send = await start(config);
  for (const query of traffic) {
    const { errors, extensions } = await send(query);
    expect(errors).toBeUndefined();
    expect(extensions.complexity.limit).toBe(config.maxComplexity);
  }
  const { data } = await send(shelves);
  expect(config.listSizes).toEqual({
    'Query.shelves': { assumedSize: data.shelves.length },
    'Shelf.books': { assumedSize: Math.max(...data.shelves.map(({ books }) => books.length)) },
  });

  const refusals = async (query) => (await send(query)).errors.map(({ extensions }) => extensions.code);
  expect(await refusals('{ shelves { books { id title year } } }')).toEqual(['COMPLEXITY_LIMIT_EXCEEDED']);
  expect(await refusals('{ book(id: 1) { author { books(first: 1) { edges { node { id } } } } } }')).toEqual([
    'DEPTH_LIMIT_EXCEEDED',
  ]);
});
