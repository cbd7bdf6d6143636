import { statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, PAGE } from '../../scripts/browser.js';
import { inputText } from '../support/naive.js';
import {
  COMMAND,
  example,
  folderWith,
  HARD,
  read,
  run,
  SAMPLE_ANSWER,
  twofill,
} from '../support/run.js';
import { editedWorkbook } from '../support/workbook.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

/** Opens the page. Any script error, or any request for anything else, fails the test. */
async function open(options = {}) {
  const context = await browser.newContext({
    offline: true,
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const page = await context.newPage();
  const trouble = [];
  context.on(
    'request',
    (request) =>
      request.url() === PAGE || request.url().startsWith('blob:') || trouble.push(request.url()),
  );
  page.on('pageerror', (error) => trouble.push(error));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(PAGE);
  await shows(page, '#status', '9 containers used, proven the fewest possible');
  return page;
}

const shows = (page, selector, text) =>
  expect.poll(() => page.textContent(selector), { timeout: 60_000 }).toContain(text);
const pick = (page, name, content) =>
  page.setInputFiles('#file', { name, mimeType: '', buffer: Buffer.from(content) });

const column = (page, letter) => page.getByRole('combobox', { name: `Column ${letter}` });
const row = (page, number) => page.getByRole('checkbox', { name: `Row ${number}`, exact: true });
const focusedId = (page) => page.evaluate(() => document.activeElement.id);

async function tabTo(page, id) {
  for (let tabs = 0; tabs < 20 && (await focusedId(page)) !== id; tabs++) {
    await page.keyboard.press('Tab');
  }
}

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
  return read(await file.path());
}

test('is one small file that opens with an example solved and drawn', async () => {
  expect(statSync('dist/twofill.html').size).toBeLessThan(1_000_000);
  const page = await open();
  expect(await page.locator('#picture svg').isVisible()).toBe(true);
  expect(await page.locator('#plan tbody tr').count()).toBe(9);
});

test('plans cells pasted from a spreadsheet, by keyboard alone', async () => {
  const page = await open();
  await page.evaluate(() => navigator.clipboard.writeText('Oil\t0,1\r\nWater\t0,2\r\n'));
  for (const key of ['Tab', 'Control+a', 'Control+v', 'Tab', 'Tab', 'Tab', 'Tab'])
    await page.keyboard.press(key);
  await page.keyboard.type('0.3\n');
  await shows(page, '#status', '1 container used, proven the fewest possible. Each holds 0.3.');
  await tabTo(page, 'row-2');
  await page.keyboard.press('Space');
  await shows(page, '#notes', 'read 1 substance');
  expect(await focusedId(page)).toBe('row-2');
  await tabTo(page, 'step');
  await page.keyboard.press('ArrowLeft');
  await shows(page, '#step-description', 'Nothing is poured yet');
});

test('downloads what the command prints', async () => {
  const page = await open();
  for (const format of ['csv', 'svg']) {
    const { stdout } = twofill([
      'plan',
      example('lab.csv'),
      '--capacity',
      '2.5',
      '--format',
      format,
    ]);
    expect(await download(page, `#save-${format}`)).toBe(stdout);
  }
  await page.setInputFiles('#file', example('sample1.in'));
  await shows(page, '#status', '5 containers used');
  expect(await download(page, '#save-answer')).toBe(SAMPLE_ANSWER);
  expect(await download(page, '#save-svg')).toBe(read('docs/sample1.svg'));
  await page.setInputFiles('#file', example('sample2.in'));
  await shows(page, '#status', 'NIE');
  expect(await download(page, '#save-answer')).toBe('NIE\n');
});

test('steps through the packing and shows what is left', async () => {
  const page = await open();
  await page.click('#example-task');
  await shows(page, '#status', '5 containers used');
  await page.fill('#step', '1');
  await shows(
    page,
    '#step-description',
    '5 of Substance 2, which has 6 left. That leaves 4 substances for 4 containers.',
  );
  await shows(page, '#picture', 'Left to pour');
});

test('marks a doubt in its cell, keeps the input, and has a button for each cure', async () => {
  const page = await open();
  const table = 'a;2\nb;1,500';
  await page.fill('#text', table);
  await shows(page, '#doubts', 'row 2: "1,500" could be 1500 or 1.5');
  expect(await page.locator('td.doubt').allTextContents()).toEqual(['?1,500']);
  expect(await page.textContent('#doubts')).not.toContain('--');
  expect(await page.inputValue('#text')).toBe(table);
  expect(await page.locator('#result').isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Decimal comma' }).click();
  await shows(page, '#status', '2 containers used');
  expect(await page.textContent('#doubts')).toBe('');
  expect(await page.textContent('#command')).toContain('--decimal comma');
});

test('a sheet, a column and rows are chosen by pointing, and the command repeats it', async () => {
  const page = await open();
  const june = [['Name', 'Before', 'After'], ['Oil', 9, 1.125], ['Gin', 8, 2], [], ['Jug', 7, 3]];
  const bytes = editedWorkbook(
    { May: [['a', 1]], "June's": june, Old: [['b', 1]] },
    { 'xl/workbook.xml': (xml) => xml.replace('name="Old"', '$& state="hidden"') },
  );
  await pick(page, 'my stock.xlsx', bytes);
  await shows(page, '#doubts', 'the amounts could be on sheet');
  expect(await page.locator('#sheet option').allTextContents()).toEqual([
    'May',
    "June's",
    'Old (hidden)',
  ]);
  expect(await page.locator('#edit-file').isVisible()).toBe(false);
  await page.getByLabel('Sheet').selectOption("June's");
  await shows(page, '#doubts', 'the amounts could be column B');
  await column(page, 'C').selectOption('Amount');
  await shows(page, '#notes', 'read 3 substances, 6.125 in all');
  await row(page, 5).uncheck();
  await shows(page, '#notes', 'read 2 substances, 3.125 in all');
  expect(await page.locator('#grid .read-as').allTextContents()).toEqual([
    'header',
    '1.125',
    '2',
    'skipped',
  ]);

  await page.click('#copy');
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const cwd = folderWith({ 'my stock.xlsx': bytes });
  const { stdout } = run(
    'sh',
    ['-c', `twofill() { "$0" "$@"; }; ${command} --format csv`, COMMAND],
    { cwd },
  );
  expect(stdout).toBe(await download(page, '#save-csv'));

  await pick(page, 'other.csv', 'Name,Before,After\na,1,2');
  await shows(page, '#doubts', 'the amounts could be column B');
});

test('choices survive an edit while they apply, and a class keeps apart', async () => {
  const page = await open();
  await shows(page, '#notes', 'volumes only; “Class” above a column');
  await page.fill('#text', 'name,amount,kind\na,1,x\nb,1,y\nc,1,x');
  await shows(page, '#notes', 'read 3 substances');
  await column(page, 'C').selectOption('Class');
  await row(page, 4).uncheck();
  await shows(page, '#status', '2 containers used');
  await page.fill('#text', 'Stock\nname,amount,kind\na,1,x\nb,1,y\nc,1,x');
  await shows(page, '#command', '--keep-apart kind --rows 3-4');
  await page.fill('#text', 'Stock\nname,amount,sort\na,1,x\nb,1,y\nc,1,x');
  await shows(page, '#dropped', '"kind" names no column');
  await shows(page, '#status', '1 container used');

  await column(page, 'A').selectOption('Ignore');
  await shows(page, '#notes', 'names from column C');
  await row(page, 3).uncheck();
  await row(page, 4).uncheck();
  await shows(page, '#doubts', 'no row is ticked');
  await page.click('#reset');
  await shows(page, '#notes', 'read 3 substances');
});

test('a text file can be edited, and the text that it replaced comes back', async () => {
  const page = await open();
  await page.fill('#text', 'mine,1');
  await pick(page, 'stock.csv', 'a,1\nb,x');
  await shows(page, '#doubts', 'row 2');
  await page.click('#edit-file');
  await expect.poll(() => page.inputValue('#text')).toBe('a,1\nb,x');
  await page.click('#restore');
  expect(await page.inputValue('#text')).toBe('mine,1');
});

test('a long table shows its ends and its doubt, and more on request', async () => {
  const page = await open();
  const lines = Array.from(
    { length: 100_000 },
    (_, index) => `s${index},${index === 69_999 ? 'x' : 1}`,
  );
  await pick(page, 'long.csv', lines.join('\n'));
  await shows(page, '#doubts', 'row 70000');
  expect(await page.getByRole('checkbox').count()).toBe(40 + 3 + 10);
  await page.getByRole('button', { name: 'Show more' }).first().click();
  await row(page, 200).uncheck();
  await shows(page, '#command', '--rows 1-199,201-100000');
  await row(page, 70_000).click({ modifiers: ['Shift'] });
  await shows(page, '#command', '--rows 1-199,70001-100000');
});

test("a clean table's headline is on a laptop's first screen", async () => {
  const page = await open({ viewport: { width: 1280, height: 600 } });
  const { y, height } = await page.locator('#status').boundingBox();
  expect(y + height).toBeLessThan(600);
});

test('asks for a file to be opened again once it has changed', async () => {
  const page = await open();
  const file = join(folderWith({ 'a.csv': 'a,1' }), 'a.csv');
  await page.setInputFiles('#file', file);
  await shows(page, '#status', '1 container used');
  writeFileSync(file, 'a,1\nb,2');
  utimesSync(file, 1, 1);
  await page.click('#solve');
  await shows(
    page,
    '#error',
    'a.csv: the file has been changed or moved since it was opened; open it again',
  );
});

test('follows a change of width that comes while it is drawing', async () => {
  const page = await open();
  const width = () => page.getAttribute('#picture svg', 'width');
  const wide = await width();
  // The next request is held back, so that the second change is sure to come in between.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (request) {
      Worker.prototype.postMessage = postMessage;
      window.release = () => postMessage.call(this, request);
    };
    window.changes = 0;
    (window.narrow = matchMedia('(max-width: 44rem)')).onchange = () => window.changes++;
    document.querySelector('#picture svg').setAttribute('width', '1');
  });
  for (const [index, width] of [360, 1280].entries()) {
    await page.setViewportSize({ width, height: 800 });
    await expect
      .poll(() => page.evaluate(() => window.changes), { timeout: 60_000 })
      .toBe(index + 1);
  }
  await page.evaluate(() => window.release());
  await expect.poll(width, { timeout: 60_000 }).toBe(wide);
});

