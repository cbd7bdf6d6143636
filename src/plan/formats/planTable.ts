import { columnsOf } from './columnsOf.js';
import { formatFixed } from '../../table/quantities/decimal.js';
import { type NamedPacking, summarise } from '../namedPacking.js';
import { shownName } from '../names.js';
import { containerOf } from './planData.js';

/** One very long name should not push every other row apart. */
const MAX_COLUMN_WIDTH = 120;

/** Which of the columns hold numbers, and so line up on the right. */
export const IS_NUMBER_COLUMN = [true, false, true, false, true, true];

/** The heading and then a row for each of the first `count` containers, as harmless text. */
export function tableRows(named: NamedPacking, count: number): string[][] {
  const unit = named.unit === '' ? '' : ` ${shownName(named.unit)}`;
  const write = (units: number | bigint, places: number): string =>
    formatFixed(units, places) + unit;
  const rows = Array.from({ length: count }, (_, index) => {
    const { container, portions, free } = containerOf(named, index, write);
    const cells = portions.flatMap(({ substance, amount }) => [shownName(substance), amount]);
    return [String(container), ...cells, ...(portions.length < 2 ? ['', ''] : []), free];
  });
  return [['Container', 'Substance', 'Amount', 'Substance', 'Amount', 'Free'], ...rows];
}

/** The plan for a terminal: a row for each container, and the summary. */
export function planTable(named: NamedPacking): string {
  const rows = tableRows(named, named.used);
  const measuredRows = rows.map((cells) => cells.map(columnsOf));
  const widths = IS_NUMBER_COLUMN.map((_, column) =>
    measuredRows.reduce((most, row) => Math.max(most, Math.min(row[column], MAX_COLUMN_WIDTH)), 0),
  );
  const lines = rows.map((cells, row) =>
    cells
      .map((cell, column) => {
        const padding = ' '.repeat(Math.max(widths[column] - measuredRows[row][column], 0));
        return IS_NUMBER_COLUMN[column] ? padding + cell : cell + padding;
      })
      .join('  '),
  );
  return `${lines.join('\n')}\n\n${summarise(named).map(shownName).join('\n')}\n`;
}
