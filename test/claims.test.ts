// Every place where twofill says "fewest", "proven", "least", "impossible" or "rounded": once where it
// must be said, and once where it must not. A new claim gets its pair here.
import { describe, expect, test } from 'vitest';
import { plantedTriples } from '../bench/planted.js';
import { requireInstance } from '../src/core/arguments.js';
import { weigh } from '../src/core/volume.js';
import { pack, packFewest } from '../src/index.js';
import { judge } from '../src/judge/verdict.js';
import { makePlan, readTable } from '../src/plan/index.js';
import { summaryOfPlan } from '../src/plan/namedPacking.js';
import { toEnd } from '../src/search/search.js';
import { NO_CHOICES } from '../src/web/work/choices.js';
import { Answers } from '../src/web/worker/answers.js';
import { describeTaskAnswer } from '../src/web/worker/describeResult.js';
import { resultOfTable, resultOfTask } from '../src/web/worker/solveInput.js';
import { inputText } from './support/naive.js';
import { folderWith, HARD, twofill } from './support/run.js';
import { workbook } from './support/workbook.js';

/** One container by volume, but two portions to a container make it two. */
const THREE = { capacity: 6, amounts: [1, 1, 4] };

const textOf = ({ capacity, amounts }) => inputText(capacity, amounts);
const tableOf = (amounts) => ({ substances: Array.from(amounts, (amount) => ({ amount })) });
/** No search closes the gap of HARD, so it gets only a moment. Any other has the usual steps. */
const limitFor = (instance) => (instance === HARD ? 0.01 : undefined);
const planOf = (instance, containers) => {
  const { capacity, amounts } = instance;
  return makePlan(tableOf(amounts), { capacity, containers, timeLimitSeconds: limitFor(instance) });
};
const solve = (instance, ...args) => {
  const limit = limitFor(instance) ? ['--time-limit', String(limitFor(instance))] : [];
  return twofill([...args, ...limit], { input: textOf(instance) });
};

const settingsOf = (capacity, containers = 'fewest', timeLimit = '') => ({
  capacity: String(capacity),
  containers: String(containers),
  timeLimit: String(timeLimit),
});
const pageOfTask = (instance, containers) =>
  toEnd(
    resultOfTask(Buffer.from(textOf(instance)), settingsOf('', containers, limitFor(instance))),
  );
const pageOfTable = (instance, containers) =>
  toEnd(
    resultOfTable(
      tableOf(instance.amounts),
      settingsOf(instance.capacity, containers, limitFor(instance)),
    ),
  );

/** Whatever gives the summary of a plan. */
const SUMMARIES = [
  ['the table', (...given) => planOf(...given).plan.format('table')],
  ['the picture', (...given) => planOf(...given).plan.format('svg')],
  ['the page, of a table', (...given) => summaryOfPlan(pageOfTable(...given).named).join(' ')],
  ['the page, of the task', (...given) => JSON.stringify(describeTaskAnswer(pageOfTask(...given)))],
];

