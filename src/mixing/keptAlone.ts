// Finds a substance that is to share a container with nothing. Where a name fits several rows, it
// finds them all.
import { groupByEach } from '../core/groupBy.js';
import { givenName, keyOfName } from '../messages/names.js';
import type { Substance } from './substance.js';

/** Rows, by their indices in the table, in its order. No row is in both. */
export interface FoundRows {
  readonly byName: readonly number[];
  /** By a shown cell such as "W-03", or by a number, as in "row 4". */
  readonly byCode: readonly number[];
}

/** A remark follows the name in "Lye (old)", "Ethanol, 70%" and "Mead / cellar". */
const START_OF_REMARK = / [([]|[,;:] | [-–—/] /g;
const MAX_REMARKS = 3;

/**
 * Gives the function that finds rows by a text, in any case. `planNames` are further names by row,
 * such as "Water (2)". O(rows), and then O(rows found) for each text.
 */
export function rowFinder(
  rows: readonly Substance[],
  planNames: readonly string[] = [],
): (text: string) => FoundRows {
  const indices = [...rows.keys()];
  const names = groupByEach(indices, (index) => namesOf(rows[index], planNames[index]).map(keyOf));
  const codes = groupByEach(indices, (index) => codesOf(rows[index]).map(keyOf));
  return (text) => {
    const byName = names.get(keyOf(text)) ?? [];
    const named = new Set(byName);
    return { byName, byCode: codes.get(keyOf(text))?.filter((row) => !named.has(row)) ?? [] };
  };
}

/** The name with and without its remarks. A row with no name has ''. */
function namesOf(row: Substance, planName: string | undefined): string[] {
  const name = keyOfName(givenName(row));
  const remarks = [...name.matchAll(START_OF_REMARK)].slice(0, MAX_REMARKS);
  return [name, planName ?? name, ...remarks.map(({ index }) => name.slice(0, index))];
}

function codesOf({ row, shown }: Substance): string[] {
  const cells = Object.values(shown ?? {}).map((cell) => String(cell ?? ''));
  const filled = cells.filter((cell) => cell.trim() !== '');
  return row === undefined ? filled : [...filled, `row ${row}`];
}

function keyOf(text: string): string {
  return keyOfName(text.trim()).toLowerCase();
}
