import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';

const pollMs = 250;

/**
 * Calls `onChange` when one of the listed files changes, comes or goes, and never twice at once. It polls,
 * because file events miss editors that save by renaming, and folders mounted into a container.
 */
export async function watchFiles(
  listFiles: () => Promise<readonly string[]>,
  onChange: () => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  let seen = await snapshot(await listFiles());
  void poll();

  async function poll(): Promise<void> {
    for (await sleep(pollMs); !signal.aborted; await sleep(pollMs)) {
      const current = await snapshot(await listFiles());
      const changed = [...seen.keys(), ...current.keys()].some(
        (file) => seen.get(file) !== current.get(file),
      );
      if (!changed) continue;
      await onChange();
      // Loading can add and drop files. One that was saved again meanwhile keeps its older stamp, and so reloads.
      const loaded = await snapshot(await listFiles());
      seen = new Map([...loaded].map(([file, stamp]) => [file, current.get(file) ?? stamp]));
    }
  }
}

async function snapshot(files: readonly string[]): Promise<Map<string, string>> {
  const stampOf = (file: string) =>
    stat(file).then(
      ({ mtimeMs, ctimeMs, size, ino }) => `${mtimeMs} ${ctimeMs} ${size} ${ino}`,
      () => 'missing',
    );
  return new Map(await Promise.all(files.map(async (file) => [file, await stampOf(file)] as const)));
}