test('shows a name that looks like markup as text', async () => {
  const page = await open();
  const name = '<img src=x onerror=alert(1)>';
  await page.fill('#text', `${name},1`);
  for (const place of ['#plan', '#picture', '#step-description', '#grid'])
    await shows(page, place, name);
  await page.fill('#text', `${name},-1`);
  await shows(page, '#doubts', name);
  expect(await page.locator('img').count()).toBe(0);
});

test('solves a dropped million, and answers the user meanwhile', async () => {
  const page = await open();
  const cwd = folderWith();
  twofill(['gen', 'tight', '-o', 'big.in'], { cwd });
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'big.txt'));
      return transfer;
    },
    read(cwd, 'big.in'),
  );
  // Both in one turn of the page, so that the second sees the solving under way.
  const meanwhile = await page.evaluate(async (dataTransfer) => {
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    await new Promise(requestAnimationFrame);
    return document.getElementById('status').textContent;
  }, dataTransfer);
  expect(meanwhile).toBe('Solving…');
  await shows(page, '#status', '1000000 containers used');
  await shows(page, '#picture', 'This is a summary');
  expect((await download(page, '#save-answer')) === twofill(['big.in'], { cwd }).stdout).toBe(true);
});

test('cancels a long search, and solves again afterwards', async () => {
  const page = await open();
  await page.fill('#text', inputText(HARD.capacity, HARD.amounts));
  await shows(page, '#status', '30 containers used');
  await page.fill('#count', '16');
  await shows(page, '#error', 'undecided');
  await page.fill('#time-limit', '1000');
  await shows(page, '#status', 'Searching');
  await page.click('#cancel');
  await shows(page, '#status', 'Cancelled');
  await page.click('#example-table');
  await shows(page, '#status', '9 containers used');
});

test('prints the plan without the controls', async () => {
  const page = await open();
  await page.emulateMedia({ media: 'print' });
  const visible = await Promise.all(
    ['#form', '#grid', '#step', '#print', '#picture', '#plan'].map((id) =>
      page.locator(id).isVisible(),
    ),
  );
  expect(visible).toEqual([false, false, false, false, true, true]);
});

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
  ['dark', 360],
])('passes axe-core and fits the width, %s at %i px', async (colorScheme, width) => {
  const page = await open({ colorScheme, viewport: { width, height: 800 } });
  await page.evaluate(axe.source);
  const violations = () =>
    page.evaluate(async () =>
      (await window.axe.run({ preload: false })).violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].html}`,
      ),
    );
  expect(await violations()).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    width,
  );
  const wide = 'note;'.repeat(30);
  await page.fill('#text', `Stock\n${wide}name;amount\n${wide}a;1\n${wide}Total;1\n${wide}b;x`);
  await shows(page, '#doubts', 'row 5');
  expect(await violations()).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    width,
  );
});
