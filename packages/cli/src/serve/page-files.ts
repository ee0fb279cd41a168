import { readdir, readFile } from 'node:fs/promises';

let loaded: Promise<ReadonlyMap<string, string>> | undefined;

/** The explorer's files by name. All servers in one process share them. */
export function loadPageFiles(): Promise<ReadonlyMap<string, string>> {
  loaded ??= readOrBuild();
  return loaded;
}

/** They are read from beside the installed command, or built on the spot in a checkout. */
async function readOrBuild(): Promise<Map<string, string>> {
  if (import.meta.url.endsWith('.ts')) {
    // The name is a variable so that bundling the command leaves esbuild out.
    const builder = new URL('../../../../scripts/bundle-explorer.ts', import.meta.url).href;
    return (await import(builder)).buildExplorer();
  }
  const folder = new URL('./explorer/', import.meta.url);
  const files = new Map<string, string>();
  for (const name of await readdir(folder)) files.set(name, await readFile(new URL(name, folder), 'utf8'));
  return files;
}
