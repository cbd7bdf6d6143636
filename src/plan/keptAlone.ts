// The substances that are to share a container with nothing.
import { typeName } from '../core/arguments.js';
import { quoted } from '../messages/quoted.js';
import { CurableError } from '../messages/wording.js';
import { listNames } from '../table/findings/lists.js';
import type { Substance } from '../table/table.js';
import { distinctNames, keyOfName } from '../messages/names.js';
import { matchWishes } from '../mixing/keptAlone.js';

const OFFERED_NAMES = 8;

type Wished = string | readonly string[];

/**
 * The rows that the table marks and those that are `wished`. `names` are the plan's, by row, so
 * "Water (2)" is one substance, and "Water" is every row that the table calls so. A wish that is no
 * name as it is spelt may be a shown cell, such as "W-03", or a row's number, as in "row 4".
 *
 * @throws InputError for a wish that finds no row.
 */
export function findKeptAlone(
  rows: readonly Substance[],
  names: readonly string[],
  wished: Wished = [],
): Set<number> {
  const found = matchWishes(rows, () => names, wishesIn(wished)).flatMap(
    ({ wish, byName, byCode }) => {
      if (byName.length + byCode.length === 0) throw noSuchName(wish, [...new Set(names)]);
      return [...byName, ...byCode];
    },
  );
  return new Set([...markedRows(rows), ...found]);
}

/** The rows that are kept alone for themselves and not for their name, and so are never combined. */
export function findSingledOut(rows: readonly Substance[], wished: Wished = []): Set<number> {
  const found = matchWishes(rows, () => distinctNames(rows), wishesIn(wished)).flatMap(
    ({ byCode }) => byCode,
  );
  return new Set([...markedRows(rows), ...found]);
}

function markedRows(rows: readonly Substance[]): number[] {
  return [...rows.keys()].filter((index) => rows[index].keepAlone);
}

function wishesIn(wished: Wished): string[] {
  return [wished].flat().map(requireName);
}

function requireName(wish: unknown): string {
  if (typeof wish === 'string') return keyOfName(wish.trim());
  throw new TypeError(`keepAlone must be a name or an array of names, got ${typeName(wish)}`);
}

function lowerCase(name: string): string {
  return name.toLowerCase();
}

function noSuchName(wish: string, names: readonly string[]): CurableError {
  const alike = names.filter((name) => lowerCase(name).includes(lowerCase(wish)));
  const offered = (alike.length > 0 ? alike : names).map((name) => ({ name }));
  const cure = offered.length > 0 ? `; the list has ${listNames(offered, OFFERED_NAMES)}` : '';
  return new CurableError(
    (named) => `${named('keepAlone')} ${quoted(wish)} names no substance${cure}`,
  );
}
