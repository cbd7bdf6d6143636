// Which rows may be taken for one substance. Where that is unsure, they may not.
import { repeatsOf } from '../core/groupBy.js';
import { memoize } from '../core/memoize.js';
import { givenName, keyOfName } from '../messages/names.js';
import { classKeys, hasClass } from './classKeys.js';
import { isUnknown } from './notKnown.js';
import type { Substances } from './substance.js';

/** A word whose capitals mean nothing: "Acid" or "ACID", but neither "CO" nor "CoCl". */
const PLAIN_WORD = /(?<!\p{L})(\p{Lu}\p{Ll}+|\p{Lu}{4,})(?!\p{L})/gu;

/**
 * The sets of `namesakes` that agree in their class and their variety, as indices in the table.
 * The rows that are `singledOut` are in none, and nor is a row whose name or class is not known.
 */
export function findCombinable(
  { substances: rows, keepApart }: Substances,
  namesakes: readonly (readonly number[])[],
  singledOut: ReadonlySet<number>,
): number[][] {
  if (namesakes.length === 0) return [];
  const classes = keepApart || rows.some(hasClass) ? classKeys(rows) : [];
  const isOfKnownClass = (index: number): boolean =>
    classes[index] !== undefined || !(keepApart || hasClass(rows[index]));
  const foldName = memoize((name: string) =>
    keyOfName(name).replace(PLAIN_WORD, (word) => word.toLowerCase()),
  );
  // "0.1 M" is "0.1M".
  const foldVariety = memoize((variety: string) => variety.toLowerCase().replace(/\s/g, ''));
  const keyOf = (index: number): string => {
    const name = foldName(givenName(rows[index]));
    const variety = foldVariety(String(rows[index].variety ?? ''));
    return `${name}\t${classes[index] ?? ''}\t${variety}`;
  };

  return namesakes
    .filter(([first]) => !isUnknown(givenName(rows[first])))
    .map((indices) => indices.filter((index) => !singledOut.has(index) && isOfKnownClass(index)))
    .flatMap((indices) => repeatsOf(indices, keyOf))
    .sort((one, other) => one[0] - other[0]);
}
