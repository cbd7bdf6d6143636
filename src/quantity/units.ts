// Which words are units, and which of those convert.
import { memoize } from '../core/memoize.js';
import { type Decimal, shifted } from './decimal.js';

/** A unit is 2^twos · 10^tens of the base of its family, and converts only within that. */
interface Size {
  readonly family: string;
  readonly twos: number;
  readonly tens: number;
}

const metric = (family: string, tens: number): Size => ({ family, twos: 0, tens });
/** A gallon differs between countries, but is 4 quarts and 8 pints in all of them. */
const customary = (family: string, twos: number): Size => ({ family, twos, tens: 0 });

const SPELLINGS: readonly (readonly [Size, string])[] = [
  [metric('litre', 3), 'm3 kl'],
  [metric('litre', 2), 'hl'],
  [metric('litre', 0), 'l dm3 ltr lt л 升'],
  [metric('litre', -1), 'dl'],
  [metric('litre', -2), 'cl'],
  [metric('litre', -3), 'ml cc cm3 ccm мл 毫升'],
  [metric('litre', -6), 'μl ul mcl mm3 мкл 微升'],
  [metric('litre', -9), 'nl'],
  [metric('gram', 6), 't tonne'],
  [metric('gram', 3), 'kg kilo кг 千克 公斤'],
  [metric('gram', 1), 'dag'],
  [metric('gram', 0), 'g gr gm г 克'],
  [metric('gram', -3), 'mg мг 毫克'],
  [metric('gram', -6), 'μg ug mcg мкг'],
  [metric('gram', -9), 'ng'],
  [customary('ounce', 4), 'lb'],
  [customary('ounce', 0), 'oz'],
  [customary('pint', 3), 'gal'],
  [customary('pint', 1), 'qt'],
  [customary('pint', 0), 'pint pt'],
];
const SIZES = new Map(
  SPELLINGS.flatMap(([size, spellings]) =>
    spellings.split(' ').map((spelling) => [spelling, size]),
  ),
);

const PREFIXES: Readonly<Record<string, string>> = {
  kilo: 'k',
  hecto: 'h',
  deci: 'd',
  centi: 'c',
  milli: 'm',
  mili: 'm',
  micro: 'μ',
  mikro: 'μ',
  nano: 'n',
};
const SPELT_OUT = new RegExp(
  `^(${Object.keys(PREFIXES).join('|')})?(lit(?:ern?|r[eoyia]?|rów)|gram(?:m?[eoyi]?|ów))$`,
);

/** How these compare with other units depends on the country, so they are never converted. */
const UNCONVERTED = /^(fl oz|(us|uk|imp) gal|ton|cup|tbsp|tsp)$/;
const ABBREVIATIONS = new Map([
  ['gallon', 'gal'],
  ['quart', 'qt'],
  ['pound', 'lb'],
  ['ounce', 'oz'],
  ['fluid', 'fl'],
  ['floz', 'fl oz'],
  ['tablespoon', 'tbsp'],
  ['teaspoon', 'tsp'],
  ['barrel', 'bbl'],
  ['bushel', 'bu'],
]);
const ELEMENTS = ['Mg', 'Cl', 'Pt'];
const CONCENTRATION = /^([mµμunp]M|M|%|ppm|ppb|k?Da)$/;
/** No unit is written with more characters. */
export const MAX_UNIT_LENGTH = 15;

/** The same key for the spellings of one unit: mL and ml, gallons and gal, m³ and m3. */
export const unitKey = memoize((unit: string): string => {
  const key = unit.normalize('NFKC').toLowerCase().replaceAll('.', '');
  const singular = key.length > 2 ? key.replace(/s$/, '') : key;
  return singular
    .replace(SPELT_OUT, (_, prefix: string, base: string) => (PREFIXES[prefix] ?? '') + base[0])
    .replace(/\S+/g, (word) => ABBREVIATIONS.get(word) ?? word);
});

/** Any word may be a unit. These ones also tell an amount from a name such as "2 Propanol". */
export function isKnownUnit(text: string): boolean {
  if (text === '' || text.length > MAX_UNIT_LENGTH || ELEMENTS.includes(text)) return false;
  // No unit has a digit but the 3 of a cube. This spares a long list's codes the work of a key.
  if (/[0-24-9]/.test(text)) return false;
  const key = unitKey(text);
  return SIZES.has(key) || UNCONVERTED.test(key);
}

/** "g" for "gram (g)", and "litre" for "litre(s)". Any other text stays, as "ounce (fl oz)" does. */
export function plainUnit(text: string): string {
  const open = text.endsWith(')') ? text.indexOf('(') : -1;
  if (open < 0) return text;
  const word = text.slice(0, open).trim();
  const symbol = text.slice(open + 1, -1).trim();
  if (symbol === 's') return word;
  return isKnownUnit(symbol) && isSameUnit(word, symbol) ? symbol : text;
}

/** Whether it is a unit such as ng/µL, EUR/L, mM or €, in which nothing can be poured. */
export function isRatio(unit: string): boolean {
  const sides = unit.split('/', 3).map((side) => side.replace(/^[\d\s]+/, '').trim());
  if (sides.length === 1) {
    return CONCENTRATION.test(unit) || /^(\p{Sc}|EUR|USD|GBP|PLN|CHF|zł)$/u.test(unit);
  }
  return sides.some((side) => isKnownUnit(side) || /^.?mol$|\p{Sc}/u.test(side));
}

/** How many `to` one `from` is, or undefined if they do not convert. */
export function factorBetween(from: string, to: string): Decimal | undefined {
  if (unitKey(from) === unitKey(to)) return { digits: 1n, places: 0 };
  const one = SIZES.get(unitKey(from));
  const other = SIZES.get(unitKey(to));
  if (!one || one.family !== other?.family) return undefined;
  const twos = one.twos - other.twos;
  // A half is 0.5, so every factor is an exact decimal.
  const power =
    twos >= 0
      ? { digits: 2n ** BigInt(twos), places: 0 }
      : { digits: 5n ** BigInt(-twos), places: -twos };
  return shifted(power, one.tens - other.tens);
}

/** The same for all the units that convert, such as "litre" for L and mL. */
export function familyOf(unit: string): string {
  return SIZES.get(unitKey(unit))?.family ?? unitKey(unit);
}

export function converts(from: string, to: string): boolean {
  return factorBetween(from, to) !== undefined;
}

/** Whether they are one unit, however they are spelt. */
export function isSameUnit(one: string, other: string): boolean {
  const factor = factorBetween(one, other);
  return factor?.digits === 1n && factor.places === 0;
}

export function isSmallerUnit(one: string, other: string): boolean {
  return (factorBetween(one, other)?.places ?? 0) > 0;
}
