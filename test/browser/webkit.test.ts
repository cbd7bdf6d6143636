import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGE } from '../../scripts/browser.js';
import { folderWith } from '../support/run.js';
import { startWebKit } from '../support/webkit.js';
import { workbook } from '../support/workbook.js';

const STOCK = [
  ['Name', 'Volume (L)'],
  ['Oil', 3],
  ['Gin', 2],
  ['Rum', 4],
];

/** Opens the page, and waits for its example. */
async function openPage() {
  const driver = await startWebKit();
  const element = (id) => driver.findElement({ id });
  const shows = (id, text) =>
    expect.poll(() => element(id).getText(), { timeout: 60_000 }).toContain(text);

  await driver.get(PAGE);
  await shows('status', '6 containers of 5 L');
  return { driver, element, shows };
}

/** Runs in the page. WebKit's driver cannot print, but WebKit breaks columns as it breaks sheets. */
function layOutAsSheets() {
  const applyPrintRules = (rule) => {
    if (rule.media?.mediaText === 'print') rule.media.mediaText = 'all';
    [...(rule.cssRules ?? [])].forEach(applyPrintRules);
  };
  [...document.styleSheets[0].cssRules].forEach(applyPrintRules);
  document.body.style = 'width: 700px; height: 500px; columns: 700px; column-fill: auto';
  window.print = () => undefined;
}

/** Runs in the page. An element that is split over two sheets is wider than one sheet. */
function countSplit(selector) {
  const elements = [...document.querySelectorAll(selector)];
  const split = elements.filter((element) => element.getBoundingClientRect().width > 700);
  return `${split.length} of ${elements.length}`;
}

test('in WebKit, the page opens a workbook from disk, plans it, and has it after a reload', async () => {
  const { driver, element, shows } = await openPage();
  const folder = folderWith({ 'stock.xlsx': workbook({ May: STOCK }) });
  await element('file').sendKeys(join(folder, 'stock.xlsx'));
  await shows('status', 'Now give the capacity');
  await element('capacity').sendKeys('2.5');
  await shows('status', '4 containers of 2.5 L');
  await element('row-4').click();
  await shows('status', '2 containers of 2.5 L');

  await driver.navigate().refresh();
  await shows('status', '2 containers of 2.5 L');
  await shows('file-name', 'stock.xlsx');
});

test('in WebKit, no container and no label is split over two sheets, and each pair has a caution', async () => {
  const { driver, element, shows } = await openPage();
  const list = Array.from({ length: 80 }, (_, index) => `Oil ${index},1\n`).join('');
  await element('file').sendKeys(join(folderWith({ 'oils.csv': list }), 'oils.csv'));
  await shows('status', 'Now give the capacity');
  await element('capacity').sendKeys('2');
  await shows('status', '40 containers');

  await driver.executeScript(layOutAsSheets);
  expect(await driver.executeScript(countSplit, '#plan tbody')).toBe('0 of 40');
  const caption = await driver.executeScript(
    () => getComputedStyle(document.querySelector('#plan tbody'), '::before').content,
  );
  expect(caption).toContain('check that these two do not react');
  await driver.executeScript(() => document.querySelector('#print-labels').click());
  expect(await driver.executeScript(countSplit, '.label')).toBe('0 of 40');
});
