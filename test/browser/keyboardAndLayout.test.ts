import { afterAll, expect, test } from 'vitest';
import { closeBrowser, column, openWith, PHONE, pick, row, shows } from '../support/page.js';

afterAll(closeBrowser);

const LAPTOP = { viewport: { width: 1280, height: 720 } };
const namesUpTo = (count) => Array.from({ length: count }, (_, index) => `Oil ${index}x,1`);

const isFocusInSight = (page) =>
  page.evaluate(() => {
    const { top, bottom } = document.activeElement.getBoundingClientRect();
    const hasOutline = getComputedStyle(document.activeElement).outlineStyle !== 'none';
    return hasOutline && top >= 0 && bottom <= innerHeight;
  });

test('after Enter on a button that goes away, the focus is in sight', async () => {
  const page = await openWith([...namesUpTo(60), 'Mixed,60'].join('\n'), LAPTOP);
  const press = async (name, status) => {
    await page.getByRole('button', { name }).last().press('Enter');
    await shows(page, '#status', status);
    expect(await isFocusInSight(page)).toBe(true);
  };
  await press(/^Leave out/, '30 containers');
  await press(/^Keep alone/, '31 containers');
  await press(/^Undo keeping/, '30 containers');
  await press(/^Undo: Left out/, '50 containers');
});

test('the ring around the focus is not printed', async () => {
  const page = await openWith(namesUpTo(2).join('\n'), LAPTOP);
  await shows(page, '#status', '1 container');
  await page
    .getByRole('button', { name: /^Keep alone/ })
    .first()
    .press('Enter');
  await shows(page, '#status', '2 containers');
  await page.emulateMedia({ media: 'print' });
  expect(await page.$eval('#status', (line) => getComputedStyle(line).outlineStyle)).toBe('none');
});

test('a click on "Keep alone" leaves the page where it is', async () => {
  const page = await openWith(namesUpTo(60).join('\n'), LAPTOP);
  await page
    .getByRole('button', { name: /^Keep alone/ })
    .last()
    .click();
  await shows(page, '#status', '31 containers');
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(720);
});

test('the arrow keys take a column from "Ignore" through every role to "Amount"', async () => {
  const page = await openWith('Name,Volume (L),Spare\nOil,5,1.5\nGin,5,0.5', LAPTOP);
  await shows(page, '#figures', '10 L in all');
  await column(page, 'C').focus();
  for (const role of ['shown', 'class', 'count', 'amount']) {
    await page.keyboard.press('ArrowUp');
    await expect.poll(() => page.textContent('#status')).not.toBe('Planning…');
    expect(await column(page, 'C').inputValue()).toBe(role);
  }
  await shows(page, '#status', '1 container of 2.5');
});

test.each([
  ['laptop', LAPTOP],
  ['phone', PHONE],
])('on a %s, a row stays under the pointer when it is unticked and ticked', async (_, screen) => {
  const page = await openWith(namesUpTo(30).join('\n'), screen);
  // As in Safari, which does not hold the page still by itself.
  await page.addStyleTag({ content: '* { overflow-anchor: none }' });
  await shows(page, '#status', '15 containers');
  await row(page, 25).scrollIntoViewIfNeeded();
  const { y } = await row(page, 25).boundingBox();
  for (const total of ['29', '30']) {
    await row(page, 25).click();
    await shows(page, '#figures', `${total} in all`);
    expect(Math.abs((await row(page, 25).boundingBox()).y - y)).toBeLessThan(2);
  }
});

test("one long cell leaves the other rows' amounts inside the box", async () => {
  const long = 'Keep in the dark and far from the door, and ask before use';
  const page = await openWith(`Name\tNote\tLot\tLitres\nOil\t${long}\tA\t1\nGin\t\tB\t2`, LAPTOP);
  await shows(page, '#figures', '3 Litres');
  const shareOfWidth = await page.$eval(
    '#text',
    (box) => parseFloat(getComputedStyle(box).tabSize) / box.clientWidth,
  );
  expect(3 * shareOfWidth).toBeLessThan(0.8);
});

test('no long name makes a phone scroll sideways', async () => {
  const long = 'Polyethylene'.repeat(6);
  const page = await openWith('', PHONE);
  const overflow = () => page.evaluate(() => document.body.scrollWidth - innerWidth);
  const rows = [
    `Name,Litres,${long} hazard,${long}`,
    `${long}a,1,x,A`,
    `${long}b,1,x,B`,
    `${long}c,1,x,C`,
  ];
  await pick(page, `${long}.csv`, [...rows, rows[1]].join('\n'));
  await row(page, 4).uncheck();
  await page
    .getByRole('button', { name: /^Keep alone/ })
    .first()
    .click();
  await shows(page, '#alone', long);
  await column(page, 'D').selectOption('class');
  await shows(page, '#classes', 'Undo');
  expect(await overflow()).toBeLessThanOrEqual(0);
  await pick(page, `${long}.twofill`, '');
  await shows(page, '#error', 'damaged');
  await pick(page, `${long}.csv`, `Name,Litres\n${long},${long}\nOil,1`);
  await shows(page, '#findings', 'Row 2');
  expect(await overflow()).toBeLessThanOrEqual(0);
});
