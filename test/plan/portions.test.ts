import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { packFewest } from '../../src/index.js';
import { seeded } from '../../src/judge/random.js';
import { makePlan, readTable } from '../../src/plan/index.js';
import { fewestByBruteForce, isPacking } from '../support/naive.js';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const lists = (most, minLength, maxLength) =>
  fc.array(between(1, most), { minLength, maxLength, size: 'max' });
const alone = (amounts, capacity) =>
  amounts.reduce((all, amount) => all + Math.ceil(amount / capacity), 0);

/** A plan that is checked to be a packing, with its portions standing together. */
function planOf(amounts, options, classes) {
  const substances = amounts.map((amount, index) => ({
    name: `${index}`,
    amount,
    class: classes?.[index],
  }));
  const { plan } = makePlan({ substances, keepApart: !!classes }, options);
  if (!plan) return undefined;
  const containers = plan.containers.map(({ portions }) =>
    portions.map(({ substance, amount }) => ({ substance: +substance, amount: +amount })),
  );
  expect(isPacking(options.capacity, amounts, containers)).toBe(true);
  expect(containers.flat()).toHaveLength(plan.portions);
  const lastSeen = [];
  containers.forEach((portions, index) => {
    for (const { substance } of portions) {
      expect(lastSeen[substance] ?? index - 1).toBe(index - 1);
      lastSeen[substance] = index;
    }
  });
  if (plan.portions > containers.length)
    expect(containers).toHaveLength(options.containers ?? containers.length);
  return { ...plan, containers };
}
const shown = (amounts, options) =>
  planOf(amounts, options)
    .containers.map((portions) =>
      portions.map(({ substance, amount }) => `${'ABCD'[substance]}${amount}`).join('+'),
    )
    .join(' ');

/** The fewest portions, by trying every way to fill one container. It knows nothing of parts. */
function portionsByBruteForce(capacity, given, containers, known = new Map()) {
  const amounts = given.filter(Boolean).sort((a, b) => a - b);
  if (amounts.length === 0) return 0;
  if (containers === 0) return Infinity;
  const key = `${containers} ${amounts}`;
  if (known.has(key)) return known.get(key);
  const after = (rest) => portionsByBruteForce(capacity, rest, containers - 1, known);
  let best = Infinity;
  for (let first = 1; first <= Math.min(capacity, amounts[0]); first++) {
    const rest = amounts.with(0, amounts[0] - first);
    best = Math.min(best, 1 + after(rest));
    for (let other = 1; other < rest.length; other++) {
      for (let second = 1; second <= Math.min(capacity - first, rest[other]); second++) {
        best = Math.min(best, 2 + after(rest.with(other, rest[other] - second)));
      }
    }
  }
  return known.set(key, best).get(key);
}

test.each([
  [[999, 500, 400], { capacity: 1000 }, 'A999 C400+B500'],
  [[40, 5, 5], { capacity: 20 }, 'A20 A20 B5+C5'],
  [[40, 5, 5], { capacity: 20, containers: 4 }, 'A20 A20 B5 C5'],
  [[990, 505, 505], { capacity: 1000 }, 'B505+A495 A495+C505'],
  [[202], { capacity: 100 }, 'A100 A51 A51'],
  [[6, 6, 8, 20], { capacity: 10 }, 'A6+C4 C4+B6 D10 D10'],
  [[6, 6, 8, 20], { capacity: 10, containers: 4 }, 'D10 A6+D4 B6+D4 C8+D2'],
])('plans %j with %j as a person would', (amounts, options, expected) => {
  expect(shown(amounts, options)).toBe(expected);
});

test.each([
  [5, lists(9, 1, 6), 300],
  [4, lists(5, 10, 12), 25],
])(
  'has the fewest portions that brute force finds, with a capacity of %i',
  (capacity, amountLists, numRuns) => {
    fc.assert(
      fc.property(amountLists, between(0, 2), (amounts, more) => {
        const fewest = fewestByBruteForce(capacity, amounts);
        const containers = fewest + more;
        const plan = planOf(amounts, { capacity, containers: more > 0 ? containers : undefined });
        const least = portionsByBruteForce(capacity, amounts, containers);
        expect(plan.containersUsed).toBeLessThanOrEqual(containers);
        expect(plan.portionsOptimal).toBe(plan.portions === least);
        if (more === 0 || containers < amounts.length) expect(plan.portions).toBe(least);
      }),
      { numRuns },
    );
  },
);

test('with a container for each substance, splits none that fits in one', () => {
  fc.assert(
    fc.property(lists(180, 1, 30), between(0, 3), (amounts, more) => {
      const plan = planOf(amounts, { capacity: 100, containers: amounts.length + more });
      fc.pre(plan !== undefined);
      const pieces = plan.containers
        .flat()
        .filter(({ substance, amount }) => amount < amounts[substance]);
      expect(pieces.filter(({ substance }) => amounts[substance] <= 100)).toEqual([]);
    }),
    { numRuns: 80 },
  );
});

test('stays exact up to 2^53, with any count of containers', () => {
  const capacity = Number.MAX_SAFE_INTEGER;
  fc.assert(
    fc.property(lists(capacity, 8, 16), between(0, 5), (amounts, more) => {
      const containers = packFewest({ capacity, amounts }).packing.length + more;
      expect(planOf(amounts, { capacity, containers }).containersUsed).toBeLessThanOrEqual(
        containers,
      );
    }),
    { numRuns: 40 },
  );
});

