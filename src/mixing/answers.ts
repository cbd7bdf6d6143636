// The ways in which a cell says "yes" or "no".

const YES = /^(yes|true|ja|wahr|oui|s[ií]|sim|tak|да|是)(?!\p{L})/iu;
export const PLAIN_YES = new RegExp(`${YES.source}[.!]*$`, 'iu');
export const PLAIN_NO = /^(no|false|nein|nee|falsch|non|não|nie|нет|否)\.?$/iu;
/** Among classes, these could be classes too: "X", "Y" and "N" are all codes of hazards. */
export const TICK = /^[xyj×✓✔☑✅√✗✘☒❌●•*]\ufe0f?$/iu;
/** No cross is among these, since under "Can mix" it may well be a "no". */
export const SHORT_YES = /^[y1✓✔☑✅]\ufe0f?$/iu;
const SHORT_NO = /^(n|0|none)$/i;
export const UNTICKED = /^[-–—☐]?$/;

export function isYes(text: string): boolean {
  return YES.test(text) || TICK.test(text);
}

export function isNo(text: string): boolean {
  return PLAIN_NO.test(text) || SHORT_NO.test(text) || UNTICKED.test(text);
}
