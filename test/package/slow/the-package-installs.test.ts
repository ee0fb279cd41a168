import { existsSync, readFileSync } from 'node:fs';
import { cp, readdir, rename } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { glob } from 'tinyglobby';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { importedFiles } from '../../support/imported-files.js';
import {
  copyFiles,
  createProject,
  INSTALL_TIMEOUT,
  install,
  installTarball,
  locked,
  mustRun,
  packTarball,
  root,
} from '../../support/install.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const isCheckout = existsSync(join(root, '.git'));
if (!isCheckout) process.stderr.write('Skipping the install from git: this folder is not a git checkout.\n');

/** A function that each entry point exports. */
const ENTRY_POINTS = {
  'graphql-toll': 'complexityRule',
  'graphql-toll/envelop': 'useComplexity',
  'graphql-toll/apollo': 'complexityPlugin',
  'graphql-toll/mercurius': 'complexityPlugin',
  'graphql-toll/ws': 'withComplexity',
  'graphql-toll/redis': 'redisStore',
  'graphql-toll/otel': 'otelReporter',
};

const LOADERS = {
  import: { extension: 'mjs', load: (name, from) => `import { ${name} } from '${from}';` },
  require: { extension: 'cjs', load: (name, from) => `const { ${name} } = require('${from}');` },
};

/** Runs a script in the project that loads `names` ({ from: name }), and returns the JSON that it prints. */
async function evaluate(project, loader, names, body) {
  const { extension, load } = LOADERS[loader];
  const loads = Object.entries(names).map(([from, name]) => load(name, from));
  await project.write({ [`script.${extension}`]: [...loads, body].join('\n') });
  return JSON.parse(await mustRun(project.dir, process.execPath, [`script.${extension}`]));
}

