import { typeName } from '../core/arguments.js';
import { MAX_AMOUNT } from '../core/instance.js';
import { InputError } from '../words/inputError.js';
import {
  type Decimal,
  decimalFrom,
  finestPlaces,
  formatDecimal,
  inUnits,
  isHeld,
  shownNumber,
  trimmed,
} from '../table/quantities/decimal.js';
import { quoteCell } from '../table/cells/grid.js';
import { MAX_ROWS, overRowLimit } from '../table/limits.js';
import { isAmbiguous, markShownBy, parseNumeral, valueOf } from '../table/quantities/numeral.js';
import { bothReadings } from '../table/quantities/readAmounts.js';
import type { Table } from '../table/tableOf.js';
import { unitKey } from '../table/quantities/units.js';

/** How whole numbers stand for the user's amounts. */
export interface Scale {
  /** One whole unit is 10^−places. */
  readonly places: number;
  readonly unit: string;
}

/** A table and a capacity in whole units. */
export interface Measured extends Scale {
  readonly amounts: Float64Array;
  readonly capacity: number | undefined;
}

/** An amount with its unit: "2.5 L". */
export function showAmount(units: number | bigint, { places, unit }: Scale): string {
  return unit === '' ? formatDecimal(units, places) : `${formatDecimal(units, places)} ${unit}`;
}

/** Turns every figure into whole units of the finest decimal place, or says why it cannot. */
export function measure(table: Table, givenCapacity: string | number | undefined): Measured {
  const written = requireAmounts(table);
  const capacity = givenCapacity === undefined ? undefined : readCapacity(givenCapacity, table);

  // Zeros at the end matter only as the step in which the least capacity is sought.
  const writtenPlaces = finestPlaces(written);
  const keepsZeros = !capacity && written.every((value) => isHeld(value, writtenPlaces));
  const values = keepsZeros ? written : written.map(trimmed);
  const places = finestPlaces(values, capacity?.value.places);

  const hold = (value: Decimal, what: string, row?: number): number => {
    const units = inUnits(value, places);
    if (units <= MAX_AMOUNT) return Number(units);
    const finestRow = table.substances[values.findIndex((other) => other.places === places)]?.row;
    const needs = finestRow === undefined ? 'is needed' : `row ${finestRow} needs`;
    const cause =
      places === 0
        ? `it is over the limit of ${MAX_AMOUNT}; use a larger unit`
        : `counted in decimal place ${places}, which ${needs}, it is over ${MAX_AMOUNT}; give fewer decimal places`;
    throw new InputError(`${what} cannot be held exactly: ${cause}`, row, 'row');
  };
  return {
    amounts: Float64Array.from(values, (value, index) => {
      const { row } = table.substances[index];
      return hold(value, row === undefined ? `amount ${index + 1}` : 'the amount', row);
    }),
    capacity: capacity && hold(capacity.value, 'the capacity'),
    places,
    unit: table.unit ?? capacity?.unit ?? '',
  };
}

function requireAmounts(table: Table): Decimal[] {
  if (!(table?.substances instanceof Array)) {
    throw new TypeError(`table.substances must be an array, got ${typeName(table?.substances)}`);
  }
  if (table.substances.length > MAX_ROWS) throw overRowLimit();
  return Array.from(table.substances, (substance, index) => {
    const text = numberText(substance?.amount, `substances[${index}].amount`);
    if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i.test(text)) return decimalFrom(text);
    throw new RangeError(
      `substances[${index}].amount must be a decimal of 0 or more, got ${quoteCell(text)}`,
    );
  });
}

function numberText(value: unknown, name: string): string {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'number') {
    return Number.isSafeInteger(value) ? String(value) : shownNumber(value);
  }
  throw new TypeError(`${name} must be a string or a number, got ${typeName(value)}`);
}

function readCapacity(given: string | number, table: Table): { value: Decimal; unit: string } {
  const text = numberText(given, 'capacity');
  const refuse = (cause: string): InputError =>
    new InputError(`the capacity ${quoteCell(text)} ${cause}`);
  const numeral = parseNumeral(text);
  if (!numeral) throw refuse('is not a number; write it like 2.5 or "2.5 L"');

  // 1.500 is plain unless the table writes commas, and 1,500 only if it does.
  const ownMark = text.includes(',') ? ',' : '.';
  if (typeof given === 'string' && isAmbiguous(numeral) && ownMark !== (table.decimal ?? '.')) {
    throw refuse(`could be ${bothReadings(numeral)}; write the one that you mean`);
  }
  const value = trimmed(valueOf(numeral, markShownBy(numeral) ?? ownMark)!);
  if (numeral.isNegative || value.digits === 0n) throw refuse('must be above 0');
  if (numeral.unit !== '' && table.unit && unitKey(numeral.unit) !== unitKey(table.unit)) {
    throw refuse(`is not in the table's unit, ${quoteCell(table.unit)}; convert it`);
  }
  return { value, unit: numeral.unit };
}
