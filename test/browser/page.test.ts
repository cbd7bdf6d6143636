import { statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, expect, test } from 'vitest';
import {
  closeBrowser,
  column,
  download,
  open,
  openWith,
  PHONE,
  pick,
  row,
  shows,
} from '../support/page.js';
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
import { editedWorkbook, workbook } from '../support/workbook.js';

afterAll(closeBrowser);

const focusedId = (page) => page.evaluate(() => document.activeElement.id);

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('Control+v');
}

/** The text of each sheet that the page prints. */
async function sheetsOf(page, format) {
  const cwd = folderWith({ 'plan.pdf': await page.pdf({ format }) });
  const { stdout } = run('pdftotext', ['-layout', 'plan.pdf', '-'], { cwd });
  return stdout.normalize('NFKC').split('\f').slice(0, -1);
}

const STOCK = [
  'Reagent\tVolume (mL)\tHazard class',
  ...Array.from({ length: 15 }, (_, index) =>
    [`Hydrochloric acid ${index}`, 400 + 150 * index, index % 2 ? 'acid' : 'oxidiser'].join('\t'),
  ),
].join('\r\n');

async function tabTo(page, id) {
  for (let tabs = 0; tabs < 30 && (await focusedId(page)) !== id; tabs++) {
    await page.keyboard.press('Tab');
  }
}

test('is one small file that plans an example for as long as its box is empty', async () => {
  expect(statSync('dist/twofill.html').size).toBeLessThan(1_000_000);
  const page = await open();
  expect(await page.inputValue('#text')).toBe('');
  expect(await page.locator('#example').isVisible()).toBe(true);
  expect(await page.locator('#plan tbody:visible').first().innerText()).toMatch(
    /^1–3\s+Pale ale\s+5 L each/,
  );
  await page.type('#text', 'Oil 2 L');
  await shows(page, '#status', 'Now give the capacity');
  expect(await page.locator('#example').isVisible()).toBe(false);
  await page.fill('#text', '');
  await shows(page, '#status', '6 containers');
});

test('keeps the text, the capacity and the choices over a reload', async () => {
  const page = await openWith('name,amount,kind\na,1,x\nb,1,y\nc,1,y');
  await row(page, 4).uncheck();
  await shows(page, '#choices', 'Left out: c, 1 (row 4)');
  await column(page, 'C').selectOption('Keep apart');
  await shows(page, '#status', '2 containers of 2.5');
  await page.reload();
  await shows(page, '#status', '2 containers of 2.5');
  await shows(page, '#choices', 'Left out: c, 1 (row 4)');
});

test("a workbook's choices come back after a reload, another sheet and another file", async () => {
  const page = await openWith('');
  const june = [
    ['Name', 'North', 'South'],
    ['Oil', 9, 1],
    ['Gin', 8, 2],
    ['Jug', 7, 4],
  ];
  await pick(page, 'stock.xlsx', workbook({ May: [['Ale', 1]], June: june }));
  await page.getByRole('button', { name: 'Use sheet "June"' }).click();
  await column(page, 'C').selectOption('Amount');
  await shows(page, '#notes', 'Read 3 substances, 7 in all');
  await row(page, 4).uncheck();
  const isAsChosen = () => shows(page, '#notes', 'Read 2 substances, 3 in all');
  await isAsChosen();

  await page.selectOption('#sheet', 'May');
  await page.reload();
  await shows(page, '#plan', 'Ale');
  await page.selectOption('#sheet', 'June');
  await isAsChosen();

  await page.click('#edit-file');
  await expect.poll(() => page.inputValue('#text')).toContain('Oil');
  await pick(page, 'other.csv', 'Rum,1');
  await shows(page, '#plan', 'Rum');
  await page.click('#close-file');
  await isAsChosen();
});

test('a click in the grid of the last list costs the next one no choice', async () => {
  const page = await openWith('Oil,1\nGin,2');
  await row(page, 2).uncheck();
  await pick(page, 'other.csv', 'Rum,1\nAle,1');
  await shows(page, '#plan', 'Rum');
  // Both in one turn of the page, so that the second comes before the text is read.
  await page.evaluate(() => {
    document.getElementById('close-file').click();
    document.getElementById('row-1').click();
  });
  await shows(page, '#plan', 'Oil');
  expect(await page.textContent('#choices')).toContain('Left out: Gin, 2 (row 2)');
});

test('names a file that is too large to keep, and has its choices when it is opened again', async () => {
  const page = await openWith('');
  const text = `Oil,1\nGin,2\n${' '.repeat(6_000_000)}`;
  await pick(page, 'big.csv', text);
  await row(page, 2).uncheck();
  await shows(page, '#reload-note', 'no room to keep the list');
  await page.reload();
  await shows(page, '#status', 'Open big.csv again');
  await pick(page, 'big.csv', text);
  await shows(page, '#choices', 'Left out: Gin, 2 (row 2)');
});

test("keeps a list's capacity over a reload while the judge's input is shown", async () => {
  const page = await openWith('Oil,1');
  await page.click('#example-task');
  await shows(page, '#status', 'TAK');
  await page.reload();
  await page.click('#restore');
  await shows(page, '#status', '1 container of 2.5');
});

test('opens the work that a release saved in format 1, and keeps it over another reload', async () => {
  const page = await open();
  const saved = JSON.parse(read('test/web/savedWork.format1.json'));
  await page.evaluate((saved) => Object.assign(sessionStorage, saved), saved);
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await shows(page, '#status', '2 containers of 3');
    expect(await page.inputValue('#text')).toBe(saved['twofill.text']);
    expect(await page.textContent('#command')).toBe(
      'twofill plan table.txt --capacity 3 --containers 2 --time-limit 4 --decimal comma ' +
        '--amount-column South --ignore-columns E --keep-apart Kind --rows 2-4',
    );
  }
  await page.click('#restore');
  expect(await page.inputValue('#text')).toBe(saved['twofill.set-aside']);
});

