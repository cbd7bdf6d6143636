import { columnsOf } from './columnsOf.js';
import { formatFixed } from '../../table/quantities/decimal.js';
import { type NamedPacking, summarise } from '../namedPacking.js';
import { shownName } from '../names.js';
import { containerOf } from './planData.js';
import { remembered } from './remembered.js';

/** One very long name should not push every other row apart. */
const MAX_COLUMN_WIDTH = 120;

/** Which of the columns hold numbers, and so line up on the right. */
export const IS_NUMBER_COLUMN = [true, false, true, false, true, true, false];

/** The heading and then a row for each of the first `count` containers, as harmless text. */
export function* tableRows(named: NamedPacking, count: number): Generator<string[], void> {
  const unit = named.unit === '' ? '' : ` ${shownName(named.unit)}`;
  const write = (units: number | bigint, places: number): string =>
    formatFixed(units, places) + unit;
  const show = remembered(shownName);
  yield [
    'Container',
    'Substance',
    'Amount',
    'Substance',
    'Amount',
    'Free',
    ...(named.labels ? ['Class'] : []),
  ];
  for (let index = 0; index < count; index++) {
    const { container, portions, free, class: label } = containerOf(named, index, write);
    const [first, second = { substance: '', amount: '' }] = portions;
    yield [
      String(container),
      show(first.substance),
      first.amount,
      show(second.substance),
      second.amount,
      free,
      ...(label === undefined ? [] : [show(label)]),
    ];
  }
}

/** The plan for a terminal: a row for each container, and the summary. */
export function* planTable(named: NamedPacking): Generator<string, void> {
  const widthOf = remembered(columnsOf);
  const widths = IS_NUMBER_COLUMN.map(() => 0);
  for (const cells of tableRows(named, named.used)) {
    cells.forEach((cell, column) => {
      widths[column] = Math.max(widths[column], Math.min(widthOf(cell), MAX_COLUMN_WIDTH));
    });
  }
  for (const cells of tableRows(named, named.used)) {
    const padded = cells.map((cell, column) => {
      const padding = ' '.repeat(Math.max(widths[column] - widthOf(cell), 0));
      return IS_NUMBER_COLUMN[column] ? padding + cell : cell + padding;
    });
    yield `${padded.join('  ').trimEnd()}\n`;
  }
  yield `\n${summarise(named).map(shownName).join('\n')}\n`;
}
