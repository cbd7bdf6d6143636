// Amounts as people write them: "1,250.5", "1 250,5 mL", "2.5E-3", "1 1/2 L", "3 x 500 mL".
import { type Decimal, decimalFrom, formatDecimal } from './decimal.js';
import { isKnownUnit } from './units.js';

export type DecimalMark = '.' | ',';

/** A written amount, with its value under each decimal mark that makes sense of it. */
export interface Numeral {
  readonly isNegative: boolean;
  readonly unit: string;
  /** Digits with a point, ready for `decimalFrom`. */
  readonly readings: Readonly<Record<DecimalMark, string | undefined>>;
  /** Whether it is a fraction such as 1/3, whose digits had to be cut off. */
  readonly isRounded?: boolean;
  /** How many times the readings count. */
  readonly packs?: bigint;
}

const MAX_LENGTH = 100;
const UNIT = String.raw` ?(\p{L}[\p{L}. ]*[23³]?(?:/\p{L}+)?)?$`;
const PARTS = new RegExp(
  String.raw`^([+-]?) ?([.,]?\d(?:[\d.,' ]*\d)?\.?)(e[+-]?\d{1,3})?${UNIT}`,
  'iu',
);
const FRACTION = new RegExp(String.raw`^(?:(\d{1,6})[ -])?([1-9]\d?)/([1-9]\d?)(?!\d)${UNIT}`, 'u');
/** With no unit, only these make a fraction: 12/24 may be a date, and 1/20 a dilution. */
const MEASURING_DENOMINATORS = ['2', '3', '4', '5', '6', '8', '10', '16', '32'];
const FRACTION_PLACES = 9;

/** Thousands in threes, or in the Indian way, with any one separator that is not the mark. */
const WITH_MARK: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

/** Splits text into a number and a unit, or returns undefined if it is no amount. */
export function parseNumeral(text: string): Numeral | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  // Most amounts are this plain, and need none of the work below.
  if (/^\d+(\.\d+)?$/.test(text)) {
    const hasNoMark = !text.includes('.') || /^[1-9]\d{0,2}\.\d{3}$/.test(text);
    return {
      isNegative: false,
      unit: '',
      readings: { '.': text, ',': hasNoMark ? text.replace('.', '') : undefined },
    };
  }
  const plain = plainCharacters(text);
  const parts = PARTS.exec(plain);
  if (!parts || /[x×*] ?\d+$/.test(plain)) {
    // With no unit, "2 x 3" may as well be a size or a place.
    const packs = parsePacks(plain);
    if (packs && isKnownUnit(packs.unit)) return packs;
    return parseFraction(plain) ?? parsePoundsAndOunces(plain);
  }
  const [, sign, number, exponent = '', unit = ''] = parts;
  const read = (mark: DecimalMark): string | undefined => {
    const match = WITH_MARK[mark].exec(number);
    return match ? `${match[1].replace(/\D/g, '')}.${match[3] ?? ''}${exponent}` : undefined;
  };
  const readings = { '.': read('.'), ',': read(',') };
  if (readings['.'] === undefined && readings[','] === undefined) return undefined;
  return { isNegative: sign === '-' && /[1-9]/.test(number), unit, readings };
}

/** Rounded down, so that three times 2/3 still fit in 2. */
function parseFraction(text: string): Numeral | undefined {
  const parts = FRACTION.exec(text);
  if (!parts) return undefined;
  const [, whole = '0', above, below, unit = ''] = parts;
  const isMeasure = MEASURING_DENOMINATORS.includes(below);
  if (!isMeasure && !isKnownUnit(unit)) return undefined;
  const scaled = (BigInt(whole) * BigInt(below) + BigInt(above)) * 10n ** BigInt(FRACTION_PLACES);
  const digits = formatDecimal(scaled / BigInt(below), FRACTION_PLACES);
  const isRounded = scaled % BigInt(below) !== 0n;
  return { isNegative: false, unit, readings: { '.': digits, ',': digits }, isRounded };
}

/** "3 x 500 mL", "500 mL x 3" or "2 x 50". */
export function parsePacks(text: string): Numeral | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const countFirst = text.replace(/^(.+?) ?[x×*] ?(\d+)$/, '$2x$1');
  const [, count, size = ''] = /^(\d{1,6}) ?[x×*] ?([\d.][^x×*]*)$/.exec(countFirst) ?? [];
  const numeral = size === '' ? undefined : parseNumeral(size);
  return numeral && { ...numeral, packs: BigInt(count) };
}

/** "1 lb 4 oz" is 20 oz. */
function parsePoundsAndOunces(text: string): Numeral | undefined {
  const parts = /^(\d{1,6}) ?(?:lbs?\.?|pounds?),? (\d\d?) ?(oz\.?|ounces?)$/i.exec(text);
  if (!parts) return undefined;
  const [, pounds, ounces, unit] = parts;
  const digits = String(16 * Number(pounds) + Number(ounces));
  return { isNegative: false, unit, readings: { '.': digits, ',': digits } };
}

/** Its value with a decimal point, and with a decimal comma: "1500" and "1.5" for 1,500. */
export function bothReadings({ readings }: Numeral): string[] {
  const values = [readings['.']!, readings[',']!].map(decimalFrom);
  return values.map(({ digits, places }) => formatDecimal(digits, places));
}

/** "1/20" and "12/24" may be a dilution or a date, but stand where an amount would. */
export function isBareFraction(text: string): boolean {
  return /^\d+\/\d+$/.test(text);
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

export function valueOf({ readings, packs }: Numeral, mark: DecimalMark): Decimal | undefined {
  const reading = readings[mark];
  const value = reading === undefined ? undefined : decimalFrom(reading);
  return value && packs !== undefined ? { ...value, digits: value.digits * packs } : value;
}

/** Turns ½, and typographic spaces, minus signs and apostrophes into ASCII. */
function plainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text) && !text.includes('  ')) return text;
  return text
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replaceAll('\u2044', '/')
    .trimStart()
    .replace(/\s+/g, ' ')
    .replace(/[\u2212\u2013]/g, '-')
    .replaceAll('\u2019', "'");
}
