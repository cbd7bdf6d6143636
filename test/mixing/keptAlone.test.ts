import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, makePlan } from '../../src/plan/index.js';
import { fewestByBruteForce } from '../support/naive.js';

const tableOf = (...names) => ({ substances: names.map((name) => ({ name, amount: 1 })) });

function keptAlone(table, keepAlone) {
  const { plan } = makePlan(table, { capacity: 2, keepAlone });
  return plan.substances.filter((substance) => substance.keptAlone).map(({ name }) => name);
}

test('the plan is the fewest in which they share with nothing, and their classes stay', () => {
  const substance = fc.record({
    amount: fc.integer({ min: 1, max: 14 }),
    class: fc.constantFrom('acid', 'base'),
    isWished: fc.boolean(),
  });
  const lists = fc.array(substance, { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(lists, fc.boolean(), (list, keepApart) => {
      const substances = list.map((one, index) => ({ ...one, name: `s${index}` }));
      const keepAlone = substances.filter(({ isWished }) => isWished).map(({ name }) => name);
      const { plan } = makePlan({ substances, keepApart }, { capacity: 6, keepAlone });

      const shared = plan.containers.filter(({ portions }) => portions.length > 1);
      for (const portion of shared.flatMap(({ portions }) => portions)) {
        expect(keepAlone).not.toContain(portion.substance);
      }
      const groupOf = (one) => (one.isWished ? one.name : keepApart && one.class);
      const needs = [...new Set(substances.map(groupOf))].map((group) => {
        const members = substances.filter((one) => groupOf(one) === group);
        return fewestByBruteForce(
          6,
          members.map(({ amount }) => amount),
        );
      });
      expect([plan.containersUsed, plan.optimal]).toEqual([needs.reduce((a, b) => a + b), true]);
      expect(plan.substances.map((one) => one.class)).toEqual(
        list.map((one) => (keepApart ? one.class : undefined)),
      );
    }),
  );
});

test.each([
  ['lye', ['Lye']],
  [
    [' Lye ', 'Lye', 'Substance 6'],
    ['Lye', 'Substance 6'],
  ],
  ['Water', ['Water (1)', 'Water (2)']],
  ['Water (2)', ['Water (2)']],
  ['CO', ['Co', 'CO']],
  ['ethanol', ['Ethanol (old)', 'Ethanol, 70%']],
  ['Ethanol, 70%', ['Ethanol, 70%']],
  ['Two lines', ['Two\nlines']],
  [[], []],
])('%j names %j', (wish, names) => {
  const ethanols = ['Ethanol (old)', 'Ethanol, 70%', 'Ethanol wash', 'Ethanolamine'];
  const table = tableOf('Lye', 'Water', 'Water', 'Co', 'CO', '', 'Two\nlines', ...ethanols);
  expect(keptAlone(table, wish)).toEqual(names);
});

test('the table may mark them too', () => {
  const substances = [...tableOf('a', 'b').substances, { name: 'c', amount: 1, keepAlone: true }];
  expect(keptAlone({ substances })).toEqual(['c']);
  expect(keptAlone({ substances }, 'a')).toEqual(['a', 'c']);
});

test('a name that is not in the list is refused, with the names that are like it', () => {
  const table = tableOf('Soda lye', 'Water', '');
  expect(() => keptAlone(table, ['Water', 'lye'])).toThrow(
    '--keep-alone "lye" names no substance; the list has "Soda lye"',
  );
  expect(() => keptAlone(table, '')).toThrow(InputError);
  expect(() => keptAlone(table, [1])).toThrow(TypeError);
});

test('says that they are why it does not fit', () => {
  const table = tableOf('a', 'b');
  expect(makePlan(table, { capacity: 2, containers: 1, keepAlone: 'a' }).message).toContain(
    'the total fits, but with 1 substance kept alone at least 2 are needed',
  );
  expect(makePlan(table, { containers: 1, keepAlone: 'a' }).message).toContain(
    'and 1 substance kept alone, at least 2 are needed',
  );
});

test("a class's containers stay together, and the picture names who is alone", () => {
  const classes = ['acid', 'base', 'acid', 'acid'];
  const substances = classes.map((label, index) => ({
    name: `s${index}`,
    amount: 1,
    class: label,
  }));
  const { plan } = makePlan({ substances, keepApart: true }, { capacity: 2, keepAlone: 's0' });
  expect(plan.format('svg')).toMatch(/as asked: &#34;s0&#34;.*acid in 1–2, base in 3\./);
});
