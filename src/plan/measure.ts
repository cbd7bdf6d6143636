// A table and a capacity become whole numbers of one small unit.
import { typeName } from '../core/arguments.js';
import { MAX_AMOUNT } from '../core/instance.js';
import { quoted } from '../messages/quoted.js';
import { MAX_ROWS, overRowLimit } from '../table/limits.js';
import {
  type Decimal,
  decimalFrom,
  finestPlaces,
  formatDecimal,
  inUnits,
  isHeld,
  multiplied,
  rounded,
  type Scale,
  showAmount,
  shownNumber,
  trimmed,
} from '../quantity/decimal.js';
import {
  bothReadings,
  isAmbiguous,
  markShownBy,
  parseNumeral,
  valueOf,
} from '../quantity/numeral.js';
import { factorBetween } from '../quantity/units.js';
import { foldWidth } from '../quantity/width.js';
import type { Table } from '../table/table.js';
import { counted } from '../messages/counted.js';
import type { Message } from '../messages/message.js';
import { InputError } from '../messages/inputError.js';
import { likelyUnit } from './likelyUnit.js';

/** A table and a capacity in whole units. */
export interface Measured extends Scale {
  readonly amounts: Float64Array;
  readonly capacity: number | undefined;
}

interface Quantity {
  readonly value: Decimal;
  readonly unit: string;
}

/**
 * Nobody measures ten digits, so a longer amount was calculated. It may be cut, but not to under
 * four.
 */
const CALCULATED = 10n ** 9n;
const LEAST_KEPT = 1000n;

const MANY_CONTAINERS = 10;

/** Turns every figure into whole units of the finest decimal place, or says why it cannot. */
export function measure(
  table: Table,
  givenCapacity: string | number | undefined,
  messages: Message[],
): Measured {
  const given = givenCapacity === undefined ? undefined : readCapacity(givenCapacity, table);
  const { written, capacity, unit } = inOneUnit(requireAmounts(table), table, given, messages);

  // Zeros at the end matter only as the step in which the least capacity is sought.
  const writtenPlaces = finestPlaces(written);
  const keepsZeros = !capacity && written.every((value) => isHeld(value, writtenPlaces));
  const values = keepsZeros ? written : shortened(written.map(trimmed), capacity, messages);
  const places = finestPlaces(values, capacity?.places);

  /** `what` names the figure, if it has no row. */
  const notHeld = (what: string, row?: number): InputError => {
    const finestRow = table.substances[values.findIndex((other) => other.places === places)]?.row;
    const needs = finestRow === undefined ? 'is needed' : `row ${finestRow} needs`;
    const cause =
      places === 0
        ? `it is over the limit of ${MAX_AMOUNT}; use a larger unit`
        : `counted in decimal place ${places}, which ${needs}, it is over ${MAX_AMOUNT}; give fewer decimal places`;
    const subject = row === undefined ? what : 'the amount';
    return new InputError(`${subject} cannot be held exactly: ${cause}`, row, 'row');
  };
  const tooLarge = values.findIndex((value) => !isHeld(value, places));
  if (tooLarge >= 0) throw notHeld(`amount ${tooLarge + 1}`, table.substances[tooLarge].row);
  if (capacity && !isHeld(capacity, places)) throw notHeld('the capacity');

  const wholeUnits = (value: Decimal): number => Number(inUnits(value, places));
  const measured = {
    amounts: new Float64Array(values.map(wholeUnits)),
    capacity: capacity && wholeUnits(capacity),
    places,
    unit,
  };
  if (!given?.unit || !table.unit) warnOfMissingUnit(measured, table.unit, messages);
  return measured;
}

/** A capacity of 2.5 for a list in mL was most likely meant in litres. */
function warnOfMissingUnit(
  measured: Measured,
  tableUnit: string | undefined,
  messages: Message[],
): void {
  const { amounts, capacity = Infinity } = measured;
  const present = amounts.filter((amount) => amount > 0);
  const muchSplit = present.filter((amount) => amount >= MANY_CONTAINERS * capacity);
  if (2 * muchSplit.length <= present.length) return;
  const cure = tableUnit
    ? 'if it is in another unit, name that too'
    : 'give the amounts and the capacity their units';
  messages.push({
    rank: 'warning',
    text: `a unit may be missing: at a capacity of ${showAmount(capacity, measured)}, most substances fill ${MANY_CONTAINERS} containers or more; ${cure}`,
  });
}