test("keeps the first format's column apart, and lets only its substances mix", async () => {
  const page = await open();
  await page.evaluate(() => {
    sessionStorage['twofill.text'] = 'Name,Volume,Kind,Hazard\na,1,x,acid\nb,1,x,base\nc,1,y,acid';
    sessionStorage['twofill.capacity'] = '3';
    sessionStorage['twofill.choices'] = JSON.stringify({
      version: 1,
      ticks: [],
      columns: [{ column: { heading: 'Hazard', texts: ['acid', 'base'] }, role: 'ignored' }],
      classes: { heading: 'Kind', texts: ['x', 'y'] },
    });
  });
  await page.reload();
  await shows(page, '#status', '2 containers of 3');
  await shows(page, '#classes .note', 'Kept apart by "Kind":');
  await shows(page, '#classes .warning', 'Not kept apart by "Hazard":');
  await page.fill('#text', 'Name,Volume,Kind,Hazard\nd,1,x,acid\ne,1,x,base');
  await shows(page, '#classes', 'Kept apart by "Kind" and "Hazard":');
});

test('parts a pair of a typed list, over a reload too, until that is undone', async () => {
  const page = await openWith('Acid 1 L\nLye 1 L\nWater 2.5 L');
  await shows(page, '#status', '2 containers of 2.5 L');
  expect(await page.locator('#plan button').count()).toBe(2);
  await page.getByRole('button', { name: 'Keep alone: Lye' }).click();
  await shows(page, '#status', '3 containers of 2.5 L, proven the fewest');
  await page.reload();
  await shows(page, '#figures', 'Kept alone, as asked: "Lye".');
  await shows(page, '#plan', 'Lyekept alone');
  await shows(page, '#command', '--keep-alone Lye');

  // It can be undone even where it leaves no plan.
  await page.fill('#count', '2');
  await shows(page, '#error', 'with 1 substance kept alone at least 3 are needed');
  await page.getByRole('button', { name: 'Undo keeping Lye alone' }).click();
  await shows(page, '#status', '2 containers of 2.5 L');
  expect(await page.locator('#alone').isVisible()).toBe(false);
});

test('saves the work as a file, which another tab opens, and refuses a damaged one', async () => {
  const today = await openWith('Bleach 1 L\nAmmonia 1 L');
  await today.getByRole('button', { name: 'Keep alone: Bleach' }).click();
  const saved = await download(today, '#save-work');

  const tomorrow = await open();
  await pick(tomorrow, 'my work.twofill', saved);
  await shows(tomorrow, '#status', '2 containers of 2.5 L');
  await pick(tomorrow, 'torn.twofill', saved.slice(0, -9));
  await shows(tomorrow, '#error', 'torn.twofill: This saved work is damaged');
  await shows(tomorrow, '#plan', 'Bleachkept alone');
  expect((await sheetsOf(tomorrow, 'A4'))[0]).not.toContain('damaged');
});

test('keeps several columns apart, and lets them mix with one button', async () => {
  const page = await openWith('Name,Volume,Flammable,Oxidiser,Shelf\na,1,x,,A\nb,1,,x,A\nc,1,x,,B');
  await shows(page, '#classes', 'Kept apart by "Flammable" and "Oxidiser"');
  await shows(page, '#status', '2 containers of');
  await column(page, 'E').selectOption('Keep apart');
  await shows(page, '#status', '3 containers of');
  await shows(page, '#command', '--keep-apart Flammable --keep-apart Oxidiser --keep-apart Shelf');
  await page.getByRole('button', { name: 'Let them mix' }).click();
  await shows(page, '#classes .warning', 'Not kept apart by "Flammable", "Oxidiser" and "Shelf"');
  await page.getByRole('button', { name: 'Keep them apart' }).click();
  await shows(page, '#classes .note', 'Kept apart by "Flammable", "Oxidiser" and "Shelf":');
  await page.getByRole('button', { name: 'Undo keeping apart by "Shelf"' }).click();
  await shows(page, '#classes .note', 'Kept apart by "Flammable" and "Oxidiser":');
});

test.each(['refused', 'full'])('works where storage is %s', async (fault) => {
  const thrower = `() => { throw new Error('${fault}'); }`;
  const beforeLoad =
    fault === 'full'
      ? `Storage.prototype.setItem = ${thrower}`
      : `Object.defineProperty(window, 'sessionStorage', { get: ${thrower} })`;
  const page = await openWith('a,1', { beforeLoad });
  await shows(page, '#status', '1 container of 2.5');
  await shows(page, '#reload-note', 'cannot keep all of your work');
});

test('a paste takes the place of an open file', async () => {
  const page = await open();
  await pick(page, 'stock.csv', 'a,1');
  await shows(page, '#status', 'Now give the capacity');
  await paste(page, 'b,2');
  await expect.poll(() => page.inputValue('#text')).toBe('b,2');
  expect(await page.locator('#loaded').isVisible()).toBe(false);
});

test('prints a label for each container, and then the plan again', async () => {
  const page = await open({ beforeLoad: 'window.print = () => {}' });
  await page.click('#example-table');
  await shows(page, '#status', '10 containers');
  await page.click('#print-labels');
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('.label').nth(8).innerText()).toMatch(
    /^Container 9 of 10\s.*20\d\d\s+Isopropanol\s+1.25 L\s+Shelf: B2\s+Ethanol, 70%\s+0.65 L\s+Shelf: B2\s+Both\s+Hazard: flammable\s+Mixture/,
  );
  expect(await page.locator('#plan').isVisible()).toBe(false);
  expect(await sheetsOf(page, 'Letter')).toHaveLength(1);
  expect(await page.locator('#plan').isVisible()).toBe(true);
});

test('a label leads with the contents, and gives the hazards of each, though they are mixed', async () => {
  const list = 'Name,Volume (L),ADR,Toxic\nNitric acid,1,5.1,x\nAcetone,1,,';
  const page = await openWith(list, { beforeLoad: 'window.print = () => {}' });
  await page.getByRole('button', { name: 'Let them mix' }).click();
  await shows(page, '#status', '1 container of 2.5');
  await page.click('#print-labels');
  await page.emulateMedia({ media: 'print' });
  const text = await page.innerText('.label');
  expect(text).toMatch(/Nitric acid\s+1 L\s+Toxic\s+ADR: 5.1\n/);
  expect(text).toMatch(/Acetone\s+1 L\s+ADR: not known\n/);
  const sizeOf = (selector) =>
    page.$eval(selector, (element) => parseFloat(getComputedStyle(element).fontSize));
  expect(await sizeOf('.label .contents span')).toBeGreaterThan(await sizeOf('.hazard strong'));
});

