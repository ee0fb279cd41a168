// Node spends more CPU on finding and linking a module than on running it, so the library ships as a few chunks.
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Each chunk takes the files that match and all that they import, unless an earlier chunk has them. A user's bundler
 * drops a whole chunk that isn't used, so one rule doesn't bring the other, or the gate.
 */
const CORE_CHUNKS = {
  standalone: /core.src.\w+.(quick-estimate|directive-type-defs|memory-store)\.ts$/,
  // The depth rule needs the engine and nothing else.
  engine: /core.src.rules.depth-rule\.ts$/,
  'complexity-rule': /core.src.rules.complexity-rule\.ts$/,
  analyzer: /core.src.analyzer\.ts$/,
  gate: /core.src.gate.gate\.ts$/,
  rest: /packages.core.src.(?!index\.ts|internal\.ts|adapters.index\.ts)/,
};

/** Entry points that `exports` doesn't name. */
const PRIVATE_ENTRIES = {
  // For the command.
  esm: ['core/src/internal'],
  // Inside node.js it would come after the `require` of the package that it looks for.
  cjs: ['otel/src/require-api'],
};

/** Writes all entry points of one format. They are built together, so each module and its state exist once. */
export async function bundleLibrary(format: 'esm' | 'cjs', outDir: string): Promise<void> {
  const entries = [...publicEntries(format), ...PRIVATE_ENTRIES[format]];
  await build({
    cwd: root,
    input: Object.fromEntries(entries.map((entry) => [entry, `./packages/${entry}.ts`])),
    // Its `paths` lead the core's public name to the same files as a relative import.
    tsconfig: 'tsconfig.base.json',
    external: (id) => !id.startsWith('.') && !isAbsolute(id) && id !== manifest.name,
    platform: 'neutral',
    // Otherwise an adapter would still load these two, though it takes what they re-export straight from the chunks.
    treeshake: { moduleSideEffects: (id) => !/core.src.(index|internal|adapters.index)\.ts$/.test(id) },
    transform: { target: 'es2022' },
    onLog: (level, log, handle) => handle(level === 'warn' ? 'error' : level, log),
    output: {
      dir: outDir,
      format,
      esModule: true,
      chunkFileNames: 'core/[name].js',
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      codeSplitting: { groups: Object.entries(CORE_CHUNKS).map(([name, test]) => ({ name, test })) },
    },
  });
}

/** Such as `envelop/src/index`, which is its place under both `packages` and `dist/<format>`. */
function publicEntries(format: string): string[] {
  const targets = Object.values(manifest.exports).flatMap((target) =>
    typeof target === 'string' ? [] : Object.values(target),
  );
  const folder = `./dist/${format}/`;
  return targets
    .filter((path) => path.startsWith(folder))
    .map((path) => path.slice(folder.length, -'.js'.length));
}
