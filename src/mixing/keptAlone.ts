// Finds the substances that are to share a container with nothing.
import { groupBy } from '../core/groupBy.js';
import { givenName, keyOfName } from '../messages/names.js';
import type { Substance } from './substance.js';

/** The rows that each wish finds. With no wish, no name is asked for. */
export function matchWishes(
  rows: readonly Substance[],
  namesOfRows: () => readonly string[],
  wishes: readonly string[],
): { wish: string; byName: number[]; byCode: number[] }[] {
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

function lowerCase(name: string): string {
  return name.toLowerCase();
}
