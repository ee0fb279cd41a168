// `operationHash` and `errors`: what a log line says of the operation to blame.
import { parse } from 'graphql';
import { createGate, jsonReporter } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { makeDesk, transports } from '../support/desk.js';
import { servers } from '../support/servers.js';
import { makeShop } from '../support/shop.js';

async function start(serve, options, schema = makeShop().schema) {
  const lines = [];
  const send = await serve(schema, {
    onReport: jsonReporter((line) => lines.push(JSON.parse(line))),
    ...options,
  });
  async function lineOf(...request) {
    lines.length = 0;
    await send(...request);
    expect(lines).toHaveLength(1);
    return lines[0];
  }
  return { lines, send, lineOf };
}

describe.each(['yoga', 'ws', 'apollo', 'mercurius'].filter((name) => servers[name]))('%s', (name) => {
  test('an operation has one hash, whether it is refused early, stopped or accepted', async () => {
    const { lineOf } = await start(servers[name], { maxListSize: 100, maxActualComplexity: 200 });
    const lines = [];
    for (const sizes of ['first: 5000, found: 1', 'first: 1, found: 500', 'first: 1, found: 1'])
      lines.push(await lineOf(`query Users { users(${sizes}) { id } }`));
    // Owners keep hashes in their alerts and saved searches, so a release must not change them.
    const operationHash = '71257cde8c30b444';
    expect(lines).toMatchObject([
      { v: 1, operationHash, phase: 'validate', errors: 1 },
      { v: 1, operationHash, stopped: true, errors: 1 },
      { v: 1, operationHash, outcome: 'accepted', errors: 0 },
    ]);
  });

  test.each([
    ['resolvers that fail', {}, ['{ a: broken b: broken version }']],
    ['several limits', { maxAliases: 1, maxDepth: 1 }, ['{ a: me { id } b: me { id } }']],
    ['a guard', { maxTokens: 2 }, ['{ version }']],
    ['a budget', { budget: { maxConcurrent: 0 } }, ['{ version }']],
    ['an invalid variable', {}, ['query ($n: Int) { users(first: $n) { id } }', { variables: { n: 1.5 } }]],
  ])("a line counts the result's errors, from %s", async (what, options, request) => {
    const { lines, send } = await start(servers[name], options);
    const { body } = await send(...request);
    expect(body.errors.length).toBeGreaterThan(0);
    // Mercurius checks variables before any plugin sees the request.
    const isUnseen = name === 'mercurius' && what === 'an invalid variable';
    expect(lines).toMatchObject(isUnseen ? [] : [{ errors: body.errors.length }]);
  });
});

test("a line counts the errors of a deferred result's parts, and those that maxErrors cut", async () => {
  const [[, yoga]] = transports;
  const { lines, send } = await start(yoga.start, { maxErrors: 2 }, makeDesk().schema);
  await send('{ version ... @defer { fail } }').done;
  expect(lines).toMatchObject([{ errors: 1 }]);
  const { lineOf } = await start(servers.gate, { maxErrors: 2 });
  expect(await lineOf('{ a: broken b: broken c: broken d: broken e: broken }')).toMatchObject({ errors: 5 });
});

describe('operationHash', () => {
  const { schema } = makeShop();
  async function hashOf(document, operationName = undefined) {
    const reports = [];
    const gate = createGate({ onReport: (report) => reports.push(report) });
    await gate.execute({ schema, document: parse(document), operationName });
    expect(reports[0].operationHash).toMatch(/^[0-9a-f]{16}$/);
    return reports[0].operationHash;
  }

  test.each([
    ['{ me { id name } }', 'query {\n  me { # who\n id, name }\n}'],
    ['mutation { rename(name: "a") { id } }', 'mutation { rename(name: """secret""") { id } }'],
    ['{ users(first: 1) { id } }', '{ users(first: null) { id } }'],
    ['{ weekday(day: [1, 2]) }', '{ weekday(day: { secret: KEY }) }'],
    ['query ($n: Int = 1) { users(first: $n) { id } }', 'query ($n: Int = 2) { users(first: $n) { id } }'],
    [
      '{ ...A ...B } fragment A on Query { users(first: 1) { id } } fragment B on Query { version }',
      'fragment B on Query { version } fragment A on Query { users(first: 2) { id } } { ...A ...B }',
    ],
  ])('is the same for %j and %j', async (one, other) => {
    expect(await hashOf(one)).toBe(await hashOf(other));
  });

  test('differs with the fields, their nesting, names, arguments and fragments', async () => {
    const documents = [
      '{ me { id } }',
      '{ me { name } }',
      '{ me { id: name } }',
      '{ me { id name } }',
      '{ me { boss { id } name } }',
      '{ me { boss { id name } } }',
      'query Me { me { id } }',
      '{ users { id } }',
      '{ users(first: 1) { id } }',
      '{ users(found: 1) { id } }',
      '{ me { ...F } } fragment F on User { id }',
      '{ me { ...F } } fragment F on User { name }',
    ];
    expect(new Set(await Promise.all(documents.map((each) => hashOf(each)))).size).toBe(documents.length);
  });

  test('is that of the chosen operation, whatever else the document holds', async () => {
    const both = 'query A { version } query B { ...F } fragment F on Query { me { id } }';
    expect(await hashOf(both, 'A')).toBe(await hashOf('query A { version }'));
    expect(await hashOf(both, 'B')).not.toBe(await hashOf(both, 'A'));
  });

  test('is computed when it is first read, and once for a document', async () => {
    const document = parse('query Me { me { id } }');
    // Only the hash visits the node of an operation's name.
    let visits = 0;
    Object.defineProperty(document.definitions[0].name, 'kind', { get: () => ++visits && 'Name' });
    const reports = [];
    const gate = createGate({ onReport: (report) => reports.push(report) });
    for (let count = 0; count < 2; count++) await gate.execute({ schema, document });
    const unread = visits;
    const hash = reports[0].operationHash;
    const read = visits;
    expect(read).toBeGreaterThan(unread);
    expect([reports[1].operationHash, visits]).toEqual([hash, read]);
  });
});
