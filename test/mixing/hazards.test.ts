import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makePlan, readTable } from '../../src/plan/index.js';
import { contentsOf, listOf, planOf } from '../support/mixing.js';

test.each([
  ['Hazard class', 'one', 'two'],
  ['Hazardous', 'Yes', 'No'],
  ['Signal word', 'Warning', 'Warning'],
  ['ADR', '5.1', '3'],
  ['adr_code', '8', '3'],
  ['H-codes', '272', '225'],
  ['Gefahrgutklasse', '8', '3'],
  ['危险性', '甲', '乙'],
  ['Incompatible with', 'b', ''],
  ['Keep apart', 'yes', 'yes'],
  ['Alone?', '', '✓'],
  ['Can mix', 'no', 'yes'],
  ['Oxidiser', 'x', ''],
  ['Flammable', '1', '0'],
  ['Codes', 'H272', 'H225'],
  ['Type', 'acid', 'solvent'],
  ['Note', 'old', 'very flammable'],
  ['Note', 'do not mix', ''],
  ['Note', 'water reactive', ''],
  ['Tipo', 'Reactivo', ''],
  ['Reactivo', 'sí', 'no'],
  ['Haz Class', '3', '8'],
  ['Code', 'D001', 'D002', 'D003'],
  ['ID', 'P098', 'U002', 'K061', 'P099'],
  ['Ref', '', 'D001F003'],
  ['Entry', '07 01 04*', ''],
  ['Entry', '070104*', ''],
  ['Entry', '20 01 08', ''],
  ['Entry', 'HP3', 'HP 14'],
  ...['Flam. Liq. 2', 'Ox. Sol. 1', 'Skin Corr. 1A', 'Acute Tox. 3', 'STOT SE 3', 'Carc. 1B'].map(
    (form) => ['Entry', form, ''],
  ),
  ['Class', '3', '5.1', 'none'],
  ['Klasse', '6,1', '8 (3)'],
  ['UN', '1090', '2014'],
  ['UN/NA #', 'NA1993', ''],
  ['Entry', 'Lact.', ''],
  ['DOT', '3', '8'],
  ['Entry', 'Class 5.1', ''],
  ['Subsidiary', '', '8'],
])('a column %j with %j and %j tells of hazards', async (heading, ...cells) => {
  const text = listOf(heading, ...cells);
  const table = await readTable(text);
  expect(table.warnings).toEqual([expect.stringContaining(`("${heading}") looks like hazards`)]);
  expect(table.keepApart).toBeUndefined();
  expect((await readTable(text, { keepApart: heading })).warnings).toEqual([]);
  expect((await readTable(text, { ignoreColumns: 'C' })).warnings).toEqual([]);
});

test.each([
  ['Hazard', '', ''],
  ['Note', 'keep away from light', 'separates when cold'],
  ['Use', 'antioxidant', 'citric acid cycle'],
  ['Address', 'H2', 'H5000'],
  ['Cut', 'Brisket', 'Standalone'],
  ['Notes', 'Reactivate the yeast', 'grado reactivo'],
  ['Reactivo', 'Etanol', 'Reactivo de Benedict'],
  ['Product ID', 'P001', 'P002'],
  ['Code', 'P001', 'P002', 'P003', 'P004', 'P005', 'P006'],
  ['Shelf', 'A001', 'B001', 'D001'],
  ['Room', 'D101', 'P350', 'F000'],
  ['Bought', '07.01.04', '070104', '07-01-04', '25 01 04'],
  ['Phone', '01 02 03 04 05', '+33 1 12 01 04'],
  ['Motor', 'HP 40', '5 hp'],
  ['Class', 'Premium', 'Standard'],
  ['Class', '10', '11', '9'],
  ['Rating', '3', '8'],
  ['Grade', 'Class 1', 'Class 2'],
  ['Hazelnut', 'x', ''],
])('a column %j with %j and %j does not', async (heading, ...cells) => {
  expect((await readTable(listOf(heading, ...cells))).notes.join()).not.toContain('kept apart');
});

const warnedOf = async (text) =>
  (await readTable(text)).warnings.map((warning) => /"(.*?)"/.exec(warning)[1]).join(' ');

