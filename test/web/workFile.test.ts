import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { withAlone } from '../../src/web/work/mixingChoices.js';
import { writeWorkFile } from '../../src/web/work/workFile.js';
import { read } from '../support/run.js';
import { stubStorage } from '../support/storage.js';
import { Tab, tabWith } from '../support/tab.js';
import { workbook } from '../support/workbook.js';

beforeEach(() => void stubStorage());

const CLEANERS = 'Bleach 1 L\nAmmonia 1 L\nSoap 1 L\nVinegar 7 L';
const SAVED = read('test/web/format5.twofill');

const keepAlone = (tab, name) => tab.planner.choose((choices) => withAlone(choices, name));

async function openInNewTab({ name, text }) {
  stubStorage();
  const tab = await new Tab().reload();
  await tab.open(name, text);
  return tab;
}

test("tomorrow has today's text, choices and capacity, and no other list of the tab", async () => {
  const today = await tabWith('Secret 1 L', '5');
  await today.pasteOver(CLEANERS);
  await today.tick(4, false);
  await keepAlone(today, 'Bleach');
  const saved = writeWorkFile(today.work);
  expect([saved.name, saved.text]).toEqual([
    'my work.twofill',
    expect.not.stringContaining('Secret'),
  ]);

  const tomorrow = await openInNewTab(saved);
  expect([tomorrow.text, tomorrow.state.outcome]).toEqual([CLEANERS, today.state.outcome]);
  await tomorrow.pasteOver('Ammonia 2 L\nBleach 2 L');
  expect(tomorrow.headline).toMatch(/^2 containers of 5 L/);
});

test('a workbook is saved whole, with the choices about each sheet', async () => {
  const rowsOf = (...names) => [['Name', 'Litres'], ...names.map((name) => [name, 1])];
  const today = await tabWith('');
  await today.open('stock.xlsx', workbook({ May: rowsOf('Oil', 'Gin'), June: rowsOf('Rum') }));
  await today.planner.chooseSheet('May');
  await today.tick(2, false);
  await today.planner.chooseSheet('June');
  const saved = writeWorkFile(today.work);
  expect(saved.name).toBe('stock.twofill');

  const tomorrow = await (await openInNewTab(saved)).reload();
  expect(tomorrow.work.file).toEqual(today.work.file);
  await tomorrow.planner.chooseSheet('May');
  expect(tomorrow.poured).toEqual({ Gin: 1 });
});

test('to open saved work sets the text aside, and ends no choice to keep alone', async () => {
  const tab = await tabWith('Soap 2 L');
  await keepAlone(tab, 'Soap');
  await tab.open('a.twofill', SAVED);
  expect(tab.choices.alone).toEqual([{ name: 'Soap' }, { name: 'Bleach' }]);
  await tab.bringBack();
  expect(tab.text).toBe('Soap 2 L');
});

test('a column that both the tab and the file keep apart is one choice', async () => {
  const tab = await tabWith('Name,Litres,Shelf\nOil,1,C\nGin,1,D');
  await tab.giveRole(2, 'class');
  await tab.open('a.twofill', SAVED);
  expect(tab.choices.classes).toEqual([{ heading: 'Shelf', texts: ['A', 'B'] }]);
});

const pretty = JSON.stringify(JSON.parse(SAVED), null, 2).replaceAll('\n', '\r\n');

test.each([
  ['as it was saved', 'a.twofill', SAVED],
  ['under another name', 'a.txt', SAVED],
  ['laid out by an editor', 'a.json', `\ufeff${pretty}`],
  ['in UTF-16', 'a.txt', Buffer.from(`\ufeff${SAVED}`, 'utf16le')],
])('opens a file of format 5 whole, %s', async (_, name, text) => {
  const tab = await openInNewTab({ name, text });
  expect(tab.poured).toEqual({ Bleach: 1.5, Ammonia: 1, Soap: 0.5, Spülmittel: 0.25 });
  expect(tab.headline).toMatch(/^3 containers of 5 L/);
  expect(tab.state.table.classes).toMatchObject([
    { option: 'Shelf', isKeptApart: true },
    { option: 'Hazard', isKeptApart: false },
  ]);
  expect(tab.listed).toEqual([
    'Left out: Vinegar, 7 L (row 5).',
    'The amounts are in column "Left (L)".',
    'The decimal mark is a comma.',
  ]);
});

test('a file that is cut short, or has any character changed, is refused and changes nothing', async () => {
  const tab = await tabWith(CLEANERS);
  const { work, outcome } = tab.state;
  const text = SAVED.trimEnd();
  const afterStart = fc.integer({ min: text.indexOf('"format"'), max: text.length - 1 });
  const damage = fc.oneof(
    fc.nat(text.length - 1).map((length) => text.slice(0, length)),
    afterStart.map((at) => text.slice(0, at) + (text[at] === '1' ? '2' : '1') + text.slice(at + 1)),
    fc.constantFrom('null', '[]', CLEANERS),
  );
  await fc.assert(
    fc.asyncProperty(damage, async (damaged) => {
      await tab.open('a.twofill', damaged);
      expect(tab.state.refusal).toMatch(/^a.twofill: This saved work is damaged/);
      expect(tab.work).toBe(work);
      expect(tab.state.outcome).toBe(outcome);
    }),
  );
});

test('says that a file is of a later release', async () => {
  const tab = await openInNewTab({ name: 'a.twofill', text: SAVED.replace(':5,', ':6,') });
  expect(tab.state.refusal).toMatch('saved by a later release');
});

test('a list that only mentions twofill is no saved work', async () => {
  const tab = await tabWith('');
  await tab.open('twofill.csv', '"twofill",1');
  expect(tab.poured).toEqual({ twofill: 1 });
});
