// Rows that equal the sum of their neighbours without being called totals.
import { areApart } from '../cells/grid.js';
import type { Entry } from './reading.js';
import { mentions } from './topics.js';

/** Two amounts often add up to a third by chance, but this many seldom do. */
const TELLING_TERMS = 3;

export interface Sum {
  readonly entry: Entry;
  /** Whether there is a further sign that it is no substance. */
  readonly isLikely: boolean;
}

interface Match {
  readonly entry: Entry;
  /** How many rows it adds up. */
  readonly terms: number;
  /** How many rows stand between it and the sum or the blank row before it. */
  readonly blockRows: number;
}

/** The rows from `start` on. Those of amount 0 are no terms. */
interface Run {
  sum: bigint;
  terms: number;
  readonly start: number;
}

/** O(n). `sizes` are the entries' values as whole numbers. */
export function findSums(entries: readonly Entry[], sizes: readonly bigint[]): Sum[] {
  const under = findMatches(entries, sizes);
  const over = findMatches(entries.toReversed(), sizes.toReversed()).reverse();
  // "Gin, 1 / Rum, 2 / Spirits, 3 / Oat, 4 / Soy, 1 / Milks, 5": every block has its sum.
  const subtotals = [under, over].find(
    (matches) =>
      matches.filter(({ terms, blockRows }) => terms === blockRows).length > 1 &&
      matches.reduce((rows, { blockRows }) => rows + blockRows + 1, 0) === entries.length,
  );
  if (subtotals) return subtotals.map(({ entry }) => ({ entry, isLikely: true }));

  return under.map(({ entry, terms }) => {
    const isNameless = entry.name === '' && entries[0].name !== '';
    // "Master mix" may be the sum of only two.
    const isTelling = terms >= TELLING_TERMS || mentions(entry.name, 'vague');
    const isClosing = entry === entries.at(-1) && isTelling;
    return { entry, isLikely: isNameless || isClosing };
  });
}

/** The rows that equal the sum of two or more before them: of their block, or of all. */
function findMatches(entries: readonly Entry[], sizes: readonly bigint[]): Match[] {
  const matches: Match[] = [];
  const all: Run = { sum: 0n, terms: 0, start: 0 };
  let block = { ...all };
  // The sum of all, in case an earlier match was chance.
  const whole = { ...all };
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    const size = sizes[index];
    const added = addsUpTo(block, size) ?? addsUpTo(all, size) ?? addsUpTo(whole, size);
    add(whole, size);
    if (added && seriesOf(entry) !== seriesOf(entries[added.start])) {
      matches.push({ entry, terms: added.terms, blockRows: index - block.start });
      block = { sum: 0n, terms: 0, start: index + 1 };
      continue;
    }
    if (index > 0 && areApart(entries[index - 1].row, entry.row)) {
      block = { sum: 0n, terms: 0, start: index };
    }
    add(block, size);
    add(all, size);
  }
  return matches;
}

function addsUpTo(run: Run, size: bigint): Run | undefined {
  return run.terms > 1 && run.sum === size ? { ...run } : undefined;
}

function add(run: Run, size: bigint): void {
  run.sum += size;
  if (size > 0n) run.terms++;
}

/** "Tube 1" and "Tube 2" are of one series, and so are "Vat A" and "Vat B". Its rows are no sums. */
function seriesOf({ name }: Entry): string {
  return name.replace(/\d+| \p{L}$/gu, '');
}