describe('the fewest containers', () => {
  test('packFewest', () => {
    expect(packFewest(THREE)).toMatchObject({ optimal: true, lowerBound: 2 });
    expect(packFewest(HARD)).toMatchObject({ optimal: false, lowerBound: 16 });
  });

  test('makePlan and its JSON', () => {
    expect(planOf(THREE).plan).toMatchObject({ optimal: true, lowerBound: 2 });
    expect(planOf(THREE, 3).plan).toMatchObject({ optimal: false, lowerBound: 2 });
    expect(planOf(HARD).plan).toMatchObject({ optimal: false, lowerBound: 16 });
  });

  test('classes that are kept apart add up their bounds, and not their counts', () => {
    const substances = ['acid', 'base'].flatMap((label) =>
      HARD.amounts.map((amount) => ({ amount, class: label })),
    );
    const options = { capacity: HARD.capacity, timeLimitSeconds: 0.1 };
    const { plan } = makePlan({ substances, keepApart: true }, options);
    expect(plan).toMatchObject({ containersUsed: 34, lowerBound: 32, optimal: false });
  });

  test.each(SUMMARIES)('%s', (_, summary) => {
    expect(summary(THREE)).toContain('2 containers used, proven the fewest possible');
    expect(summary(THREE, 3)).toContain('3 containers used, not the fewest: 2 would do');
    expect(summary(HARD)).toContain('17 containers used, not proven the fewest: at least 16');
  });

  test('counts the containers that stay empty', () => {
    const summary = (containers) => planOf(THREE, containers).plan.format('table');
    expect(summary(5)).toContain('2 of the 5 containers stay empty.');
    expect(summary(3)).not.toContain('empty');
  });

  test('a search that is stopped gives its best plan, unproven', () => {
    const instance = plantedTriples(60, 1);
    const work = resultOfTable(tableOf(instance.amounts), settingsOf(instance.capacity));
    const { best } = work.next().value;
    const { done, value } = work.next(true);
    expect(done).toBe(true);
    expect(value.named.used).toBeLessThanOrEqual(best);
    expect(summaryOfPlan(value.named)[0]).toContain('not proven the fewest');
  });

  test('solve --containers fewest', () => {
    const said = (instance) => solve(instance, '--containers', 'fewest').stderr;
    expect(said(THREE)).toBe('2 containers (the fewest possible)\n');
    expect(said(HARD)).toBe('17 containers (at least 16 are needed)\n');
  });

  test('what would do, after a count that does not', () => {
    const explained = (instance) => solve(instance, '--containers', '1', '--explain').stderr;
    expect(explained(THREE)).toContain('least containers that would do: 2');
    expect(explained(HARD)).toContain('\nwould do: 17 containers (at least 16 are needed)');
    expect(explained(HARD)).not.toContain('least containers');
    expect(planOf(THREE, 1).message).toContain('2 containers (the fewest possible) would do');
    expect(planOf(HARD, 1).message).toContain('17 containers (at least 16 are needed) would do');
    expect(pageOfTask(THREE, 1).denial).toContain('2 containers (the fewest possible) would do');
    expect(pageOfTask(HARD, 1).denial).toContain('17 containers (at least 16 are needed)');
  });
});

describe('the fewest portions', () => {
  const SAID = 'the fewest possible with';

  test.each(SUMMARIES)('%s', (_, summary) => {
    expect(summary(THREE, 3)).toContain(`3 portions to pour, ${SAID} 3 containers.`);
    expect(summary({ capacity: 10, amounts: Array(15).fill(6) })).toContain('20 portions to pour.');
  });

  test('are not claimed where keeping the small substances whole costs one', () => {
    const { plan } = planOf({ capacity: 10, amounts: [1, 29, 8, 8, 9, 4] }, 6);
    expect(plan).toMatchObject({ portions: 10, portionsOptimal: false });
    expect(plan.format('table')).not.toContain(SAID);
  });

  test('are claimed past what each substance needs alone, if every partition was tried', () => {
    const { plan } = planOf({ capacity: 10, amounts: [6, 6, 6] });
    expect(plan).toMatchObject({ portions: 4, portionsOptimal: true });
  });
});

describe('the least capacity', () => {
  test('of a plan', () => {
    const summary = (options) => makePlan(tableOf([1, 4]), options).plan.format('table');
    expect(summary({ containers: 2 })).toContain('holds 3.\nThat is the least capacity');
    expect(summary({ containers: 2, capacity: 3 })).not.toContain('least capacity');
  });

  const leastOf = (amounts, containers) => makePlan(tableOf(amounts), { containers }).plan;
  const PAINTS = [1, 2, 3, 4, 5, 6];

  test('makePlan and its JSON', () => {
    const proven = { capacity: '6', capacityLowerBound: '6', capacityOptimal: true };
    expect(JSON.parse(leastOf(PAINTS, 4).format('json'))).toMatchObject(proven);
    const unproven = leastOf(HARD.amounts, 16);
    expect(unproven).toMatchObject({ capacity: '1001', capacityOptimal: false });
    expect(planOf({ ...HARD, capacity: unproven.capacityLowerBound - 1 }, 16).status).toBe(
      'impossible',
    );
    expect(planOf(THREE, 2).plan).not.toHaveProperty('capacityOptimal');
  });

  test.each(['table', 'svg'])('the %s', (format) => {
    expect(leastOf(PAINTS, 4).format(format)).toContain('That is the least capacity');
    const unproven = leastOf(HARD.amounts, 16).format(format);
    expect(unproven).toContain('That is not proven the least capacity');
    expect(unproven).toMatch(/between 99\d and 1001/);
  });

  test("the page's headline", async () => {
    async function headline(amounts, containers) {
      const answers = new Answers(() => {});
      await answers.read(amounts.join('\n'), NO_CHOICES, 0);
      return (await answers.plan(settingsOf('', containers))).headline;
    }
    expect(await headline(PAINTS, 4)).toBe('4 containers of 6, proven the least capacity');
    expect(await headline(HARD.amounts, 16)).toBe(
      '16 containers of 1001, not proven the least capacity',
    );
  });

  test('a search that is stopped gives its best plan, unproven', () => {
    const work = resultOfTable(tableOf(HARD.amounts), settingsOf('', 17));
    const { best, lowerBound } = work.next().value.capacityRange;
    const { done, value } = work.next(true);
    expect(done).toBe(true);
    expect(summaryOfPlan(value.named)[1]).toContain(`lies between ${lowerBound} and ${best},`);
  });

  test('that would do is named only where the total decides', () => {
    const tight = { capacity: 2, amounts: THREE.amounts };
    expect(pack({ ...tight, containers: 2 }).leastCapacity).toBe(3n);
    expect(pack({ ...tight, containers: 1 }).leastCapacity).toBeUndefined();
    expect(solve(tight, '--containers', '2', '--explain').stderr).toContain('least capacity');
    expect(solve(tight, '--containers', '1', '--explain').stderr).not.toContain('least capacity');
  });
});

