// A row's class, from its cells in all the columns that are kept apart.
import type { ClassCell } from './cells.js';
import { nameOfClass } from './classNames.js';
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
