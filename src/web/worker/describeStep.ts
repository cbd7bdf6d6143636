import { showAmount } from '../../quantity/decimal.js';
import type { NamedPacking } from '../../plan/namedPacking.js';
import { shownName } from '../../messages/names.js';
import { counted } from '../../messages/counted.js';

/** What the container at `step` does, and how things then stand. O(n + step). */
export function describeStep(named: NamedPacking, step: number): string {
  const { instance, packing, nameOf } = named;
  const left = instance.amounts.slice();
  for (let slot = 0; slot < 2 * step; slot++) {
    if (packing.amounts[slot] > 0) left[packing.substances[slot]] -= packing.amounts[slot];
  }
  const waiting = left.reduce((count, amount) => count + Number(amount > 0), 0);
  const standing =
    waiting === 0
      ? 'Everything is placed.'
      : `That leaves ${counted(waiting, 'substance')} for ${counted(packing.length - step, 'container')}.`;
  if (step === 0) return `Nothing is poured yet. ${standing}`;

  const pours = packing.at(step - 1)!.map(({ substance, amount }) => {
    const name = shownName(nameOf(substance));
    const shown = showAmount(amount, named);
    if (left[substance] > 0) {
      return `${shown} of ${name}, which has ${showAmount(left[substance], named)} left`;
    }
    return `${amount === instance.amounts[substance] ? 'all' : 'the rest'} of ${name} (${shown})`;
  });
  return `Container ${step} takes ${pours.join(', and ')}. ${standing}`;
}
