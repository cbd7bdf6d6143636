// What `plan --preview` prints.
import { displayWidth } from '../plan/formats/displayWidth.js';
import { asLine } from '../table/findings/asLine.js';
import { ofRank, rankFinder } from '../table/findings/finding.js';
import type { Preview } from '../table/preview.js';
import { counted } from '../messages/counted.js';
import { printable } from '../messages/printable.js';
import { quoted } from '../messages/quoted.js';
import { SHELL } from './io/shell.js';

const MARKS = { doubt: '? ', warning: '! ' };

/**
 * The grid with the role of each row and column, and then the doubts and the warnings, whose cells
 * are marked. `misfits` tell of the options that had to be dropped.
 */
export function previewText(preview: Preview, misfits: readonly string[]): string {
  const { tabs, tab, columns, columnsLeftOut, rows, findings } = preview;
  const doubts = [...misfits, ...ofRank(findings, 'doubt').map((doubt) => asLine(doubt, SHELL))];
  const findRank = rankFinder(findings);
  const mark = (row: number, column: number | undefined): string => {
    const rank = findRank(row, column);
    return rank ? MARKS[rank] : '';
  };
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
    ...doubts.map((doubt) => printable(`Doubt: ${doubt}`)),
    ...(doubts.length === 0 ? ['No doubts.'] : []),
    ...ofRank(findings, 'warning').map((warning) =>
      printable(`Warning: ${asLine(warning, SHELL)}`),
    ),
  ];
  return `${lines.join('\n')}\n`;
}
