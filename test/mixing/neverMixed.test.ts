// Whatever the columns and the choices, no container holds two substances that any of them parts.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makePlan, readTable } from '../../src/plan/index.js';
import { flagsOf } from '../../src/table/flags.js';
import { folderWith, twofill } from '../support/run.js';
import { start } from '../support/session.js';

/** Each kind of column, with the class that each cell gives. A cell with none shares with nothing. */
const COLUMNS = {
  Hazard: { acid: 'acid', Acid: 'acid', base: 'base', '': undefined, 'n/a': undefined },
  'Hazard 2': { '': 'none', '-': 'none', toxic: 'toxic', '?': undefined },
  'Keep apart': { '': 'free', no: 'free', 1: undefined, 'n/a': undefined },
  'Not safe to mix': { no: 'free', yes: undefined },
  'Can mix': { yes: 'free', no: undefined, '': undefined },
  Flammable: { '': 'no', x: 'yes' },
  Notes: { '': 'free', old: 'free', toxic: 'toxic', 'must not be mixed': undefined },
  'Waste code': { D001: 'D001', D002: 'D002' },
  Shelf: { top: 'top', bottom: 'bottom' },
};
/** The page keeps every other column apart unasked. */
const PICKED_ONLY = ['Shelf'];
const NAMES = ['Lye', 'lye', 'Lye (old)', 'Acid', 'Brine', 'Oil'];
const CAPACITY = 4;

/** One cell that lets a row share is the likeliest, or hardly any two rows would share. */
const cellUnder = (heading) => {
  const texts = Object.keys(COLUMNS[heading]);
  const usual = texts.find((text) => COLUMNS[heading][text] !== undefined);
  return fc.oneof(fc.constant(usual), fc.constantFrom(...texts));
};

const errands = fc.shuffledSubarray(Object.keys(COLUMNS), { maxLength: 4 }).chain((headings) =>
  fc.record({
    headings: fc.constant(headings),
    rows: fc.array(
      fc.record({
        name: fc.constantFrom(...NAMES),
        amount: fc.integer({ min: 1, max: 5 }),
        cells: fc.tuple(...headings.map(cellUnder)),
      }),
      { minLength: 4, maxLength: 9 },
    ),
    isPicked: fc.boolean(),
    alone: fc.subarray(['Lye', 'Oil'], { maxLength: 1 }),
    combine: fc.boolean(),
  }),
);

const textOf = ({ headings, rows }) =>
  [
    ['Name', 'Volume (L)', ...headings],
    ...rows.map(({ name, amount, cells }) => [name, amount, ...cells]),
  ]
    .map((cells) => cells.join(';'))
    .join('\n');

const isNamed = ({ name }, wanted) => name.toLowerCase().startsWith(wanted.toLowerCase());

/** A column that is blank throughout tells of nothing. */
const partingColumns = ({ headings, rows, isPicked }) =>
  headings.filter(
    (heading, column) =>
      (isPicked || !PICKED_ONLY.includes(heading)) &&
      rows.some(({ cells }) => cells[column] !== ''),
  );

/** Returns how many containers have two substances. */
function expectParted({ substances, containers }, errand) {
  const { headings, rows, alone } = errand;
  const rowsOf = ({ substance }) => {
    const { row, rows: numbers = [row] } = substances.find(({ name }) => name === substance);
    return numbers.map((number) => rows[number - 2]);
  };
  const shared = containers.filter(({ portions }) => portions.length > 1);
  for (const { portions } of shared) {
    for (const row of portions.flatMap(rowsOf))
      expect(alone.some((name) => isNamed(row, name))).toBe(false);
  }
  for (const { portions } of containers) {
    const together = portions.flatMap(rowsOf);
    for (const heading of together.length > 1 ? partingColumns(errand) : []) {
      const classes = together.map(
        ({ cells }) => COLUMNS[heading][cells[headings.indexOf(heading)]],
      );
      expect(classes, heading).not.toContain(undefined);
      expect(new Set(classes).size, heading).toBe(1);
    }
  }
  return shared.length;
}

async function planInLibrary(errand) {
  const { keepApart, ...options } = optionsOf(errand);
  const table = await readTable(textOf(errand), { keepApart });
  return makePlan(table, { capacity: CAPACITY, ...options }).plan;
}

const optionsOf = (errand) => ({
  keepApart: partingColumns(errand),
  keepAlone: errand.alone.filter((name) => errand.rows.some((row) => isNamed(row, name))),
  combine: errand.combine,
});

async function sessionOf(errand) {
  const session = await start(textOf(errand));
  for (const heading of errand.isPicked ? partingColumns(errand) : []) {
    await session.giveRole(2 + errand.headings.indexOf(heading), 'class');
  }
  for (const name of errand.alone) await session.keepAlone(name);
  return session.choose((choices) => ({ ...choices, combine: errand.combine }));
}

test('in the library and on the page', async () => {
  let pairs = 0;
  await fc.assert(
    fc.asyncProperty(errands, async (errand) => {
      pairs += expectParted(await planInLibrary(errand), errand);
      expectParted((await sessionOf(errand)).plan(CAPACITY), errand);
    }),
    { numRuns: 200 },
  );
  expect(pairs).toBeGreaterThan(100);
});

test("in the command, where the page's options give the page's plan", async () => {
  await fc.assert(
    fc.asyncProperty(errands, async (errand) => {
      const session = await sessionOf(errand);
      const flags = [
        ...flagsOf(session.audited.options),
        ...session.aloneOption.flatMap((name) => ['--keep-alone', name]),
        ...(errand.combine ? ['--combine'] : []),
      ];
      const cwd = folderWith({ 'list.csv': textOf(errand) });
      const args = [
        'plan',
        'list.csv',
        '--capacity',
        String(CAPACITY),
        '--format',
        'json',
        ...flags,
      ];
      const plan = JSON.parse(twofill(args, { cwd }).stdout);
      expectParted(plan, errand);
      expect(plan.containers).toEqual(session.plan(CAPACITY).containers);
    }),
    { numRuns: 8 },
  );
});
