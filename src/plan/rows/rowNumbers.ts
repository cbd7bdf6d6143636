// Rows as their file numbers them.
import { formatRanges, rangesOf } from '../../table/rowList.js';
import type { Substance } from '../../table/table.js';

/** A table that a program made may have no rows, and its substances then count from 1. */
export function rowNumber(rows: readonly Substance[], index: number): number {
  return rows[index].row ?? index + 1;
}

/** "row 4" or "rows 2-4, 7". */
export function describeRows(numbers: readonly number[], mostRanges = Infinity): string {
  if (numbers.length === 1) return `row ${numbers[0]}`;
  const ranges = rangesOf(numbers.map((number) => ({ number })));
  const texts = ranges.map((range) => formatRanges([range]));
  return `rows ${listUpTo(texts, mostRanges)}`;
}

export function listUpTo(texts: readonly string[], most: number): string {
  return texts.length > most ? `${texts.slice(0, most).join(', ')} and more` : texts.join(', ');
}
