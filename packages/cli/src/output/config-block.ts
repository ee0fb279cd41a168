import type { ListSize } from 'graphql-toll';
import { plain } from './terminal.js';

/** The `listSizes` option, to paste. It is JSON, so it suits a config file of any kind. */
export function listSizesBlock(listSizes: Readonly<Record<string, ListSize>>): string[] {
  const entries = Object.entries(listSizes).map(
    ([coordinate, declaration], index, all) =>
      `  ${JSON.stringify(coordinate)}: ${JSON.stringify(declaration, null, 1).replace(/\n */g, ' ')}` +
      (index < all.length - 1 ? ',' : ''),
  );
  return ['"listSizes": {', ...entries.map(plain), '}'];
}
