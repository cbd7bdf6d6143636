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

test('in WebKit, the page opens a workbook from disk, plans it, and has it after a reload', async () => {
  const driver = await startWebKit();
  const element = (id) => driver.findElement({ id });
  const shows = (id, text) =>
    expect.poll(() => element(id).getText(), { timeout: 60_000 }).toContain(text);

  await driver.get(PAGE);
  await shows('status', '6 containers of 5 L');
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
