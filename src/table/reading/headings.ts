// What the words of a heading or a name say.
import { memoize } from '../../core/memoize.js';
import { isKnownUnit, isRatio, unitKey } from '../../quantity/units.js';
import { foldWidth } from '../../quantity/width.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import { WORDS } from './words.js';

type Topic = keyof typeof WORDS;

/** No more of a text is searched, so that no pattern meets a vast cell. */
const SEARCHED_CHARACTERS = 200;
const WORD = /\p{L}+/gu;
const BRACKETS = /[([]\s*(?:in )?([^()[\]]*?)\s*[)\]]/g;
/** Units that are also words, chemical symbols or labels. */
const DOUBTFUL_UNIT = /^(\p{L}|cc|cl|dl|hl|nl|kl|gr|lt|pt|qt|ton|dag|kilo|cup)$/u;
/** A litre or a gram whose prefix was garbled or cut loose: "?L", "&micro;g", "m L". */
const GARBLED_UNIT = /(?:[?\ufffd]|&#?\w+;|(?<![\p{L}\d])[mµμunkdc] )[lg](?![\p{L}\d])/iu;
/** A unit with a factor: "10³ L", "thousands of litres", "L x 1000", "'000". */
const SCALED_UNIT =
  /^(?:(\p{L}+) ?[x×,] ?|[x×] ?)?(?:10[\^⁻¹²³⁴-⁹][-\d¹²³⁴-⁹]*|1e[+-]?\d|['’1]?(?:[ ,.]?000)+s?|100+|(?:hundred|thousand|million)s?|(?:tsd|tys|mio|mln)\.?)(?: of)? ?(\p{L}+[3³]?)?$/iu;

const MONTH = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|(?:oct|nov|dec)(?:ober|ember)?)\b\.?`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th|\.)?`;
const DATE_OR_TIME = new RegExp(
  [
    String.raw`\b\d{1,4}([./-])\d\d?\1\d{1,4}\b`,
    String.raw`\b(?:${DAY}[ -]${MONTH}|${MONTH} ${DAY}\b)(?:,?[ -]20\d\d)?`,
    String.raw`\b${MONTH} 20\d\d`,
    String.raw`\b\d\d?(?::\d\d| ?[ap]m)\b`,
  ].join('|'),
  'gi',
);

const WORDS_ABOUT = Object.fromEntries(
  Object.entries(WORDS).map(([topic, list]) => {
    const words = list.split(/\s+/);
    const plurals = words
      .filter((word) => word.length > 1 && topic !== 'label')
      .map((word) => `${word}s`);
    return [topic, new Set([...words, ...plurals])];
  }),
);
/** Few of a long list's names have even the letters of a topic's words, which is quick to rule out. */
const LETTERS_OF = Object.fromEntries(
  Object.entries(WORDS).map(([topic, list]) => [
    topic,
    new RegExp(list.split(/\s+/).join('|'), 'i'),
  ]),
);
/** A word for a class may as well be in the name of a substance. */
const KNOWN_WORDS = new Set(
  Object.entries(WORDS_ABOUT).flatMap(([topic, words]) => (topic === 'class' ? [] : [...words])),
);

export function wordsOf(text: string): string[] {
  return text.slice(0, SEARCHED_CHARACTERS).toLowerCase().match(WORD) ?? [];
}

export function isAbout(word: string, ...topics: Topic[]): boolean {
  return topics.some((topic) => WORDS_ABOUT[topic].has(word));
}

/** Whether any word of a text is about one of the topics. */
export function mentions(text: string, ...topics: Topic[]): boolean {
  return topics.some(
    (topic) => LETTERS_OF[topic].test(text) && wordsOf(text).some((word) => isAbout(word, topic)),
  );
}

/** Whether a text is one word about one of the topics, and nothing more. */
export function isJust(text: string, ...topics: Topic[]): boolean {
  return text.length <= SEARCHED_CHARACTERS && isAbout(text.toLowerCase(), ...topics);
}

/** Whether a text has no word but those that we know from titles, totals and headings. */
export function namesNothing(text: string): boolean {
  return wordsOf(text).every(
    (word) => isKnownUnit(word) || (KNOWN_WORDS.has(word) && !isAbout(word, 'name')),
  );
}

/** "Inventory March" and "Bottle size" name no substance, but "Batch 7" may. */
export function namesFact(text: string): boolean {
  return !/\d$/.test(text) && mentions(text, 'label', 'amount') && namesNothing(text);
}

export function headsAmounts(heading: string): boolean {
  if (headsOtherNumbers(heading)) return false;
  const unit = unitInHeading(heading);
  return (
    mentions(heading, 'amount') || (!isRatio(unit) && wordsOf(unit).concat(unit).some(isKnownUnit))
  );
}

/** Numbers that are surely no amounts: "Price per litre", but not "Volume per batch". */
export function headsOtherNumbers(heading: string): boolean {
  return (
    heading === '#' || (mentions(heading, 'otherNumber') && !isAbout(wordsOf(heading)[0], 'amount'))
  );
}

/** "Bottles", "No. of packs", "Qty". */
export function headsCount(heading: string): boolean {
  const isPlural = (word: string): boolean =>
    /(s|en)$/.test(word) || !isAbout(word, 'pack', 'unit');
  const hasWord = wordsOf(heading).some((word) => isAbout(word, 'count') && isPlural(word));
  return hasWord || /^(qty|quantity|containers|number|[nx×])\.?$/i.test(heading);
}

/** "Unit", "Amount unit", "Unit of measure", "J.m.". */
export function headsUnits(heading: string): boolean {
  const words = wordsOf(
    heading.replaceAll(/\. ?/g, '').replace(/ (of measure(ment)?|miary)$/i, ''),
  );
  return words.length <= 2 && isAbout(words.at(-1) ?? '', 'unit');
}

/** Whether a text introduces a fact about the whole table, as "Date" and "Run:" do in a title. */
export function introducesFact(text: string): boolean {
  return text.endsWith(':') || mentions(text, 'label', 'total', 'otherNumber');
}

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

/** The unit that a title or a footer states, as "All volumes in mL" and "Stock (L)" do. Or ''. */
export function unitInRemark(text: string): string {
  if (isKnownUnit(text) && text.length > 1) return text;
  if (!/[([]|\b(in|units?:?) /i.test(text) || headsOtherNumbers(text)) return '';
  const unit =
    unitInHeading(text) || unitInHeading(`amount ${text.slice(text.lastIndexOf(' in ') + 1)}`);
  return isRatio(unit) || isJust(unit, 'pack', 'count') || unit.includes(' or ') ? '' : unit;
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

/** Whether a text starts with a date or a time, or is a year: "14/02", "3 Mar", "9:15", "2025". */
export function isDateOrTime(text: string): boolean {
  return /^((19|20)\d\d|\d\d?\/\d\d?)$/.test(text) || text.search(DATE_OR_TIME) === 0;
}

/** A text without the dates and times that no amount could be taken for. */
export function withoutDates(text: string): string {
  return text.replace(DATE_OR_TIME, '');
}
