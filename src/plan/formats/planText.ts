import { memoize } from '../../core/memoize.js';
import { displayWidth } from './displayWidth.js';
import { formatFixed } from '../../quantity/decimal.js';
import { unitAfter } from '../../quantity/singular.js';
import { listCombined, type NamedPacking, summaryOfPlan } from '../namedPacking.js';
import { shownName } from '../names.js';

/** One very long name should not push every other row apart. */
const MAX_COLUMN_WIDTH = 120;
const COLUMN_GAP = '  ';
/** For less text than this, a cache costs more than it saves. */
const LONG_TEXT = 32;

interface TextColumn {
  readonly heading: string;
  /** That of its widest cell. */
  readonly width: number;
  /** Numbers line up on the right. */
  readonly isNumber?: boolean;
}

/** A portion's name and what stands beside it, as harmless text. */
type TextsAt = (slot: number) => string[];

/** The plan for a terminal: a row for each container, and the summary. */
export function* planText(named: NamedPacking): Generator<string, void> {
  const { packing, nameOf, origins } = named;
  const show = memoizeLongTexts(shownName);
  const widthOf = memoizeLongTexts(displayWidth);
  const textsAt: TextsAt = (slot) => [
    show(nameOf(packing.substances[slot])),
    ...origins!.shownAt(slot),
  ];
  const columns = columnsOf(named, textsAt, widthOf);
  const widths = columns.map(({ heading, width }) =>
    Math.max(Math.min(width, MAX_COLUMN_WIDTH), widthOf(heading)),
  );
  const lineOf = (cells: readonly string[]): string => {
    const padded = cells.map((cell, index) => {
      const padding = ' '.repeat(Math.max(widths[index] - widthOf(cell), 0));
      return columns[index].isNumber ? padding + cell : cell + padding;
    });
    return `${padded.join(COLUMN_GAP).trimEnd()}\n`;
  };

  yield lineOf(columns.map(({ heading }) => heading));
  for (const cells of containerRows(named, textsAt)) yield lineOf(cells);
  yield '\n';
  for (const line of [...summaryOfPlan(named), ...listCombined(named)]) {
    yield `${shownName(line)}\n`;
  }
}

function* containerRows(named: NamedPacking, textsAt: TextsAt): Generator<string[], void> {
  const { instance, origins, classNames } = named;
  const { substances, amounts } = named.packing;
  const write = amountWriter(named);
  const show = memoizeLongTexts(shownName);
  const noPortion = ['', ...origins!.shown.headings.map(() => ''), ''];
  for (let index = 0; index < named.used; index++) {
    const slot = 2 * index;
    const cells = [String(index + 1)];
    for (let side = slot; side < slot + 2; side++) {
      if (amounts[side] === 0) cells.push(...noPortion);
      else cells.push(...textsAt(side), write(amounts[side]));
    }
    cells.push(write(instance.capacity - amounts[slot] - amounts[slot + 1]));
    if (classNames) cells.push(show(classNames[substances[slot]]));
    yield cells;
  }
}

function columnsOf(
  named: NamedPacking,
  textsAt: TextsAt,
  widthOf: (text: string) => number,
): TextColumn[] {
  const { instance, used, origins, classNames } = named;
  const { amounts } = named.packing;
  const write = amountWriter(named);

  const columnsOfSide = (side: number): TextColumn[] => {
    const headings = ['Substance', ...origins!.shown.headings];
    const texts = headings.map((heading) => ({ heading, width: 0 }));
    let largest = 0;
    for (let slot = side; slot < 2 * used; slot += 2) {
      if (amounts[slot] === 0) continue;
      largest = Math.max(largest, amounts[slot]);
      textsAt(slot).forEach((text, index) => {
        texts[index].width = Math.max(texts[index].width, widthOf(text));
      });
    }
    const width = largest > 0 ? widthOf(write(largest)) : 0;
    return [...texts, { heading: 'Amount', width, isNumber: true }];
  };

  let mostFree = 0;
  for (let slot = 0; slot < 2 * used; slot += 2) {
    mostFree = Math.max(mostFree, instance.capacity - amounts[slot] - amounts[slot + 1]);
  }
  return [
    { heading: 'Container', width: String(used).length, isNumber: true },
    ...columnsOfSide(0),
    ...columnsOfSide(1),
    { heading: 'Free', width: widthOf(write(mostFree)), isNumber: true },
    ...(classNames ? [{ heading: 'Class', width: 0 }] : []),
  ];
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