/** The library's modules in a built file, by the comments that the bundlers put above each. */
const sourcesOf = (code) => [...new Set(code.match(/(?<=^\/\/(#region)? )packages\/(?!cli)\S+\.ts$/gm))];

/** Installs once for the enclosing `describe`. */
function installed(setUp) {
  let project;
  beforeAll(async () => {
    project = await setUp();
  }, INSTALL_TIMEOUT);
  afterAll(() => project?.remove());
  return () => project;
}

function testInYoga(project, graphqlMajor) {
  test.each(Object.keys(LOADERS))('by %s, it refuses an expensive operation in Yoga', async (loader) => {
    const names = {
      graphql: 'versionInfo',
      'graphql-yoga': 'createSchema, createYoga',
      'graphql-toll/envelop': 'useComplexity',
    };
    const body = `
      let calls = 0;
      const schema = createSchema({
        typeDefs: 'type Query { books(first: Int!): [Book!]! } type Book { title: String }',
        resolvers: { Query: { books: () => [{ title: 'Call ' + ++calls }] } },
      });
      const yoga = createYoga({ schema, logging: false, plugins: [useComplexity({ maxComplexity: 100 })] });
      async function ask(first) {
        const response = await yoga.fetch('/graphql', {
          method: 'POST',
          headers: { 'content-type': 'application/json', accept: 'application/graphql-response+json' },
          body: JSON.stringify({ query: 'query ($first: Int!) { books(first: $first) { title } }', variables: { first } }),
        });
        return { status: response.status, ...(await response.json()) };
      }
      ask(1).then(async (cheap) => {
        const dear = await ask(1000);
        console.log(JSON.stringify({ major: versionInfo.major, cheap, dear, calls }));
      });`;
    expect(await evaluate(project(), loader, names, body)).toMatchObject({
      major: graphqlMajor,
      cheap: { status: 200, data: { books: [{ title: 'Call 1' }] } },
      dear: { status: 400, errors: [{ extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', value: 1001 } }] },
      calls: 1,
    });
  });

  test.each([
    ['require', 'import'],
    ['import', 'require'],
  ])('signalOf by %s aborts when the plugin by %s stops an operation', async (core, plugin) => {
    const load = (loader, name) => (loader === 'import' ? `await import('${name}')` : `require('${name}')`);
    const names = { 'node:module': 'createRequire', 'graphql-yoga': 'createSchema, createYoga' };
    const body = `
      const require = createRequire(import.meta.url);
      const { signalOf } = ${load(core, 'graphql-toll')};
      const { useComplexity } = ${load(plugin, 'graphql-toll/envelop')};
      let signal;
      const schema = createSchema({
        typeDefs: 'type Query { slow: Int books: [Book] } type Book { id: ID }',
        resolvers: {
          Query: {
            slow(_, __, ___, info) {
              signal = signalOf(info);
              return new Promise((resolve) => signal.addEventListener('abort', () => resolve(1)));
            },
            books: async () => Array(500).fill({ id: 1 }),
          },
        },
      });
      const yoga = createYoga({ schema, logging: false, plugins: [useComplexity({ maxActualComplexity: 100 })] });
      const { data, errors } = await (await yoga.fetch('http://yoga/graphql?query={slow books{id}}')).json();
      console.log(JSON.stringify([data, errors[0].extensions.code, signal.aborted]));`;
    expect(await evaluate(project(), 'import', names, body)).toEqual([
      null,
      'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
      true,
    ]);
  });

  test('the command runs', async () => {
    expect(await project().run(project().bin, ['--version'])).toEqual({
      code: 0,
      stdout: `${manifest.version}\n`,
      stderr: '',
    });
  });
}

describe('the tarball', () => {
  beforeAll(packTarball, INSTALL_TIMEOUT);

  test.each([
    ['attw', ['--profile', 'strict']],
    ['publint', ['--strict']],
  ])('%s finds no fault in it', async (tool, flags) => {
    const output = await mustRun(root, join(root, 'node_modules/.bin', tool), [
      await packTarball(),
      ...flags,
    ]);
    expect(output).toMatch(/No problems found|All good/);
  });
});

describe('the tarball, with graphql alone', () => {
  const project = installed(() => installTarball([locked('graphql')]));
  const folder = () => join(project().dir, 'node_modules/graphql-toll');

  test('brings no other package, and no source or test', async () => {
    const visible = async (dir) => (await readdir(dir)).filter((name) => !name.startsWith('.')).sort();
    expect(await visible(join(project().dir, 'node_modules'))).toEqual(['graphql', 'graphql-toll']);
    expect(await visible(folder())).toEqual(expect.arrayContaining(['LICENSE', 'dist', 'package.json']));
    const files = await readdir(folder(), { recursive: true });
    expect(files.filter((file) => /\btest\b|(?<!\.d)\.ts$/.test(file))).toEqual([]);
  });

  test.each(Object.keys(LOADERS))('by %s, the core measures an operation', async (loader) => {
    const names = { graphql: 'buildSchema', 'graphql-toll': 'getComplexity' };
    const body = `
      const schema = buildSchema('type Query { all(first: Int): [Query] }');
      console.log(getComplexity({ schema, document: '{ all(first: 7) { __typename } }' }));`;
    expect(await evaluate(project(), loader, names, body)).toBe(8);
  });

  test.each(Object.keys(LOADERS))('by %s, the Envelop plugin loads at most 12 files', async (loader) => {
    const files = await importedFiles(project(), 'graphql-toll/envelop', loader);
    expect(files).toContainEqual(expect.stringMatching(/envelop\/src\/index\.js$/));
    expect(files.length).toBeLessThanOrEqual(12);
  });

  test.each(['esm', 'cjs'])('the %s build and the command hold one copy of each module', async (format) => {
    const files = await glob(`dist/{${format},cli}/*{,/*,/src/*}.js`, {
      cwd: folder(),
      ignore: '**/explorer',
    });
    const sources = files.flatMap((file) => sourcesOf(readFileSync(join(folder(), file), 'utf8')));
    expect(sources).toContain('packages/core/src/gate/gate.ts');
    expect(sources.filter((source, index) => sources.indexOf(source) < index)).toEqual([]);
  });

  test.each(Object.keys(LOADERS))("by %s, a stack trace has the source's names", async (loader) => {
    const body = `
      try { createGate({ maxDepth: 'deep' }); } catch ({ stack }) { console.log(JSON.stringify(stack)); }`;
    expect(await evaluate(project(), loader, { 'graphql-toll': 'createGate' }, body)).toMatch(
      /at (\w+\.)?createGate \(.*\/core\/gate\.js:\d+/,
    );
  });

  test.each([
    ['depthRule', ['standalone', 'engine']],
    ['complexityRule', ['standalone', 'engine', 'complexity-rule']],
    ['quickEstimate', ['standalone']],
  ])('a bundle of %s leaves out the rest of the core', async (name, chunks) => {
    const { metafile } = await build({
      absWorkingDir: process.cwd(),
      stdin: { contents: `export { ${name} } from 'graphql-toll';`, resolveDir: project().dir },
      bundle: true,
      format: 'esm',
      external: ['graphql'],
      write: false,
      metafile: true,
    });
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
    const kept = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0);
    expect(kept.map(([file]) => basename(file, '.js')).sort()).toEqual(chunks.toSorted());
  });

  test.each(Object.keys(LOADERS))('by %s, the otel entry point says what to install', async (loader) => {
    await expect(evaluate(project(), loader, { 'graphql-toll/otel': 'otelReporter' }, '')).rejects.toThrow(
      'Error: graphql-toll/otel needs the package @opentelemetry/api. Run "npm install @opentelemetry/api".',
    );
  });

  test.each(['esm', 'cjs'])(
    'the %s core imports graphql and nothing else, so no node: module',
    async (format) => {
      const { metafile } = await build({
        absWorkingDir: process.cwd(),
        entryPoints: [join(folder(), `dist/${format}/core/src/index.js`)],
        bundle: true,
        packages: 'external',
        platform: 'neutral',
        write: false,
        metafile: true,
      });
      const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
      const packages = imports.filter(({ external }) => external).map(({ path }) => path.split('/')[0]);
      expect(new Set(packages)).toEqual(new Set(['graphql']));
    },
  );

  test.each(Object.keys(LOADERS))(
    'by %s, an adapter finds its core when installed under an alias',
    async (loader) => {
      const aliased = await createProject();
      onTestFinished(() => aliased.remove());
      const modules = join(aliased.dir, 'node_modules');
      await cp(join(project().dir, 'node_modules'), modules, { recursive: true });
      await rename(join(modules, 'graphql-toll'), join(modules, 'toll'));
      const body = 'console.log(JSON.stringify(Object.keys(useComplexity())));';
      expect(await evaluate(aliased, loader, { 'toll/envelop': 'useComplexity' }, body)).toContain(
        'onExecute',
      );
    },
  );
});

describe('the tarball, with graphql 16, Yoga 5 and every optional peer', () => {
  const project = installed(() =>
    installTarball(
      [...Object.keys(manifest.peerDependencies), '@types/node', 'fastify', 'mercurius'].map((name) =>
        locked(name),
      ),
    ),
  );

  testInYoga(project, 16);

  test.each(Object.keys(LOADERS))('by %s, every entry point loads', async (loader) => {
    const exported = Object.keys(manifest.exports).filter((path) => path !== './package.json');
    expect(Object.keys(ENTRY_POINTS)).toEqual(exported.map((path) => `graphql-toll${path.slice(1)}`));

    for (const [from, name] of Object.entries(ENTRY_POINTS)) {
      const body = `console.log(JSON.stringify(typeof ${name}));`;
      expect(await evaluate(project(), loader, { [from]: name }, body)).toBe('function');
    }
  });

  test('its types fit each server, and catch a wrong option, from ESM and from CommonJS', async () => {
    const source = `
      ${Object.entries(ENTRY_POINTS)
        .map(([from, name]) =>
          LOADERS.import.load(from.endsWith('mercurius') ? `${name} as forMercurius` : name, from),
        )
        .join('\n')}
      import { ApolloServer } from '@apollo/server';
      import Fastify from 'fastify';
      import { createGate } from 'graphql-toll';
      import { makeServer } from 'graphql-ws';
      import { createYoga } from 'graphql-yoga';

      type Context = { user?: { id: string } };
      createYoga<object, Context>({
        plugins: [useComplexity({ maxComplexity: (context: Context) => (context.user ? 1000 : 100) })],
      });
      new ApolloServer({ typeDefs: '', plugins: [complexityPlugin({ onReport: otelReporter() })] });
      Fastify().register(forMercurius, { maxComplexity: ({ reply }) => (reply.request.ip ? 1000 : 100) });

      const gate = createGate<Context>({ maxComplexity: ({ user }) => (user ? 1000 : 100) });
      new ApolloServer<Context>({ typeDefs: '', plugins: [complexityPlugin(gate)] });
      makeServer(withComplexity({ onConnect: ({ connectionParams }) => Boolean(connectionParams) }, gate));
      useComplexity(gate);
      gate satisfies Pick<typeof import('graphql'), 'parse' | 'validate' | 'execute' | 'subscribe'>;

      // @ts-expect-error
      complexityRule({ maxComplexity: '1000' });
      // @ts-expect-error
      useComplexity({ maxComplexityy: 1000 });
      // @ts-expect-error
      complexityPlugin({ maxDepth: 'deep' });
      // @ts-expect-error
      withComplexity({}, { maxDepth: 'deep' });
      // @ts-expect-error
      Fastify().register(forMercurius, { maxDepth: 'deep' });
      // @ts-expect-error
      redisStore('redis://127.0.0.1');`;
    await project().write({ 'types.mts': source, 'types.cts': source });
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    const tsc = join(root, 'node_modules/.bin/tsc');
    expect(await project().run(tsc, [...flags, 'types.mts', 'types.cts'])).toMatchObject({
      code: 0,
      stdout: '',
    });
  });
});

describe('the tarball, with Apollo Server 4', () => {
  const project = installed(() =>
    installTarball([
      locked('graphql'),
      locked('apollo-server-4').replace('apollo-server-4', '@apollo/server'),
    ]),
  );

  test('it installs, and refuses an expensive operation', async () => {
    const names = { '@apollo/server': 'ApolloServer', 'graphql-toll/apollo': 'complexityPlugin' };
    const body = `
      const typeDefs = 'type Query { all(first: Int): [Query] }';
      const server = new ApolloServer({ typeDefs, plugins: [complexityPlugin({ maxComplexity: 5 })] });
      const { body } = await server.executeOperation({ query: '{ all(first: 7) { __typename } }' });
      console.log(JSON.stringify(body.singleResult.errors[0].extensions.code));`;
    expect(await evaluate(project(), 'import', names, body)).toBe('COMPLEXITY_LIMIT_EXCEEDED');
  });
});

describe('the tarball, with graphql 17 and Yoga 6', () => {
  const project = installed(() =>
    installTarball(['graphql', 'graphql-yoga'].map((name) => locked(name, 'test/newest'))),
  );
  testInYoga(project, 17);
});

describe.skipIf(!isCheckout)('a git URL', () => {
  const project = installed(async () => {
    // A new repository, so that uncommitted edits count and a shallow clone is no obstacle.
    const tracked = (await mustRun(root, 'git', ['ls-files', '-z'])).split('\0');
    const repository = await copyFiles(tracked.filter((file) => file && existsSync(join(root, file))));
    const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
    const git = (...args) =>
      mustRun(repository.dir, 'git', [...settings.flatMap((one) => ['-c', one]), ...args]);
    try {
      await git('init');
      await git('add', '--all');
      await git('commit', '--no-verify', '--message', 'Snapshot');
      return await install([
        `git+${pathToFileURL(repository.dir)}`,
        locked('graphql'),
        locked('graphql-yoga'),
      ]);
    } finally {
      await repository.remove();
    }
  });
  testInYoga(project, 16);
});
