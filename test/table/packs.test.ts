// A count of packs times their size.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/plan/index.js';
import { decimalFrom, inUnits } from '../../src/quantity/decimal.js';
import { curesIn } from '../support/cures.js';

const amountsOf = ({ substances, unit }) =>
  [...substances.map(({ amount }) => amount), unit ?? []].flat().join(' ');
const reading = async (text, options) => amountsOf(await readTable(text, options));
const refusal = (text, options) => readTable(text, options).catch(({ message }) => message);

test.each([
  ['Name,Size (mL),Bottles\na,500,3', '1500 mL'],
  ['Name,No. of packs,Pack size\na,40,25 kg', '1000 kg'],
  ['Name,Containers,Container volume (L)\na,3,0.1', '0.3 L'],
  ['Name,Volume per vial (µL),Vials in stock\na,50,200', '10000 µL'],
  ['Name,Size,Stock\na,500 g,2 jars\nb,1 kg,1 jar', '1000 1000 g'],
  ['Name,Size,Quantity,Unit\na,100,2,g', '200 g'],
  ['Name,Quantity,Size,Unit\na,2,500 mL,bottles', '1000 mL'],
  ['Name,Qty,Unit\na,3,500 mL', '1500 mL'],
  ['Name,Size,Bottles\na,5 L,x2\nb,1 L,3x', '10 3 L'],
  ['Name,Pack size,Quantity\na,500,3', '1500'],
  ['Name,Size,Bottles,Min bottles,Price\na,2 L,0,1,9\nb,2 L,1.5,4,8', '0 3.0 L'],
  ['Name;Menge;Gebindegröße\na;2;5 L', '10 L'],
  ['Name;Größe (l);Anzahl\na;0,7;3\nb;2;0,5', '2.1 1.0 l'],
  ['Name,Size,Bottles\na,2 L,2\nb,1 L,1\nTotal,,3', '4 1 L'],
])('%j is a count times a size, with no warning', async (text, amounts) => {
  const table = await readTable(text);
  expect([amountsOf(table), table.warnings]).toEqual([amounts, []]);
  expect(table.notes[0]).toMatch(/amounts from column \w \(.*\) times the count in column \w /);
});

test.each([
  ['Name,Quantity,Size,Unit\na,350,500,mL\nb,20,100,mL\nc,900,1000,mL', '350 20 900 mL'],
  ['Name,Quantity,Size,Unit\na,0.4,2.5,L', '0.4 L'],
  ['Name,Quantity left,Size,Unit\na,2,2.5,L', '2 L'],
  ['Name,Quantity (kg),Pack size (kg)\na,2,25', '2 kg'],
  ['Name,Quantity,Unit,Size,Size unit\na,2,kg,500,g', '2 kg'],
  ['Name,Bottles,Size (L),Left (L)\na,3,2.5,7', '7 L'],
])('%j says what there is, and has no count', async (text, amounts) => {
  expect(await reading(text)).toBe(amounts);
});

test.each([
  ['Name,Batch size (L),Bottles\na,21,40', '840 L'],
  ['Number,Name,Size\n4,a,5 L\n7,b,1 L', '20 7 L'],
  ['Name,Size,Qty full,Qty partial\na,750 mL,4,1', '3000 mL'],
  ['Name,Amount,Quantity\na,500 g,2', '1000 g'],
  ['Name,Quantity,Size,Unit\na,50,100,mL\nb,80,100,mL', '5000 8000 mL'],
  ['Name,Quantity,Size,Unit\na,1.5,500,g', '750.0 g'],
  ['Name,Size (mL),Cases,Bottles per case\na,500,2,6', '1000 mL'],
  ['Name,Qty\n"1,4-Dioxane 500 mL",3\nWater 2.5L,2', '1500 5000 mL'],
  ['Название,Количество\nСпирт - 2*2л,5\nВода 100 мл,10', '20000 1000 мл'],
  ['Stoff;Anzahl;Inhalt\na;3;500 mL', '1500 mL'],
])('%j is a doubt, whose first cure multiplies', async (text, amounts) => {
  const message = await refusal(text);
  expect(message).toContain('may count packs');
  expect(await reading(text, curesIn(message)[0])).toBe(amounts);
});

test('beside a size with its own unit, a large Quantity is first offered as what is left', async () => {
  const text = 'Name,Quantity,Size (mL)\na,350,500';
  expect(await reading(text, curesIn(await refusal(text))[0])).toBe('350 mL');
});

test.each([
  ['Number,Name,Size\n4,a,5 L\n7,b,1 L', true],
  ['Stock,Name,Size\n4,a,5 L\n7,b,1 L', false],
])('the doubt about %j offers the size alone: %s', async (text, isOffered) => {
  expect((await refusal(text)).includes('--amount-column C')).toBe(isOffered);
});

