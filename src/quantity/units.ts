// Which words are units, and which of those convert.
import { memoize } from '../core/memoize.js';

/** A metric unit is 10^exponent litres or grams. */
interface Metric {
  readonly of: 'volume' | 'mass';
  readonly exponent: number;
}

const METRIC_SPELLINGS: readonly (readonly [Metric['of'], number, string])[] = [
  ['volume', 3, 'm3 kl'],
  ['volume', 2, 'hl'],
  ['volume', 0, 'l dm3 ltr lt л 升'],
  ['volume', -1, 'dl'],
  ['volume', -2, 'cl'],
  ['volume', -3, 'ml cc cm3 ccm мл 毫升'],
  ['volume', -6, 'μl ul mcl mm3 мкл 微升'],
  ['volume', -9, 'nl'],
  ['mass', 6, 't tonne'],
  ['mass', 3, 'kg kilo кг 千克 公斤'],
  ['mass', 1, 'dag'],
  ['mass', 0, 'g gr г 克'],
  ['mass', -3, 'mg мг 毫克'],
  ['mass', -6, 'μg ug mcg мкг'],
  ['mass', -9, 'ng'],
];
const METRIC = new Map<string, Metric>(
  METRIC_SPELLINGS.flatMap(([of, exponent, spellings]) =>
    spellings.split(' ').map((spelling) => [spelling, { of, exponent }] as const),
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

/** Their size depends on the country, so they are never converted. */
const CUSTOMARY = /^((fl )?oz|lb|(us |uk |imp )?gal|pint|qt|ton|cup|tbsp|tsp)$/;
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
]);
const ELEMENTS = ['Mg', 'Cl'];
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
  const key = unitKey(text);
  return METRIC.has(key) || CUSTOMARY.test(key);
}

/** Whether it is a unit such as ng/µL, EUR/L, mM or €, in which nothing can be poured. */
export function isRatio(unit: string): boolean {
  const sides = unit.split('/', 3).map((side) => side.replace(/^[\d\s]+/, '').trim());
  if (sides.length === 1) {
    return CONCENTRATION.test(unit) || /^(\p{Sc}|EUR|USD|GBP|PLN|CHF|zł)$/u.test(unit);
  }
  return sides.some((side) => isKnownUnit(side) || /^.?mol$|\p{Sc}/u.test(side));
}

/** The e for which one `from` is 10^e of `to`, or undefined if they do not convert. */
export function exponentBetween(from: string, to: string): number | undefined {
  const fromKey = unitKey(from);
  const toKey = unitKey(to);
  if (fromKey === toKey) return 0;
  const one = METRIC.get(fromKey);
  const other = METRIC.get(toKey);
  return one && one.of === other?.of ? one.exponent - other.exponent : undefined;
}
