import { buildSchema, introspectionFromSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { check, inProject, logLine, schema, toll } from '../support/cli.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const crlf = (text) => text.replaceAll('\n', '\r\n');
const pretty = (value) => JSON.stringify(value, null, 2);

const forms = {
  'UTF-8': (text) => text,
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  CRLF: crlf,
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16 as PowerShell writes it': (text) => utf16(`\ufeff${crlf(text)}`),
  'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

const files = {
  'schema.graphql': `# Café\n${schema}`,
  'schema.json': pretty(introspectionFromSchema(buildSchema(schema))),
  'schema.ts': `// Café\nexport const typeDefs = \`${schema}\`;\n`,
  'a.graphql': '# Café\n#import "./f.graphql"\nquery A($n: Int) {\n  users(first: $n) { ...F }\n}\n',
  'f.graphql': 'fragment F on User {\n  teams { name }\n}\n',
  'b.ts': '// Café\ngql`\n  query B { me { id } }\n`;\n',
  'manifest.json': pretty({ café: 'query C { me { id name } }' }),
  'variables.json': pretty({ n: 5 }),
  'config.json': pretty({ defaultListSize: 3 }),
  'config.ts': '// Café\nexport default { defaultListSize: 3 };\n',
  'baseline.json': pretty({ version: 1, operations: [{ name: 'B', file: 'b.ts', complexity: 1, depth: 2 }] }),
  'traffic.log': `${logLine({ operationName: 'Café' })}\n${logLine({ complexity: 40 })}\n`,
};

describe.each(Object.entries(forms))('%s', (_name, encode) => {
  const encoded = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, encode(text)]));

  test.each([
    ['schema.graphql', 'config.json'],
    ['schema.json', 'config.json'],
    ['schema.ts', 'config.ts'],
  ])('check reads every file, with %s and %s', async (schemaFile, config) => {
    inProject(encoded);
    const { operations, errors } = await check(
      `--schema ${schemaFile} --config ${config} --variables variables.json --baseline baseline.json a.graphql b.ts manifest.json`,
    );
    expect(errors).toEqual([]);
    expect(operations).toMatchObject([
      { name: 'A', line: 3, complexity: 21, warnings: [] },
      { name: 'C', line: 2, complexity: 3 },
      { name: 'B', line: 3, complexity: 2, violations: [{ code: 'BASELINE_EXCEEDED' }] },
    ]);
  });

  test('so is standard input', async () => {
    inProject(encoded);
    expect((await check('-', { stdin: encoded['a.graphql'] })).costs).toEqual({ A: 1101 });
  });

  test('suggest reads a log', async () => {
    inProject(encoded);
    const { stdout, stderr } = await toll('suggest traffic.log');
    expect(stdout).toContain('2 operations: 2 accepted');
    expect(stderr).not.toContain('Skipped');
  });
});

test('UTF-16 with no byte order mark is named as the cause', async () => {
  inProject({ 'a.graphql': utf16(files['a.graphql']), 'traffic.log': utf16(files['traffic.log']) });
  for (const args of ['check -s schema.graphql a.graphql', 'suggest traffic.log'])
    expect(await toll(args)).toMatchObject({ code: 2, stderr: expect.stringContaining('byte order mark') });
});

test.each([
  ['// A note\n{}', /^error: v.json: It is not valid JSON: .*'\/'.*A note/],
  ['{\n  "a": "//", /* A note */\n}', /^error: v.json:2:14: It is not valid JSON: /],
  ['{\n  "n": NaN\n}', /^error: v.json: It is not valid JSON: .*"n": NaN/],
])(
  'JSON with a stray character is refused, with its line or the text around it: %j',
  async (text, message) => {
    inProject({ 'v.json': text });
    expect((await toll('check -s schema.graphql - --variables v.json')).stderr).toMatch(message);
  },
);
