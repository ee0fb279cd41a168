import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Other people's public data is kept beside the checkout, never in it. `CORPUS_DIR` names another place. */
const directory = process.env.CORPUS_DIR ?? fileURLToPath(new URL('../../../shared/corpus', import.meta.url));

export const hasCorpus = existsSync(directory);

export const corpusPath = (name: string) => join(directory, name);
