// Rows that add up other rows, and so are no substances.
import { quoteCell, type Row, rowError, textOf } from '../cells/grid.js';
import { type Layout, nameIn } from './layout.js';
import { wordsIn } from './headings.js';
import { noteRows } from '../notes.js';
import { finestPlaces, inUnits } from '../../quantity/decimal.js';
import type { Entry } from './readAmounts.js';

const WORDS =
  '(grand.|sub-?|sous-|running.)?total[eis]?s? sum suma somme soma summa (zwischen|gesamt|end)?summe ' +
  '(ins)?gesamt\\p{L}* razem łącznie ogółem totaal totalt celkem összesen yhteensä toplam итого всего ' +
  'overall altogether kokku ^all$ ^average$ ^mean$ 合計 合计 总计 小計 小计 Σ';
const TOTAL = wordsIn(WORDS);
const BARE_TOTAL = new RegExp(
  `^${TOTAL.source}( (amount|volume|mass|weight|quantity))?\\s?([(（].*[)）])?[:：]?$`,
  'iu',
);
/** What a laboratory keeps under such names as "Total RNA". */
const EXTRACT =
  /^total (\w{0,3}[RD]NA|protein|nucleic|lipid|cell|lysate|extract|ionic|(\w+ )+[RD]NA)/i;

const CURE = 'delete the row, or pick the substances with --rows';

/** The words with which a row calls itself a total, if it does. They need not be in the name. */
export function calledTotal(row: Row, layout: Layout): string | undefined {
  const name = nameIn(row, layout);
  const labels = name === '' ? row.cells.map(textOf) : [name, textOf(row.cells[0])];
  return labels.find((label) => TOTAL.test(label) && !EXTRACT.test(label));
}

/** Whether a row is called "Total" and nothing more, as no substance is. */
export function isBareTotal(row: Row, layout: Layout): boolean {
  return BARE_TOTAL.test(calledTotal(row, layout) ?? '');
}

/**
 * Skips each row that is both called a total and equal to the sum of its block. One that is only
 * one of the two is refused where it is likely to be a total. Rows that the user picked all stay.
 */
export function withoutTotals(
  entries: readonly Entry[],
  layout: Layout,
  arePicked: boolean,
  notes: string[],
): readonly Entry[] {
  const called = new Set(
    entries.filter(({ row }) => calledTotal(row, layout) ?? hasSumFormula(row, layout)),
  );
  const totals = arePicked ? new Set<Entry>() : findTotals(entries, called, layout);
  const rowsOf = (some: Iterable<Entry>): Row[] => Array.from(some, ({ row }) => row);
  const kept = [...called].filter((entry) => !totals.has(entry));
  noteRows(notes, rowsOf(totals), (list) => `skipped ${list} as the total of other rows`);
  noteRows(notes, rowsOf(kept), (list) => `counted ${list}, though it could pass for a total`);
  return totals.size === 0 ? entries : entries.filter((entry) => !totals.has(entry));
}

function hasSumFormula({ cells }: Row, { amount }: Layout): boolean {
  const cell = cells[amount.index];
  return typeof cell === 'object' && cell.isSum;
}

/** O(n): a block's sum is the difference of two running sums. */
function findTotals(
  entries: readonly Entry[],
  called: ReadonlySet<Entry>,
  layout: Layout,
): Set<Entry> {
  const places = finestPlaces(entries.map(({ value }) => value));
  const sumsBelow = sumsOfBlocksBelow(entries, called, places);
  const totals = new Set<Entry>();
  /** The running sum wherever a block may start: at the top, and after a total or a blank row. */
  const starts = new Set([0n]);
  let [sum, blockStart, blockRows, aboveZero] = [0n, 0n, 0, 0];

  for (const [index, entry] of entries.entries()) {
    const { row } = entry;
    const value = inUnits(entry.value, places);
    const endsBlock = (): boolean => value > 0n && starts.has(sum - value);
    if (called.has(entry)) {
      // To be the same as one other substance is no sign, unless the table has more totals.
      const isSure = blockRows !== 1 || called.size > 1 || isBareTotal(row, layout);
      if (isSure && (endsBlock() || sumsBelow.get(entry)!.includes(value))) {
        totals.add(entry);
        starts.add(sum);
        [blockStart, blockRows] = [sum, 0];
        continue;
      }
      refuseFaultyTotal(row, layout, totals.size > 0 || isNear(value, sum - blockStart));
    } else if (layout.name && blockRows >= 2 && nameIn(row, layout) === '' && endsBlock()) {
      throw rowError(row, `has no name, and its amount is the total of the rows above; ${CURE}`);
    } else if (index === entries.length - 1 && aboveZero >= 3 && value === sum) {
      // With fewer, a substance is too often the sum of the others by chance.
      throw rowError(row, `the last amount is the total of the others; ${CURE}`);
    }
    if (index > 0 && row.number > entries[index - 1].row.number + 1) starts.add(sum);
    sum += value;
    blockRows++;
    if (value > 0n) aboveZero++;
  }
  return totals;
}

/** A total may stand above what it adds up: the rows down to the next total, or all the rest. */
function sumsOfBlocksBelow(
  entries: readonly Entry[],
  called: ReadonlySet<Entry>,
  places: number,
): Map<Entry, bigint[]> {
  const sums = new Map<Entry, bigint[]>();
  let [block, all] = [0n, 0n];
  for (const entry of called.size > 0 ? entries.toReversed() : []) {
    if (!called.has(entry)) block += inUnits(entry.value, places);
    else {
      all += block;
      sums.set(entry, all > 0n ? [block, all] : []);
      block = 0n;
    }
  }
  return sums;
}

/** Within 2%, as a total of rounded figures is. */
function isNear(value: bigint, sum: bigint): boolean {
  return sum > 0n && 50n * (value > sum ? value - sum : sum - value) <= sum;
}

function refuseFaultyTotal(row: Row, layout: Layout, isLikely: boolean): void {
  const label = calledTotal(row, layout);
  const isNameless = nameIn(row, layout) === '';
  if (label === undefined || !(isLikely || isNameless || isBareTotal(row, layout))) return;
  throw rowError(
    row,
    `${quoteCell(label)} is called a total, but its rows do not show it to be one; ${CURE}`,
  );
}
