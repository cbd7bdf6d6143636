// Whose the choices are, and which texts are kept, when one list follows another.
import { beforeEach, expect, test } from 'vitest';
import { withoutSheet } from '../../src/web/work/files.js';
import { goingWithout, withAlone } from '../../src/web/work/mixingChoices.js';
import { hasTextToBringBack, withText } from '../../src/web/work/texts.js';
import { stubStorage } from '../support/storage.js';
import { tabWith } from '../support/tab.js';
import { editedWorkbook, workbook } from '../support/workbook.js';

beforeEach(() => void stubStorage());

const BAKING = 'Flour 12 kg\nSugar 7 kg\nButter 3 kg';
const asideOf = ({ work }) => work.setAside.map(({ text }) => text);
const rowsOf = (...names) => [['Name', 'Litres'], ...names.map((name) => [name, 1])];

test("an untick meets a new list in the box, and is listed with that list's amount", async () => {
  const tab = await tabWith(BAKING);
  await tab.tick(2, false);
  await tab.pasteOver('Sugar 20 kg\nRice 1 kg');
  expect([tab.poured, tab.listed]).toEqual([{ Rice: 1 }, ['Left out: Sugar, 20 kg (row 1).']]);
  await tab.tick(1, true);
  expect(tab.choices.ticks).toEqual([]);
  await tab.bringBack();
  expect(tab.listed).toEqual(['Left out: Sugar, 7 kg (row 2).']);
});

test.each([
  ['a paste of nearly the same text', 0, 99, `${BAKING}\nRice 1 kg`, true, [BAKING]],
  ['a paste over some lines', 12, 99, 'Rice 1 kg', true, [BAKING]],
  ['a key over all of it', 0, 99, 'R', false, [BAKING]],
  ['a paste of the same text', 0, 99, BAKING, true, []],
  ['a paste over a word', 0, 5, 'Rice', true, []],
  ['a paste at the end', 99, 99, '\nRice 1 kg', true, []],
  ['a cut of some lines', 12, 99, '', false, []],
])('after %s, the right texts are set aside', async (_, start, end, text, isByPaste, aside) => {
  const tab = await tabWith(BAKING);
  await tab.replace(start, end, text, isByPaste);
  expect(asideOf(tab)).toEqual(aside);
});

test('drafts of one line crowd out no text, but a paste over one line keeps that line', async () => {
  const tab = await tabWith(BAKING);
  for (const draft of ['Oil 2 L', 'Gin 3 L', '', 'Rum 1 L']) await tab.replace(0, 99, draft);
  expect(asideOf(tab)).toEqual([BAKING]);
  await tab.pasteOver('Ale 1 L');
  expect(asideOf(tab)).toEqual(['Rum 1 L', BAKING]);
});

test('goes round the texts from the one behind the file, and an example is none until it is edited', async () => {
  const tab = await tabWith('Oil 1 L');
  const showExample = () =>
    tab.planner.switchTo(withText(tab.work, { text: 'Ale 1 L', isExample: true }));
  expect(hasTextToBringBack(tab.work)).toBe(false);
  await showExample();
  await tab.pasteOver('Gin 1 L');
  await showExample();
  await tab.type(5, '2');
  await tab.open('a.csv', 'Rum,1');
  const texts = [];
  for (let presses = 0; presses < 4; presses++) {
    await tab.bringBack();
    texts.push(tab.text);
  }
  expect(texts).toEqual(['Ale 12 L', 'Gin 1 L', 'Oil 1 L', 'Ale 12 L']);
});

test('a long paste has the choices of the text that it replaces, and is set aside in its turn', async () => {
  const tab = await tabWith(BAKING);
  await tab.tick(2, false);
  await tab.open(undefined, 'Sugar 1 kg\nRice 2 kg\nSalt 3 kg');
  await tab.tick(2, false);
  await tab.open(undefined, 'Sugar 4 kg\nRice 5 kg\nSalt 6 kg');
  expect(tab.poured).toEqual({ Salt: 6 });
  expect(asideOf(tab)).toEqual(['Sugar 1 kg\nRice 2 kg\nSalt 3 kg']);
});

test("another file has the tab's choices and the capacity in the field, and no others", async () => {
  const tab = await tabWith('Oil,1\nLye,1\nGin,1', '7');
  await tab.tick(1, false);
  await tab.planner.choose((choices) => withAlone(choices, 'Lye'));
  await tab.open('a.csv', 'Oil,1\nLye,1');
  expect([tab.poured, tab.headline]).toEqual([
    { Oil: 1, Lye: 1 },
    expect.stringMatching(/^2 containers of 7/),
  ]);
});

test.each([
  ['pasted', (tab, text) => tab.pasteOver(text)],
  ['in a file of the same name', (tab, text) => tab.open('a.in', text)],
])("a capacity that is tried on one judge's input does not reach the next, %s", async (_, give) => {
  const tab = await tabWith('Oil 1 L');
  await give(tab, '2 5\n6\n6\n');
  await tab.giveCapacity('9');
  await tab.reload();
  expect(tab.headline).toMatch(/^TAK/);
  expect(tab.listed).toEqual([`The capacity is "9", in place of the input's k.`]);
  await give(tab, '2 5\n7\n6\n');
  expect([tab.headline, tab.listed]).toEqual([expect.stringMatching(/^NIE/), []]);
});

test('a text that replaces another is asked again what may mix, but an edited text is not', async () => {
  const tab = await tabWith('Name,Litres,Kind\na,1,x');
  await tab.giveRole(2, 'class');
  const list = 'Name,Litres,Mix?\na,1,yes\nb,1,no';
  await tab.pasteOver(list);
  await tab.planner.choose((choices) => ({
    ...goingWithout(choices, tab.state.table.lacking),
    notation: { yesMeans: 'mix', decimal: '.' },
  }));
  await tab.type(list.length, '\nc,1,no');
  expect(tab.findings).toEqual([]);
  await tab.pasteOver(list);
  expect(tab.findings).toEqual(['yesInDoubt', 'classesLost']);
  expect(tab.listed).toEqual(['The decimal mark is a point.']);
});

test('each sheet has its own choices and capacity, and to undo the sheet goes back to the guess', async () => {
  const hideJune = (xml) => xml.replace('name="June"', '$& state="hidden"');
  const sheets = { May: rowsOf('Oil', 'Gin'), June: rowsOf('Oil', 'Rum') };
  const tab = await tabWith('', '7');
  await tab.open('a.xlsx', editedWorkbook(sheets, { 'xl/workbook.xml': hideJune }));
  await tab.tick(2, false);
  await tab.planner.chooseSheet('June');
  await tab.giveCapacity('9');
  expect(tab.poured).toEqual({ Oil: 1, Rum: 1 });
  await tab.planner.switchTo(withoutSheet(tab.work));
  expect([tab.poured, tab.choices.sheet]).toEqual([{ Gin: 1 }, undefined]);
  expect(tab.headline).toContain('of 7 L');
});

test('the choice of a sheet waits while the file lacks that sheet', async () => {
  const both = workbook({ May: rowsOf('Oil'), June: rowsOf('Rum') });
  const tab = await tabWith('');
  await tab.open('a.xlsx', both);
  await tab.planner.chooseSheet('June');
  await tab.open('a.xlsx', workbook({ May: rowsOf('Oil') }));
  expect(tab.poured).toEqual({ Oil: 1 });
  await tab.open('a.xlsx', both);
  expect(tab.poured).toEqual({ Rum: 1 });
});
