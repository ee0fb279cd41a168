// Each test logs traffic on a real Yoga, pastes what `suggest` prints into another, and sends the traffic again.

import { jsonReporter, memoryStore, presets } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inProject, toll, write } from '../support/cli.js';

const typeDefs = `
  directive @listSize(assumedSize: Int) on FIELD_DEFINITION
  type Query {
    feed(first: Int, after: Int): [Post]
    post(id: Int): Post
    me: User
    pinned: [Post] @listSize(assumedSize: 2)
    latest(first: Int = 2): [Post]
    search(first: Int): Page
    starred: Page
  }
  type Page { nodes: [Post] }
  type Post { id: ID title: String author: User comments: [Comment] }
  type Comment { id: ID body: String author: User replies: [Comment] }
  type User { id: ID name: String }
`;

const many = (length, make = (id) => ({ id })) => Array.from({ length }, (_, index) => make(index));
const author = { id: 1, name: 'Ada' };
// Most posts have 2 comments. One has 300, and its first has 40 replies.
const post = (id) => ({
  id,
  title: 'A title',
  author,
  comments: many(id === 777 ? 300 : 2, (index) => ({
    id: index,
    author,
    replies: many(id === 777 && index === 0 ? 40 : index % 2),
  })),
});
const resolvers = {
  Query: {
    feed: (_, { first = 20, after = 0 }) => many(first, (index) => post(index + after)),
    post: (_, { id }) => (id < 0 ? null : post(id)),
    me: () => author,
    pinned: () => many(8),
    latest: (_, { first }) => many(first || 8),
    search: (_, { first }) => ({ nodes: many(first) }),
    starred: () => ({ nodes: many(8) }),
  },
};

function serve(options) {
  const schema = createSchema({ typeDefs, resolvers });
  const yoga = createYoga({ schema, plugins: [useComplexity(options)], logging: false });
  return async (query, caller = '') => {
    const headers = { 'content-type': 'application/json', caller };
    const response = await yoga.fetch('/graphql', {
      method: 'POST',
      headers,
      body: JSON.stringify({ query }),
    });
    return (await response.json()).errors?.[0].extensions.code ?? 'ok';
  };
}

async function replay(options, traffic) {
  const send = serve(options);
  const codes = {};
  for (const query of traffic) {
    const code = await send(query);
    codes[code] = (codes[code] ?? 0) + 1;
  }
  return codes;
}

async function measure(options, traffic) {
  const lines = [];
  const onReport = jsonReporter((line) => lines.push(line));
  await replay({ ...options, mode: () => 'measure', actual: true, onReport }, traffic);
  inProject({ 'schema.graphql': typeDefs, 'a.log': lines.join('\n') });
  return lines.map((line) => JSON.parse(line));
}

const proposedIn = (report) => JSON.parse(/^Proposed config\n(.*?^\})/ms.exec(report)[1]);

/** Each config that the command offers: that of the text, the same with its optional sizes, and the JSON. */
async function proposals(flags = '') {
  const args = `suggest a.log ${flags}`.trim();
  const { stdout } = await toll(args);
  const text = proposedIn(stdout);
  const optional = JSON.parse(`{${/in place of its own.*\n(( .*\n)*)/.exec(stdout)?.[1] ?? ''}}`);
  const { json } = await toll(`${args} -f json`);
  expect({ ...text, ...optional }).toEqual(json);
  return { text, json };
}

const skewed = many(40, (index) => [
  'query Me { me { name } }',
  `query Feed { feed(first: 20, after: ${index}) { title author { name } comments { body replies { body } } } }`,
  `query Post { post(id: ${index === 7 ? 777 : index}) { title comments { body author { name } replies { body } } } }`,
]).flat();

