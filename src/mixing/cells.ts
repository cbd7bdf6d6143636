// What the cells of a column of classes say of their substances: a class, a tick, or "keep it alone".
import { isNo, PLAIN_NO, PLAIN_YES, SHORT_YES, TICK, UNTICKED } from './answers.js';
import { hasUsWasteCode } from './codes.js';
import type { ColumnKind } from './columnKind.js';
import { asksAlone } from './instructions.js';
import { hintsAtHazard, namesHazard } from './words.js';

export interface ClassCell {
  /** What two substances must agree in, to share. It is blank if it is not known. */
  readonly value: string;
  readonly asksAlone: boolean;
  /** What a person is to be told. A "no" tells nothing. */
  readonly told?: Statement;
}

/** "ADR" and "5.1". For a tick the heading is the text, as in "Flammable". */
export interface Statement {
  readonly heading?: string;
  readonly text: string;
}

/** A bare N is not among these, since it is the symbol for a danger to the environment. */
const NONE = /^(none|no|0|keine)$/i;

const NO: ClassCell = { value: 'no', asksAlone: false };
export const NOT_MARKED: ClassCell = { value: 'not marked', asksAlone: false };

export function classCell(kind: ColumnKind, heading: string, text: string): ClassCell {
  const isTick = PLAIN_YES.test(text) || (kind !== 'classes' && TICK.test(text));
  const told = isTick ? { text: heading } : { heading, text };
  switch (kind) {
    case 'classes':
      return { value: text, asksAlone: asksAlone(text), ...(!PLAIN_NO.test(text) && { told }) };
    case 'ticks':
      // As a class, a mark with no letter would be taken for one that is not known.
      return isTick ? { value: /\p{L}/u.test(text) ? text : 'yes', asksAlone: false, told } : NO;
    case 'extras':
      return UNTICKED.test(text) || NONE.test(text)
        ? NOT_MARKED
        : classCell('classes', heading, text);
    case 'notes':
      return isHazardNote(text) ? classCell('classes', heading, text) : NOT_MARKED;
    case 'alone':
      return isNo(text) ? NOT_MARKED : alone(told);
    case 'mayNotMix':
      return { ...classCell('classes', heading, text), asksAlone: !isNo(text) };
    case 'mayMix':
      return PLAIN_YES.test(text) || SHORT_YES.test(text) ? NOT_MARKED : alone({ heading, text });
    case 'tickedToMix':
      return isTick ? NOT_MARKED : alone({ heading, text });
    case 'unclear':
      return alone({ heading, text });
  }
}

export function isHazardNote(text: string): boolean {
  return namesHazard(text) || hintsAtHazard(text) || hasUsWasteCode(text) || asksAlone(text);
}

function alone(told: Statement): ClassCell {
  return { value: inWords(told), asksAlone: true, told };
}

export function inWords({ heading, text }: Statement): string {
  return heading ? `${heading}: ${text}` : text;
}
