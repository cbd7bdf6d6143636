// Whether a text has one of the words that the reader knows.
import { isKnownUnit } from '../../quantity/units.js';
import { WORDS } from './words.js';

type Topic = keyof typeof WORDS;

/** No more of a text is searched, so that no pattern meets a vast cell. */
export const SEARCHED_CHARACTERS = 200;
const WORD = /\p{L}+/gu;
const CAMEL_HUMP = /(?<=\p{Ll}{2})(?=\p{Lu})/gu;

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
/** The words of these topics may as well be in the name of a substance. */
const IN_NAMES: readonly string[] = [
  'contents',
  'strength',
  'vessel',
  'person',
  'gone',
  'inAnyHeading',
] satisfies Topic[];
const KNOWN_WORDS = new Set(
  Object.entries(WORDS_ABOUT).flatMap(([topic, words]) =>
    IN_NAMES.includes(topic) ? [] : [...words],
  ),
);

export function wordsOf(text: string): string[] {
  const start = text.slice(0, SEARCHED_CHARACTERS);
  // An export joins the words of a heading, as in "itemAmount". A phrase may have a brand in it.
  const spaced = /\p{L} \p{L}/u.test(start) ? start : start.replace(CAMEL_HUMP, ' ');
  return spaced.toLowerCase().match(WORD) ?? [];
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

/** Whether a heading has only words about the topics, besides units and such words as "no. of". */
export function saysOnly(heading: string, ...topics: Topic[]): boolean {
  return wordsOf(heading).every(
    (word) => isKnownUnit(word) || isAbout(word, 'filler', 'inAnyHeading', ...topics),
  );
}
