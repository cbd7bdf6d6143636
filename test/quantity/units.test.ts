import { expect, test } from 'vitest';
import { exponentBetween } from '../../src/quantity/units.js';

const PREFIXES = [
  ['k', 'kilo', 3],
  ['m', 'milli', -3],
  ['µ', 'micro', -6],
  ['n', 'nano', -9],
];

test.each([...PREFIXES, ['h', 'hecto', 2], ['d', 'deci', -1], ['c', 'centi', -2]])(
  '%sL and %slitres are 10^%d litres',
  (symbol, word, exponent) => {
    expect(exponentBetween(`${symbol}L`, 'L')).toBe(exponent);
    expect(exponentBetween(`${word}litres`, 'L')).toBe(exponent);
  },
);

test.each(PREFIXES)('%sg and %sgrams are 10^%d grams', (symbol, word, exponent) => {
  expect(exponentBetween(`${symbol}g`, 'g')).toBe(exponent);
  expect(exponentBetween(`${word}grams`, 'g')).toBe(exponent);
});

test.each([
  ['m³', 'L', 3],
  ['dm³', 'L', 0],
  ['cm³', 'L', -3],
  ['mm³', 'L', -6],
  ['tonnes', 'kg', 3],
  ['dag', 'g', 1],
  ['kg', 'L', undefined],
  ['gal', 'L', undefined],
])('from %s to %s the exponent is %s', (from, to, exponent) => {
  expect(exponentBetween(from, to)).toBe(exponent);
});