describe('impossible', () => {
  test('pack', () => {
    expect(pack({ ...THREE, containers: 1 })).toMatchObject({ status: 'impossible' });
    expect(pack({ ...HARD, containers: 16 })).toMatchObject({ status: 'undecided' });
  });

  test('makePlan', () => {
    expect(planOf(THREE, 1).status).toBe('impossible');
    expect(planOf(HARD, 16).status).toBe('undecided');
  });

  test('at any capacity', () => {
    const input = THREE.amounts.join('\n');
    const run = (containers) => twofill(['plan', '-', '--containers', containers], { input });
    const stderr = expect.stringContaining('of any capacity');
    expect(run('1')).toEqual({ status: 1, stdout: '', stderr });
    expect(run('2').status).toBe(0);
  });

  test('the page', () => {
    expect(describeTaskAnswer(pageOfTask(THREE, 1)).headline).toMatch(/^NIE: does not fit/);
    expect(describeTaskAnswer(pageOfTask(THREE, 2)).headline).toMatch(/^TAK: /);
    expect(pageOfTask(THREE, 1).denial).toContain('but with two portions to a container');
    expect(() => pageOfTask(HARD, 16)).toThrow(/^undecided/);
    expect(() => pageOfTable(THREE, 1)).toThrow(/^does not fit/);
    expect(() => pageOfTable(HARD, 16)).toThrow(/^undecided/);
  });

  test.each([
    [['solve', 'in'], 0, /^NIE\n$/],
    [['draw', 'in'], 0, /NIE: /],
    [['check', 'in', 'nie'], 0, /NIE is right/],
    [['plan', 'list', '--capacity', 'K'], 1, /^$/],
  ])('twofill %j', (args, status, stdout) => {
    function run(instance, containers) {
      const list = instance.amounts.join('\n');
      const cwd = folderWith({ in: textOf(instance), nie: 'NIE\n', list });
      const words = args.map((word) => (word === 'K' ? String(instance.capacity) : word));
      return twofill([...words, '--containers', containers, '--time-limit', '0.05'], { cwd });
    }
    expect(run(THREE, '1')).toMatchObject({ status, stdout: expect.stringMatching(stdout) });
    expect(run(HARD, '16')).toMatchObject({ status: 3, stdout: '' });
  });

  test('has a shortfall only where the total is too much', () => {
    expect(pack({ ...THREE, capacity: 7, containers: 1 })).toMatchObject({ shortfall: 0n });
    expect(pack({ capacity: 6, amounts: [1], containers: 0 })).toMatchObject({ shortfall: 1n });
  });

  test.each([
    ['denial', undefined, 'undecided'],
    ['denial', 'packing', 'wrong'],
    ['packing', 'denial', 'jury'],
  ])('where the search cannot tell, a %s against a jury of %s is %s', (output, jury, verdict) => {
    const instance = weigh(requireInstance(HARD));
    const answers = { output: { kind: output }, jury: jury && { kind: jury } };
    expect(judge(instance, 16, answers, { timeLimitSeconds: 0.01 }).kind).toBe(verdict);
  });

  test.each([
    [
      [1, 1, 4],
      'the total fits, but with two portions to a container at least 2 are needed; 2 containers (the fewest possible) would do',
    ],
    [[5, 5], 'the total of 10 is 4 over the room of 6; 2 containers or a capacity of 10 would do'],
  ])('a plan of %j says why, and what would do', (amounts, why) => {
    const { message } = planOf({ capacity: 6, amounts }, 1);
    expect(message).toBe(`does not fit in 1 container of capacity 6: ${why}`);
  });

  test.each([
    [2, 'the total fits, but with the classes kept apart at least 2 are needed; 2 containers'],
    [7, 'the total of 14 is 8 over the room of 6; 4 containers'],
  ])(
    'two classes of %d are promised neither the count nor the capacity of a mix',
    (amount, why) => {
      const substances = ['acid', 'base'].map((label) => ({ amount, class: label }));
      const { message } = makePlan({ substances, keepApart: true }, { capacity: 6, containers: 1 });
      expect(message).toBe(
        `does not fit in 1 container of capacity 6: ${why} (the fewest possible) would do`,
      );
    },
  );
});

