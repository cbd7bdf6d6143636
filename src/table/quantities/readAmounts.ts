import { type Decimal, decimalFrom, formatDecimal } from './decimal.js';
import { type Columns, nameIn } from '../layout/findColumns.js';
import { quoteCell, type Row, rowError, textOf } from '../cells/grid.js';
import {
  type DecimalMark,
  isAmbiguous,
  markShownBy,
  type Numeral,
  parseNumeral,
  valueOf,
} from './numeral.js';
import { unitKey } from './units.js';

export interface Amounts {
  /** One for each row of the body. */
  readonly values: readonly Decimal[];
  readonly unit: string;
  /** The decimal mark, if it was given or the amounts show it. */
  readonly mark: DecimalMark | undefined;
}

const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;

/**
 * Reads the column of amounts exactly. One amount that shows its decimal mark settles it for all.
 * `pointByDefault`: commas separate the cells, so 1.500 is no thousand and a half.
 */
export function readAmounts(
  columns: Columns,
  given: DecimalMark | undefined,
  pointByDefault: boolean,
): Amounts {
  const { body, amount } = columns;
  const numerals = body.map((row) => numeralIn(row, columns));
  const unit = commonUnit(numerals, columns);
  const isText = (index: number): boolean => typeof body[index].cells[amount] === 'string';
  const witness = numerals.findIndex((numeral, index) => isText(index) && markShownBy(numeral));
  const mark = given ?? (witness < 0 ? undefined : markShownBy(numerals[witness]));

  const values = numerals.map((numeral, index) => {
    const cell = body[index].cells[amount];
    if (typeof cell === 'number') return valueOf(numeral, '.')!;
    if (!mark && isAmbiguous(numeral) && !(pointByDefault && cell.includes('.'))) {
      const cure = 'say which with --decimal point or --decimal comma';
      throw rowError(body[index], `${quoteCell(cell)} could be ${bothReadings(numeral)}; ${cure}`);
    }
    const value = valueOf(numeral, mark ?? '.');
    if (value) return value;
    const against = given
      ? `--decimal is ${MARK_NAMES[given]}`
      : `row ${body[witness].number} has a decimal ${MARK_NAMES[mark!]}`;
    throw rowError(
      body[index],
      `${quoteCell(cell)} has a decimal ${MARK_NAMES[markShownBy(numeral)!]}, but ${against}; use one mark throughout`,
    );
  });
  return { values, unit, mark };
}

/** "1500 or 1.5". */
export function bothReadings({ readings }: Numeral): string {
  const values = [readings['.']!, readings[',']!].map(decimalFrom);
  return values.map(({ digits, places }) => formatDecimal(digits, places)).join(' or ');
}

function numeralIn(row: Row, columns: Columns): Numeral {
  const text = textOf(row.cells[columns.amount]);
  const numeral = parseNumeral(text);
  if (numeral && !numeral.isNegative) return numeral;

  const owner = nameIn(row, columns);
  const subject = owner === '' ? 'the amount' : `the amount of ${quoteCell(owner)}`;
  if (text === '') throw rowError(row, `${subject} is blank; fill it in, or delete the row`);
  const cause = numeral ? 'is negative' : 'is not a number';
  throw rowError(row, `${subject}, ${quoteCell(text)}, ${cause}; correct it, or delete the row`);
}

function commonUnit(
  numerals: readonly Numeral[],
  { body, unit, header, headerUnit }: Columns,
): string {
  let [common, setBy] = [headerUnit, headerUnit === '' ? undefined : header];
  const cure = 'convert all amounts to one unit';
  const describe = (text: string): string =>
    text === '' ? 'no unit' : `the unit ${quoteCell(text)}`;

  for (const [index, row] of body.entries()) {
    const beside = unit === undefined ? '' : textOf(row.cells[unit]);
    const units = [numerals[index].unit, beside].filter((text) => text !== '');
    for (const own of units.length > 0 ? units : [headerUnit]) {
      if (!setBy) [common, setBy] = [own, row];
      if (own === common || unitKey(own) === unitKey(common)) continue;
      throw rowError(
        row,
        `has ${describe(own)}, but row ${setBy.number} has ${describe(common)}; ${cure}`,
      );
    }
  }
  return common;
}
