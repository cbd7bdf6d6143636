// The page's buttons and choices for a count of packs, and for solids beside liquids.
import { expect, test } from 'vitest';
import { start } from '../support/session.js';

const amountsOf = ({ table }) => table.substances.map(({ amount }) => amount).join(' ');
const STOCK = 'Name,Amount\nGin,2 L\nBorax,500 g\nRum,3 L\nPort,4 L';

test('a button multiplies, and the count follows its heading', async () => {
  const page = await start('Name,Litres,Kpl\nGin,2,3');
  await page.press('Multiply by "Kpl"');
  expect([amountsOf(page), page.warnings]).toEqual(['6', []]);
  expect(amountsOf(await page.read('Kpl,Name,Litres\n4,Gin,2'))).toBe('8');
});

test('a count that is guessed can be ignored, and picked again', async () => {
  const page = await start('Name,Size (L),Bottles\nGin,2,3');
  expect(amountsOf(await page.giveRole(2, undefined))).toBe('2');
  expect(amountsOf(await page.giveRole(2, 'count'))).toBe('6');
});

test.each([
  ['Name,Size (L),Bottles,% full\nGin,2,3,50', [], '6'],
  ['Name,Size (L),Bottles\nGin,2,3', [1], '2'],
])('to confirm the reading of %j leaves its amounts as they are', async (text, picks, amounts) => {
  const page = await start(text);
  for (const index of picks) await page.giveRole(index, 'amount');
  await page.press('That is right');
  expect([amountsOf(page), page.warnings]).toEqual([amounts, []]);
});

test.each([
  ['Name,Size (L),Bottles\nGin,2,3\n\nName,Shelf,Size (L)\nRum,top,5', 1, '2 5'],
  ['Name,Shelf,Size (L)\nRum,top,5\n\nName,Size (L),Bottles\nGin,2,3', 2, '5 2'],
])('the count is ignored in whichever table of %j has it', async (text, size, amounts) => {
  const page = await start(text);
  await page.giveRole(size, 'amount');
  await page.tick(2, true);
  await page.tick(5, true);
  await page.press('That is right');
  expect([amountsOf(page), page.warnings]).toEqual([amounts, []]);
});

test('a button for a column that only the second table has leaves the list readable', async () => {
  const page = await start('Name,Litres\nGin,2\n\nName,Shelf,May (L),June (L)\nOil,a,5,4');
  await page.tick(2, true);
  await page.tick(5, true);
  await page.press('Take the amounts from "June (L)"');
  expect(page.outcome).toMatch('could be in column');
  expect((await page.tick(2, false)).outcome).toMatch('could be in column');
  expect(amountsOf(await page.press('Take the amounts from "June (L)"'))).toBe('4');
});

test('a button plans only the liquids, and holds for a row that is added', async () => {
  const page = await start(STOCK);
  await page.press('Plan only the 3 liquids');
  expect(page.outcome).toBe('Gin Rum Port');
  expect((await page.read(`${STOCK}\nAlum,1 kg\nAle,1 L`)).outcome).toBe('Gin Rum Port Ale');
});

test('to untick liquids neither hides the solids that are left out, nor plans them', async () => {
  const page = await start(STOCK);
  await page.press('Plan only the 3 liquids');
  await page.tick(2, false);
  expect(page.outcome).toBe('Rum Port');
  expect(page.audited.findings.map(({ kind }) => kind)).toContain('otherUnits');
  await page.tick(4, false);
  expect((await page.tick(5, false)).outcome).toMatch(/^No row is ticked/);
});

test('a button says what a blank count is', async () => {
  const page = await start('Name,Size (L),Bottles\nGin,2,3\nRum,5,');
  expect(amountsOf(await page.press('A blank is one pack'))).toBe('6 5');
});
