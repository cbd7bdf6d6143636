import { expect, test } from 'vitest';
import { makePlan } from '../../src/plan/index.js';
import { showAmount } from '../../src/quantity/decimal.js';

test.each([
  ['Litres', '1 Litre'],
  ['fluid ounces', '1 fluid ounce'],
  ['LBS', '1 LB'],
  ['boxes', '1 box'],
  ['glass', '1 glass'],
  ['Glas', '1 Glas'],
  ['mL/s', '1 mL/s'],
  ['thousands of litres', '1 thousands of litres'],
])('one of the unit %j is %j, and any other amount keeps the unit as written', (unit, one) => {
  expect(showAmount(10, { places: 1, unit })).toBe(one);
  expect(showAmount(15, { places: 1, unit })).toBe(`1.5 ${unit}`);
});

test("a plan's digits still line up, and its data has the unit as written", () => {
  const table = { substances: [{ name: 'Oil', amount: 3 }], unit: 'Litres' };
  const { plan } = makePlan(table, { capacity: 2 });
  const [, first, second] = plan.format('table').split('\n');
  expect(second.indexOf('1 Litre ')).toBe(first.indexOf('2 Litres'));
  expect(plan.unit).toBe('Litres');
});