test.each([
  ['Amine;Flammable;Azide', ['x;;', ';x;?', ';;✓'], 'Amine Flammable Azide'],
  ['Flammable;Amine;Azide', ['no;no;no', 'yes;no;yes'], 'Flammable Amine Azide'],
  ['Flammable;Amine;Azide', [';;1', ';;0'], 'Azide'],
  ['Hazard;Amine;Azide', ['acid;x;', 'base;;x'], 'Hazard Amine Azide'],
  ['Hazard;Opened', ['acid;x', 'base;'], 'Hazard'],
  ['Flammable;Shelf;Opened;Paid', ['x;A;x;', ';B;;x'], 'Flammable'],
  ['Flammable;;Opened', ['x;;x', ';;'], 'Flammable'],
  ['Flammable;Lids', ['x;1', ';1'], 'Flammable'],
  ['Notes;Opened;Paid', ['toxic;x;', ';;x'], 'Notes'],
  ['Alone;Opened', ['x;x', ';'], 'Alone'],
])('of the columns %j with %j, the hazards are %j', async (headings, rows, hazards) => {
  expect(await warnedOf(listOf(headings, ...rows))).toBe(hazards);
});

test.each([
  [';;Hazards;;;', 'Amine Azide'],
  [';;Checks;;;', ''],
  ['Hazardous waste;;;;;', ''],
  [';;Hazards;;;\n', ''],
])('under the line %j, the ticks that are hazards are %j', async (line, hazards) => {
  const list = listOf('Amine;Azide;Shelf;Paid', 'x;;A;x', ';x;B;');
  expect(await warnedOf(`${line}\n${list}`)).toBe(hazards);
});

test('finds a hazard however far down it is', async () => {
  const text = `Name,Volume,Note\n${'Water,1,\n'.repeat(2000)}Bleach,1,oxidiser`;
  expect((await readTable(text)).warnings).toEqual([expect.stringContaining('--keep-apart Note')]);
});

test.each([
  ['Flam. Liq. 2', 'Skin Corr. 1A'],
  ['07 01 04*', '06 01 05*'],
  ['D001', 'D002 D003'],
])('the codes %j and %j are not taken for the names beside them', async (first, second) => {
  const text = `Entry;Waste;Volume (L)\n${first};Acetone;1\n${second};Nitric acid;1`;
  expect(await warnedOf(text)).toBe('Entry');
});

test('nor are ticks, though X and Y may be names', async () => {
  const ticks = 'Azide;Flammable;Waste;Volume (L)\nx;;Rinse;1\n;x;Acetone;1';
  expect(await warnedOf(ticks)).toBe('Azide Flammable');
  expect((await readTable('X;1;North\nY;2;South')).substances[0].name).toBe('X');
});

test('hazards are taken for names only if nothing else could be', async () => {
  const { substances, warnings } = await readTable('flammable,Acetone,1\noxidiser,Nitric acid,2');
  expect(substances.map(({ name }) => name)).toEqual(['Acetone', 'Nitric acid']);
  expect(warnings).toEqual([expect.stringContaining('give --keep-apart A')]);
  const waste = await readTable('Waste,Volume,From\nFlammable oils,1,North\nCaustic soda,2,South');
  expect(waste.substances[0].name).toBe('Flammable oils');
  expect(waste.warnings).toEqual([]);
});

test('warns of each column that is passed over, and its options keep the earlier ones', async () => {
  const text = listOf('Hazardous;Hazard class;Shelf', 'Yes;Oxidiser;A', 'Yes;Flammable;A');
  const warningsOf = async (options) => (await readTable(text, options)).warnings;
  expect(await warningsOf({})).toHaveLength(2);
  expect(await warningsOf({ keepApart: 'C', ignoreColumns: 'E' })).toEqual([
    `column D ("Hazard class") looks like hazards, but they are not kept apart; to change that, give --keep-apart C --keep-apart 'Hazard class'; --ignore-columns E,D silences this warning`,
  ]);
  expect(await warningsOf({ keepApart: ['C', 4] })).toEqual([]);
  await expect(warningsOf({ keepApart: ['C', 'Risks'] })).rejects.toThrow(
    '"Risks" names no column',
  );
  expect((await readTable(text, { keepApart: [] })).keepApart).toBeUndefined();
});

test('past eight columns of hazards, one warning is for the rest, and its option for them all', async () => {
  const headings = Array.from({ length: 30 }, (_, column) => `Risk ${column + 10}`);
  const text = listOf(headings.join(';'), 'acid;'.repeat(30));
  const { warnings } = await readTable(text);
  expect(warnings).toHaveLength(9);
  expect(warnings[8]).toMatch(/^column K \("Risk 18"\), .* and 14 more look like hazards/);
  const keepApart = warnings.join().match(/(?<=--keep-apart ').*?(?=')/g);
  expect(keepApart).toEqual(headings);
});