test('labels name what a code stands for, tell each hazard once, and are all of one size', async () => {
  const list = [
    'Bottle,Contents,Volume (L),Hazard',
    'W-01,Caustic soda,2.5,corrosive',
    'W-02,Methanol,1,"flammable, toxic"',
    'W-03,Methanol,1,"Toxic, Flammable"',
    `W-04,Sludge,2.5,${'Harmful to aquatic life. '.repeat(16)}`,
  ];
  const page = await openWith(list.join('\n'), { beforeLoad: 'window.print = () => {}' });
  await shows(page, '#status', '3 containers');
  await page.click('#print-labels');
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 700, height: 900 });
  const [soda, methanol] = await page.locator('.label').allInnerTexts();
  expect(soda).toMatch(/W-01 · Caustic soda\s+2.5 L\s+Hazard: corrosive\s*$/);
  expect(methanol.match(/toxic/gi)).toHaveLength(1);
  const heights = await page.$$eval('.label', (cards) => cards.map((card) => card.offsetHeight));
  expect(heights).toEqual(Array(3).fill(heights[0]));
  expect(await page.$eval('.label:last-child', (card) => card.scrollHeight)).toBe(heights[0]);
});

test('shows the columns that the user picks beside the names, over a reload too', async () => {
  const list =
    'Bottle,Contents,Owner,Volume (L)\nW-01,Bleach,Ann,1\nW-02,Lye,Bob,1\nW-03,Lye,Bob,2.5';
  const page = await openWith(list);
  await shows(page, '#plan', 'W-01 Contents: Bleach');
  expect(await column(page, 'B').inputValue()).toBe('shown');

  await column(page, 'C').selectOption('Show');
  await shows(page, '#plan', 'W-01 Contents: Bleach Owner: Ann');
  await column(page, 'A').selectOption('Show');
  await page.reload();
  await shows(page, '#plan', 'Bottle: W-01');
  await column(page, 'B').selectOption('Name');
  await shows(page, '#plan', 'Bleach Bottle: W-01 Owner: Ann');
  const [, ...args] = (await page.textContent('#command')).split(' ');
  const { stdout } = twofill([...args, '--format', 'csv'], {
    cwd: folderWith({ 'table.txt': list }),
  });
  expect(stdout).toContain(',Bleach,1,Ann,W-01\n');
  expect(await download(page, '#save-csv')).toBe(stdout);
});

test('to show a column of hazards does not let them mix', async () => {
  const page = await openWith('Name,Volume (L),Hazard\nLye,1,base\nVinegar,1,acid');
  await shows(page, '#status', '2 containers');
  await column(page, 'C').selectOption('Show');
  await shows(page, '#plan', 'Lye Hazard: base');
  await shows(page, '#status', '2 containers');
});

test('combines rows on request, over a reload too, but not those of another file', async () => {
  const page = await openWith('Acetone 0.4 L\n'.repeat(6));
  const press = (name) => page.getByRole('button', { name }).click();
  await shows(page, '#status', '3 containers');
  expect(await page.textContent('#notes')).not.toContain('--combine');
  await press('Combine rows');
  await shows(page, '#plan', 'Acetone From: rows 1-6');
  await page.reload();
  await shows(page, '#status', '1 container of');
  await press('Keep rows separate');
  await shows(page, '#status', '3 containers');

  await press('Combine rows');
  await shows(page, '#status', '1 container of');
  await pick(page, 'other.txt', 'Gin 0.5 L\n'.repeat(4));
  await shows(page, '#combining', 'The rows of "Gin" could be combined');
  await shows(page, '#status', '2 containers');
});

test('combines bottles by their contents with one button, and a bottle stays alone', async () => {
  const page = await openWith(
    'Bottle,Contents,Volume (L)\nW-1,Lye,1\nW-2,Lye,0.5\nW-3,Lye,0.25\nW-4,Lye,0.1',
  );
  await page.getByRole('button', { name: 'Keep alone: W-2' }).click();
  await shows(page, '#status', '3 containers');
  await page.getByRole('button', { name: 'Combine rows' }).click();
  await shows(page, '#plan', 'Lye (1) Bottle: W-1, W-3, W-4');
  await shows(page, '#plan', 'Lye (2) Bottle: W-2kept alone');
  expect(await column(page, 'B').inputValue()).toBe('name');
  await page.getByRole('button', { name: 'Undo keeping Lye (2) alone' }).click();
  await shows(page, '#plan', 'Lye Bottle: W-1, W-2, W-3, W-4');
});

test('keeps a row alone through combining, and a combined substance whole', async () => {
  const list = 'Oil 0.1 L\nOil 0.2 L\nOil 0.4 L\nGin 0.5 L\nGin 0.6 L';
  const page = await openWith(list);
  const press = (name) => page.getByRole('button', { name }).click();
  await page.locator('#plan button[aria-label^="Keep alone: Oil"]').first().click();
  await shows(page, '#alone', 'Oil (');
  await press('Combine rows');
  await shows(page, '#status', '2 containers');
  await press('Keep alone: Gin');
  await shows(page, '#status', '3 containers');

  const command = await page.textContent('#command');
  expect(command).toMatch(/--keep-alone 'row \d' --keep-alone Gin --combine/);
  const cwd = folderWith({ 'table.txt': list });
  const { stdout } = run(
    'sh',
    ['-c', `${command.replace('twofill', `node ${COMMAND}`)} --format csv`],
    { cwd },
  );
  expect(await download(page, '#save-csv')).toBe(stdout);
  await press('Undo keeping Gin alone');
  await shows(page, '#status', '2 containers');
});

