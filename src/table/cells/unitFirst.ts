// In some countries a unit stands before its number: "Mele kg. 2" and "gr. 500 di farina".
import { isKnownUnit } from '../../quantity/units.js';

const BEFORE_LAST_NUMBER = /(?<=\D[ \t:=])(\p{L}{1,6})(\. ?| )(\d[\d.,]*)(?=$| [([])/u;
const BEFORE_FIRST_NUMBER = /^(\p{L}{2,6})(\. ?| )(\d[\d.,]*)(?=$| \p{L})/u;

/** "Cup 2" and "Tank L 20" have labels, and no units. */
const LABEL = /^(?!K[gG])\p{Lu}/u;

/** The text with such a unit moved behind its number. */
export function withUnitLast(text: string): string {
  return moveUnit(moveUnit(text, BEFORE_FIRST_NUMBER), BEFORE_LAST_NUMBER);
}

function moveUnit(text: string, place: RegExp): string {
  const [match, word, gap, number] = place.exec(text) ?? [];
  if (!match || (gap === ' ' && LABEL.test(word)) || !isKnownUnit(word)) return text;
  return text.replace(place, `${number} ${word}`);
}
