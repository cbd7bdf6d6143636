import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { makePlan } from '../../src/plan/index.js';
import { readTable } from '../../src/table/readTable.js';
import { isPacking } from '../support/naive.js';
import { HARD } from '../support/run.js';

const tableOf = (amounts, names = []) => ({
  substances: amounts.map((amount, index) => ({ name: names[index], amount })),
});
const named = (...names) =>
  makePlan(
    tableOf(
      names.map(() => 1),
      names,
    ),
    { capacity: 1 },
  ).plan;

test('0.1 and 0.2 fill a container of 0.3', () => {
  const { plan } = makePlan(
    { ...tableOf(['0.1', 0.2], ['a', 'b']), unit: 'L' },
    { capacity: 0.1 + 0.2 },
  );
  expect(JSON.parse(plan.format('json'))).toEqual(plan);
  expect(plan).toEqual({
    capacity: '0.3',
    unit: 'L',
    containersUsed: 1,
    lowerBound: 1,
    optimal: true,
    substancesSplit: 0,
    portions: 2,
    portionsOptimal: true,
    substances: [
      { name: 'a', amount: '0.1', row: 1, shown: {} },
      { name: 'b', amount: '0.2', row: 2, shown: {} },
    ],
    containers: [
      {
        container: 1,
        portions: [
          { substance: 'a', amount: '0.1' },
          { substance: 'b', amount: '0.2' },
        ],
        free: '0',
      },
    ],
    warnings: [],
  });
});

test('portions add up to the last digit', () => {
  const decimal = fc.stringMatching(/^[1-9]\.\d{1,12}$/);
  const units = (text) =>
    BigInt(`${text}.`.split('.')[0] + `${text}.`.split('.')[1].padEnd(12, '0'));
  fc.assert(
    fc.property(fc.array(decimal, { minLength: 1 }), decimal, (amounts, capacity) => {
      const { plan } = makePlan(tableOf(amounts), { capacity });
      const containers = plan.containers.map(({ portions }) =>
        portions.map(({ substance, amount }) => ({
          substance: substance.split(' ')[1] - 1,
          amount: units(amount),
        })),
      );
      expect(isPacking(units(capacity), amounts.map(units), containers)).toBe(true);
    }),
  );
});

test('finds the least capacity, in the finest place given', () => {
  const least = (amounts, containers) => makePlan(tableOf(amounts), { containers }).plan.capacity;
  expect([least(['1', '2'], 2), least(['1.0', '2'], 2), least(['1', '2', '0.01'], 2)]).toEqual([
    '2',
    '1.5',
    '1.51',
  ]);
});

test.each([
  [[1], 'No substance is split.'],
  [[3], 'Every substance is split.'],
  [[3, 1], '1 of 2 substances is split.'],
  [[3, 3, 1], '2 of 3 substances are split.'],
])('says of %j at a capacity of 2: %s', (amounts, sentence) => {
  expect(makePlan(tableOf(amounts), { capacity: 2 }).plan.format('table')).toContain(sentence);
});

test('says what is proven about the count', () => {
  const summary = (table, options) =>
    makePlan(table, options).plan.format('table').split('\n\n')[1];
  expect(summary(tableOf([1, 1]), { capacity: 2, containers: 3 })).toBe(
    '2 containers used, not the fewest: 1 would do. Each holds 2.\n1 of the 3 containers stays empty.\nNo substance is split.\n2 portions to pour, the fewest possible with 3 containers.\n',
  );
  expect(summary(tableOf(HARD.amounts), HARD)).toContain(
    '17 containers used, not proven the fewest: at least 16 are needed',
  );
});

test('says by how much it does not fit, and what would do', () => {
  expect(makePlan(tableOf(['2', '0.1']), { capacity: '1 L', containers: 2 })).toEqual({
    status: 'impossible',
    message:
      'does not fit in 2 containers of capacity 1 L: the total of 2.1 L is 0.1 L over the room of 2 L; 3 containers or a capacity of 1.1 L would do',
  });
  expect(makePlan(tableOf(HARD.amounts), { ...HARD, containers: 16 }).status).toBe('undecided');
});

