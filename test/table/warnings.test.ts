// Where the likeliest reading is taken, but another would change what is poured.
import { expect, test } from 'vitest';
import { readTable } from '../../src/plan/index.js';
import { openTable } from '../../src/table/openTable.js';
import { auditTable } from '../../src/table/readTable.js';
import { curesIn } from '../support/cures.js';

const HEAD = 'Name,Volume (L)\n';
const amountsOf = ({ substances }) => substances.map(({ amount }) => Number(amount)).join(' ');

async function kindsOfWarnings(input, options = {}) {
  const { findings } = auditTable(await openTable(Buffer.from(input), options), options);
  return findings.filter(({ rank }) => rank === 'warning').map(({ kind }) => kind);
}

/** A text, the amounts that are read, and the start of its only warning. */
const WARNED = [
  // Rows that are left out.
  ['Oil 2 L\nGin 5 L\nPear 2L5', '2 5', 'row 3: left out "Pear 2L5"'],
  [`${HEAD}Acids,\nOil,2\nBases,\nGin,5`, '2 5', 'row 4: left out "Bases"'],
  ['Oil 4\nGin 1\nPort 7\nRum 2;5', '4 1 7', 'row 4: left out "Rum 2;5"'],
  ['Oil 2\nGin 5\nOats 4O5', '2 5', 'row 3: left out "Oats 4O5"'],
  ['Oil 2\nGin 6\nPort 5, sealed', '2 6', 'row 3: left out "Port 5, sealed"'],
  ['Oil 2 L\nGin 5 L\nPear (two litres)', '2 5', 'row 3: left out "Pear (two litres)"'],
  ['- Oil 2 L\n- Gin 5 L\n- the last of the port', '2 5', 'row 3: left out "- the last of'],
  ['Punch (20 L)\n\nOil 2 L\nGin 5 L', '2 5', 'row 1: left out "Punch (20 L)"'],
  ['Split these between the 10L cans\nOil 2 L\nGin 5 L', '2 5', 'row 1: left out "Split these'],
  ['Oil 2 L\nGin 5 L\nbottles: 1 L', '2 5', 'row 3: left out "bottles: 1 L", which looks like'],
  ['Oil 2 L\nGin 5 L\n\nReorder when under 1 L.', '2 5', 'row 4: left out "Reorder when'],
  ['| a | L |\n|--|--|\n| b | 2 |\n\nAnd 5 L of gin', '2', 'row 5: left out "And 5 L of gin"'],
  ['Name,Volume,Note\nOil,2,\n,,Gin 5', '2', 'row 3: left out "Gin 5"'],
  ['Ethanol,1\nname,amount\nOil,3', '3', 'row 1: "Ethanol" looks like a substance'],
  ['Lager,l9 L\nOil,2 L', '2', 'row 1: left out "Lager, l9 L"'],
  ['Water 2-3\nOil 1', '1', 'row 1: left out "Water 2-3"'],
  ['Oil half a litre\nGin 1 L', '1', 'row 1: left out "Oil half a litre"'],
  ['Punch 25 L\n- Oil 2 L\n- Gin 1 L', '2 1', 'row 1: left out "Punch 25 L"'],
  ['Cellar 2024\nMerlot 3', '3', 'row 1: left out "Cellar 2024"'],
  // Totals and sums.
  [`${HEAD}Buffer,5\nPrimer,2\nPer well,7`, '5 2 7', 'row 4: counted "Per well"'],
  ['a,1 L\nb,500 mL\nc,1.5 L', '1000 500 1500', 'row 3: counted "c", but it equals the sum'],
  ['a,1.01\nb,2\nAcids total,3\nc,1', '1.01 2 3 1', 'row 3: counted "Acids total", but it may be'],
  ['a,4\nb,3\nTotal protein,7\nc,1', '4 3 7 1', 'row 3: counted "Total protein"'],
  ['a,4\nColesterol total,4\nc,1', '4 4 1', 'row 2: counted "Colesterol total"'],
  ['a,1\nb,5\nTOTAL:,7', '1 5', 'row 3: left out "TOTAL:" as a total, but'],
  ['name,amount\na,1\nb,2\n,3\nc,5', '1 2 5', 'row 4: left out "3", which has no name'],
  ['a,1\nb,2\n,7', '1 2 7', 'row 3: counted "7", but it may be a total'],
  [
    'Name,Litres,Status\na,1,active\nb,5,Empty',
    '1 5',
    'row 3: counted "b", though its row says "Empty"',
  ],
  // Rows that stand apart.
  ['Party punch 25 L\n\nWater 15 L\nGin 2 L', '25 15 2', 'row 1: counted "Party punch 25 L"'],
  ['- Oil 2 L\n- Gin 5 L\nRum 1 L', '2 5 1', 'row 3: counted "Rum 1 L"'],
  [`${HEAD}Water,1\nOil,2.5\n\nCarafe size,2`, '1 2.5 2', 'row 5: counted "Carafe size"'],
  // Marks and units.
  ['a,1.500\nb,2', '1.5 2', 'row 1: read "1.500" as 1.5, but it could be 1500'],
  ['a;1.200\nb;850', '1200 850', 'row 1: read "1.200" as 1200, but it could be 1.2'],
  ['Gin: 3 700 ml\nOil: 5 ml', '3700 5', 'row 1: read "3 700 ml" as 3700 ml, but it could be 3 x'],
  ['Name,Volume (Msl)\nWater,1', '1', 'row 1: the heading has "Msl"'],
  // Columns.
  ['Name,Needed (L),Available (L)\nWater,5,1.5', '1.5', 'took the amounts from column C'],
  ['Name,Volume (L),Used (L)\nWater,5,2', '5', 'took the amounts from column B'],
  ['Name,Weight,Volume (L)\nWater,500,2', '2', 'took the amounts from column C'],
  [
    'Tank,Fill %,Volume (L)\na,64,3200',
    '3200',
    'took the amounts from column C ("Volume (L)") alone',
  ],
  ['Feed,Bags,Kg left\na,2,31', '31', 'took the amounts from column C ("Kg left") alone'],
  [
    'Name,Amount,Note\na,5 g,old - 4 large jars',
    '5',
    'row 2: counted "a" once, though its row says "4 large jars"',
  ],
  ['Name,Grams\na (two bottles),5', '5', 'row 2: counted "a (two bottles)" once'],
  ['Description,Colour,Volume\nPaint,Red,1\nPaint,Blue,2', '1 2', 'took the names from column B'],
];

