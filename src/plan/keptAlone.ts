// The substances that are to share a container with nothing.
import { typeName } from '../core/arguments.js';
import { groupBy } from '../core/groupBy.js';
import { quoted } from '../messages/quoted.js';
import { CurableError } from '../messages/wording.js';
import { listNames } from '../table/findings/lists.js';
import type { Substance } from '../table/table.js';
import { givenName, keyOfName } from './names.js';

const OFFERED_NAMES = 8;

/**
 * Those that the table marks and those that are `wished`, in the table's order. `names` are the
 * plan's, so "Water (2)" is one substance, and "Water" is every one that the table calls so. A wish
 * that is no name as it is spelt may be a shown cell, such as "W-03", or a row, as in "row 4".
 *
 * @throws InputError for a wish that finds no substance.
 */
export function findKeptAlone(
  substances: readonly Substance[],
  names: readonly string[],
  wished: string | readonly string[] = [],
): Set<number> {
  const wishes = [wished].flat().map(requireName);
  const marked = [...substances.keys()].filter((index) => substances[index].keepAlone);
  if (wishes.length === 0) return new Set(marked);

  const byName = new Spellings(substances.map((one, index) => [names[index], givenName(one)]));
  const byCode = new Spellings(substances.map(codesOf));
  const found = wishes.flatMap((wish) => {
    const indices = [...byName.find(wish), ...(byName.has(wish) ? [] : byCode.find(wish))];
    if (indices.length === 0) throw noSuchName(wish, names);
    return indices;
  });
  return new Set([...marked, ...found].sort((one, other) => one - other));
}

function codesOf({ row, shown = {} }: Substance): string[] {
  const cells = Object.values(shown).map(String);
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