test.each([
  [tableOf(['1000000', '0.00000000001']), { capacity: 1 }, 'amount 1 cannot be held exactly'],
  [tableOf(['0.0000000000000001']), { capacity: 1 }, 'the capacity cannot be held exactly'],
  [tableOf([1]), { capacity: '1,500' }, 'could be 1500 or 1.5'],
  [{ ...tableOf([1]), decimal: ',' }, { capacity: '1.500' }, 'could be 1.5 or 1500'],
  [{ ...tableOf([1]), unit: 'L' }, { capacity: '500 g' }, "does not convert to the table's unit"],
  [{ ...tableOf([1]), unit: 'mL', mixedUnits: true }, { capacity: 2 }, 'give the capacity one too'],
  [tableOf([1]), { capacity: '1/3' }, 'has no exact decimal form'],
  [tableOf([1]), { capacity: '0' }, 'must be above 0'],
  [tableOf([1]), { capacity: 'big' }, 'is not a number'],
  [tableOf([1]), {}, 'give --capacity'],
  [tableOf([0, 0]), { containers: 2 }, 'every amount is 0'],
  [tableOf([1e7]), { capacity: 1 }, 'over the limit of 1000000'],
  [{ substances: Array(500_001).fill({ amount: 0 }) }, { capacity: 1 }, 'limit of 500000 rows'],
  [tableOf([1, -1]), { capacity: 1 }, 'substances[1].amount must be a decimal'],
  [tableOf([null]), { capacity: 1 }, 'substances[0].amount must be a string or a number'],
])('refuses case %#', (table, options, message) => {
  expect(() => makePlan(table, options)).toThrow(message);
});

test.each([
  [{ unit: 'L' }, '2500 mL', ['2.5', '1.5', 'L']],
  [{ unit: 'mL', mixedUnits: true }, '2 litres', ['2', '0.0015', 'litres']],
  [{ unit: 'g' }, '1/2 kg', ['500', '1.5', 'g']],
])('plans 1.5 in %j with a capacity of %s', (table, capacity, expected) => {
  const { plan } = makePlan({ ...tableOf(['1.5']), ...table }, { capacity });
  expect([plan.capacity, plan.substances[0].amount, plan.unit]).toEqual(expected);
});

test('says when the unit is only that of the capacity', () => {
  expect(makePlan(tableOf([1]), { capacity: '2 L' }).notes).toEqual([
    expect.stringMatching(/names no unit.*"L"/),
  ]);
});

test('writes JSON as JSON.stringify does, and refuses a text that no string can hold', () => {
  for (const amounts of [[0], [1, 3, 0.5]]) {
    const { plan } = makePlan(tableOf(amounts), { capacity: 2 });
    expect(plan.format('json')).toBe(`${JSON.stringify(plan, null, 2)}\n`);
  }
  const { plan } = makePlan(tableOf([6000], ['x'.repeat(100_000)]), { capacity: 1 });
  expect(() => plan.format('csv')).toThrow('over the limit of 500000000 characters');
});

describe('names', () => {
  test('that are the same, or look it, are told apart', () => {
    const { substances } = named('Oil', 'Oil (1)', 'Oil', '', 'é', 'e\u0301');
    expect(substances.map(({ name }) => name)).toEqual([
      'Oil (2)',
      'Oil (1)',
      'Oil (3)',
      'Substance 4',
      'é (1)',
      'e\u0301 (2)',
    ]);
  });

  test('are no formulas in the CSV', () => {
    const rows = Papa.parse(
      named('=1+1', '@x', '-2', 'a;+b', 'say "hi",\nthere').format('csv').trim(),
    ).data;
    expect(rows[0]).toEqual(['container', 'substance', 'amount']);
    expect(rows.slice(1).map(([, name]) => name)).toEqual([
      "'=1+1",
      "'@x",
      "'-2",
      "a;'+b",
      'say "hi",\nthere',
    ]);
  });

  test.each(['table', 'csv', 'json', 'svg'])('carry no control character into the %s', (format) => {
    const text = named('a\x1b[2Jb\x9b\u202e\x07').format(format);
    for (const control of '\x1b\x9b\u202e\x07') expect(text).not.toContain(control);
    expect(text).toContain('[2Jb');
  });

  test('keep the table aligned', () => {
    expect(
      named('硫酸水溶液', 'Cafe\u0301', 'two\nlines').format('table').split('\n').slice(0, 4),
    ).toEqual([
      'Container  Substance   Amount  Substance  Amount  Free',
      '        1  硫酸水溶液       1                        0',
      '        2  Cafe\u0301             1                        0',
      '        3  two lines        1                        0',
    ]);
  });
});

test.each([
  ['Flour 12 kg\nSugar 7 kg\nButter 4 kg\nSalt 50 g', '5', '5 kg'],
  ['Flour 12 kg\nSugar 7 kg\nButter 4 kg\nSalt 50 g', '2,5', '2.5 kg'],
  ['Flour 1 kg\nSalt 50 g', '800', '800 g'],
  ['Name,Amount,Unit\nDye,20,mg\nSalt,9,g\nZinc,0.004,kg', '5', '5 g'],
])('for %j, a bare capacity of %s is advised to be %s', async (text, capacity, advice) => {
  const table = await readTable(text);
  expect(() => makePlan(table, { capacity })).toThrow(`one too, such as "${advice}"`);
});
