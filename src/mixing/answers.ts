// The ways in which a cell says "yes" or "no".
import { isUnknown } from './notKnown.js';

const STARTS_WITH_YES = /^(yes|true|ja|wahr|oui|s[ií]|sim|tak|да|是)(?!\p{L})/iu;
export const PLAIN_YES = new RegExp(`${STARTS_WITH_YES.source}[.!]*$`, 'iu');
export const PLAIN_NO = /^(no|false|nein|nee|falsch|non|não|nie|нет|否)\.?$/iu;
/** Among classes, these could be classes too: "X", "Y" and "N" are all codes of hazards. */
export const TICK = /^[xyj×✓✔☑✅√✗✘☒❌●•*]\ufe0f?$/iu;
/** No cross is among these, since under "Can mix" it may well be a "no". */
export const SHORT_YES = /^[y1✓✔☑✅]\ufe0f?$/iu;
const SHORT_NO = /^(n|0|none)$/i;
export const UNTICKED = /^[-–—☐]?$/;
/** Under "Keep apart", these are a "yes" in other words, and name no class. */
export const STRONG_YES =
  /^(always|required|needed|necessary|must|mandatory|essential|definitely|please|immer)\b|^!+$/i;

export function isYes(text: string): boolean {
  return STARTS_WITH_YES.test(text) || TICK.test(text);
}

export function isNo(text: string): boolean {
  return PLAIN_NO.test(text) || SHORT_NO.test(text) || UNTICKED.test(text);
}

/** A "yes" or a "no" and nothing more, however it is written. */
export function isAnswer(text: string): boolean {
  return PLAIN_YES.test(text) || TICK.test(text) || SHORT_YES.test(text) || isNo(text);
}

/** Whether the cells of a column answer the question in its heading. */
export function holdsAnswers(texts: readonly string[]): boolean {
  const isKnown = (text: string): boolean => isAnswer(text) || !isUnknown(text);
  const marks = texts.filter((text) => !UNTICKED.test(text) && isKnown(text));
  const hasWord = marks.some((mark) => STARTS_WITH_YES.test(mark) || PLAIN_NO.test(mark));
  return hasWord || (marks.length > 0 && marks.every(isAnswer));
}
