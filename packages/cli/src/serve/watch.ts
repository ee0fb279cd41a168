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
    let pause = pollMs;
    for (await sleep(pause); !signal.aborted; await sleep(pause)) {
      const startedAt = Date.now();
      const current = await snapshot(await listFiles());
      // A long list of files is polled less often.
      pause = Math.max(pollMs, 4 * (Date.now() - startedAt));
      const changed = [...seen.keys(), ...current.keys()].some(
        (file) => seen.get(file) !== current.get(file),
      );
      if (!changed) continue;
      const loadedAt = Date.now();
      await onChange();
      // Loading can add and drop files. One that was saved meanwhile gets a stamp that is not its own, and so reloads.
      const loaded = await snapshot(await listFiles(), loadedAt);
      seen = new Map([...loaded].map(([file, stamp]) => [file, current.get(file) ?? stamp]));
    }
  }
}

async function snapshot(
  files: readonly string[],
  until = Number.POSITIVE_INFINITY,
): Promise<Map<string, string>> {
  const stampOf = (file: string) =>
    stat(file).then(
      ({ mtimeMs, ctimeMs, size, ino }) =>
        ctimeMs > until ? 'too new' : `${mtimeMs} ${ctimeMs} ${size} ${ino}`,
      () => 'missing',
    );
  return new Map(await Promise.all(files.map(async (file) => [file, await stampOf(file)] as const)));
}
