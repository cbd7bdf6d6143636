import { existsSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { inputText } from '../support/naive.js';
import { example, folderWith, HARD, read, SAMPLE_ANSWER, twofill } from '../support/run.js';
import { workbook } from '../support/workbook.js';

const PAGE = pathToFileURL(resolve('dist/twofill.html')).href;
let browser;

beforeAll(async () => {
  const paths = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser'].map((name) => join(folder, name)),
  );
  const executablePath = paths.find(existsSync);
  if (!executablePath)
    throw new Error('chromium is not on the PATH; on Debian: apt-get install chromium');
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
});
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
  for (
    let tabs = 0;
    tabs < 12 && (await page.evaluate(() => document.activeElement.id)) !== 'step';
    tabs++
  )
    await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowLeft');
  await shows(page, '#story', 'Nothing is poured yet');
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
    '#story',
    '5 of Substance 2, which has 6 left. That leaves 4 substances for 4 containers.',
  );
  await shows(page, '#picture', 'Left to pour');
});

test('reports a bad row with the name of its field, keeps the input, and offers the cure', async () => {
  const page = await open();
  const table = 'a;2\nb;1,500';
  await page.fill('#text', table);
  await shows(page, '#error', 'row 2');
  await shows(page, '#error', 'say which with “Decimal mark: point” or “Decimal mark: comma”');
  expect(await page.textContent('main')).not.toContain('--');
  expect(await page.inputValue('#text')).toBe(table);
  expect(await page.locator('#result').isVisible()).toBe(false);
  await page.selectOption('#decimal', 'comma');
  await shows(page, '#status', '2 containers used');
  expect(await page.textContent('#error')).toBe('');
});

test('lets a workbook be mended on the page, and gives back the text that it replaced', async () => {
  const page = await open();
  await page.fill('#text', 'mine,1');
  await pick(
    page,
    'stock.xlsx',
    workbook({ May: [['a', 1]], June: [['a', 1.125], [], ['b', 1], ['Total', 3]] }),
  );
  await shows(page, '#error', 'stock.xlsx: the amounts could be on sheet');
  await page.fill('#sheet', 'June');
  await shows(page, '#error', 'row 4: "Total" is called a total');
  await page.click('#edit-file');
  await expect.poll(() => page.inputValue('#text')).toBe('a,1.125\n\nb,1\nTotal,3');
  await page.click('#restore');
  expect(await page.inputValue('#text')).toBe('mine,1');
});

test('says what it read, picks rows, and keeps classes apart', async () => {
  const page = await open();
  await shows(page, '#notes', 'read 12 substances, 21.825 L in all, from rows 2-13');
  await shows(page, '#notes', 'volumes only; “Keep apart”');
  await page.fill('#keep-apart', 'Hazard');
  await shows(page, '#plan', 'flammable');
  await page.click('#more summary');
  await page.fill('#rows', '2-3');
  await shows(page, '#notes', 'read 2 substances');
  await page.fill('#keep-apart', '--rows');
  await shows(page, '#error', '“Keep apart” "--rows" names no column');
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
  for (const place of ['#plan', '#picture', '#story']) await shows(page, place, name);
  await page.fill('#text', `${name},-1`);
  await shows(page, '#error', name);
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
    ['#form', '#step', '#print', '#picture', '#plan'].map((id) => page.locator(id).isVisible()),
  );
  expect(visible).toEqual([false, false, false, true, true]);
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
  await page.fill('#text', 'a;1,500');
  await shows(page, '#error', 'row 1');
  expect(await violations()).toEqual([]);
});
