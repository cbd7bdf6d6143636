// The units and the quantities that stand inside a heading, a title or a name.
import { memoize } from '../../core/memoize.js';
import { isKnownUnit, isRatio, unitKey } from '../../quantity/units.js';
import { foldWidth } from '../../quantity/width.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import { isAbout, isJust, mentions, SEARCHED_CHARACTERS, wordsOf } from './topics.js';

const BRACKETS = /[([]\s*(?:in )?([^()[\]]*?)\s*[)\]]/g;
/** Units that are also words, chemical symbols or labels. */
const DOUBTFUL_UNIT = /^(\p{L}|cc|cl|dl|hl|nl|kl|gr|lt|pt|qt|ton|dag|kilo|cup)$/u;
/** A litre or a gram whose prefix was garbled or cut loose: "?L", "&micro;g", "m L". */
const GARBLED_UNIT = /(?:[?\ufffd]|&#?\w+;|(?<![\p{L}\d])[mµμunkdc] )[lg](?![\p{L}\d])/iu;
/** A unit with a factor: "10³ L", "thousands of litres", "L x 1000", "'000". */
const SCALED_UNIT =
  /^(?:(\p{L}+) ?[x×,] ?|[x×] ?)?(?:10[\^⁻¹²³⁴-⁹][-\d¹²³⁴-⁹]*|1e[+-]?\d|['’1]?(?:[ ,.]?000)+s?|100+|(?:hundred|thousand|million)s?|(?:tsd|tys|mio|mln)\.?)(?: of)? ?(\p{L}+[3³]?)?$/iu;

/** The unit anywhere in a heading, as in "Volume (mL) needed", "amount_kg" or "EUR/L". Or ''. */
export const unitInHeading = memoize((given: string): string => {
  if (given.length > SEARCHED_CHARACTERS) return '';
  const heading = given.replace(/(?<=m)\^|(?<=\p{Ll}{3})(?=\p{Lu})/gu, (mark) => (mark ? '' : ' '));
  const brackets = bracketsIn(heading);
  const afterFirstWord = heading.replace(/[()[\]]/g, '').replace(/^\p{L}+[,/_ ] ?(in )?/u, '');
  return (
    garbledUnitIn(heading) ??
    ratioIn(heading) ??
    [...brackets, afterFirstWord].find(
      (text) => isScaledUnit(text) && /[^\d]/.test(brackets[0] ?? text),
    ) ??
    brackets.find((text) => isKnownUnit(text) || isRatio(text) || isOtherUnit(text)) ??
    knownUnitIn(heading) ??
    (isPlainUnit(afterFirstWord) ? afterFirstWord : '')
  );
});

export function garbledUnitIn(text: string): string | undefined {
  return GARBLED_UNIT.exec(text.slice(0, SEARCHED_CHARACTERS))?.[0];
}

export function bracketsIn(text: string): string[] {
  return Array.from(text.slice(0, SEARCHED_CHARACTERS).matchAll(BRACKETS), ([, inside]) => inside);
}

/** It is a unit of its own, which nothing converts. */
function isScaledUnit(text: string): boolean {
  const [match, before, after] = SCALED_UNIT.exec(text) ?? [];
  return (
    !!match && [before, after].every((unit) => !unit || isKnownUnit(unit) || isOtherUnit(unit))
  );
}

/** A unit that needs no brackets to be one: "mL" and "barrels", but not "bottles" or "drop". */
export function isPlainUnit(text: string): boolean {
  return isKnownUnit(text) || isJust(text, 'otherUnit');
}

function isOtherUnit(text: string): boolean {
  return (
    /^\p{L}/u.test(text) && wordsOf(text).every((word) => isAbout(word, 'otherUnit', 'looseUnit'))
  );
}

function knownUnitIn(heading: string): string | undefined {
  // A unit after a number, as in "for 1 L", is not the column's.
  const words =
    heading.replace(/(?<!\p{L})\d[\d.,]* ?\p{L}+/gu, '0').match(/fl\.? oz|[\p{L}\p{N}]+/giu) ?? [];
  const units = words.filter((word, index) => {
    const isLikely = index === words.length - 1 || !DOUBTFUL_UNIT.test(word.toLowerCase());
    const isSymbol = /^[Llg]$/.test(word) && (index === 0 || mentions(heading, 'amount'));
    return isKnownUnit(word) && (isLikely || isSymbol);
  });
  return new Set(units.map(unitKey)).size > 1 ? units.join(' or ') : units[0];
}

/** "Volume/mL" is no ratio, but the way that scientists give a unit. */
function ratioIn(heading: string): string | undefined {
  const pairs = heading.matchAll(/([\p{L}\p{Sc}]+) ?(\/|(?<= )per ) ?(\d* ?\p{L}+3?)/gu);
  for (const [, above, sign, below] of pairs) {
    const isUnitAfterName = sign === '/' && (isJust(above, 'amount') || /^[Vm]$/.test(above));
    const isRate = sign === '/' ? isRatio(`${above}/${below}`) : isRatio(`/${below}`);
    if (isRate && !isUnitAfterName) return `${above}/${below}`;
  }
  return undefined;
}

const NUMBER_AND_WORD = /(?<![\p{L}\d.,])[\d¼-¾][\d.,]* ?(\p{L}+)(?![\p{L}\d/-])/gu;

/** Each number in a text that is followed by a word, as the two together and as the word. */
export function numbersWithWords(text: string): RegExpExecArray[] {
  // Few names have anything after a number, and the search is slow to find that out.
  if (!/\p{N}\P{N}/u.test(text)) return [];
  return [...foldWidth(text.slice(0, MAX_NAME_LENGTH)).matchAll(NUMBER_AND_WORD)];
}

/** The first number in a text that has a known unit: "500 mL", but not "5 mg/mL". */
export function quantityIn(text: string): string | undefined {
  // "5G" and "2t" are more often labels.
  return numbersWithWords(text).find(
    ([match, unit]) => isKnownUnit(unit) && (unit.length > 1 || /[lLg]$| t$/.test(match)),
  )?.[0];
}
