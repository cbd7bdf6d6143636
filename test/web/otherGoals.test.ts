// Where there is no plan, the page offers a count or a capacity that gives one.
import { expect, test } from 'vitest';
import { plantedTriples } from '../../bench/planted.js';
import { readTable } from '../../src/plan/index.js';
import { toEnd } from '../../src/search/search.js';
import { resultOfTable, resultOfTask } from '../../src/web/worker/solveInput.js';

const planning = (table, { capacity, count }) =>
  resultOfTable(table, { capacity, containers: count, timeLimit: '' });

function goalsThrownBy(work) {
  try {
    work();
  } catch (error) {
    return error.otherGoals;
  }
}

test.each([
  ['a;2.25 L\nb;1 L\nc;1 L', '1 L', '3', [{ count: '5' }, { capacity: '1.42 L' }]],
  ['a;2.25 L\nb;1 L\nc;1 L', '1', '3', [{ count: '5' }, { capacity: '1.42' }]],
  ['a;2.25 L\nb;1 L\nc;1 L', '1000 mL', '3', [{ count: '5' }, { capacity: '1.42 L' }]],
  ['a;2 L\nb;250 mL', '1 L', '2', [{ count: '3' }, { capacity: '1.13 L' }]],
  ['a;0,125\nb;2,125\nc;1,125', '1', '3', [{ count: '4' }, { capacity: '1,125' }]],
  ['a;1\nb;2\nc;3', '5', '1', [{ count: '2' }]],
  ['a;1\nb;2\nc;3', '', '1', [{ count: '2' }]],
  ['a;2000000\nb;2', '1', '2', [{ capacity: '1000001' }]],
])('%j at %j in %s containers', async (list, capacity, count, changes) => {
  const table = await readTable(list);
  const goals = goalsThrownBy(() => toEnd(planning(table, { capacity, count })));
  expect(goals.map(({ change }) => change)).toEqual(changes);
  for (const change of changes) {
    expect(toEnd(planning(table, { capacity, count, ...change })).named.status).toBe('packed');
  }
});

test('a search that is stopped undecided offers the best plan found', () => {
  const { amounts, capacity, optimum } = plantedTriples(60, 1);
  const table = { substances: Array.from(amounts, (amount) => ({ amount })) };
  const goal = { capacity: String(capacity), count: String(optimum) };
  const work = planning(table, goal);
  const { best } = work.next().value;
  const [{ label, change }] = goalsThrownBy(() => work.next(true));
  expect(label).toBe(`Take the best plan found: ${best} containers`);
  expect(toEnd(planning(table, { ...goal, ...change })).named.used).toBe(best);
});

test("the judge's NIE has them too", () => {
  const settings = { capacity: '', containers: '', timeLimit: '' };
  const { otherGoals } = toEnd(resultOfTask(Buffer.from('2 10\n20\n1\n'), settings));
  expect(otherGoals).toEqual([
    { label: 'Use 3 containers', change: { count: '3' } },
    { label: 'Use a capacity of 11', change: { capacity: '11' } },
  ]);
});
