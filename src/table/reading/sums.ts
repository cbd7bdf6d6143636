// Which rows equal the sum of their neighbours.
import { type Decimal, inFinestUnits } from '../../quantity/decimal.js';
import { areApart } from '../cells/grid.js';
import { valueIn } from './amounts.js';
import type { Entry } from './reading.js';

/**
 * Those of the `totals`, and of the rows that may be `possible` ones, that add up the rows above
 * them or those below. O(n).
 */
export function findSums(
  entries: readonly Entry[],
  totals: ReadonlySet<Entry>,
  possible: ReadonlySet<Entry>,
): Set<Entry> {
  const named = new Set([...possible].filter(({ name }) => name !== ''));
  return new Set([
    ...findSumsOfEarlier(entries, totals, possible),
    ...findSumsOfEarlier(entries.toReversed(), totals, named),
  ]);
}

/** A sum goes back to the first row, to a total or to a gap: it is the difference of two running sums. */
function findSumsOfEarlier(
  entries: readonly Entry[],
  totals: ReadonlySet<Entry>,
  possible: ReadonlySet<Entry>,
): Entry[] {
  const sizes = sizesOf(entries);
  const sums: { entry: Entry; terms: number }[] = [];
  /** The running sum at each such place, with the number of its terms. */
  const starts = new Map([[0n, 0]]);
  let sum = 0n;
  let count = 0;
  for (const [index, entry] of entries.entries()) {
    const terms = count - (starts.get(sum - sizes[index]) ?? count);
    const isSum = terms > 0 && (totals.has(entry) || possible.has(entry));
    if (isSum) sums.push({ entry, terms });
    const isTotal = isSum || totals.has(entry);
    const followsGap = index > 0 && areApart(entries[index - 1].row, entry.row);
    if (isTotal || followsGap) starts.set(sum, count);
    if (isTotal) continue;
    sum += sizes[index];
    count++;
  }
  // To be the same as one other row is no sign, unless the list has sums of more.
  const hasSums = sums.some(({ terms }) => terms > 1);
  return sums.flatMap(({ entry }) => (hasSums || totals.has(entry) ? entry : []));
}

/** Whether the last of three or more entries is the sum of all the others, give or take some `percent`. */
export function endsInSum(entries: readonly Entry[], percent = 0n): boolean {
  const terms = sizesOf(entries);
  const last = terms.pop()!;
  if (terms.filter(Boolean).length < 2) return false;
  const sum = terms.reduce((total, term) => total + term);
  return 100n * (sum > last ? sum - last : last - sum) <= percent * sum;
}

/** The amounts as whole numbers of one unit, with 0 for one that cannot be read. */
function sizesOf(entries: readonly Entry[]): bigint[] {
  const unit = entries.find((entry) => entry.unit)?.unit ?? '';
  // A total may leave its unit out.
  const valueOfEntry = (entry: Entry): Decimal | undefined =>
    entry.unit === '' ? entry.written : valueIn(entry, unit);
  return inFinestUnits(entries.map((entry) => valueOfEntry(entry) ?? { digits: 0n, places: 0 }));
}
