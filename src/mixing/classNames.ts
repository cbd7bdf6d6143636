// What a class is called. Whoever reads a plan or a label may never have seen the list's headings.
import { memoize } from '../core/memoize.js';
import { isAnswer, PLAIN_NO, PLAIN_YES } from './answers.js';
import { type ClassCell, inWords, NOT_MARKED } from './cells.js';
import { headsClasses, namesHazard, namesLevel } from './words.js';

export const NOT_KNOWN = 'not known';

const speaksForItself = memoize(namesHazard);

/** From several columns: "Oxidiser; ADR: 5.1; Fire: high". Only a hazard needs no heading. */
export function nameOfClass(cells: readonly ClassCell[]): string {
  const phrases = cells.flatMap(({ told, asksAlone }) => {
    if (!told) return [];
    if (!asksAlone && speaksForItself(told.text)) return told.text;
    return inWords({ ...told, text: told.text || NOT_KNOWN });
  });
  return [...new Set(phrases)].join('; ') || NOT_MARKED.value;
}

/** From one column, a class is called by its cell. For people, "yes", "high" and "3" get their heading. */
export function captionOfClass(name: string, heading: string | undefined): string {
  if (name === '') return name;
  const isYesOrNo = PLAIN_YES.test(name) || PLAIN_NO.test(name);
  const isVague = isAnswer(name) || namesLevel(name) || !/\p{L}{2}/u.test(name);
  const needsHeading = isYesOrNo || (isVague && !headsClasses(heading ?? ''));
  return needsHeading ? inWords({ heading, text: name }) : name;
}
