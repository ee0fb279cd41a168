import { importedFiles } from '../../test/support/imported-files.js';
import { installTarball, locked, mustRun } from '../../test/support/install.js';
import { printTable, quantile } from './rounds.js';

const ROUNDS = 21;
const ENTRY_POINT = 'graphql-toll/envelop';

const LOADERS = {
  import: { extension: 'mjs', load: (name: string) => `await import('${name}');` },
  require: { extension: 'cjs', load: (name: string) => `require('${name}');` },
};

/** What a cold start pays for the installed plugin, in a new process that has already loaded graphql. */
export async function benchImport(): Promise<void> {
  const project = await installTarball([locked('graphql')]);
  try {
    const rows = [['By', 'Files', 'CPU, ms']];
    for (const [loader, { extension, load }] of Object.entries(LOADERS)) {
      const script = `time.${extension}`;
      await project.write({
        [script]: `
          ${load('graphql')}
          const before = process.cpuUsage();
          ${load(ENTRY_POINT)}
          const { user, system } = process.cpuUsage(before);
          console.log((user + system) / 1000);`,
      });
      const times: number[] = [];
      while (times.length < ROUNDS)
        times.push(Number(await mustRun(project.dir, process.execPath, [script])));
      const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(times, share).toFixed(0));
      const files = await importedFiles(project, ENTRY_POINT, loader);
      rows.push([`\`${loader}\``, String(files.length), `${median} (${low}–${high})`]);
    }
    printTable(`Loading ${ENTRY_POINT}`, rows);
  } finally {
    await project.remove();
  }
}
