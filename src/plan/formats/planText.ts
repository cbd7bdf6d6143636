import { memoize } from '../../core/memoize.js';
import { displayWidth } from './displayWidth.js';
import { formatFixed } from '../../quantity/decimal.js';
import { unitAfter } from '../../quantity/singular.js';
import { freeRoomOf, listCombined, type NamedPacking, summaryOfPlan } from '../namedPacking.js';
import { shownName } from '../../messages/names.js';

/** One very long name should not push every other row apart. */
const MAX_COLUMN_WIDTH = 120;
const COLUMN_GAP = '  ';
/** For less text than this, a cache costs more than it saves. */
const LONG_TEXT = 32;

/** Its heading and its cells are harmless text, padded to one width. */
interface TextColumn {
  readonly heading: string;
  readonly cellAt: (container: number) => string;
}

/** The plan for a terminal: a row for each container, and the summary. */
export function* planText(named: NamedPacking): Generator<string, void> {
  const { packing, used, classCaptions } = named;
  const numberWidth = Math.max(String(used).length, 'Container'.length);
  const columns: TextColumn[] = [
    {
      heading: 'Container'.padStart(numberWidth),
      cellAt: (container) => String(container + 1).padStart(numberWidth),
    },
    ...portionColumns(named, 0),
    ...portionColumns(named, 1),
    amountColumn(named, 'Free', (container) => freeRoomOf(named, container)),
  ];
  if (classCaptions) {
    const show = memoizeLongTexts(shownName);
    columns.push({
      heading: 'Class',
      cellAt: (container) => show(classCaptions[packing.substances[2 * container]]),
    });
  }

  yield lineOf(columns.map(({ heading }) => heading));
  for (let container = 0; container < used; container++) {
    yield lineOf(columns.map(({ cellAt }) => cellAt(container)));
  }
  yield '\n';
  for (const line of [...summaryOfPlan(named), ...listCombined(named)]) {
    yield `${shownName(line)}\n`;
  }
}

function lineOf(cells: readonly string[]): string {
  return `${cells.join(COLUMN_GAP).trimEnd()}\n`;
}

/** The name, what stands beside it and the amount, for each container's first portion or its second. */
function portionColumns(named: NamedPacking, side: 0 | 1): TextColumn[] {
  const { packing, used, nameOf, origins } = named;
  const show = memoizeLongTexts(shownName);
  const { headings } = origins!.besideNames;
  const names = new Array<string>(used).fill('');
  const beside = headings.map(() => names.slice());
  for (let container = 0; container < used; container++) {
    const slot = 2 * container + side;
    if (packing.amounts[slot] === 0) continue;
    names[container] = show(nameOf(packing.substances[slot]));
    origins!.shownAt(slot).forEach((text, place) => {
      beside[place][container] = text;
    });
  }
  return [
    textColumn('Substance', names),
    ...headings.map((heading, place) => textColumn(heading, beside[place])),
    amountColumn(
      named,
      'Amount',
      (container) => packing.amounts[2 * container + side] || undefined,
    ),
  ];
}

function textColumn(heading: string, texts: readonly string[]): TextColumn {
  const widths = texts.map(memoizeLongTexts(displayWidth));
  const widest = widths.reduce((most, next) => Math.max(most, next), 0);
  const width = Math.max(Math.min(widest, MAX_COLUMN_WIDTH), displayWidth(heading));
  return {
    heading: heading + spaces(width - displayWidth(heading)),
    cellAt: (container) => texts[container] + spaces(width - widths[container]),
  };
}

/** Amounts line up on the right. `unitsAt` gives undefined for a blank cell. */
function amountColumn(
  named: NamedPacking,
  heading: string,
  unitsAt: (container: number) => number | undefined,
): TextColumn {
  let largest = -1;
  for (let container = 0; container < named.used; container++) {
    largest = Math.max(largest, unitsAt(container) ?? -1);
  }
  const write = amountWriter(named);
  const widest = largest < 0 ? '' : write(largest);
  const width = Math.max(Math.min(displayWidth(widest), MAX_COLUMN_WIDTH), heading.length);
  // Only the unit may take more or less room than it has characters, and every cell has the same.
  const length = width + widest.length - displayWidth(widest);
  return {
    heading: heading.padStart(width),
    cellAt: (container) => {
      const units = unitsAt(container);
      return units === undefined ? spaces(width) : write(units).padStart(length);
    },
  };
}

function spaces(count: number): string {
  return ' '.repeat(Math.max(count, 0));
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
