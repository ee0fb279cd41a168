import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { shop, start } from '../support/serve.js';

const nested = '{ shelves(first: 10) { boxes(first: 10) { id } } }';

/** `fetch` won't send a Host or a Sec-Fetch header of the caller's choice. */
function send(url: string, headers = {}, method = 'GET', body = '') {
  return new Promise((resolve, reject) => {
    request(url, { method, headers }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

describe('a quote', () => {
  test('has the measures, the tree and the limits', async () => {
    const { quote } = await start({ 'schema.graphql': shop, 'config.json': '{ "maxDepth": 3 }' });
    expect(await quote(nested)).toMatchObject({
      outcome: 'pass',
      errors: [],
      limits: { maxComplexity: null, maxActualComplexity: 50_000, maxDepth: 3, maxObjects: null },
      explanation: {
        complexity: 111,
        depth: 3,
        tree: { children: [{ coordinate: 'Query.shelves', size: 10 }] },
      },
    });
  });

  test('has the very errors that the endpoint gives', async () => {
    const { quote, run } = await start({ 'schema.graphql': shop, 'config.json': '{ "maxComplexity": 100 }' });
    const paged = 'query ($n: Int) { shelves(first: $n) { id } }';
    const cases = [
      ['refuse', nested],
      ['refuse', paged, { n: 1000 }],
      ['refuse', `{ shelf(id: 1) { ${'id '.repeat(101)} } }`],
      ['refuse', `${'{ a '.repeat(3000)}${'}'.repeat(3000)}`],
      ['invalid', '{ shelves {'],
      ['invalid', '{ shelves { nope } }'],
      ['invalid', '{ ...A } fragment A on Query { ...A }'],
      ['invalid', paged, { n: 'many' }],
      ['invalid', 'query ($id: ID!) { shelf(id: $id) { id } }'],
    ];
    for (const [outcome, query, variables] of cases) {
      const quoted = await quote(query, { variables });
      const { errors } = await run(query, { variables });
      expect([quoted.outcome, quoted.errors.map(({ message }) => message)]).toEqual([
        outcome,
        errors.map(({ message }) => message),
      ]);
    }
  });

  test('measures the chosen operation, or else the first', async () => {
    const { quote } = await start({ 'schema.graphql': shop });
    const query = `query A { shelf(id: 1) { id } } query B ${nested}`;
    expect(await quote(query, { operationName: 'B' })).toMatchObject({ explanation: { complexity: 111 } });
    expect(await quote(query, { operationName: 'Gone' })).toMatchObject({
      operationNames: ['A', 'B'],
      operationName: 'A',
      explanation: { complexity: 2 },
    });
  });

  test('offers config that settles its guesses', async () => {
    const query = '{ shelf(id: 1) { spares { id } } }';
    const { listSizes } = await (await start({ 'schema.graphql': shop })).quote(query);
    expect(listSizes).toContain('"Shelf.spares": { "assumedSize": 10 }');

    const settled = await (await start({ 'schema.graphql': shop, 'config.json': `{${listSizes}}` })).quote(
      query,
    );
    expect(settled.explanation.assumptions).toEqual([]);
    expect(settled.listSizes).toBeUndefined();
  });

  test("tells a refusal by the user's formatError from an invalid operation", async () => {
    const config = 'export default { maxDepth: 1, formatError: () => new Error("Too much.") };';
    const { quote } = await start({ 'schema.graphql': shop, 'config.mjs': config });
    expect(await quote(nested)).toMatchObject({ outcome: 'refuse', errors: [{ message: 'Too much.' }] });
  });

  test('names the field whose estimator throws', async () => {
    const config = 'export default { estimators: [() => { throw new Error("Broken."); }] };';
    const { quote, logs } = await start({ 'schema.graphql': shop, 'config.mjs': config });
    expect((await quote(nested)).outcome).toBe('invalid');
    expect(logs.join()).toContain('Query.shelves');
  });
});

describe('settings', () => {
  test('hold for one request, on the endpoint too', async () => {
    const { run, quote } = await start({ 'schema.graphql': shop });
    const refused = await run(nested, { settings: 'maxComplexity=110' });
    expect(refused.errors[0].extensions).toMatchObject({ code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 110 });
    expect((await run(nested)).extensions.complexity).toMatchObject({ value: 111, actual: 111 });
    const huge = '{ shelves(first: 100000) { id } }';
    expect((await quote(huge, { settings: 'maxActualComplexity=off' })).outcome).toBe('pass');
    expect((await quote(huge, { settings: 'maxComplexity=100,001' })).outcome).toBe('pass');
  });

  test('choose a preset', async () => {
    const { quote } = await start();
    const query = '{ projects(first: 50) { nodes { issues(first: 10) { nodes { title } } } } }';
    expect((await quote(query, { settings: 'preset=githubNodes' })).explanation.complexity).toBe(550);
  });

  test('that are wrong get a 400 that names them', async () => {
    const { post } = await start();
    for (const [settings, message] of [
      ['maxDepth=-1', 'maxDepth must be'],
      ['maxDepth=1,5', 'maxDepth must be'],
      ['preset=constructor', 'no such preset'],
    ]) {
      for (const path of ['graphql', 'api/quote']) {
        const response = await post(`${path}?${settings}`, { query: '{ __typename }' });
        expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(message)]);
      }
    }
  });
});

describe('the config', () => {
  test('loses what only production can supply, with a warning', async () => {
    const config = `export default { maxDepth: 2, mode: 'measure', maxComplexity: ({ user }) => user.limit,
      budget: { key: () => null, capacity: 1, refillPerSecond: 1 } };`;
    const { run, logs } = await start({ 'schema.graphql': shop, 'config.mjs': config });
    expect(logs).toEqual([expect.stringContaining('It ignores budget, mode, maxComplexity.')]);
    expect((await run('{ shelves(first: 2) { id } }')).errors).toBeUndefined();
    expect((await run(nested)).errors[0].extensions.code).toBe('DEPTH_LIMIT_EXCEEDED');
  });

  test('can hide the numbers from clients, but not from the page', async () => {
    const { run, quote } = await start({
      'schema.graphql': shop,
      'config.json': '{ "revealLimits": false }',
    });
    const { errors, explanation } = await quote(nested, { settings: 'maxComplexity=100' });
    expect(errors[0].message).not.toMatch(/\d/);
    expect(explanation.complexity).toBe(111);
    expect((await run(nested)).extensions.debug).toEqual({ value: 111, actual: 111 });
  });
});

describe('the server', () => {
  test('refuses a foreign Host and other origins on every path', async () => {
    const { url } = await start();
    const foreign = [
      { host: 'elsewhere.example' },
      { host: 'localhost.elsewhere.example' },
      { host: 'elsewhere.example@localhost' },
      { host: 'elsewhere.example', origin: 'http://elsewhere.example' },
      { origin: 'https://elsewhere.example' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
      { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'image' },
      { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'iframe' },
    ];
    for (const path of ['', 'explorer.js', 'api/project', 'graphql?query={__typename}']) {
      for (const headers of foreign) expect(await send(url + path, headers)).toMatchObject({ status: 403 });
      for (const headers of [
        {},
        { host: 'LocalHost:8080' },
        { host: '[::1]:1' },
        { origin: url.slice(0, -1) },
      ]) {
        expect(await send(url + path, headers)).toMatchObject({ status: 200 });
      }
    }
  });

  test('lets a link from another site open the page, and nothing else', async () => {
    const { url } = await start();
    const link = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' };
    expect(await send(url, link)).toMatchObject({ status: 200 });
    expect(await send(`${url}graphql?query={__typename}`, link)).toMatchObject({ status: 403 });
  });

  test('serves no page that loads from the network', async () => {
    const { url } = await start();
    expect((await send(url)).headers['content-security-policy']).toContain("default-src 'self'");
    expect((await send(`${url}graphql`, { accept: 'text/html' })).body).not.toContain('<script');
  });

  test('answers a bad request with its cause', async () => {
    const { url, logs } = await start();
    const quote = (body) => send(`${url}api/quote`, {}, 'POST', body);
    const answer = (status, cause) => ({ status, body: expect.stringContaining(cause) });
    expect(await quote('{')).toMatchObject(answer(400, 'not valid JSON'));
    expect(await quote('null')).toMatchObject(answer(400, 'query'));
    expect(await quote('{"query":"{a}","variables":[]}')).toMatchObject(answer(400, 'variables'));
    expect(await quote('{"query":"{a}","operationName":1}')).toMatchObject(answer(400, 'operationName'));
    expect(await quote(' '.repeat(2_000_001))).toMatchObject(answer(413, '2 MB'));
    expect(await send(`${url}api/quote`)).toMatchObject(answer(405, 'POST'));
    expect(await send(`${url}..%2fpackage.json`)).toMatchObject(answer(404, 'Nothing is here'));
    expect(logs).toEqual([]);
  });

  test('says so when its port is taken', async () => {
    const port = Number(new URL((await start()).url).port);
    await expect(start({}, { port })).rejects.toThrow(`Port ${port} is taken.`);
  });
});
