import { repeatsOf } from '../../core/groupBy.js';
import type { Substance } from '../../table/table.js';
import { givenName, keyOfName } from '../../messages/names.js';

/** The indices of the rows that share a name, in any case, name by name. */
export function findNamesakes(rows: readonly Substance[]): number[][] {
  const named = [...rows.keys()].filter((index) => givenName(rows[index]) !== '');
  return repeatsOf(named, (index) => keyOfName(givenName(rows[index])).toLowerCase());
}
