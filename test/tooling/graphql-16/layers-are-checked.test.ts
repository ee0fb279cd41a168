import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const script = fileURLToPath(new URL('../../../scripts/check-layers.ts', import.meta.url));

function check(files) {
  const root = mkdtempSync(join(tmpdir(), 'layers-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const { status, stderr } = spawnSync(process.execPath, ['--import', 'tsx', script, root], {
    encoding: 'utf8',
  });
  return [status, ...stderr.trim().split('\n').sort()];
}

test('the check of layers finds an import of a later one, also of a type, and a folder that is in none', () => {
  const files = {
    'core/src/gate/a.ts': "import { b } from '../plan/b.js';",
    'core/src/plan/b.ts': "import type { A } from '../gate/a.js';",
    'core/src/other/c.ts': '',
  };
  expect(check(files)).toEqual([
    1,
    'core: other/c.ts is in no layer. Add it to scripts/check-layers.ts.',
    'core: plan/b.ts imports gate/a.ts, which is in a later layer.',
  ]);
});

test("it covers the command's layers, and finds a circle inside one of them", () => {
  const files = {
    'cli/src/setup.ts': "import { isRecord } from '../../core/src/internal.js';",
    'cli/src/operations/a.ts': "import type { B } from './b.js'; import type { Model } from '../setup.js';",
    'cli/src/operations/b.ts': "const { a } = await import('./a.js');",
  };
  expect(check(files)).toEqual([
    1,
    'cli: operations/a.ts imports setup.ts, which is in a later layer.',
    'cli: operations/a.ts, operations/b.ts form a circle.',
  ]);
});

test('in the core, three files may form a circle, and four may not', () => {
  const circleOf = (names) =>
    Object.fromEntries(
      names.map((name, index) => [
        `core/src/gate/${name}.ts`,
        `import type { A } from './${names.at(index - 1)}.js';`,
      ]),
    );
  expect(check(circleOf(['a', 'b', 'c']))).toEqual([0, '']);
  expect(check(circleOf(['a', 'b', 'c', 'd']))).toEqual([
    1,
    'core: gate/a.ts, gate/b.ts, gate/c.ts, gate/d.ts form a circle.',
  ]);
});