test.each(WARNED)(
  '%j has a warning, and each option in it silences that',
  async (text, amounts, start) => {
    const table = await readTable(text);
    expect(amountsOf(table)).toBe(amounts);
    expect(table.warnings.map((warning) => warning.slice(0, start.length))).toEqual([start]);
    expect(table.notes).toContain(table.warnings[0]);

    const [kind] = await kindsOfWarnings(text);
    const cures = curesIn(table.warnings[0]);
    for (const cure of cures) expect(await kindsOfWarnings(text, cure)).not.toContain(kind);
    // The last one confirms the reading.
    expect((await readTable(text, cures.at(-1))).substances).toEqual(table.substances);
  },
);

test.each([
  ['Oil 1 L\n2 Cokes 1 L', '1 1', '2'],
  ['Oil - 1 L\nTank 2 - 3 L', '1 3', '2'],
  ['Gin 1 L\nIPA 6x 330 L', '1 330', '6x'],
  ['Oil: 2 L\nthree cans of beer: 5 L', '2 5', 'three'],
  ['Oil,5 L\nGin x3,2 L', '5 2', 'x3'],
  ['Oil 5 L\nGin 2 L or 3', '5 2', 'or 3'],
  ['Oil 5 L\nGin 2 L (50% full)', '5 2', '(50% full)'],
])('%j has a warning that more may belong to the amount', async (text, amounts, more) => {
  const table = await readTable(text);
  expect(amountsOf(table)).toBe(amounts);
  expect(table.warnings).toEqual([expect.stringContaining(`but "${more}" may be part`)]);
  expect(table.warnings[0]).toMatch(/^row 2: /);
  expect(table.warnings[0]).not.toContain('--');
  expect(await kindsOfWarnings(text, { nameColumn: 'A' })).toEqual([]);
});

