import { memoize } from '../../core/memoize.js';
import { displayWidth } from './displayWidth.js';
import { formatFixed } from '../../quantity/decimal.js';
import { unitAfter } from '../../quantity/singular.js';
import { type NamedPacking, summaryOfPlan } from '../namedPacking.js';
import { shownName } from '../names.js';

/** One very long name should not push every other row apart. */
const MAX_COLUMN_WIDTH = 120;
const COLUMN_GAP = '  ';
/** For less text than this, a cache costs more than it saves. */
const LONG_TEXT = 32;

const HEADINGS = ['Container', 'Substance', 'Amount', 'Substance', 'Amount', 'Free', 'Class'];
/** Which of the columns hold numbers, and so line up on the right. */
export const IS_NUMBER_COLUMN = [true, false, true, false, true, true, false];

/** The heading and then a row for each of the first `count` containers, as harmless text. */
export function* tableRows(named: NamedPacking, count: number): Generator<string[], void> {
  const { instance, nameOf, classNames } = named;
  const { substances, amounts } = named.packing;
  const write = amountWriter(named);
  const show = memoizeLongTexts(shownName);
  yield classNames ? HEADINGS : HEADINGS.slice(0, -1);
  for (let index = 0; index < count; index++) {
    const slot = 2 * index;
    const cells = [String(index + 1)];
    for (let side = slot; side < slot + 2; side++) {
      if (amounts[side] === 0) cells.push('', '');
      else cells.push(show(nameOf(substances[side])), write(amounts[side]));
    }
    cells.push(write(instance.capacity - amounts[slot] - amounts[slot + 1]));
    if (classNames) cells.push(show(classNames[substances[slot]]));
    yield cells;
  }
}

/** The plan for a terminal: a row for each container, and the summary. */
export function* planText(named: NamedPacking): Generator<string, void> {
  const widthOf = memoizeLongTexts(displayWidth);
  const widths = columnWidths(named, widthOf);
  for (const cells of tableRows(named, named.used)) {
    const padded = cells.map((cell, column) => {
      const padding = ' '.repeat(Math.max(widths[column] - widthOf(cell), 0));
      return IS_NUMBER_COLUMN[column] ? padding + cell : cell + padding;
    });
    yield `${padded.join(COLUMN_GAP).trimEnd()}\n`;
  }
  yield `\n${summaryOfPlan(named).map(shownName).join('\n')}\n`;
}

/** The widest cell of each column. */
function columnWidths(named: NamedPacking, widthOf: (text: string) => number): number[] {
  const { instance, packing, used, nameOf } = named;
  const names = [0, 0];
  const largest = [0, 0];
  let free = 0;
  const show = memoizeLongTexts(shownName);
  for (let slot = 0; slot < 2 * used; slot++) {
    const side = slot % 2;
    const amount = packing.amounts[slot];
    if (side === 1) free = Math.max(free, instance.capacity - amount - packing.amounts[slot - 1]);
    if (amount === 0) continue;
    names[side] = Math.max(names[side], widthOf(show(nameOf(packing.substances[slot]))));
    largest[side] = Math.max(largest[side], amount);
  }
  const write = amountWriter(named);
  const figure = (units: number): number => widthOf(write(units));
  const widths = [
    String(used).length,
    names[0],
    figure(largest[0]),
    names[1],
    largest[1] > 0 ? figure(largest[1]) : 0,
    figure(free),
    0,
  ];
  return widths.map((width, column) =>
    Math.max(Math.min(width, MAX_COLUMN_WIDTH), HEADINGS[column].length),
  );
}

function amountWriter({ unit, places }: NamedPacking): (units: number) => string {
  if (unit === '') return (units) => formatFixed(units, places);
  const shown = shownName(unit);
  return (units) => {
    const numeral = formatFixed(units, places);
    // Padded, so that the digits line up.
    return `${numeral} ${unitAfter(numeral, shown).padEnd(shown.length)}`;
  };
}

/** One long name may fill a million rows. */
function memoizeLongTexts<Result>(work: (text: string) => Result): (text: string) => Result {
  const cached = memoize(work);
  return (text) => (text.length < LONG_TEXT ? work(text) : cached(text));
}