test('takes three actions: paste, give the capacity, print', async () => {
  const page = await open({ viewport: { width: 1366, height: 650 } });
  await page.click('#text');
  await paste(page, STOCK);
  await shows(page, '#status', 'Now give the capacity');
  expect(await page.textContent('#capacity-unit')).toBe('mL');
  await page.keyboard.type('2.5');
  await shows(page, '#messages .warning', 'A unit may be missing');
  await page.keyboard.type(' L');
  await shows(page, '#status', 'containers of 2500 mL');
  await shows(page, '#classes', 'Kept apart by "Hazard class"');
  await shows(page, '#messages', 'twofill does not know what reacts');
  expect(await page.textContent('#capacity-unit')).toBe('');
  for (const part of ['#print', '#plan tbody', '#grid tbody tr']) {
    expect((await page.locator(part).first().boundingBox()).y).toBeLessThan(600);
  }
  await page.getByRole('button', { name: 'Let them mix' }).click();
  await shows(page, '#classes .warning', 'Not kept apart');
  await expect.poll(() => page.locator('#plan .class').count()).toBe(0);
});

test('sets the tab stops of the box just past its widest cell', async () => {
  const page = await openWith(
    'A title that is wider than any cell\t\nOil\t1\nPhosphate-buffered saline\t2',
  );
  const stop = await page.$eval('#text', (box) => parseFloat(getComputedStyle(box).tabSize));
  await shows(page, '#plan', 'Phosphate');
  const name = await page.locator('#plan .name', { hasText: 'Phosphate' }).boundingBox();
  expect(Math.abs(stop - name.width)).toBeLessThan(15);
});

test.each([
  ['Flour 2 kg\nSalt 1 kg', 'such as 5', 'kg'],
  ['Flour 2 kg\nSalt 100 g', 'such as 5 kg', ''],
])('for %j the capacity has the hint %j, beside %j', async (list, hint, unit) => {
  const page = await open();
  await page.fill('#text', list);
  await shows(page, '#status', 'Now give the capacity');
  expect(await page.getAttribute('#capacity', 'placeholder')).toBe(hint);
  expect(await page.textContent('#capacity-unit')).toBe(unit);
});

test("a paste goes into a text that is the user's own", async () => {
  const page = await openWith('a,1\n');
  await page.press('#text', 'Control+End');
  await paste(page, 'b,1');
  await shows(page, '#notes', 'Read 2 substances');
});

test('a line that is pasted at the end of an example joins it', async () => {
  const page = await open();
  await page.click('#example-table');
  const text = await page.inputValue('#text');
  await page.press('#text', 'Control+End');
  await paste(page, 'Brine,1');
  await expect.poll(() => page.inputValue('#text')).toBe(`${text}Brine,1`);
});

test('an untick and a text outlast what the keyboard does to the box', async () => {
  const list = 'Flour 12 kg\nSugar 7 kg\nButter 3 kg';
  const page = await openWith(list);
  await row(page, 2).uncheck();
  await page.focus('#text');
  for (const key of ['Control+Home', 'ArrowDown', 'Shift+ArrowDown', 'Delete']) {
    await page.keyboard.press(key);
  }
  await shows(page, '#notes', 'Read 2 substances, 15 kg in all, from rows 1-2');
  await page.keyboard.press('Control+z');
  await shows(page, '#choices', 'Left out: Sugar, 7 kg (row 2)');
  expect(await page.locator('#restore').isVisible()).toBe(false);

  await page.keyboard.press('Control+a');
  await paste(page, list.replace('7', '20'));
  await shows(page, '#choices', 'Left out: Sugar, 20 kg (row 2)');
  expect((await sheetsOf(page, 'A4'))[0]).toContain('Left out: Sugar, 20 kg (row 2)');
  await page.click('#restore');
  expect(await page.inputValue('#text')).toBe(list);
});

test('a long paste is opened like a file, with the text around it', async () => {
  const page = await openWith('a,1\n');
  await page.press('#text', 'Control+End');
  await paste(page, 'b,1\n'.repeat(5000));
  await shows(page, '#notes', 'Read 5001 substances');
  expect(await page.inputValue('#text')).toBe('a,1\n');
});

test('plans cells pasted from a spreadsheet, by keyboard alone', async () => {
  const page = await open();
  await paste(page, 'Oil\t0,1\r\nWater\t0,2\r\n');
  await page.keyboard.type('0.3\n');
  await shows(page, '#status', '1 container of 0.3, proven the fewest possible');
  await tabTo(page, 'row-2');
  await page.keyboard.press('Space');
  await shows(page, '#notes', 'Read 1 substance');
  expect(await focusedId(page)).toBe('row-2');
  await page.keyboard.press('Tab');
  expect(await page.locator('#picture svg').count()).toBe(0);
  await page.keyboard.press('Enter');
  await tabTo(page, 'step');
  await page.keyboard.press('ArrowLeft');
  await shows(page, '#step-description', 'Nothing is poured yet');
});