/** A table in one unit keeps it, and a mixed one takes the capacity's. */
function inOneUnit(
  written: Decimal[],
  table: Table,
  capacity: Quantity | undefined,
  messages: Message[],
): { written: Decimal[]; capacity: Decimal | undefined; unit: string } {
  const { unit = '', mixedUnits } = table;
  if (capacity?.unit === '' && mixedUnits) {
    const number = formatDecimal(capacity.value.digits, capacity.value.places);
    const example = `${number} ${likelyUnit(table, Number(number))}`;
    throw new InputError(
      `the table has several units, so give the capacity one too, such as ${quoted(example)}`,
    );
  }
  if (!capacity?.unit) return { written, capacity: capacity?.value, unit };
  if (!unit) {
    messages.push({
      rank: 'note',
      text: `the table names no unit, so took its amounts to be in the capacity's, ${quoted(capacity.unit)}`,
      isKey: true,
    });
    return { written, capacity: capacity.value, unit: capacity.unit };
  }
  const toTableUnit = factorBetween(capacity.unit, unit);
  const toCapacityUnit = factorBetween(unit, capacity.unit);
  if (!toTableUnit || !toCapacityUnit) {
    throw new InputError(
      `the capacity is in ${quoted(capacity.unit)}, which does not convert to the table's unit, ${quoted(unit)}; give it in that`,
    );
  }
  return mixedUnits
    ? {
        written: written.map((value) => multiplied(value, toCapacityUnit)),
        capacity: capacity.value,
        unit: capacity.unit,
      }
    : { written, capacity: trimmed(multiplied(capacity.value, toTableUnit)), unit };
}

/**
 * Rounds calculated amounts, such as 4.273504273504273, if they have more places than can be held.
 */
function shortened(
  values: Decimal[],
  capacity: Decimal | undefined,
  messages: Message[],
): Decimal[] {
  if (values.every(({ digits }) => digits < CALCULATED)) return values;
  const finest = finestPlaces(values, capacity?.places);
  const unitsOf = (value: Decimal): bigint => inUnits(value, finest);
  const largest = values.reduce(
    (most, value) => (unitsOf(value) > most ? unitsOf(value) : most),
    capacity ? unitsOf(capacity) : 0n,
  );
  if (largest <= MAX_AMOUNT) return values;

  const places = Math.max(finest - String(largest).length + 15, 0);
  const short = values.map((value) => {
    const cut = value.digits >= CALCULATED ? rounded(value, places) : value;
    return cut !== value && inUnits(cut, places) >= LEAST_KEPT ? cut : value;
  });
  const count = short.filter((value, index) => value !== values[index]).length;
  if (count > 0) {
    messages.push({
      rank: 'note',
      text: `rounded ${counted(count, 'long amount')} to ${counted(places, 'decimal place')}`,
      isKey: true,
    });
  }
  return short;
}

function requireAmounts(table: Table): Decimal[] {
  const given: unknown = table?.substances;
  if (!Array.isArray(given)) {
    throw new TypeError(`table.substances must be an array, got ${typeName(given)}`);
  }
  if (table.substances.length > MAX_ROWS) throw overRowLimit();
  return [...table.substances].map((substance, index) => {
    const text = numberText(substance?.amount, index);
    if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i.test(text)) return decimalFrom(text);
    throw new RangeError(
      `substances[${index}].amount must be a decimal of 0 or more, got ${quoted(text)}`,
    );
  });
}

/** The text of the amount at `index`, or of the capacity. */
function numberText(value: unknown, index?: number): string {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'number') {
    return Number.isSafeInteger(value) ? String(value) : shownNumber(value);
  }
  const name = index === undefined ? 'capacity' : `substances[${index}].amount`;
  throw new TypeError(`${name} must be a string or a number, got ${typeName(value)}`);
}

function readCapacity(given: string | number, table: Table): Quantity {
  const text = numberText(given);
  const refuse = (cause: string): InputError =>
    new InputError(`the capacity ${quoted(text)} ${cause}`);
  const numeral = parseNumeral(foldWidth(text));
  if (!numeral) throw refuse('is not a number; write it like 2.5 or "2.5 L"');

  // 1.500 is plain unless the table writes commas, and 1,500 only if it does.
  const ownMark = text.includes(',') ? ',' : '.';
  if (typeof given === 'string' && isAmbiguous(numeral) && ownMark !== (table?.decimal ?? '.')) {
    throw refuse(`could be ${bothReadings(numeral).join(' or ')}; write the one that you mean`);
  }
  const value = trimmed(valueOf(numeral, markShownBy(numeral) ?? ownMark)!);
  if (numeral.isNegative || value.digits === 0n) throw refuse('must be above 0');
  if (numeral.isRounded) throw refuse('has no exact decimal form; write it with digits');
  return { value, unit: numeral.unit };
}
