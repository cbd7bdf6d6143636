// Is every total found, and is nothing counted after the last?
import { quoted } from '../../../messages/quoted.js';
import { areApart, type Grid } from '../../cells/grid.js';
import { isAbout, mentions, namesNothing, wordsOf } from '../headings.js';
import type { Entry, Section } from '../reading.js';
import { isBareTotal, isCalledTotal, sizesOf } from '../totals.js';
import { dropOrKeep, type Finding, quotedName } from './doubt.js';
import { isUnlike, seriesOf, statesFact } from './rows.js';

const COMPARED_ROWS = 20;

export function* checkTotals({ substances, totals, roles }: Section): Generator<Finding> {
  const last = totals.at(-1);
  const after =
    last?.isGrand && !isSubtotal(last.entry)
      ? substances.filter(({ row }) => row.number > last.entry.row.number)
      : [];
  const counted = after.filter(({ written }) => written).map(({ row }) => row);
  if (counted.length > 0) {
    yield {
      row: counted[0].number,
      column: roles.amount?.index,
      cause: `stands below the total in row ${last!.entry.row.number}`,
      choices: dropOrKeep(counted),
    };
  }

  if (!substances.some(isCalledTotal)) return;
  const sizes = sizesOf(substances);
  let sum = 0n;
  for (const [index, entry] of substances.entries()) {
    // Within 2%, as a total of rounded figures is.
    const isNear = sum > 0n && 49n * sum <= 50n * sizes[index] && 50n * sizes[index] <= 51n * sum;
    const isLikely =
      totals.length > 0 ||
      isNear ||
      entry.name === '' ||
      entry.totalLabel === undefined ||
      isBareTotal(entry);
    sum += sizes[index];
    if (!isCalledTotal(entry) || !isLikely) continue;
    const claim = entry.totalLabel
      ? `${quoted(entry.totalLabel)} is called a total`
      : 'its formula is a sum';
    yield {
      row: entry.row.number,
      column: roles.amount?.index,
      cause: `${claim}, but its rows do not show it to be one`,
      choices: dropOrKeep([entry.row]),
    };
  }
}

/** "Subtotal", "Acids total", a SUM named "Acids", or "Total" beside the name of its group. */
function isSubtotal({ totalLabel, name }: Entry): boolean {
  const label = totalLabel ?? name;
  if (mentions(label, 'subtotal') || (name !== '' && name !== label)) return true;
  const [first, second] = wordsOf(label);
  return !namesNothing(label) && (!isAbout(first, 'total') || isAbout(second, 'filler'));
}

/** Sums that are not called totals. Amounts often add up by chance, so each needs another sign. */
export function* checkSums(section: Section, { pattern }: Grid): Generator<Finding> {
  const { roles } = section;
  const substances = section.substances.filter((entry) => !statesFact(entry));
  // Rows that a total adds up are no sums themselves.
  if (substances.length < 3 || section.totals.some(({ isGrand }) => isGrand)) return;
  const sizes = sizesOf(substances);
  const finding = (entries: readonly Entry[], side: string): Finding => {
    const [{ row, name }] = entries;
    const subject =
      name === '' ? 'has no name, and its amount' : `the amount of ${quotedName(entries[0])}`;
    return {
      row: row.number,
      column: roles.amount?.index,
      cause: `${subject} is the total of the rows ${side}`,
      choices: dropOrKeep(entries.map((entry) => entry.row)),
    };
  };
  const isNamedAlike = ({ entry, block }: Sum): boolean => seriesOf(entry) === seriesOf(block[0]);

  for (const [side, sums] of [
    ['above', findSums(substances, sizes)],
    ['below', findSums(substances.toReversed(), sizes.toReversed()).reverse()],
  ] as const) {
    // The sign may be that every other row is in one of their blocks, or else the name.
    const covered = sums.reduce((count, { blockRows }) => count + blockRows + 1, 0);
    if (sums.length > 1 && covered === substances.length && !sums.every(isNamedAlike)) {
      yield finding(
        sums.map(({ entry }) => entry),
        side,
      );
    }
    for (const { entry, block } of sums) {
      const isNamedLikeSum = side === 'above' && soundsLikeSum(entry) && !block.some(soundsLikeSum);
      if (isNamedLikeSum || isUnlike(entry, block, pattern)) yield finding([entry], side);
    }
  }

  const total = sizes.reduce((sum, size) => sum + size);
  const [first, second] = substances;
  const last = { entry: substances.at(-1)!, block: [first], blockRows: 0 };
  const isLong = sizes.filter((size) => size > 0n).length > 3;
  if (isLong && 2n * sizes.at(-1)! === total && !(roles.name && isNamedAlike(last))) {
    yield finding([last.entry], 'above');
  }
  if (
    section.header.length === 0 &&
    2n * sizes[0] === total &&
    total > 0n &&
    areApart(first.row, second.row)
  ) {
    yield finding([first], 'below');
  }
}

function soundsLikeSum({ name }: Entry): boolean {
  return mentions(name, 'vague', 'label') || /^(per |[^\p{L}\d]+$)/iu.test(name);
}

interface Sum {
  readonly entry: Entry;
  /** The nearest of the rows that it adds up. */
  readonly block: readonly Entry[];
  /** How many rows stand between it and the sum or the blank row before it. */
  readonly blockRows: number;
}

/** The rows that equal the sum of two or more before them: of their block, or of all. */
function findSums(entries: readonly Entry[], sizes: readonly bigint[]): Sum[] {
  const sums: Sum[] = [];
  const all = { sum: 0n, terms: 0, start: 0 };
  let block = { ...all };
  const isSum = ({ sum, terms }: typeof all, size: bigint): boolean => terms > 1 && sum === size;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    const size = sizes[index];
    const added = isSum(block, size) ? block : isSum(all, size) && all;
    if (added) {
      const nearest = entries.slice(Math.max(added.start, index - COMPARED_ROWS), index);
      sums.push({ entry, block: nearest, blockRows: index - block.start });
      block = { sum: 0n, terms: 0, start: index + 1 };
      continue;
    }
    if (index > 0 && areApart(entries[index - 1].row, entry.row)) {
      block = { sum: 0n, terms: 0, start: index };
    }
    if (size === 0n) continue;
    all.sum += size;
    all.terms++;
    block.sum += size;
    block.terms++;
  }
  return sums;
}
