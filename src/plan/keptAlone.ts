// The substances that are to share a container with nothing.
import { typeName } from '../core/arguments.js';
import { quoted } from '../messages/quoted.js';
import { CurableError } from '../messages/wording.js';
import { listNames } from '../table/findings/lists.js';
import type { Substance } from '../table/table.js';
import { keyOfName } from './names.js';

const OFFERED_NAMES = 8;

/**
 * Those that the table marks and those that are `wished`, in the table's order. `names` are the
 * plan's, so "Water (2)" is one substance, and "Water" is every one that the table calls so.
 *
 * @throws InputError for a name that no substance has.
 */
export function findKeptAlone(
  substances: readonly Substance[],
  names: readonly string[],
  wished: string | readonly string[] = [],
): Set<number> {
  const wishes = [wished].flat().map(requireName);
  const indices = [...substances.keys()];
  if (wishes.length === 0) {
    return new Set(indices.filter((index) => substances[index].keepAlone));
  }

  const spellings = substances.map(({ name }, index) =>
    [names[index], String(name ?? '').trim()].map(keyOfName),
  );
  const exact = new Set(spellings.flat());
  const anyCase = new Set([...exact].map(lowerCase));
  const missing = wishes.find((wish) => wish === '' || !anyCase.has(lowerCase(wish)));
  if (missing !== undefined) throw noSuchName(missing, names);

  // Case counts only where it tells names apart, as it does "Co" and "CO".
  const exactWishes = new Set(wishes);
  const looseWishes = new Set(wishes.filter((wish) => !exact.has(wish)).map(lowerCase));
  const isWished = (name: string): boolean =>
    exactWishes.has(name) || looseWishes.has(lowerCase(name));
  return new Set(
    indices.filter((index) => substances[index].keepAlone || spellings[index].some(isWished)),
  );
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
