import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const sections: Record<string, () => Promise<void>> = {
  analysis: async () => (await import('./analysis.js')).benchAnalysis(),
  yoga: async () => (await import('./yoga.js')).benchYoga(),
  throughput: async () => (await import('./throughput.js')).benchThroughput(),
  flood: async () => (await import('./flood.js')).benchFlood(),
  pages: async () => (await import('./pages.js')).benchPages(),
  turns: async () => (await import('./turns.js')).benchTurns(),
  hostile: async () => (await import('./hostile.js')).benchHostile(),
  scaling: async () => (await import('./scaling.js')).benchScaling(),
  memory: async () => (await import('./memory.js')).benchMemory(),
  import: async () => (await import('./import.js')).benchImport(),
  peers: async () => (await import('./peer-cases.js')).comparePeers(),
  cli: async () => (await import('./cli.js')).benchCli(),
};

const [first, ...rest] = process.argv.slice(2);
if (first === '--section') {
  await sections[rest[0] ?? '']?.();
} else {
  const names = first === undefined ? Object.keys(sections) : [first, ...rest];
  const unknown = names.find((name) => !Object.hasOwn(sections, name));
  if (unknown)
    throw new Error(`There is no section "${unknown}". Choose from ${Object.keys(sections).join(', ')}.`);
  console.log(
    `Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}. Medians, with quartiles in brackets.`,
  );
  // Each section has a process of its own: graphql reads NODE_ENV as it loads, and heaps should start alike.
  for (const name of names) {
    const args = [
      ...process.execArgv,
      '--expose-gc',
      ...(name === 'scaling' ? ['--min-semi-space-size=64'] : []),
      fileURLToPath(import.meta.url),
      '--section',
      name,
    ];
    const env = { ...process.env, NODE_ENV: 'production' };
    if (spawnSync(process.execPath, args, { env, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}