test('substances share if and only if they agree in every column', async () => {
  const cell = fc.constantFrom('yes', 'no', 'acid', 'base');
  const row = fc.tuple(cell, cell, cell).map((cells) => cells.join(';'));
  const rows = fc.array(row, { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(rows, async ([first, ...others]) => {
      const cells = [first, ...others, first];
      const plan = await planOf(listOf('Acid;Base;Risk', ...cells), { keepApart: [3, 4, 5] });
      for (const { portions } of plan.containers) {
        const classes = portions.map(({ substance }) => cells['abcd'.indexOf(substance)]);
        expect(new Set(classes).size).toBe(1);
      }
      const sizes = [...new Set(cells)].map((one) => cells.filter((other) => other === one).length);
      expect(plan.containersUsed).toBe(sizes.reduce((sum, size) => sum + Math.ceil(size / 2), 0));
    }),
  );
});

test.each([
  // A tick or a blank says whether it has the hazard.
  ['Flammable;Oxidiser', ['x;', ';x', 'X;', ';', ';-'], 'ac b de'],
  ['Flammable', ['✓', '', '✓', ''], 'ac bd'],
  // But not where the blank may have been forgotten, or the x may be a "no" or a class.
  ['Flammable', ['yes', 'no', '', ''], 'a b c d'],
  ['Flammable', ['✓', 'x'], 'a b'],
  ['Hazard class', ['X', 'X', '', ''], 'ab c d'],
  ['Hazard;ADR', ['acid;', 'acid;'], 'a b'],
  ['Hazard;Risk', ['acid;base', 'base;acid'], 'a b'],
  // A blank under a further hazard is no further hazard.
  ['Hazard 1;Hazard 2', ['acid;', 'acid;', 'acid;toxic', 'base;', ';', ';'], 'ab c d e f'],
  ['Class;Subsidiary risk', ['3;-', '3;None', '3;n/a', '3;n/a', '3;8'], 'ab c d e'],
  ['Class;Subsidiary', ['3;', '3;'], 'ab'],
  ['Symbol;Hazard symbol 2', ['F;N', 'F;'], 'a b'],
  ['Risk (1-5)', ['3', '', ''], 'a b c'],
  ['Hazard in lab 2', ['acid', '', ''], 'a b c'],
  ['Second shelf', ['A', '', ''], 'a b c'],
  ['Hazard class 3', ['yes', 'no', '', ''], 'a b c d'],
  // Among notes, only a hazard counts.
  ['Notes', ['toxic', 'toxic', 'old', '', 'maybe reorder', 'opened'], 'ab cd ef'],
  ['Lab notes (optional)', ['toxic', 'old', ''], 'a bc'],
  ['Notes', ['toxic', 'unknown liquid', 'D002', 'old', 'ｆｌａｍｍａｂｌｅ'], 'a b c d e'],
  ['Notes', ['maybe toxic', 'maybe toxic', 'do not mix', 'do not mix'], 'a b c d'],
  // But not where the notes are about safety, or the user asks for notes that tell of no hazard.
  ['Safety notes', ['toxic', 'gloves', '', ''], 'a b c d'],
  ['Type', ['flammable', 'aqueous', 'oily'], 'a b c'],
  ['Notes', ['old', 'new', 'old', '', ''], 'ac b de'],
  // A "yes" means alone.
  ['Keep apart', ['yes', 'Yes', '', 'no'], 'a b cd'],
  ['Keep apart', ['yes, from acids', 'from acids', 'from acids', ''], 'a b c d'],
  ['Keep apart', ['1', '1', '0', '0'], 'a b cd'],
  ['Keep apart', ['always', 'always', '', ''], 'a b cd'],
  ['Separate category?', ['x', 'x', '', ''], 'a b cd'],
  ['Alone', ['✓', '✓', '?', '?', 'FALSE', '-'], 'a b c d ef'],
  ['Incompatible with', ['acids', 'acids', 'none', ''], 'a b cd'],
  ['Avoid', ['acids', 'acids', '', ''], 'a b cd'],
  ['Can mix?', ['no', 'no', 'x', 'x', 'Y', 'yes'], 'a b c d ef'],
  ['Hazard', ['keep separate', 'keep separate'], 'a b'],
  ['Hazard;Alone', ['acid;yes', 'acid;', 'acid;'], 'a bc'],
  // Under such a heading, classes are still classes.
  ['Keep apart', ['acid', 'acid', 'base', '', ''], 'ab c d e'],
  ['Keep apart', ['1', '1', '2', '2'], 'ab cd'],
  ['Incompatibility group', ['A', 'A', '', ''], 'ab c d'],
])('%j with %j is poured as %j', async (headings, rows, contents) => {
  const plan = await planOf(listOf(headings, ...rows), { keepApart: headings.split(';') });
  expect(contentsOf(plan)).toBe(contents);
});

test.each([
  ['Hazardous', ['Yes', 'No'], ['Yes', 'No']],
  ['Flammable', ['x', ''], ['x', 'no']],
  ['Flammable? (Y/N);Base', ['y;✓', ';'], ['Flammable; Base', 'not marked']],
  ['Hazardous;Hazard', ['Yes;Oxidiser', 'No;None'], ['Hazardous; Oxidiser', 'Hazard: None']],
  ['ADR;Symbol', ['5.1;O', '9;N'], ['ADR: 5.1; Symbol: O', 'ADR: 9; Symbol: N']],
  ['Fire;Health', ['High;Low', 'Low;High'], ['Fire: High; Health: Low', 'Fire: Low; Health: High']],
  ['Hazard;Risk', ['toxic;no', 'no;toxic', 'toxic;toxic'], ['toxic (1)', 'toxic (2)', 'toxic (3)']],
  ['Hazard 1;Hazard 2', ['Flammable;', 'Flammable;Toxic'], ['Flammable', 'Flammable; Toxic']],
  ['Hazard;ADR', ['Flammable;', ';'], ['Flammable; ADR: not known', '']],
  ['Incompatible with', ['acids', ''], ['Incompatible with: acids', 'not marked']],
])('%j with %j has the classes %j', async (headings, rows, classes) => {
  const plan = await planOf(listOf(headings, ...rows), { keepApart: headings.split(';') });
  expect(plan.substances.map((substance) => substance.class)).toEqual(classes);
});

test.each([
  ['Toxic?', 'yes', 'Toxic: yes'],
  ['Fire', 'High', 'Fire: High'],
  ['Health', '3', 'Health: 3'],
  ['Class', '3', '3'],
  ['Hazard', 'aqueous', 'aqueous'],
])('%j with %j is %j for people, and the cell for programs', async (heading, cell, caption) => {
  const plan = await planOf(listOf(heading, cell), { keepApart: 'C' });
  expect(plan.format('table').split('\n')[1].split(/ {2,}/)).toContain(caption);
  expect(plan.format('csv')).toContain(`1,a,1,${cell}`);
});

test('a strength among notes of hazards still keeps rows from being combined', async () => {
  const notes = ['2 M', '0.1 M', 'old', 'new', 'toxic'];
  const text = ['Name,Volume (L),Notes', ...notes.map((note) => `Lye,1,${note}`)].join('\n');
  for (const keepApart of [undefined, 'Notes']) {
    const { plan } = makePlan(await readTable(text, { keepApart }), { capacity: 9, combine: true });
    expect(plan.substances.map(({ rows }) => rows)).toEqual([[2], [3], [4, 5], [6]]);
  }
});

test('checks each picked table, and its options fit them all', async () => {
  const text = [
    'Name,Shelf,Volume (L)\na,A,1\nb,A,1',
    'Name,Volume (L),Flammable\nc,1,yes\nd,1,yes',
    'Name,Volume (L),Oxidiser\ne,1,yes',
  ].join('\n\n');
  const rows = '2-3,6-7,10';
  expect((await readTable(text, { rows })).warnings).toEqual([
    expect.stringMatching(
      /--keep-apart Flammable; --ignore-columns Flammable silences this warning$/,
    ),
    expect.stringMatching(
      /--keep-apart Oxidiser; --ignore-columns Oxidiser silences this warning$/,
    ),
  ]);
  const ignoring = await readTable(text, { rows, ignoreColumns: 'Flammable,Oxidiser' });
  expect([ignoring.warnings, ignoring.substances.length]).toEqual([[], 5]);
  const keepApart = ['Flammable', 'Oxidiser'];
  expect(contentsOf(await planOf(text, { rows, keepApart }))).toBe('a b cd e');
});
