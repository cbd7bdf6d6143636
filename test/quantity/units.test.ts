import { expect, test } from 'vitest';
import { factorBetween } from '../../src/quantity/units.js';

function factor(from, to) {
  const { digits, places } = factorBetween(from, to) ?? {};
  return digits && Number(`${digits}e-${places}`);
}

const PREFIXES = [
  ['k', 'kilo', 3],
  ['m', 'milli', -3],
  ['µ', 'micro', -6],
  ['n', 'nano', -9],
];

test.each([...PREFIXES, ['h', 'hecto', 2], ['d', 'deci', -1], ['c', 'centi', -2]])(
  '%sL and %slitres are 10^%d litres',
  (symbol, word, exponent) => {
    expect(factor(`${symbol}L`, 'L')).toBe(Number(`1e${exponent}`));
    expect(factor(`${word}litres`, 'L')).toBe(Number(`1e${exponent}`));
  },
);

test.each(PREFIXES)('%sg and %sgrams are 10^%d grams', (symbol, word, exponent) => {
  expect(factor(`${symbol}g`, 'g')).toBe(Number(`1e${exponent}`));
  expect(factor(`${word}grams`, 'g')).toBe(Number(`1e${exponent}`));
});

test.each([
  ['m³', 'L', 1000],
  ['dm³', 'L', 1],
  ['cm³', 'L', 0.001],
  ['mm³', 'L', 0.000001],
  ['tonnes', 'kg', 1000],
  ['dag', 'g', 10],
  ['pounds', 'oz', 16],
  ['oz', 'lbs', 0.0625],
  ['gallon', 'quarts', 4],
  ['pints', 'gal', 0.125],
  ['qt', 'pt', 2],
  ['kg', 'L', undefined],
  ['gal', 'L', undefined],
  ['oz', 'pint', undefined],
  ['fl oz', 'pint', undefined],
  ['US gal', 'qt', undefined],
])('one %s in %s is %s', (from, to, expected) => {
  expect(factor(from, to)).toBe(expected);
});
