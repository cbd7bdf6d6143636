// Which columns tell of hazards, or of what may mix. Where that is unclear they do: the safe reading
// costs a container, and the other may cost more.
import { memoizeColumn } from '../core/memoize.js';
import { holdsAnswers } from './answers.js';
import { asksAlone, cutsBothWays, instructionIn } from './instructions.js';
import type { TextColumn } from './textColumn.js';
import { introducesHazards, namesHazard } from './words.js';

/** O(cells). */
export function isHazardColumn({ heading, readTexts }: TextColumn): boolean {
  const texts = readTexts();
  if (headsHazards(heading)) return texts.some((text) => text !== '');
  if (cutsBothWays(heading) && holdsAnswers(texts)) return true;
  return texts.some(memoizeColumn((text) => namesHazard(text) || asksAlone(text)));
}

export function headsHazards(heading: string): boolean {
  return namesHazard(heading) || introducesHazards(heading) || instructionIn(heading) !== undefined;
}
