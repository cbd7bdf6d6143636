import { looksLikeAmount, type Row, rowError, textOf, unitOfAmount } from '../cells/grid.js';
import { isRatio } from '../../quantity/units.js';
import { type Column, isCounter, listColumns, mostly } from './columns.js';
import { headsAmounts, headsNames, headsOtherNumbers } from './headings.js';
import { refusePacks } from './packs.js';
import type { UnitColumns } from './unitColumns.js';

/** The first rule that any column meets decides, and if two meet it, the user must. */
const RULES: readonly ((column: Column) => boolean)[] = [
  ({ heading, cells }) =>
    headsAmounts(heading) && cells.some((cell) => looksLikeAmount(cell, true)),
  ({ heading }) => headsAmounts(heading),
  ({ isNumeric }) => isNumeric,
  ({ cells }) => mostly(cells, (cell) => looksLikeAmount(cell, true)),
  ({ cells }) => cells.some((cell) => looksLikeAmount(cell)),
];

/** Chooses the amounts when the user has not. Messages point at `top`, the table's first row. */
export function findAmountColumn(
  columns: readonly Column[],
  units: UnitColumns,
  top: Row,
  notes: string[],
): Column {
  const hasHeader = columns.some(({ heading }) => heading !== '');
  const possible = columns.filter(
    (column) =>
      !units.has(column) &&
      !holdsOtherNumbers(column, columns, hasHeader) &&
      !holdsRatios(column, units),
  );
  const candidates = RULES.map((rule) => possible.filter(rule)).find((found) => found.length > 0);
  if (!candidates) {
    const numeric = columns.filter(({ isNumeric }) => isNumeric);
    const cure =
      numeric.length > 0
        ? `${listColumns(numeric)} seems to hold other numbers; if not, name it with --amount-column`
        : 'give each amount a cell of its own, or name the column with --amount-column';
    throw rowError(top, `found no column of amounts; ${cure}`);
  }
  if (candidates.length > 1) {
    const comma =
      !hasHeader && columns.length === 2 ? ', or --decimal comma if each row is one number' : '';
    throw rowError(
      top,
      `the amounts could be ${listColumns(candidates)}; choose with --amount-column${comma}`,
    );
  }

  const [amount] = candidates;
  refusePacks(
    amount,
    columns.filter((column) => column !== amount),
    units,
    top,
  );
  const rivals = possible.filter((column) => column.isNumeric && column !== amount);
  if (rivals.length > 0) {
    notes.push(`${listColumns(rivals)} holds numbers too; --amount-column chooses it`);
  }
  return amount;
}

/** Prices, codes, the numbers of the rows, and samples that have numbers for names. */
function holdsOtherNumbers(
  column: Column,
  columns: readonly Column[],
  hasHeader: boolean,
): boolean {
  const { heading, index, cells } = column;
  if (headsOtherNumbers(heading)) return true;
  if (columns.length === 1 || headsAmounts(heading)) return false;
  if (headsNames(heading) === 2) return true;
  const leadsNames = index === 0 && cells.length > 2 && columns.length > 2 && !columns[1].isNumeric;
  return heading === '' && (hasHeader || leadsNames) && isCounter(column);
}

function holdsRatios(column: Column, units: UnitColumns): boolean {
  const beside = [...units].findLast(([, numbers]) => numbers === column)?.[0].cells ?? [];
  return (
    isRatio(column.unit) ||
    mostly(column.cells, (cell) => isRatio(unitOfAmount(cell) ?? '')) ||
    mostly(beside, (cell) => isRatio(textOf(cell)))
  );
}
