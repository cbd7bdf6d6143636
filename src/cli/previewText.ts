// What `plan --preview` prints.
import { displayWidth } from '../plan/formats/displayWidth.js';
import type { Preview } from '../table/preview.js';
import { isAboutCell, refusalOf } from '../table/reading/audit/doubt.js';
import { counted } from '../messages/counted.js';
import { printable } from '../messages/printable.js';
import { quoted } from '../messages/quoted.js';

/** The grid with the role of each row and column, and then the doubts. A `?` marks their cells. */
export function previewText({ tabs, tab, columns, columnsLeftOut, rows, doubts }: Preview): string {
  const mark = (row: number, column: number | undefined): string =>
    doubts.some((doubt) => isAboutCell(doubt, row, column)) ? '? ' : '';
  const table = [
    [
      'Row',
      'Role',
      ...columns.map(({ letters, role }) => `${letters}: ${role ?? 'ignored'}`),
      'Read as',
    ],
    ...rows.flatMap(({ number, role, cells, amount, rowsLeftOut }) => [
      ...(rowsLeftOut > 0 ? [['...', `${rowsLeftOut} more`]] : []),
      [
        String(number),
        mark(number, undefined) + role,
        ...cells.map((cell, place) => mark(number, columns[place].index) + cell),
        amount,
      ],
    ]),
  ];
  const widths = table[0].map((_, place) =>
    Math.max(...table.map((cells) => displayWidth(cells[place] ?? ''))),
  );
  const lineOf = (cells: readonly string[]): string =>
    cells
      .map((cell, place) => {
        const padding = ' '.repeat(widths[place] - displayWidth(cell));
        return place === 0 ? padding + cell : cell + padding;
      })
      .join('  ')
      .trimEnd();

  const sheets = tabs.map(({ name, number, isHidden }) => {
    const marks = [isHidden && 'hidden', number === tab?.number && 'shown'].filter(Boolean);
    return `${number} ${quoted(name)}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}`;
  });
  const lines = [
    ...(sheets.length > 0 ? [`Sheets: ${sheets.join(', ')}`, ''] : []),
    ...table.map(lineOf),
    ...(columnsLeftOut > 0 ? [`And ${counted(columnsLeftOut, 'more column')}.`] : []),
    '',
    ...doubts.map((doubt) => printable(`Doubt: ${refusalOf(doubt).message}`)),
    ...(doubts.length === 0 ? ['No doubts.'] : []),
  ];
  return `${lines.join('\n')}\n`;
}