test.each([
  'Oil 2 L - freezer\nGin 5 L (40%)\nRum 1 L (opened 12/3)',
  'Tris pH 7.4 250 ml\nPEG 400 2 L',
  'Keg 4 - 19 L\nKeg 5 - 12 L',
  'Oil - 1 L\nPBS 1x - 5 L',
  'Shopping list\nOil 2 L\nGin 5 L',
  'Cellar, 14 Nov\nOil 2 L\nGin 5 L',
  'Here is what we have\nOil 2 L\nGin 5 L\n\nThanks',
  'Oil 2 L\nLab blend 5 L\nCan of beans 1 L',
  'Kitchen:\nOil 2 L\nCellar:\nGin 5 L',
  '# Kitchen\nOil 2 L\nGin 5 L',
  'Kitchen\n- Oil 2 L\n- Gin 5 L',
  'Whites\nChalk 2 L\n\nBlues\nNavy 5 L',
  'Oil about 2 L\nGin 5 L (dry)',
  'Tween 20: 2 L\nPEG 400: 5 L',
  'Hive 1 18 kg\nHive 2 22 kg\nMerlot 2019 5 kg',
  'Riesling: 1 200 L\nSilvaner: 2 640 L',
  'Sand 2 t\nLime 500 kg',
  'Oil, 2\nGin, 5\ncheers, Kim',
  'Oil 2\nGin 5\nRoom 12, on the left',
  'Week 42\nOil 2 L\nGin 5 L\n\nTel 01632 960',
  'Syrups (all in ml)\nMint 200\nLime 500',
  'No.,Name,Volume (L)\n1,Oil,2\n2,,\n3,,',
  `${HEAD}Oil,2\nCounted by the night shift,`,
  `${HEAD}Acids,\nOil,2\n\nBases,\nGin,5`,
  `${HEAD}Oil,2\nTotal RNA,4\nTotal,6`,
  'Stock 2024\nName,Volume (L)\na,1\nb,2\nc,3\nTotal,6',
  'No.,Name,Volume (L),Price,Min,Year,Conc (mM)\n1,a,5,9,2,2019,50\n2,b,3,7,2,2020,10',
  'Name,Volume (L),Remaining\nWater,5,1.5',
  'Name,Dip (cm),Alc %,OG,Litres\na,64,12,1.052,900',
  'Lot,Lot weight (kg),Moisture\nA12,420,12.5',
  'Vorpa,Percent,Name,Grams\n1,30,a,5\n2,70,b,3',
  'Oil 2 L\nGin 5 L\n\nStores\n01234 567890',
  'Vorpa,Name,Litres\n1,a,5\n2,b,3\n3,c,9',
  'Name,Mon,Tue,Total litres\na,4,5,9\nb,3,3,6',
  'Name,Amount,Note\na,1 L,2 x 500 mL bottles\nb,5 L,box of 100 tubes\nc,2 L,1 bottle\nd,9 L,3 years old',
  'TotalEnergies Quartz 2 L\nGin 5 L',
  'item_name,current_stock_kg_1\na,5',
  'Name,Litres,Status\na,0,empty\nb,5,half empty\nEmpty,2,active',
  'Name,Litres,Place\na,1,X4',
  'Name,No. of cans,Can size (L),Total (L)\na,3,2.5,7.5',
])('%j has no warning', async (text) => {
  expect((await readTable(text)).warnings).toEqual([]);
});

test('rows that are picked from two tables each take the column by its heading', async () => {
  const text = 'Name,Full,Left\na,5,1\n\nName,Left,Full\nb,2,7';
  expect(amountsOf(await readTable(text, { rows: '2,5', amountColumn: 'Left' }))).toBe('1 2');
  expect(amountsOf(await readTable(text, { rows: '2,5', amountColumn: 'Full' }))).toBe('5 7');
});

test.each(['4 jars', 'empty'])('%j gets no warning in a column that is ignored', async (text) => {
  const table = `Name,Litres,Remark\na,2,${text}`;
  expect(await kindsOfWarnings(table)).toHaveLength(1);
  expect(await kindsOfWarnings(table, { ignoreColumns: 'C' })).toEqual([]);
});
