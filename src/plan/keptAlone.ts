// The substances that are to share a container with nothing.
import { typeName } from '../core/arguments.js';
import { groupBy } from '../core/groupBy.js';
import { quoted } from '../messages/quoted.js';
import { CurableError } from '../messages/wording.js';
import { listNames } from '../table/findings/lists.js';
import type { Substance } from '../table/table.js';
import { distinctNames, givenName, keyOfName } from '../messages/names.js';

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
  const found = matchWishes(rows, () => names, wished).flatMap(({ wish, byName, byCode }) => {
    if (byName.length + byCode.length === 0) throw noSuchName(wish, [...new Set(names)]);
    return [...byName, ...byCode];
  });
  return new Set([...markedRows(rows), ...found]);
}

/** The rows that are kept alone for themselves and not for their name, and so are never combined. */
export function findSingledOut(rows: readonly Substance[], wished: Wished = []): Set<number> {
  const found = matchWishes(rows, () => distinctNames(rows), wished).flatMap(
    ({ byCode }) => byCode,
  );
  return new Set([...markedRows(rows), ...found]);
}

function markedRows(rows: readonly Substance[]): number[] {
  return [...rows.keys()].filter((index) => rows[index].keepAlone);
}

/** The rows that each wish finds. With no wish, no name is asked for. */
function matchWishes(
  rows: readonly Substance[],
  namesOfRows: () => readonly string[],
  wished: Wished,
): { wish: string; byName: number[]; byCode: number[] }[] {
  const wishes = [wished].flat().map(requireName);
  if (wishes.length === 0) return [];
  const names = new Spellings(namesOfRows().map((name, index) => [name, givenName(rows[index])]));
  const codes = new Spellings(rows.map(codesOf));
  return [...new Set(wishes)].map((wish) => ({
    wish,
    byName: names.find(wish),
    byCode: names.has(wish) ? [] : codes.find(wish),
  }));
}

function codesOf({ row, shown }: Substance): string[] {
  const cells = Object.values(shown ?? {}).map(String);
  return row === undefined ? cells : [...cells, `row ${row}`];
}

/** Finds the members of a list by any of their spellings. */
class Spellings {
  private readonly byLowerCase: Map<string, { spelling: string; index: number }[]>;

  constructor(spellings: readonly (readonly string[])[]) {
    const all = spellings.flatMap((texts, index) =>
      texts.filter((text) => text !== '').map((text) => ({ spelling: keyOfName(text), index })),
    );
    this.byLowerCase = groupBy(all, ({ spelling }) => lowerCase(spelling));
  }

  /** Whether some member is spelt just so. */
  has(text: string): boolean {
    return (
      this.byLowerCase.get(lowerCase(text))?.some(({ spelling }) => spelling === text) ?? false
    );
  }

  /** Case counts only where it tells members apart, as it does "Co" and "CO". */
  find(text: string): number[] {
    const alike = this.byLowerCase.get(lowerCase(text)) ?? [];
    const found = this.has(text) ? alike.filter(({ spelling }) => spelling === text) : alike;
    return found.map(({ index }) => index);
  }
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
