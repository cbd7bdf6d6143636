// The table's rows become the plan's substances: one each, unless rows are to be combined.
import { typeName } from '../../core/arguments.js';
import { MAX_AMOUNT } from '../../core/instance.js';
import { InputError } from '../../messages/inputError.js';
import { quoted } from '../../messages/quoted.js';
import type { Table } from '../../table/table.js';
import { findKeptAlone, findSingledOut } from '../keptAlone.js';
import { distinctNames } from '../../messages/names.js';
import { findCombinable } from '../../mixing/combinable.js';
import { findNamesakes } from './namesakes.js';

export interface RowOptions {
  /**
   * The substances that are to share with nothing: by their names, as the table or the plan has
   * them, by a shown code, or as in "row 4".
   */
  readonly keepAlone?: string | readonly string[];
  /** Whether to take rows of one name for one substance, if they agree in class and variety. */
  readonly combine?: boolean;
}

/** A row is given by its index in the table. */
export interface Gathered {
  /** The rows of each substance. */
  readonly members: readonly (readonly number[])[];
  readonly names: readonly string[];
  /** The same names, by row. */
  readonly nameOfRow: readonly string[];
  /** The substances that are to share with nothing. */
  readonly keptAlone: ReadonlySet<number>;
  /** The sets of rows that have one name. */
  readonly namesakes: readonly (readonly number[])[];
  /** The sets of rows that are combined or, without `combine`, could be. */
  readonly combinable: readonly (readonly number[])[];
  readonly combine: boolean;
}

/** O(rows), but for sorting the sets that can be combined. */
export function gatherRows(table: Table, { keepAlone, combine = false }: RowOptions): Gathered {
  if (typeof combine !== 'boolean') {
    throw new TypeError(`combine must be a boolean, got ${typeName(combine)}`);
  }
  const rows = table.substances;
  const namesakes = findNamesakes(rows);
  const sets = findCombinable(table, namesakes, findSingledOut(rows, keepAlone));
  const members = membersOf(rows.length, combine ? sets : []);
  const names = distinctNames(members.map(([first]) => rows[first]));

  const nameOfRow = new Array<string>(rows.length);
  for (const [substance, indices] of members.entries()) {
    for (const index of indices) nameOfRow[index] = names[substance];
  }
  const aloneRows = findKeptAlone(rows, nameOfRow, keepAlone);
  const isAlone = (index: number): boolean => aloneRows.has(index);
  const keptAlone = new Set(
    [...members.keys()].filter((substance) => members[substance].some(isAlone)),
  );

  // Once it is combined, "Water (2)" would no longer be there to keep alone.
  const isOffered = (set: readonly number[]): boolean => set.every(isAlone) || !set.some(isAlone);
  const combinable = combine ? sets : sets.filter(isOffered);
  return { members, names, nameOfRow, keptAlone, namesakes, combinable, combine };
}

/** A combined substance stands where its first row does. */
function membersOf(count: number, combined: readonly number[][]): number[][] {
  const members = Array.from({ length: count }, (_, index) => [index]);
  for (const set of combined) {
    for (const index of set) members[index] = index === set[0] ? set : [];
  }
  return members.filter((indices) => indices.length > 0);
}

/** The amount of each substance, from those of the rows. */
export function sumAmounts({ members, names }: Gathered, rowAmounts: Float64Array): Float64Array {
  return Float64Array.from(members, (indices, substance) => {
    // Whole numbers add up exactly while the sum is below 2^53, and no rounding brings it back below.
    const sum = indices.reduce((total, index) => total + rowAmounts[index], 0);
    if (sum <= MAX_AMOUNT) return sum;
    throw new InputError(
      `the rows of ${quoted(names[substance])} together cannot be held exactly: they are over ${MAX_AMOUNT} of the finest decimal place; give fewer decimal places, or a larger unit`,
    );
  });
}