test.each([30, 100, 500])(
  'has at most half the needless portions of the sweep on %i substances',
  (count) => {
    const random = seeded(count);
    const amounts = Array.from({ length: count }, () => random(1, 200));
    const { packing } = packFewest({ capacity: 100, amounts });
    const plan = planOf(amounts, { capacity: 100 });
    expect(plan.containersUsed).toBeLessThanOrEqual(packing.length);
    const needed = alone(amounts, 100);
    expect(2 * (plan.portions - needed)).toBeLessThanOrEqual([...packing].flat().length - needed);
    expect(plan.portionsOptimal).toBe(plan.portions === needed);
  },
);

test('a list too long for the local search still loses most of its needless portions', () => {
  const random = seeded(1);
  for (const most of [200, 120]) {
    const amounts = Array.from({ length: 50_001 }, () => random(1, most));
    const substances = amounts.map((amount) => ({ amount }));
    const { plan } = makePlan({ substances }, { capacity: 100, timeLimitSeconds: 0 });
    const containers = plan.containers.map(({ portions }) =>
      portions.map(({ substance, amount }) => ({
        substance: substance.split(' ')[1] - 1,
        amount: +amount,
      })),
    );
    expect(isPacking(100, amounts, containers)).toBe(true);
    expect(plan.portions - alone(amounts, 100)).toBeLessThan(amounts.length / 5);
  }
});

describe('classes', () => {
  test('never share a container, and their counts add up', () => {
    const rows = fc.array(
      fc.tuple(between(1, 9), fc.constantFrom('acid', ' ACID ', 'base', 'oil', '')),
      { minLength: 1, maxLength: 16, size: 'max' },
    );
    fc.assert(
      fc.property(rows, between(-1, 3), (given, more) => {
        const [amounts, classes] = [0, 1].map((field) => given.map((row) => row[field]));
        const keys = classes.map((label, index) => label.trim().toLowerCase() || index);
        const fewest = [...new Set(keys)].reduce(
          (all, key) =>
            all +
            fewestByBruteForce(
              5,
              amounts.filter((_, index) => keys[index] === key),
            ),
          0,
        );
        const plan = planOf(
          amounts,
          { capacity: 5, containers: more === 3 ? undefined : fewest + more },
          classes,
        );
        if (more < 0) return plan === undefined;
        expect(plan.lowerBound).toBe(fewest);
        expect(plan.containersUsed).toBeLessThanOrEqual(fewest + (more % 3));
        for (const [first, second = first] of plan.containers)
          expect(keys[second.substance]).toBe(keys[first.substance]);
      }),
      { numRuns: 150 },
    );
  });

  test('are proven even when there are many', () => {
    const random = seeded(1);
    const substances = Array.from({ length: 9000 }, (_, index) => ({
      amount: random(1, 1000),
      class: `c${index % 300}`,
    }));
    const { plan } = makePlan({ substances, keepApart: true }, { capacity: 1000 });
    expect(plan.containersUsed - plan.lowerBound).toBeLessThan(10);
  });

  const LAB =
    'name,amount,hazard\nBleach,1,Oxidiser\nAmmonia,1,=base\nPeroxide,1, oxidiser\nWater,1,';

  test('are in every format', async () => {
    const { plan, notes } = makePlan(await readTable(LAB, { keepApart: 'Hazard' }), {
      capacity: 2,
    });
    expect(plan.format('csv')).toBe(
      "container,substance,amount,class\n1,Bleach,1,Oxidiser\n1,Peroxide,1,Oxidiser\n2,Ammonia,1,'=base\n3,Water,1,\n",
    );
    expect(plan.format('table')).toMatch(/Free {2}Class\n.*Peroxide.* Oxidiser\n/);
    expect(JSON.parse(plan.format('json')).containers.map((container) => container.class)).toEqual([
      'Oxidiser',
      '=base',
      '',
    ]);
    expect(plan.format('svg')).toMatch(/by class: Oxidiser in 1[^]*>Oxidiser</);
    expect(notes.join()).toMatch(/^found 2 classes: "Oxidiser" \(2 substances\).* in row 5;/);
  });

  test('may split a small substance though there is a container for each substance', () => {
    const substances = [6, 6, 6, 20].map((amount) => ({ amount, class: `${amount}s` }));
    const splitIn = (containers) =>
      makePlan({ substances, keepApart: true }, { capacity: 10, containers }).plan.substancesSplit;
    expect([splitIn(4), splitIn(5)]).toEqual([2, 1]);
  });

  test('say why they do not fit', async () => {
    const table = await readTable(LAB, { keepApart: 'C' });
    expect(makePlan(table, { capacity: 2, containers: 2 })).toEqual({
      status: 'impossible',
      message: expect.stringContaining(
        'with the classes kept apart at least 3 are needed; 3 containers (the fewest possible) would do',
      ),
    });
  });

  test('are no promise of safety, so a plan that mixes anything has a caution', async () => {
    const notes = async (capacity) => makePlan(await readTable(LAB), { capacity }).notes;
    expect(await notes(2)).toEqual([
      expect.stringMatching(/share a container differ/),
      expect.stringMatching(/does not know what reacts/),
    ]);
    expect(await notes(1)).toEqual([]);
  });
});
