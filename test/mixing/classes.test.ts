import { expect, test } from 'vitest';
import { makePlan, readTable } from '../../src/plan/index.js';
import { workbook } from '../support/workbook.js';

const planOf = (...classes) =>
  makePlan(
    { substances: classes.map((label) => ({ amount: 1, class: label })), keepApart: true },
    { capacity: 2 },
  );

test.each([
  ...['', ' ', null, NaN, '#N/A', '#NV', '#REF!', '#¡VALOR!', '#DIV/0!', 'Err:502'],
  ...['?', '??', '-', '—', '"', '〃', '...', 'acid?', 'ditto', 'As above'],
  ...['unidentified', 'Unknown waste', 'waste, not classified', 'acid (?)', '酸？', 'desconocida'],
  ...['keine Angabe', 'acid, probably', 'class TBD', 'not yet tested'],
  ...[
    'n/a',
    'N.A.',
    'Ｎ／Ａ',
    'Unknown',
    '(unknown)',
    'unknown (ask)',
    'TBD',
    't.b.c.',
    'not known',
  ],
])('two substances of the class %j do not share', (label) => {
  const { plan, notes } = planOf(label, label);
  expect(plan.containers.map((container) => container.class)).toEqual(['', '']);
  expect(notes).toEqual([expect.stringContaining('not known in substances 1-2')]);
});

test.each([
  ...['acid', 'None', '0', '#3', 'A', '5.1', '酸', 'Na salts', 'not flammable', 'nuclear'].map(
    (label) => [label, label],
  ),
  ['Straße', ' STRASSE '],
  ['étheré', 'e\u0301there\u0301'],
])('%j shares with %j', (one, other) => {
  expect(planOf(one, other).plan.containersUsed).toBe(1);
});

test("a formula's 0 is no class, a typed 0 is one, and the notes say so", async () => {
  const lookup = { xml: '><f>F2</f><v>0</v>' };
  const rows = [lookup, lookup, 0, 0, 3].map((label, index) => [`s${index}`, 1, label]);
  const bytes = workbook({ A: [['name', 'amount', 'class'], ...rows] });
  const { plan, notes } = makePlan(await readTable(bytes, { keepApart: 'C' }), { capacity: 2 });
  expect(plan.containers.map(({ portions }) => portions.length)).toEqual([1, 1, 2, 1]);
  expect(notes).toEqual([
    'found 2 classes: "0" (2 substances), "3" (1 substance)',
    'the class is blank or not known in rows 2-3; such a substance shares with nothing',
    expect.stringContaining('does not know what reacts'),
  ]);
});

test('the note tells long classes apart', () => {
  const start = 'Flammable; Toxic; Corrosive; Halogenated; ';
  expect(planOf(`${start}acid`, `${start}base`).notes[0]).toMatch(/; acid" .*; base" /);
});

test('a 0 is no class among words', () => {
  expect(planOf('0', '0', 'acid').plan.containersUsed).toBe(3);
  expect(planOf('0', '0', 'n/a').plan.containersUsed).toBe(2);
});

test.each([
  ['Flammable, Toxic', 'toxic,flammable'],
  ['Flammable; Toxic;', 'Toxic and flammable'],
  ['Flammable\nToxic', 'Toxic / Flammable'],
  ['H225 H319', 'H319+H225'],
  ['易燃、有毒', '有毒、易燃'],
])('the order of hazards does not count: %j is %j', (one, other) => {
  expect(planOf(one, other).plan.containers.map((container) => container.class)).toEqual([one]);
});

test.each([
  ['Flammable, Toxic', 'Flammable'],
  ['1,4', '4,1'],
  ['3, 0, 2', '0, 3, 2'],
  ['F+', 'F'],
  ['Health, high; Fire, low', 'Health, low; Fire, high'],
  ['toxic not flammable', 'flammable not toxic'],
])('%j is not %j', (one, other) => {
  expect(planOf(one, other).plan.containersUsed).toBe(2);
});

test("a table of one's own may have several classes for each substance", () => {
  const classes = [
    ['acid', 'toxic'],
    ['toxic', 'acid'],
    ['Acid', 'Toxic'],
    ['acid', '?'],
    ['acid', '?'],
  ];
  const substances = classes.map((some) => ({ amount: 1, classes: some }));
  const { plan } = makePlan({ substances, keepApart: true }, { capacity: 2 });
  expect(plan.containers.map((container) => container.class)).toEqual([
    'acid; toxic',
    'toxic; acid',
    'acid; ?',
    'acid; ?',
  ]);
});

test.each([
  [[{ class: 'acid' }, { class: 'base' }], 2, true],
  [[{ classes: ['acid', 'x'] }, { classes: ['acid', 'y'] }], 2, true],
  [[{ class: 'unknown' }, { class: 'unknown' }], 2, true],
  [[{ class: 'acid' }, { class: 'base' }], 1, false],
  [[{ class: 'acid' }, { class: 'Acid' }], 2, false],
  [[{ class: 'acid' }, {}], 2, false],
])('without keepApart, %j at a capacity of %i is warned of: %s', (given, capacity, isWarned) => {
  const substances = given.map((substance) => ({ ...substance, amount: 1 }));
  const { plan, warnings } = makePlan({ substances }, { capacity });
  const warning = expect.stringMatching(/share container 1; .* keepApart: true$/);
  expect(warnings).toEqual(isWarned ? [warning] : []);
  expect(plan.warnings).toEqual(warnings);
  expect(makePlan({ substances, keepApart: true }, { capacity }).warnings).toEqual([]);
});