describe('rounded', () => {
  const cell = (value, formula = '') =>
    workbook({ A: [['a', { xml: `>${formula}<v>${value}</v>` }]] });

  test.each([
    ['noise from floating point', 'a;0.30000000000000004', '0.3', 'a;0.30000000000000000'],
    ['a fraction', 'a;1/3', '0.333333333', 'a;1/8'],
    ['noise in a workbook', cell('0.30000000000000004'), '0.3', cell('0.3')],
    ['a quotient', cell(1 / 3, '<f>1/3</f>'), '0.3333333333', cell(1 / 8, '<f>1/8</f>')],
  ])('%s', async (_, inexact, amount, exact) => {
    const table = await readTable(inexact);
    expect(table.substances[0].amount).toBe(amount);
    expect(table.notes.join()).toContain(`rounded the amounts in row 1`);
    expect((await readTable(exact)).notes.join()).not.toContain('rounded');
  });

  test('a long amount, only if it cannot be held', () => {
    const plan = (capacity) => planOf({ capacity, amounts: ['4.273504273504273'] });
    expect(plan(1000).notes).toEqual(['rounded 1 long amount to 11 decimal places']);
    expect(plan(1000).plan.substances[0].amount).toBe('4.2735042735');
    expect(plan(5).notes).toEqual([]);
    expect(plan(5).plan.substances[0].amount).toBe('4.273504273504273');
  });

  test('no short amount beside a long one', () => {
    const planWith = (...others) =>
      planOf({ capacity: 5, amounts: ['4.273504273504273', ...others] });
    expect(planWith('1000').notes[0]).toBe('rounded 1 long amount to 11 decimal places');
    expect(() => planWith('1000', '0.000000123456789')).toThrow('cannot be held exactly');
  });

  test('no long amount in the reading, unless it ends in noise', async () => {
    const table = await readTable('a;1234567.123456789012\nb;12345678901234567.1');
    const amounts = table.substances.map(({ amount }) => amount);
    expect(amounts).toEqual(['1234567.123456789012', '12345678901234567.1']);
  });

  test('the page and the command pass the note on', () => {
    const instance = { capacity: 1000, amounts: ['4.273504273504273'] };
    expect(pageOfTable(instance).messages).toMatchObject([
      { text: expect.stringContaining('rounded'), isKey: true },
    ]);
    const said = (input) => twofill(['plan', '-', '--capacity', '1'], { input }).stderr;
    expect(said('a;1/3')).toContain('rounded');
    expect(said('a;1/4')).not.toContain('rounded');
  });

  test('the command says that a workbook cannot hold every digit', () => {
    const args = ['plan', '-', '--capacity', '2', '--format', 'xlsx'];
    const said = (input) => twofill(args, { input }).stderr;
    expect(said('a;1.234567890123456')).toContain('shows 1 amount rounded');
    expect(said('a;1.23456789012345')).not.toContain('rounded');
  });

  test('never to nothing, nor to under four digits', () => {
    for (const tiny of ['0.000000000001234567891', '0.000001234567891']) {
      const instance = { capacity: 1000000, amounts: [tiny, '1000000'] };
      expect(() => planOf(instance)).toThrow('cannot be held exactly');
    }
  });
});
