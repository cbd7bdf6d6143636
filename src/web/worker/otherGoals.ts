// What the page offers where there is no plan: a count of containers, or a capacity, that would do.
import { counted } from '../../messages/counted.js';
import { CurableError } from '../../messages/wording.js';
import { MAX_PLAN_CONTAINERS } from '../../plan/limits.js';
import type { UnwordedNoPlan } from '../../plan/noPlan.js';
import { formatDecimal, showAmount } from '../../quantity/decimal.js';
import { type DecimalMark, parseNumeral } from '../../quantity/numeral.js';
import { foldWidth } from '../../quantity/width.js';
import type { OtherGoal } from '../calls.js';

export class NoPlanError extends CurableError {
  constructor(
    { wording }: UnwordedNoPlan,
    readonly otherGoals: readonly OtherGoal[],
  ) {
    super(wording);
  }
}

/**
 * The new capacity is written with the list's decimal mark, or 1.125 could be taken for 1125. It has
 * a unit only if `typedCapacity` has one, since a list's unit may be no word that the field takes.
 */
export function otherGoalsFor(
  { status, wouldDo, scale }: UnwordedNoPlan,
  typedCapacity: string,
  mark: DecimalMark = '.',
): OtherGoal[] {
  const goals: OtherGoal[] = [];
  if (wouldDo.containers <= MAX_PLAN_CONTAINERS) {
    const count = counted(wouldDo.containers, 'container');
    goals.push({
      label: status === 'undecided' ? `Take the best plan found: ${count}` : `Use ${count}`,
      change: { count: String(wouldDo.containers) },
    });
  }
  if (wouldDo.capacity !== undefined) {
    const numeral = formatDecimal(wouldDo.capacity, scale.places).replace('.', mark);
    const hasUnit = !!parseNumeral(foldWidth(typedCapacity))?.unit;
    goals.push({
      label: `Use a capacity of ${showAmount(wouldDo.capacity, scale)}`,
      change: { capacity: hasUnit ? `${numeral} ${scale.unit}` : numeral },
    });
  }
  return goals;
}