test('downloads what the command prints', async () => {
  const page = await open();
  await page.click('#example-table');
  await shows(page, '#status', '10 containers');
  for (const format of ['csv', 'svg']) {
    const { stdout } = twofill([
      'plan',
      example('lab.csv'),
      '--capacity',
      '2.5',
      '--keep-apart',
      'Hazard',
      '--format',
      format,
    ]);
    expect(await download(page, `#save-${format}`)).toBe(stdout);
  }
  expect(await page.locator('.tools button').allTextContents()).toContain('Excel');
  await page.setInputFiles('#file', example('sample1.in'));
  await shows(page, '#status', 'TAK: 5 containers used');
  expect(await download(page, '#save-answer')).toBe(SAMPLE_ANSWER);
  expect(await page.innerText('#answer-start')).toBe(SAMPLE_ANSWER.trimEnd());
  expect(await download(page, '#save-svg')).toBe(read('docs/sample1.svg'));
  await page.setInputFiles('#file', example('sample2.in'));
  await shows(page, '#status', 'NIE');
  expect(await download(page, '#save-answer')).toBe('NIE\n');
  expect(await page.innerText('#answer-start')).toBe('NIE');
  await page.click('#example-table');
  await shows(page, '#status', '10 containers');
  expect(await page.locator('#judges-answer').isVisible()).toBe(false);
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
  const table = 'a\t2\nb\t1,500';
  const page = await openWith(table);
  await shows(page, '#findings', 'Row 2: "1,500" could be 1500 or 1.5');
  expect(await page.locator('td.doubt').allTextContents()).toEqual(['?1,500']);
  expect(await page.textContent('#findings')).not.toContain('--');
  expect(await page.inputValue('#text')).toBe(table);
  expect(await page.locator('#result').isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Decimal comma' }).click();
  await shows(page, '#status', '2 containers of');
  expect(await page.textContent('#findings')).toBe('');
  expect(await page.textContent('#command')).toContain('--decimal comma');

  await page.fill('#text', 'a\t2\nc\t2,500\nd\t1,250');
  await shows(page, '#figures', '5.75 in all');
  await page.getByRole('button', { name: 'Undo: The decimal mark is a comma.' }).click();
  await shows(page, '#findings', '"2,500" could be 2500 or 2.5');
});

test('marks a warning in its cell, and has a button for the other reading', async () => {
  const page = await openWith('Name,Needed (L),Available (L)\nOil,5,2\nBottle size,,1');
  await shows(page, '#notes', 'Read 1 substance, 2 L in all');
  expect(await page.locator('td.warning').allTextContents()).toEqual(['!Available (L)', '!1']);
  expect(await page.textContent('#findings')).not.toContain('--');
  await page.getByRole('button', { name: 'That is right' }).last().click();
  await expect.poll(() => page.locator('#findings li').count()).toBe(1);
  await page.getByRole('button', { name: 'Take the amounts from "Needed (L)"' }).click();
  await shows(page, '#notes', 'Read 1 substance, 5 L in all');
  expect(await page.textContent('#findings')).toBe('');
});

test('warns of a guessed encoding, and has a button for another', async () => {
  const page = await openWith('');
  await pick(page, 'a.csv', Buffer.from('c2eee4e02c33', 'hex'));
  await shows(page, '#plan', 'Вода');
  await page.getByRole('button', { name: 'Read it as windows-1253' }).click();
  await shows(page, '#plan', 'Βξδΰ');
  expect(await page.textContent('#findings')).toBe('');
});

test('names its own field for an encoding, and shows that field', async () => {
  const page = await openWith('');
  await pick(page, 'a.csv', Buffer.from('c396c3a9e92c33', 'hex'));
  await shows(page, '#error', 'name its encoding with “File encoding”');
  await page.fill('#encoding', 'windows-1252');
  await shows(page, '#plan', 'Ã–Ã©é');
});

test('a sheet, a column and rows are chosen by pointing, and the command repeats it', async () => {
  const page = await open();
  const june = [['Name', 'North', 'South'], ['Oil', 9, 1.125], ['Gin', 8, 2], [], ['Jug', 7, 3]];
  const bytes = editedWorkbook(
    { May: [['a', 1]], "June's": june, Old: [['b', 1]] },
    { 'xl/workbook.xml': (xml) => xml.replace('name="Old"', '$& state="hidden"') },
  );
  await pick(page, 'my stock.xlsx', bytes);
  await shows(page, '#findings', 'The amounts could be on sheet');
  expect(await page.locator('#sheet option').allTextContents()).toEqual([
    'May',
    "June's",
    'Old (hidden)',
  ]);
  await page.fill('#capacity', '2.5');
  await page.getByRole('combobox', { name: 'Sheet' }).selectOption("June's");
  await shows(page, '#findings', 'the amounts could be in column B');
  await column(page, 'C').selectOption('Amount');
  await shows(page, '#notes', 'Read 3 substances, 6.125 in all');
  await row(page, 5).uncheck();
  await shows(page, '#notes', 'Read 2 substances, 3.125 in all');
  expect(await page.locator('#grid .read-as').allTextContents()).toEqual([
    'header',
    '1.125',
    '2',
    'skipped',
  ]);

  await shows(page, '#choices', 'Left out: Jug, 3 (row 5)');
  await page.click('#command-line summary');
  await page.click('#copy');
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const cwd = folderWith({ 'my stock.xlsx': bytes });
  const { stdout } = run(
    'sh',
    ['-c', `twofill() { "$0" "$@"; }; ${command} --format csv`, COMMAND],
    { cwd },
  );
  expect(stdout).toBe(await download(page, '#save-csv'));

  await pick(page, 'other.csv', 'Name,North,South\na,1,2');
  await shows(page, '#findings', 'the amounts could be in column B');
});

test('an untick stays with its line, and passes to no other', async () => {
  const page = await openWith('name,amount\na,1\nb,1\nc,1');
  await shows(page, '#notes', 'Read 3 substances');
  await row(page, 4).uncheck();
  await shows(page, '#choices', 'Left out: c, 1 (row 4)');
  await page.fill('#text', 'name,amount\nc,1\nb,1\na,1\nd,1');
  await shows(page, '#choices', 'Left out: c, 1 (row 2)');
  await page.fill('#text', 'name,amount\nx,1\ny,1');
  await shows(page, '#notes', 'Read 2 substances');

  await row(page, 2).uncheck();
  await row(page, 3).uncheck();
  await shows(page, '#findings', 'No row is ticked');
  await page.click('#reset');
  await shows(page, '#notes', 'Read 2 substances');
});

test('once classes were asked for, no plan mixes them until the user says so', async () => {
  const page = await openWith('name,amount,kind\na,1,x\nb,1,y');
  await shows(page, '#status', '1 container of');
  await column(page, 'C').selectOption('Keep apart');
  await shows(page, '#status', '2 containers of');
  const losses = [
    () => page.fill('#text', 'name,amount,sort\na,1,x\nb,1,y'),
    () => page.fill('#text', 'name,amount\nc,1\nd,1'),
    () => pick(page, 'other.csv', 'name,amount\ne,1\nf,1'),
  ];
  for (const lose of losses) {
    await page.fill('#text', '');
    await shows(page, '#list-name', 'Example');
    await lose();
    await shows(page, '#findings', 'does not have the column "kind"');
    expect(await page.locator('#plan').isVisible()).toBe(false);
  }
  await page.getByRole('button', { name: 'Go on without that column' }).click();
  await shows(page, '#status', '1 container of');
  await shows(
    page,
    '#classes',
    'You chose to keep apart by "kind", but this list has no such column',
  );
  await pick(page, 'next.csv', 'name,amount,kind\ne,1,x\nf,1,y');
  await shows(page, '#status', '2 containers of');
});

test('a substance is kept alone in a list that comes back, and listed where it is missing', async () => {
  const page = await openWith('LYE 1 L\nVinegar 1 L');
  await shows(page, '#status', '1 container of');
  await page.fill('#text', 'Acid 1 L\nLye 0.5 L');
  await shows(page, '#plan', 'Acid');
  await page.getByRole('button', { name: 'Keep alone: Lye' }).click();
  await page.click('#restore');
  await shows(page, '#plan', 'LYEkept alone');

  await page.fill('#text', 'Soda lye 1 L\nAcid 2 L');
  await shows(page, '#plan', 'Soda lye');
  const unmet = 'You chose to keep "Lye" alone, but this list has no such substance.';
  await shows(page, '#alone', unmet);
  expect((await sheetsOf(page, 'A4'))[0]).toContain(unmet);
  await page.getByRole('button', { name: 'Undo keeping Lye alone' }).click();
  await expect.poll(() => page.locator('#alone').isVisible()).toBe(false);
});

test('names the columns in which a pair differs, on paper too, and keeps any apart', async () => {
  const others = Array.from({ length: 9 }, (_, column) => `Tag ${'ABCDEFGHI'[column]}`);
  const rows = ['a,1,happo', 'b,1,emäs'].map((row) => [row, ...others.map(() => row[0])]);
  const page = await openWith([['Name,Volume (L),Vaara', ...others], ...rows].join('\n'));
  await shows(page, '#differences', 'share a container differ in "Vaara", "Tag A",');
  expect((await sheetsOf(page, 'A4'))[0]).toMatch(
    /differ in "Vaara", [^]*"Tag\sG"\sand\s2\smore\./,
  );
  await page.getByText('2 more', { exact: true }).click();
  await page.getByRole('button', { name: 'Keep apart by "Tag I"' }).click();
  await shows(page, '#status', '2 containers');
  await shows(page, '#command', "--keep-apart 'Tag I'");
  expect(await page.locator('#differences').isVisible()).toBe(false);
});

test('marks the pairs that keeping alone has made, until something else changes', async () => {
  const page = await openWith('a 1 L\nb 1.5 L\nc 0.5 L\nd 2 L\ne 0.2 L');
  const pairs = (selector) =>
    page.$$eval(`#plan tbody${selector}:has(button)`, (containers) =>
      containers.map((one) =>
        [...one.querySelectorAll('.name')]
          .map((name) => name.textContent)
          .sort()
          .join(''),
      ),
    );
  await shows(page, '#status', '3 containers of 2.5 L');
  const before = await pairs('');
  expect(await pairs(':has(mark)')).toEqual([]);
  await page.locator('#plan button').first().click();
  await shows(page, '#new-pairs', 'new since the plan before, and marked');
  expect(await pairs(':has(mark)')).toEqual(
    (await pairs('')).filter((pair) => !before.includes(pair)),
  );
  await page.fill('#capacity', '3');
  await shows(page, '#status', 'containers of 3 L');
  expect([await pairs(':has(mark)'), await page.textContent('#new-pairs')]).toEqual([[], '']);
});

test('asks what a yes means where the heading does not say, and tells what it was told', async () => {
  const page = await openWith('Name,Volume (L),Mix?\na,1,no\nb,1,no\nc,1,yes\nd,1,yes');
  await page.getByRole('button', { name: 'A yes means that it may mix' }).click();
  await shows(page, '#messages', 'A substance may mix if it has a yes');
  await shows(page, '#figures', 'Kept alone, as asked: "a" and "b".');
  await shows(page, '#command', '--yes-means mix');
});

test('rows with the same doubt share one message and one button', async () => {
  const page = await openWith('name,amount\na,1\nb,\nc,1\nd,\ne,');
  await shows(page, '#findings', 'the amount of "b" is blank. The same goes for "d" and "e".');
  expect(await page.locator('td.doubt').count()).toBe(3);
  expect(await page.locator('#findings button').allTextContents()).toEqual([
    'Go to row 3',
    'Leave out "b", "d" and "e"',
  ]);
  await page.getByRole('button', { name: 'Leave out' }).click();
  await shows(page, '#notes', 'Left out rows 3,5-6 ("b", "d" and "e")');
});

test("a workbook's bad cell is corrected as text, and the plan goes back as a workbook", async () => {
  const page = await openWith('');
  const sum = { xml: '><f>SUM(B2:B3)</f><v>1.125</v>' };
  const rows = [
    ['Name', 'Volume (L)'],
    ['Oil', 1.125],
    ['Gin', 'two'],
    ['Liquids', sum],
  ];
  await pick(page, 'stock.xlsx', workbook({ A: rows }));
  await shows(page, '#findings', '"two"');
  await page.click('#edit-file');
  await expect.poll(() => page.inputValue('#text')).toContain('Gin\ttwo');
  await page.fill('#text', (await page.inputValue('#text')).replace('two', '2'));
  await shows(page, '#notes', 'Read 2 substances, 3.125 L in all');
  await shows(page, '#choices', 'Left out: Liquids, 1.125 L (row 4)');

  const [file] = await Promise.all([page.waitForEvent('download'), page.click('#save-xlsx')]);
  const preview = async (...flags) => twofill(['plan', await file.path(), '--preview', ...flags]);
  expect((await preview()).stdout).toMatch(/Oil +1.125/);
  expect((await preview('--sheet', 'Summary')).stdout).toContain('Left out row 4 ("Liquids")');
});

test('a text file can be edited, and the text that it replaced comes back', async () => {
  const page = await openWith('mine,1');
  await pick(page, 'stock.csv', 'a,1\nb,x');
  await shows(page, '#findings', 'Row 2');
  await page.click('#edit-file');
  await expect.poll(() => page.inputValue('#text')).toBe('a,1\nb,x');
  await page.click('#restore');
  expect(await page.inputValue('#text')).toBe('mine,1');
});

test('a long table shows its ends and its doubt, and more on request', async () => {
  const page = await openWith('');
  const lines = Array.from(
    { length: 100_000 },
    (_, index) => `s${index},${index === 69_999 ? 'x' : 1}`,
  );
  await pick(page, 'long.csv', lines.join('\n'));
  await shows(page, '#findings', 'Row 70000');
  expect(await page.getByRole('checkbox').count()).toBe(40 + 3 + 10);
  await page.getByRole('button', { name: 'Show more' }).first().click();
  await row(page, 200).uncheck();
  await shows(page, '#command', '--rows 1-199,201-100000');
  await row(page, 70_000).click({ modifiers: ['Shift'] });
  await shows(page, '#command', '--rows 1-199,70001-100000');
});

test('plans a file as it was when it was opened, and refuses one that is too large', async () => {
  const page = await openWith('');
  const cwd = folderWith({ 'a.csv': 'a,1', 'huge.csv': '' });
  await page.setInputFiles('#file', join(cwd, 'a.csv'));
  await shows(page, '#status', '1 container of 2.5');
  writeFileSync(join(cwd, 'a.csv'), 'a,100');
  await page.fill('#capacity', '3');
  await shows(page, '#status', '1 container of 3');

  truncateSync(join(cwd, 'huge.csv'), 65 * 2 ** 20);
  await page.setInputFiles('#file', join(cwd, 'huge.csv'));
  await shows(page, '#error', 'huge.csv: The file is over the limit of 64 MiB');
  expect(await page.textContent('#file-name')).toBe('a.csv');
});

test('follows a change of width that comes while it is drawing', async () => {
  const page = await open();
  await page.click('#pictures summary');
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
  const name = '<img src=x onerror=alert(1)>';
  const page = await openWith(`${name},1`);
  await shows(page, '#plan', name);
  await page.click('#pictures summary');
  for (const place of ['#picture', '#step-description', '#grid']) await shows(page, place, name);
  await page.fill('#text', `${name},-1`);
  await shows(page, '#findings', name);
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
  // The page must draw a frame while the solving is under way.
  const meanwhile = await page.evaluate(async (dataTransfer) => {
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    const status = document.getElementById('status');
    while (status.textContent.startsWith('6 containers')) await new Promise(requestAnimationFrame);
    return status.textContent;
  }, dataTransfer);
  expect(meanwhile).toBe('Planning…');
  await shows(page, '#status', '1000000 containers used');
  await shows(page, '#picture', 'This is a summary');
  await shows(page, '#answer-caption', 'the first 8 of 1000001 lines');
  expect((await download(page, '#save-answer')) === twofill(['big.in'], { cwd }).stdout).toBe(true);
});

test('finds the capacity for a count, and has a button for each thing that would do', async () => {
  const page = await open();
  const press = (name) => page.getByRole('button', { name }).press('Enter');
  await page.click('#example-table');
  await page.fill('#capacity', '');
  await page.fill('#count', '12');
  await shows(page, '#status', 'proven the least capacity');

  await page.fill('#count', '2');
  await shows(page, '#error', 'Does not fit in 2 containers of any capacity');
  await press('Use 7 containers');
  await shows(page, '#status', '7 containers of');
  expect(await page.evaluate(() => document.activeElement.id)).toBe('status');
  expect(await page.locator('#other-goals').isVisible()).toBe(false);

  await page.fill('#capacity', '2 L');
  await press('Use a capacity of');
  await shows(page, '#status', '7 containers of');
  expect(await page.inputValue('#capacity')).toMatch(/^[3-9][.\d]* L$/);
});

test('stops a search that is undecided, and one for the capacity', async () => {
  const page = await open();
  await page.click('#more summary');
  await page.fill('#time-limit', '1000');
  await page.fill('#count', '16');
  await page.fill('#text', HARD.amounts.join('\n'));
  await shows(page, '#status', 'Searching: a capacity of 1001 so far');
  await page.click('#stop');
  await shows(page, '#status', '16 containers of 1001, not proven the least capacity');

  await page.fill('#capacity', String(HARD.capacity));
  await shows(page, '#status', 'Searching: 17');
  await page.click('#stop');
  await page.getByRole('button', { name: 'Take the best plan found: 17 containers' }).click();
  await shows(page, '#status', '17 containers of 1000');
});

test('stops a long search, and shows the best plan so far', async () => {
  const page = await open();
  await page.click('#more summary');
  await page.fill('#time-limit', '1000');
  await page.fill('#capacity', String(HARD.capacity));
  await page.fill('#text', HARD.amounts.join('\n') + '\n0'.repeat(60));
  await shows(page, '#status', 'Searching: 17');
  await page.click('#stop');
  await shows(page, '#status', '17 containers of 1000, not proven the fewest');
  expect(await page.locator('#plan tbody').count()).toBe(17);
  expect(await page.locator('#stop').isVisible()).toBe(false);

  await page.getByRole('button', { name: 'Show more' }).click();
  await row(page, 45).waitFor();
  expect(await page.textContent('#status')).toContain('17 containers');
});

test('prints a bench sheet, with 15 substances on one page', async () => {
  const page = await openWith(`Stock of May\n${STOCK}`);
  await page.fill('#capacity', '2.5 L');
  await shows(page, '#status', 'containers of 2500 mL');
  await page.emulateMedia({ media: 'print' });
  const visible = (...parts) =>
    Promise.all(parts.map((id) => page.locator(id).first().isVisible()));
  expect(await visible('#form', '#grid', '#step', '#print', '#notes')).not.toContain(true);
  expect(await visible('#list-name', '#date', '#sheet-caution', 'td.tick', '.bar')).not.toContain(
    false,
  );
  expect(await page.textContent('#list-name')).toBe('Stock of May');
  expect(await sheetsOf(page, 'Letter')).toHaveLength(1);
});

test.each(['A4', 'Letter'])(
  'every sheet of %s has the title, the caution and its number',
  async (format) => {
    const hazard = 'Flammable liquid, which causes serious eye irritation and may cause drowsiness';
    const rows = Array.from({ length: 100 }, (_, index) => `Solvent ${index}\t1\t${hazard}`);
    const page = await openWith(['Name\tVolume (L)\tHazard', ...rows].join('\n'));
    await shows(page, '#status', '50 containers');
    const sheets = await sheetsOf(page, format);
    expect(sheets.length).toSatisfy((count) => count > 1 && count <= 5);
    for (const [index, sheet] of sheets.entries()) {
      expect(sheet).toMatch(
        /^Pouring plan.*20\d\d\s+Caution: twofill does not know[^]*Class: Flammable/,
      );
      expect(sheet).toContain(`Page ${index + 1} of ${sheets.length}`);
    }
  },
);

test('every sheet of labels says that there are more containers, and still holds ten', async () => {
  const page = await openWith('Oil 7507.5 L', { beforeLoad: 'window.print = () => {}' });
  const limit = 'Only the first 1000 of 3003 containers';
  await shows(page, '#limit', limit);
  await page.click('#print-labels');
  const sheets = await sheetsOf(page, 'Letter');
  expect(sheets.map((sheet) => sheet.includes(limit))).toEqual(Array(100).fill(true));
});

test('prints no plan that an edit has outdated', async () => {
  const page = await open();
  await page.emulateMedia({ media: 'print' });
  const isShown = await page.evaluate(() => {
    document.getElementById('text').dispatchEvent(new Event('input', { bubbles: true }));
    return document.getElementById('plan').checkVisibility();
  });
  expect(isShown).toBe(false);
});

test('every kind of warning stands above the headline', async () => {
  const page = await openWith('Name,Volume,Hazard\nOil,2500,a\nGin,3000,b\nTotal,9,', PHONE);
  await page.getByRole('button', { name: 'Let them mix' }).click();
  await shows(page, '#classes .warning', 'Not kept apart');
  await shows(page, '#status', 'proven the fewest');
  const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;
  for (const list of ['#findings', '#messages', '#classes']) {
    expect(await topOf(`${list} .warning`)).toBeLessThan(await topOf('#status'));
  }
});

test('a warning about a typed line takes the user to that line', async () => {
  const lines = Array.from({ length: 40 }, (_, index) => `Oil ${'i'.repeat(index + 1)} 2 L`);
  lines[29] = 'Gin 1 L and a half';
  const page = await openWith(lines.join('\n'), PHONE);
  await page.getByRole('button', { name: 'Go to row 30' }).click();
  expect((await page.locator('#text').boundingBox()).y).toBeGreaterThanOrEqual(0);
  const place = await page.$eval('#text', (box) => (30 / 40) * box.scrollHeight - box.scrollTop);
  expect(place).toSatisfy((pixels) => pixels > 20 && pixels < 140);
  await page.keyboard.type('Gin 3 L');
  expect(await page.inputValue('#text')).toBe(lines.with(29, 'Gin 3 L').join('\n'));
});

test('on a phone, no amount parts from its unit and no word breaks that has room', async () => {
  const list = 'Name,Volume (mL),Class\nDichlorodifluoromethane solution,12345.678,corrosive';
  const page = await openWith(list, { viewport: { width: 375, height: 700 } });
  await page.fill('#capacity', '20 L');
  await shows(page, '#status', '1 container of');
  await shows(page, '#plan', '12345.678 mL');
  await shows(page, '#status', 'of 20000 mL');
  const linesOf = (selector, length) =>
    page.$eval(
      selector,
      (cell, length) => {
        const range = document.createRange();
        range.setStart(cell.lastChild, 0);
        range.setEnd(cell.lastChild, length);
        return range.getClientRects().length;
      },
      length,
    );
  expect(await linesOf('#plan .name > span', 'Dichlorodifluoromethane'.length)).toBe(1);
  expect(await linesOf('#plan td.number', '12345.678 mL'.length)).toBe(1);
});

test('on a phone, neither a long name nor a long class pushes anything out of sight', async () => {
  const list = `Name,Volume (L),Hazard\n${'Polyethylene'.repeat(8)},1,${'Flammable'.repeat(8)}`;
  const page = await openWith(list, PHONE);
  await shows(page, '#plan .class-heading', 'Class: Flammable');
  expect(await page.$eval('#plan', (plan) => plan.scrollWidth - plan.clientWidth)).toBe(0);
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
  await page.click('#example-table');
  await shows(page, '#status', '10 containers');
  await page.fill(
    '#text',
    'Name,Needed (L),Available (L),Hazard\na,5,2,toxic\nb,5,0.5,toxic\nthats all',
  );
  await shows(page, '#status', '1 container of');
  expect(await violations()).toEqual([]);
  await page.getByRole('button', { name: 'Keep alone: a' }).click();
  await shows(page, '#status', '2 containers of');
  expect(await violations()).toEqual([]);
  const wide = 'note;'.repeat(30);
  await page.fill('#text', `Stock\n${wide}name;amount\n${wide}a;1\n${wide}Total;1\n${wide}b;x`);
  await shows(page, '#findings', 'Row 5');
  expect(await violations()).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    width,
  );
});

test('plans the liquids of a stock list, says so on paper, and keeps that over a reload', async () => {
  const page = await openWith('Name,Size,Bottles\nGin,0.5 L,3\nBorax,500 g,1\nRum,1 L,\nAle,2 L,1');
  await page.getByRole('button', { name: 'A blank is one pack' }).click();
  await shows(page, '#findings', 'Plan only');
  await expect.poll(() => page.inputValue('#blankCount')).toBe('one');
  await expect.poll(() => page.textContent('#findings')).not.toContain('blank');
  await page.getByRole('button', { name: 'Plan only the 3 liquids' }).click();
  await shows(page, '#figures', '4.5 L in all');
  await page.reload();
  await shows(page, '#figures', '4.5 L in all');
  expect(await column(page, 'C').inputValue()).toBe('count');
  expect(await row(page, 3).isDisabled()).toBe(true);
  const [sheet] = await sheetsOf(page, 'A4');
  expect(sheet.replace(/\s+/g, ' ')).toMatch(
    /times the count in column C.*Left out 1 row whose unit/,
  );

  await page.getByRole('button', { name: /^Undo: Only the rows/ }).click();
  await shows(page, '#status', 'No plan yet');
});
