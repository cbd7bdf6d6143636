// In some countries a unit stands before its number: "Mele kg. 2" and "gr. 500 di farina".
import { isKnownUnit } from '../../quantity/units.js';

const BEFORE_LAST_NUMBER = /(?<=\D[ \t:=])(\p{L}{1,6})(\. ?| )(\d[\d.,]*)(?=$| [([])/u;
const BEFORE_FIRST_NUMBER = /^(\p{L}{2,6})(\. ?| )(\d[\d.,]*)(?=$| \p{L})/u;

/** The text with such a unit moved behind its number. "Cup 2" and "Tank L 20" have labels instead. */
export function withUnitLast(text: string): string {
  const moved = (whole: string, word: string, gap: string, number: string): string => {
    const isLabel = gap === ' ' && /^(?!K[gG])\p{Lu}/u.test(word);
    return isKnownUnit(word) && !isLabel ? `${number} ${word}` : whole;
  };
  return text.replace(BEFORE_FIRST_NUMBER, moved).replace(BEFORE_LAST_NUMBER, moved);
}