describe.for(['', '--schema schema.graphql'])('the config from suggest %s', (schemaFlag) => {
  test('passes all of skewed traffic in one round, and holds a scraper to twice the largest real cost', async () => {
    const present = { maxComplexity: 1000, requireSlicingArgument: true };
    const lines = await measure(present, skewed);
    const largest = Math.max(...lines.map(({ actual }) => actual.complexity));
    const { text, json } = await proposals(`--include-would-refuse ${schemaFlag}`);
    for (const config of [text, json]) {
      expect(config.maxActualComplexity).toBe(2 * largest);
      expect(await replay({ ...present, ...config }, skewed)).toEqual({ ok: 120 });
    }
    const scraper = ['{ feed(first: 12000) { title author { name } } }'];
    expect(await replay(text, scraper)).toEqual({ COMPLEXITY_LIMIT_EXCEEDED: 1 });
    expect(await replay(json, scraper)).toEqual({ ACTUAL_COMPLEXITY_LIMIT_EXCEEDED: 1 });
    expect(json.listSizes['Post.comments']).toEqual({ assumedSize: 300 });
  });

  const thirty = (query) => Array(30).fill(query);
  const aliases = many(120, (index) => `a${index}: name`).join(' ');

  test.for([
    [
      'a long list is missing from the response of the heaviest operation',
      {},
      [
        '{ post(id: 777) { comments { replies { id } } } }',
        '{ post(id: -1) { comments { replies { replies { replies { id } } } } } }',
      ],
    ],
    ['the schema assumes less than the guess', {}, thirty('{ pinned { id } }')],
    [
      'the schema has a default below the guess',
      {},
      ['{ latest { comments { replies { id } } } }', ...thirty('{ latest(first: 0) { id } }')],
    ],
    [
      'a page gives the list a smaller size',
      {},
      [
        ...thirty('{ starred { nodes { id } } }'),
        '{ search(first: 1) { nodes { a: id b: id c: id d: id e: id f: id g: id h: id i: id j: id k: id l: id } } }',
      ],
    ],
    ['lists got shorter', {}, thirty('{ post(id: 1) { comments { replies { id } } } }')],
    ['the meter counts objects that the model makes free', presets.githubRequests, skewed.slice(20, 24)],
    [
      'operations broke other limits',
      { maxListSize: 5, maxRootFields: 1, maxObjects: 50, maxListDepth: 1 },
      [...skewed.slice(20, 24), `{ me { ${aliases} } you: me { id } }`],
    ],
    ['an operation outgrew maxActualComplexity', { maxActualComplexity: 100 }, skewed.slice(20, 24)],
    ['an operation gave no page size', { requireSlicingArgument: true }, ['{ feed { id } }']],
  ] as const)('passes its traffic where %s', async ([, present, traffic]) => {
    await measure(present, traffic);
    for (const config of Object.values(await proposals(`--include-would-refuse ${schemaFlag}`))) {
      expect(await replay({ ...present, ...config }, traffic)).toEqual({ ok: traffic.length });
    }
  });
});

test('with --schema, sizes that only lower estimates are in the one config, and loosen no limit', async () => {
  const [{ complexity }] = await measure({}, Array(30).fill('{ post(id: 1) { comments { id } } }'));
  const { text, json } = await proposals('--schema schema.graphql');
  expect(text).toEqual(json);
  expect(text).toMatchObject({
    maxComplexity: complexity + 1,
    listSizes: { 'Post.comments': { assumedSize: 2 } },
  });
});

test('--percentile leaves out the outliers, and no more', async () => {
  await measure({}, skewed);
  const { text } = await proposals('--percentile 99');
  expect(await replay(text, skewed)).toEqual({ ok: 119, ACTUAL_COMPLEXITY_LIMIT_EXCEEDED: 1 });
});

test('a second round with the learned sizes keeps maxActualComplexity, and passes the traffic', async () => {
  await measure({}, skewed);
  const first = (await proposals()).json;
  await measure(first, skewed);
  write({ 'graphql-toll.config.json': first });
  const { text, json } = await proposals();
  expect(text).toEqual(json);
  expect(text.maxActualComplexity).toBe(first.maxActualComplexity);
  expect(await replay(text, skewed)).toEqual({ ok: 120 });
});

test('the proposed budget refuses no caller, but does a flood', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const callerOf = ({ request }) => request.headers.get('caller');
  async function run(options) {
    const send = serve(options);
    const codes = new Set();
    for (const [index, query] of skewed.entries()) {
      vi.setSystemTime(index * 2000);
      codes.add(await send(query, `user ${index % 2}`));
    }
    return { codes, send };
  }
  const lines = [];
  const extra = (context) => ({ user: { id: callerOf(context) } });
  await run({ actual: true, onReport: jsonReporter((line) => lines.push(line), { extra }) });
  inProject({ 'a.log': lines.join('\n') });

  const { stdout } = await toll('suggest a.log --caller user.id');
  const proposed = JSON.parse(`{${/"capacity".*/.exec(stdout)[0]}}`);
  const config = proposedIn(stdout);
  const budget = { ...proposed, key: callerOf, store: memoryStore({ now: () => Date.now() }) };
  const { codes, send } = await run({ ...config, budget });
  expect([...codes]).toEqual(['ok']);
  for (let sent = 0; sent < 200; sent++) codes.add(await send(skewed[23], 'flooder'));
  expect([...codes]).toEqual(['ok', 'BUDGET_EXCEEDED']);
});