describe('a count that is given', () => {
  test.each([
    ['Name,Litres,Kpl\na,0.75,6', '4.50 Litres'],
    ['Name,Litres,% full\na,2,25', '0.50 Litres'],
    ['Name,Litres,Left\na,2,25%', '0.50 Litres'],
    [
      'Name,Amount,Notes\na,5 g,4 containers\nb,2 g,\nc,1 g,top shelf\nd,1 g,x3\ne,9 g,0 jars',
      '20 2 1 3 0 g',
    ],
  ])('multiplies the amounts of %j', async (text, amounts) => {
    expect(await reading(text, { countColumn: 'C' })).toBe(amounts);
  });

  test('leaves the names as they are, though they hold the sizes', async () => {
    const { substances } = await readTable('Name,Qty,Maker\nGin 1 L,3,Acme', { countColumn: 'B' });
    expect(substances).toMatchObject([{ name: 'Gin 1 L', amount: '3' }]);
  });

  test('does not hide the hazards among the remarks that it is read from', async () => {
    const text = 'Name,Amount,Notes\na,5 g,4 jars\nb,2 g,oxidiser';
    const { warnings } = await readTable(text, { countColumn: 'Notes' });
    expect(warnings).toEqual([expect.stringContaining('("Notes") looks like hazards')]);
  });

  test('is not offered as the amounts', async () => {
    expect(await refusal('Name,Qty\na,2', { countColumn: 'B' })).toMatch(/found no amounts[^-]*$/);
  });

  test('cannot be the amounts too', async () => {
    expect(await refusal('Name,Litres\na,2', { countColumn: 'B', amountColumn: 'B' })).toBe(
      '--count-column and --amount-column are the same column',
    );
  });
});

test.each([
  ['', 'the count of "b" is blank; fill it in, or give --blank-count one'],
  ...['a few', '350 mL', '2 dozen', '-1', '2 x 6'].map((count) => [
    count,
    `the count of "b", "${count}", is no number of packs`,
  ]),
])('the count %j is a doubt', async (count, message) => {
  const text = `Name,Size,Bottles\na,1 L,2\nb,1 L,${count}`;
  expect(await refusal(text, { countColumn: 'C' })).toContain(`row 3: ${message}`);
});

test('a blank count is one pack, no pack or no substance, as the user says', async () => {
  const text = 'Name,Size,Bottles\na,1 L,2\nb,5 L,';
  const tables = await Promise.all(
    curesIn(await refusal(text)).map((cure) => readTable(text, cure)),
  );
  expect(tables.map(amountsOf)).toEqual(['2 5 L', '2 0 L', '2 L']);
  expect(tables[0].notes).toContain(
    'took the blank count for one in row 3; --blank-count changes that',
  );
  await expect(readTable(text, { blankCount: 1 })).rejects.toThrow('must be "one" or "zero"');
});

test.each(['2 x 500 mL bottle cases 3', 'Tween 20 500 mL', '1 L or 2 L'])(
  'the size in %j is a doubt',
  async (size) => {
    expect(await refusal(`Name,Size,Bottles\na,1 L,2\nb,${size},3`)).toContain('is not a number');
  },
);

test('a size that is given as the amount stands alone, with a warning', async () => {
  const text = 'Name,Size (L),Bottles\na,2,3';
  const table = await readTable(text, { amountColumn: 'B' });
  expect(amountsOf(table)).toBe('2 L');
  const cured = await Promise.all(
    curesIn(table.warnings[0]).map((cure) => readTable(text, { amountColumn: 'B', ...cure })),
  );
  expect(cured.map((one) => [amountsOf(one), one.warnings])).toEqual([
    ['6 L', []],
    ['2 L', []],
  ]);
});

test('to ignore the count of one table leaves that letter to the other', async () => {
  const text = 'Name,Size (L),Bottles\na,2,3\n\nName,Shelf,Size (L)\nb,top,5';
  const options = { rows: '2,5', amountColumn: 'Size (L)' };
  const [warning] = (await readTable(text, options)).warnings;
  expect(curesIn(warning).at(-1)).toEqual({ ignoreColumns: 'Bottles' });
  const table = await readTable(text, { ...options, ignoreColumns: 'Bottles' });
  expect([amountsOf(table), table.warnings]).toEqual(['2 5 L', []]);
});

test('of many columns whose remarks count packs, the first is warned of', async () => {
  const { warnings } = await readTable('Name,Litres,Old,New\na,2,3 jars,4 jars');
  expect(warnings).toEqual([expect.stringContaining('"3 jars"')]);
});

test.each(['Name,Size (L),Bottles,% full\na,2,3,50', 'Name,Size (Msl),Kpl\na,2,3'])(
  'the option that silences the warning of %j keeps the count',
  async (text) => {
    const { warnings } = await readTable(text, { countColumn: 'C' });
    expect(warnings).toEqual([
      expect.stringMatching(/; --amount-column B --count-column C silences this warning$/),
    ]);
  },
);

test('the product is exact, in any order of the columns', async () => {
  const row = fc.record({
    count: fc.integer({ min: 1, max: 24 }),
    size: fc.bigInt(1n, 10n ** 13n),
  });
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  const property = fc.asyncProperty(
    fc.array(row, { minLength: 1 }),
    order,
    async (rows, places) => {
      const lines = [
        ['Name', 'Qty', 'Size (g)'],
        ...rows.map(({ count, size }, index) => [`Salt ${index}`, count, `${size}.25`]),
      ];
      const text = lines.map((cells) => places.map((place) => cells[place]).join()).join('\n');
      const { substances } = await readTable(text);
      const hundredths = substances.map(({ amount }) => inUnits(decimalFrom(amount), 2));
      expect(hundredths).toEqual(
        rows.map(({ count, size }) => BigInt(count) * (100n * size + 25n)),
      );
    },
  );
  await fc.assert(property);
});
