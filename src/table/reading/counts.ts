// The count of packs in a cell, and the amount that stands inside a text.
import { isKnownUnit, isRatio } from '../../quantity/units.js';
import { BLANK, type Cell, isBlank, isQuantity, tagText } from '../cells/cell.js';
import type { Cut } from '../cells/typedLine.js';
import { cutAlone } from '../cells/typedList.js';
import type { Layout } from './reading.js';
import { isAbout, isJust, mentions, SEARCHED_CHARACTERS, wordsOf } from './topics.js';

/** The words of a remark that count packs, and how many they count. */
export interface Remark {
  readonly text: string;
  readonly count: number;
}

const IN_WORDS = [
  'zero',
  'one',
  'two',
  'three',
  'four',
  'five',
  'six',
  'seven',
  'eight',
  'nine',
  'ten',
];
const ONE_PACK = { text: '', count: 1 };
/** A number and up to two words, but not after "box of". */
const NUMBER_AND_PLURAL = new RegExp(
  String.raw`(?<![\w.,/#-]|\b(?:of|in) )(\d{1,3}|${IN_WORDS.join('|')})(?: ?[x×])? (?:(\p{L}+) )??(\p{L}+(?:s|en))\b`,
  'giu',
);

/** "4 containers", "2 large jars", "two bottles" or "x4", but not "500 mL bottles". With none, 1. */
export function countInRemark(text: string): Remark {
  // With a capital, "X4" is more likely a shelf.
  const [, times] = /^[x×] ?(\d{1,3})$/.exec(text) ?? [];
  if (times) return { text, count: Number(times) };
  // Few cells have a word for packs, and the search is slow to find that out.
  if (!mentions(text, 'count', 'vessel')) return ONE_PACK;
  for (const match of text.slice(0, SEARCHED_CHARACTERS).matchAll(NUMBER_AND_PLURAL)) {
    const [written, number, adjective = '', packs] = match;
    if (!isJust(packs, 'count', 'vessel') || isKnownUnit(adjective)) continue;
    const inWords = IN_WORDS.indexOf(number.toLowerCase());
    return { text: written, count: inWords < 0 ? Number(number) : inWords };
  }
  return ONE_PACK;
}

/** A count as a plain number: 2 for "2 bottles", and 0.5 for "50%". Blank if the cell is no count. */
export function plainCount(cell: Cell, { roles, blankCount, hasCountsInRemarks }: Layout): Cell {
  if (blankCount && isBlank(cell)) return tagText(blankCount === 'one' ? '1' : '0');
  const { text, unit = '' } = cell;
  if (hasCountsInRemarks && !(isQuantity(cell) && unit === '')) {
    return tagText(String(countInRemark(text).count));
  }
  if (/^[x×]/i.test(text)) return tagText(text.slice(1));
  const isPercentage = `${text}${unit}`.endsWith('%') || /%|percent/i.test(roles.count!.heading);
  if (isPercentage) return tagText(`${text.replace(/ ?%$/, '')}e-2`);
  // "350 mL", "2 dozen" and "1 half full" say more than how many.
  const saysMore = (word: string): boolean =>
    isKnownUnit(word) || isAbout(word, 'countWord', 'noAmount');
  return wordsOf(unit).some(saysMore) || isRatio(unit) ? BLANK : cell;
}

/** "Oats 4 kg" or "500 mL bottle", if nothing else in the text could belong to the amount. */
export function plainCut({ text }: Cell): Cut | undefined {
  const { cut } = cutAlone(text);
  if (!cut?.hasUnit || cut.withThousands) return undefined;
  const rest = `${cut.name} ${cut.remark}`;
  // The numbers in "1,4-Dioxane", "B12" and "70%" are part of the name.
  const hasNumber = /(^|[\s(])[x×*]?\p{N}(?![\d.,]*(%|-\p{L}))/u.test(rest);
  return hasNumber || mentions(rest, 'countWord', 'size') ? undefined : cut;
}
