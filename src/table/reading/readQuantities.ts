// The third stage: the amounts become exact numbers in one unit, and totals are left out.
import { quoteCell, type Row, rowError } from '../cells/grid.js';
import type { Layout } from './layout.js';
import { listRows, noteRows } from '../notes.js';
import type { TableOptions } from '../table.js';
import { type Decimal, shifted, showAmount } from '../../quantity/decimal.js';
import type { DecimalMark } from '../../quantity/numeral.js';
import { type Entry, readAmounts } from './readAmounts.js';
import { calledTotal, isBareTotal, withoutTotals } from './totals.js';
import { exponentBetween } from '../../quantity/units.js';

export interface Quantities {
  /** One for each substance, with its value in `unit`. */
  readonly entries: readonly Entry[];
  readonly unit: string;
  /** Whether any had to be converted. */
  readonly isMixed: boolean;
  /** The decimal mark, if it was given or the amounts show it. */
  readonly mark: DecimalMark | undefined;
}

export function readQuantities(layout: Layout, options: TableOptions, notes: string[]): Quantities {
  // A total may be of another column, such as the price.
  const isEmptyTotal = (row: Row): boolean =>
    !row.cells[layout.amount.index] && isBareTotal(row, layout);
  const emptyTotals = layout.body.filter(isEmptyTotal);
  const body =
    emptyTotals.length < layout.body.length
      ? layout.body.filter((row) => !isEmptyTotal(row))
      : layout.body;
  noteRows(notes, emptyTotals, (list) => `skipped ${list} as a total with no amount`);

  const { entries: written, mark } = readAmounts({ ...layout, body }, options.decimal);
  const { unit, exponents } = commonUnit(written, layout);
  const isMixed = [...exponents.values()].some((exponent) => exponent !== 0);
  const convert = (entry: Entry): Decimal => shifted(entry.value, exponents.get(entry.unit) ?? 0);
  const converted = isMixed
    ? written.map((entry) => ({ ...entry, value: convert(entry) }))
    : written;
  if (isMixed) {
    notes.push(`converted ${[...exponents.keys()].map(quoteCell).join(' and ')} to one unit`);
  }

  const entries = withoutTotals(converted, layout, options.rows !== undefined, notes);
  noteRounded(entries, written, layout, notes);
  return { entries, unit, isMixed, mark };
}

/** Names the rows, and shows the first in the unit in which it was `written`. */
function noteRounded(
  entries: readonly Entry[],
  written: readonly Entry[],
  { amount }: Layout,
  notes: string[],
): void {
  const rows = entries.filter(({ isRounded }) => isRounded).map(({ row }) => row);
  if (rows.length === 0) return;
  const { value, unit } = written.find(({ row }) => row === rows[0])!;
  const how =
    typeof rows[0].cells[amount.index] === 'object'
      ? 'as the sheet shows them'
      : 'to drop endless digits';
  const example = `row ${rows[0].number} is read as ${showAmount(value.digits, { ...value, unit })}`;
  notes.push(`rounded the amounts in ${listRows(rows)} ${how}; ${example}`);
}

/** The smallest of the units, so that nothing needs more places, and how each converts to it. */
function commonUnit(
  entries: readonly Entry[],
  layout: Layout,
): { unit: string; exponents: Map<string, number> } {
  const firstRowOf = new Map<string, Row>();
  for (const { unit, row } of entries) {
    if (!firstRowOf.has(unit) && (unit !== '' || !calledTotal(row, layout))) {
      firstRowOf.set(unit, row);
    }
  }
  const { defaultUnit } = layout;
  const [[first, firstRow] = ['', entries[0].row]] = firstRowOf;
  const describe = (unit: string): string =>
    unit === '' ? 'no unit' : `the unit ${quoteCell(unit)}`;
  // Cells in mL under a heading in L are as mixed as cells in both.
  const headerConverts = exponentBetween(defaultUnit, first) !== undefined;
  if (headerConverts) firstRowOf.set(defaultUnit, firstRow);
  let smallest = headerConverts ? defaultUnit : first;
  for (const [unit, row] of firstRowOf) {
    const exponent = exponentBetween(unit, smallest);
    if (exponent === undefined) {
      const cure =
        unit === '' || first === ''
          ? 'give every amount its unit'
          : 'only metric volumes, or metric masses, are converted; use one unit, or pick rows with --rows';
      throw rowError(
        row,
        `has ${describe(unit)}, but row ${firstRow.number} has ${describe(first)}; ${cure}`,
      );
    }
    if (exponent < 0) smallest = unit;
  }
  const exponents = new Map(
    Array.from(firstRowOf.keys(), (unit) => [unit, exponentBetween(unit, smallest)!]),
  );
  return { unit: smallest, exponents };
}
