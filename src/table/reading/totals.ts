// Rows that add up other rows, and so are no substances.
import { inFinestUnits } from '../../quantity/decimal.js';
import { isBlank } from '../cells/cell.js';
import { areApart, cellAt, type Row } from '../cells/grid.js';
import type { Entry, Section, Total } from './reading.js';
import { findSums } from './sums.js';
import { mentions, namesNothing } from './topics.js';

/** What a laboratory keeps under such names as "Total RNA". */
const EXTRACT =
  /^total (\w{0,3}[RD]NA|protein|nucleic|lipid|cell|lysate|extract|ionic|(\w+ ){1,5}[RD]NA)/i;

/** The words with which a row calls itself a total: in its name or, say, in a column of groups. */
export function totalLabelOf(row: Row, name: string): string | undefined {
  const saysTotal = (text: string): boolean =>
    /^(all|average|mean)$/i.test(text) || (mentions(text, 'total') && !EXTRACT.test(text));
  if (name === '') return row.cells.find(({ text }) => saysTotal(text))?.text;
  if (saysTotal(name)) return name;
  const first = cellAt(row, 0).text;
  return first !== name && saysTotal(first) ? first : undefined;
}

/** Whether a row is called "Total", "Total volume (L)" or the like, as no substance is. */
function isBareTotal({ totalLabel }: Entry): boolean {
  return totalLabel !== undefined && namesNothing(totalLabel.split('(')[0]);
}

export function isCalledTotal({ totalLabel, cell }: Entry): boolean {
  return totalLabel !== undefined || cell.stored?.formula === 'sum';
}

/** The values of the entries as whole numbers, with 0 for one that cannot be read. */
function sizesOf(entries: readonly Entry[]): bigint[] {
  return inFinestUnits(entries.map(({ value }) => value ?? { digits: 0n, places: 0 }));
}

/** The entries that are taken for totals, and those that are sums but may be so by chance. */
export function findTotals(entries: readonly Entry[]): Pick<Section, 'totals' | 'sums'> {
  const sizes = sizesOf(entries);
  const called = findCalledTotals(entries, sizes);
  // Rows that a total adds up are no sums themselves.
  if (called.some(({ isGrand }) => isGrand)) return { totals: called, sums: [] };

  const taken = new Set(called.map(({ entry }) => entry));
  const isLeft = (_: unknown, index: number): boolean => !taken.has(entries[index]);
  const sums = findSums(entries.filter(isLeft), sizes.filter(isLeft));
  const uncalled = sums
    .filter(({ isLikely }) => isLikely)
    .map(({ entry }) => ({ entry, isCalled: false, addsUp: true, isGrand: false }));
  return {
    totals: [...called, ...uncalled],
    sums: sums.filter(({ isLikely }) => !isLikely).map(({ entry }) => entry),
  };
}

/**
 * Those that are called totals, and equal the sum of a block next to them or can be no substance.
 * O(n): a block's sum is the difference of two running sums.
 */
function findCalledTotals(entries: readonly Entry[], sizes: readonly bigint[]): Total[] {
  const calledCount = entries.filter(isCalledTotal).length;
  if (calledCount === 0 || calledCount === entries.length) return [];
  const sumsBelow = sumsOfBlocksBelow(entries, sizes);
  const totals: Total[] = [];
  /** The running sum wherever a block may start: at the top, and after a total or a blank row. */
  const starts = new Set([0n]);
  let sum = 0n;
  let blockRows = 0;

  for (const [index, entry] of entries.entries()) {
    const size = sizes[index];
    if (isCalledTotal(entry)) {
      // To be the same as one other substance is no sign, unless the table has more totals.
      const isSure = blockRows !== 1 || calledCount > 1 || isBareTotal(entry);
      const addsUp =
        (size > 0n && starts.has(sum - size)) ||
        (entry.value && sumsBelow.get(entry)!.includes(size));
      // A total with no amount is of another column, such as the price.
      const isOfOtherColumn = isBlank(entry.cell) && isBareTotal(entry);
      const isRight = (isSure && !!addsUp) || isOfOtherColumn;
      const namesNoSubstance = entry.name === '' || !entry.totalLabel || isBareTotal(entry);
      if (isRight || namesNoSubstance) {
        const isGrand = sum > 0n && (size === sum || isOfOtherColumn);
        totals.push({ entry, isCalled: true, addsUp: isRight, isGrand });
        starts.add(sum);
        blockRows = 0;
        continue;
      }
    }
    if (index > 0 && areApart(entries[index - 1].row, entry.row)) starts.add(sum);
    sum += size;
    blockRows++;
  }
  return totals;
}

/** A total may stand above what it adds up: the rows down to the next total, or all the rest. */
function sumsOfBlocksBelow(
  entries: readonly Entry[],
  sizes: readonly bigint[],
): Map<Entry, bigint[]> {
  const sums = new Map<Entry, bigint[]>();
  let block = 0n;
  let all = 0n;
  for (let index = entries.length - 1; index >= 0; index--) {
    if (!isCalledTotal(entries[index])) block += sizes[index];
    else {
      all += block;
      sums.set(entries[index], all > 0n ? [block, all] : []);
      block = 0n;
    }
  }
  return sums;
}
