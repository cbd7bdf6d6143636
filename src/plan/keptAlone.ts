// The rows that the option `keepAlone` names, and those that the table marks.
import { typeName } from '../core/arguments.js';
import { distinctNames } from '../messages/names.js';
import { quoted } from '../messages/quoted.js';
import { CurableError } from '../messages/wording.js';
import { rowFinder } from '../mixing/keptAlone.js';
import { listNames } from '../table/findings/lists.js';
import type { Substance } from '../table/table.js';

const OFFERED_NAMES = 8;

type KeepAlone = string | readonly string[];

/**
 * `names` are the plan's, by row, so "Water (2)" is one substance, and "Water" is every row that
 * the table calls so.
 *
 * @throws InputError for a name that finds no row.
 */
export function findKeptAlone(
  rows: readonly Substance[],
  names: readonly string[],
  keepAlone: KeepAlone = [],
): Set<number> {
  const wanted = namesIn(keepAlone);
  if (wanted.length === 0) return new Set(markedRows(rows));
  const find = rowFinder(rows, names);
  const found = wanted.flatMap((name) => {
    const { byName, byCode } = find(name);
    if (name === '' || byName.length + byCode.length === 0) throw noSuchName(name, names);
    return [...byName, ...byCode];
  });
  return new Set([...markedRows(rows), ...found]);
}

/** The rows that are kept alone for themselves and not for their name, and so are never combined. */
export function findSingledOut(rows: readonly Substance[], keepAlone: KeepAlone = []): Set<number> {
  const wanted = namesIn(keepAlone);
  if (wanted.length === 0) return new Set(markedRows(rows));
  const find = rowFinder(rows, distinctNames(rows));
  return new Set([...markedRows(rows), ...wanted.flatMap((name) => find(name).byCode)]);
}

function markedRows(rows: readonly Substance[]): number[] {
  return [...rows.keys()].filter((index) => rows[index].keepAlone);
}

function namesIn(keepAlone: KeepAlone): string[] {
  return [...new Set([keepAlone].flat().map(requireName))];
}

function requireName(name: unknown): string {
  if (typeof name === 'string') return name.trim();
  throw new TypeError(`keepAlone must be a name or an array of names, got ${typeName(name)}`);
}

function noSuchName(wanted: string, namesByRow: readonly string[]): CurableError {
  const names = [...new Set(namesByRow)];
  const alike = names.filter((name) => name.toLowerCase().includes(wanted.toLowerCase()));
  const offered = (alike.length > 0 ? alike : names).map((name) => ({ name }));
  const cure = offered.length > 0 ? `; the list has ${listNames(offered, OFFERED_NAMES)}` : '';
  return new CurableError(
    (named) => `${named('keepAlone')} ${quoted(wanted)} names no substance${cure}`,
  );
}
