// A row's class, from its cells in all the columns that are kept apart.
import { type ClassCell, inWords, NOT_MARKED } from './cells.js';
import type { Substance } from './substance.js';

export type RowClass = Pick<Substance, 'class' | 'classes' | 'keepAlone'>;

/** Of a table that lacks one of the columns. Its substances agree with each other, and no others. */
export const ABSENT: ClassCell = { value: 'absent', asksAlone: false };

export function classOfRow(cells: readonly ClassCell[]): RowClass {
  const values = cells.map(({ value }) => value);
  return {
    ...(cells.length === 1 ? { class: values[0] } : { class: nameOfClass(cells), classes: values }),
    ...(cells.some((cell) => cell.asksAlone) && { keepAlone: true }),
  };
}

/** "Hazardous; Oxidiser; ADR: 5.1". A word speaks for itself, and a code needs its heading. */
function nameOfClass(cells: readonly ClassCell[]): string {
  const phrases = cells.flatMap(({ told, asksAlone }) => {
    if (!told) return [];
    return !asksAlone && /\p{L}{2}/u.test(told.text) ? told.text : inWords(told);
  });
  return [...new Set(phrases)].join('; ') || NOT_MARKED.value;
}
