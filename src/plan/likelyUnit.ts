import { factorBetween } from '../quantity/units.js';
import { sourceOf } from '../table/source/sourceRow.js';
import type { Table } from '../table/table.js';

/**
 * The unit to advise for a capacity that is a bare number: of the table's units, the one that brings
 * the capacity nearest to the mean amount. For 12 kg and 500 g, 5 is in kg and 800 is in g.
 * This is only advice, so floating point will do.
 */
export function likelyUnit({ substances, unit = '' }: Table, capacity: number): string {
  const total = substances.reduce((sum, { amount }) => sum + Number(amount), 0);
  const mean = total / substances.length;
  const distanceIn = (candidate: string): number => {
    const factor = factorBetween(candidate, unit);
    if (!factor) return Infinity;
    const converted = (capacity * Number(factor.digits)) / 10 ** factor.places;
    return Math.abs(Math.log(converted / mean));
  };
  const units = substances.slice(0, 1).flatMap((first) => sourceOf(first)?.columns.units ?? []);
  return units.reduce((best, other) => (distanceIn(other) < distanceIn(best) ? other : best), unit);
}
