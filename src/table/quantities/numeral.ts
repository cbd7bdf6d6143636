// Amounts as people write them: "1,250.5", "1 250,5 mL", "2.5E-3".
import { type Decimal, decimalFrom } from './decimal.js';

export type DecimalMark = '.' | ',';

/** A written amount, with its value under each decimal mark that makes sense of it. */
export interface Numeral {
  readonly isNegative: boolean;
  readonly unit: string;
  /** Digits with a point, ready for `decimalFrom`. */
  readonly readings: Readonly<Record<DecimalMark, string | undefined>>;
}

const MAX_LENGTH = 100;
const PARTS = /^([+-]?) ?([.,]?\d(?:[\d.,' ]*\d)?\.?)(e[+-]?\d{1,3})? ?(\p{L}[\p{L}. ]*[23³]?)?$/iu;

/** Thousands in threes, or in the Indian way, with any one separator that is not the mark. */
const WITH_MARK: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

/** Splits text into a number and a unit, or returns undefined if it is no amount. */
export function parseNumeral(text: string): Numeral | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (/^\d+$/.test(text)) {
    return { isNegative: false, unit: '', readings: { '.': text, ',': text } };
  }
  const parts = PARTS.exec(plainCharacters(text));
  if (!parts) return undefined;
  const [, sign, number, exponent = '', unit = ''] = parts;
  const read = (mark: DecimalMark): string | undefined => {
    const match = WITH_MARK[mark].exec(number);
    return match ? `${match[1].replace(/\D/g, '')}.${match[3] ?? ''}${exponent}` : undefined;
  };
  const readings = { '.': read('.'), ',': read(',') };
  if (readings['.'] === undefined && readings[','] === undefined) return undefined;
  return { isNegative: sign === '-' && /[1-9]/.test(number), unit, readings };
}

/** The one decimal mark under which a numeral makes sense, if there is just one. */
export function markShownBy({ readings }: Numeral): DecimalMark | undefined {
  if (readings[','] === undefined) return '.';
  return readings['.'] === undefined ? ',' : undefined;
}

/** Whether the value depends on the decimal mark, as that of 1,500 does. */
export function isAmbiguous({ readings }: Numeral): boolean {
  return (
    readings['.'] !== undefined && readings[','] !== undefined && readings['.'] !== readings[',']
  );
}

export function valueOf({ readings }: Numeral, mark: DecimalMark): Decimal | undefined {
  const reading = readings[mark];
  return reading === undefined ? undefined : decimalFrom(reading);
}

/** Turns full-width forms and typographic spaces, minus signs and apostrophes into ASCII. */
function plainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text) && !text.includes('  ')) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/[\u2212\u2013]/g, '-')
    .replaceAll('\u2019', "'");
}
