import { paint } from './terminal.js';

type Cell = string | { readonly text: string; readonly style: Parameters<typeof paint>[0] };

/** Lines up columns under a heading row. `align` has an `l` or an `r` for each column. */
export function table(
  align: string,
  headings: readonly string[],
  rows: readonly (readonly Cell[])[],
): string[] {
  const textOf = (cell: Cell | undefined) => (typeof cell === 'object' ? cell.text : (cell ?? ''));
  const widths = headings.map((heading, column) =>
    rows.reduce((width, row) => Math.max(width, textOf(row[column]).length), heading.length),
  );
  const line = (row: readonly Cell[]) =>
    row
      .map((cell, column) => {
        const padding = ' '.repeat((widths[column] ?? 0) - textOf(cell).length);
        const text = typeof cell === 'object' ? paint(cell.style, cell.text) : cell;
        return align[column] === 'r' ? padding + text : text + padding;
      })
      .join('  ')
      .trimEnd();
  return [paint('bold', line(headings)), ...rows.map(line)];
}
