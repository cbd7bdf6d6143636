import { type Row, rowError, textOf, unitOfAmount } from '../cells/grid.js';
import { isKnownUnit } from '../../quantity/units.js';
import { type Column, listColumns } from './columns.js';
import {
  headsAside,
  headsCount,
  headsMeasure,
  headsNames,
  headsOtherNumbers,
  headsPackSize,
} from './headings.js';
import type { UnitColumns } from './unitColumns.js';

/** Three bottles of 500 mL are neither 3 nor 500. */
export function refusePacks(
  amount: Column,
  others: readonly Column[],
  units: UnitColumns,
  top: Row,
): void {
  const hasUnits = (column: Column): boolean =>
    isKnownUnit(column.unit) ||
    column.cells.some((cell) => isKnownUnit(unitOfAmount(cell) ?? '')) ||
    [...units].some(
      ([unit, numbers]) => numbers === column && unit.cells.map(textOf).some(isKnownUnit),
    );
  const isWhole = ({ cells }: Column): boolean =>
    !cells.some((cell) => /\d[.,]\d*[1-9]/.test(textOf(cell)));
  const isPlainNumber = ({ heading, isNumeric }: Column): boolean =>
    isNumeric && !headsOtherNumbers(heading) && headsNames(heading) === 0;
  const isCount = (column: Column): boolean =>
    (headsCount(column.heading) || (headsPackSize(amount.heading) && isPlainNumber(column))) &&
    isWhole(column) &&
    !hasUnits(column) &&
    column.cells.some((cell) => /^(?!1\b)\d/.test(textOf(cell)));
  const isSize = ({ heading, cells, isNumeric }: Column): boolean => {
    const sizes = cells.filter((cell) => holdsSize(textOf(cell))).length;
    if (headsAside(heading) || headsOtherNumbers(heading)) return false;
    if (headsPackSize(heading)) return isNumeric || sizes > 0;
    return 2 * sizes >= amount.cells.length + (headsCount(amount.heading) ? 0 : 1);
  };

  const isMeasure = hasUnits(amount) || headsMeasure(amount.heading) || !isWhole(amount);
  const [count, size] = isMeasure ? [others.find(isCount), amount] : [amount, others.find(isSize)];
  if (!count || !size || /total|gesamt/i.test(amount.heading)) return;
  const cause = `${listColumns([count])} may count packs of the size in ${listColumns([size])}`;
  throw rowError(
    top,
    `${cause}; multiply them in a new column, and name the one to use with --amount-column`,
  );
}

/** "500 mL bottle", but not "5 mg/mL". */
function holdsSize(text: string): boolean {
  const unit = /\d ?(\p{L}+)(?![\p{L}\d/-])/u.exec(text)?.[1] ?? '';
  return isKnownUnit(unit) && (unit.length > 1 || /\d [lLg]|\d[lL]/.test(text));
}
