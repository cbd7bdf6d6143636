import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAnotherList } from '../../src/web/work/anotherList.js';
import { NO_CHOICES, withAlone, withRole, withTicks } from '../../src/web/work/choices.js';
import { keysOf } from '../../src/web/worker/chosenClasses.js';
import { openFile } from '../../src/web/work/readFile.js';
import { readWithChoices } from '../../src/web/worker/readWithChoices.js';
import { loadWork, saveWork } from '../../src/web/work/savedWork.js';
import { sheetAsText } from '../../src/web/worker/sheetAsText.js';
import {
  listOf,
  NO_WORK,
  withChoices,
  withEdit,
  withFile,
  withInBox,
  withoutFile,
  withSheet,
  withText,
  withTextBack,
} from '../../src/web/work/work.js';
import { stubStorage } from '../support/storage.js';
import { editedWorkbook } from '../support/workbook.js';

/** Lists share their headings and one substance, so that a choice could pass to the wrong one. */
const rowsOf = (list) => [
  ['Name', 'North', 'South', 'Kind'],
  ['Water', 1, 2, 'x'],
  [`Oil of ${list}`, 3, 4, 'x'],
  [`Gin of ${list}`, 5, 6, 'y'],
];
const textOf = (list) => rowsOf(list).join('\n');

const TEXTS = ['a', 'b', 'c'].map(textOf);
const SHEETS = ['May', 'June'];
/** June is hidden, so that May is taken with no doubt. */
function bookOf(list) {
  const sheets = SHEETS.map((sheet) => [sheet, rowsOf(`${list} ${sheet}`)]);
  const hideJune = (xml) => xml.replace('name="June"', '$& state="hidden"');
  return editedWorkbook(Object.fromEntries(sheets), { 'xl/workbook.xml': hideJune });
}

const FILES = [
  { name: 'one.xlsx', bytes: bookOf('one') },
  { name: 'two.xlsx', bytes: bookOf('two') },
  { name: 'three.csv', bytes: textOf('three') },
  { name: undefined, bytes: textOf('a long paste') },
];
const pickFrom = (items, index) => items[index % items.length];

/** The page without its DOM. Each step is something that the user does. */
class Tab {
  work = NO_WORK;
  edits = 0;

  async change(work) {
    this.work = work;
    const input = work.file?.content ?? work.box.text;
    this.table = input ? await readWithChoices(input, this.choices) : undefined;
    if (this.table) this.work = withChoices(work, this.table.choices);
    saveWork(this.work);
  }

  get choices() {
    return listOf(this.work).choices;
  }

  /** Which list is shown, by what it says. */
  get list() {
    return this.table?.lines.map(({ content }) => content).join('\n');
  }

  /** What the choices come to. */
  get reading() {
    const { audited, keptAlone } = this.table;
    return { ...audited.options, sheet: audited.opened.tab?.name, keptAlone };
  }

  paste(index) {
    const text = pickFrom(TEXTS, index);
    const isOverText = !this.work.file && this.table;
    return this.change(isOverText ? withEdit(this.work, text) : withText(this.work, { text }));
  }

  clear() {
    if (!this.work.file) return this.change(withEdit(this.work, ''));
  }

  async open(index) {
    this.lastOpened = index;
    const { name, bytes } = pickFrom(FILES, index);
    const opened = await openFile(new Blob([bytes]), name);
    await this.change(withFile(this.work, name === 'two.xlsx' ? asTooLarge(opened) : opened));
  }

  close() {
    if (this.work.file) return this.change(withoutFile(this.work));
  }

  bringBack() {
    if (this.work.setAside.length > 0) return this.change(withTextBack(this.work));
  }

  goToSheet(index) {
    const from = this.table?.audited.opened.tab?.name;
    if (from) return this.change(withSheet(this.work, from, pickFrom(SHEETS, index)));
  }

  editAsText() {
    if (!this.table?.audited.opened.tab) return;
    const { text, choices } = sheetAsText(this.table.audited.reading, this.choices);
    const edited = `${text}\nRum ${++this.edits}\t7\t8\ty`;
    return this.change(withEdit(withInBox(this.work, { text, choices }), edited));
  }

  async reload() {
    this.work = loadWork();
    const { file } = this.work;
    await (file && !file.content ? this.open(this.lastOpened) : this.change(this.work));
  }

  choose(index) {
    if (!this.table) return;
    const { lines, substances, audited } = this.table;
    const columns = keysOf(audited.reading.sections[0]);
    const { choices } = this;
    const made = [
      withTicks(choices, lines, new Map([[2, false]])),
      withTicks(choices, lines, new Map([[3, false]])),
      withRole(choices, columns, 1, 'amount'),
      withRole(choices, columns, 2, 'amount'),
      withRole(choices, columns, 3, 'class'),
      withRole(choices, columns, 3, undefined),
      withAlone(choices, substances, 2, true),
      withAlone(choices, substances, 2, false),
      { ...choices, notation: { decimal: ',' } },
    ];
    return this.change(withChoices(this.work, pickFrom(made, index)));
  }
}

const asTooLarge = (opened) => ({ ...opened, copy: undefined });

test('a list that comes back has the choices that it left with', async () => {
  const moves = 'paste clear open close bringBack editAsText reload'.split(' ');
  const kinds = fc.oneof(
    { arbitrary: fc.constantFrom(...moves), weight: 3 },
    { arbitrary: fc.constantFrom('open', 'goToSheet', 'goToSheet'), weight: 2 },
    { arbitrary: fc.constant('choose'), weight: 3 },
  );
  const step = fc.tuple(kinds, fc.nat(35));
  const returnsBy = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 50 }), async (steps) => {
      stubStorage();
      const tab = new Tab();
      const leftWith = new Map();
      for (const [kind, index] of steps) {
        const { list } = tab;
        await tab[kind](index);
        if (kind === 'reload') expect(tab.list).toBe(list);
        if (!tab.table) continue;
        if (kind !== 'choose' && leftWith.has(tab.list)) {
          expect(tab.reading).toEqual(leftWith.get(tab.list));
          if (tab.list !== list && tab.reading.rows) returnsBy.add(kind);
        }
        leftWith.set(tab.list, tab.reading);
      }
    }),
    { numRuns: 40 },
  );
  expect([...returnsBy].sort()).toEqual(['bringBack', 'close', 'goToSheet', 'open', 'paste']);
});

const REQUESTS = {
  classes: [{ heading: 'Kind', texts: [] }],
  alone: [{ name: 'Lye', content: '1', isTicked: true }],
};
const CHOSEN = {
  ...REQUESTS,
  notation: { decimal: ',' },
  ticks: [{ name: 'Oil', content: 'Oil\t1', isTicked: false }],
  columns: [{ column: { heading: 'Hazard', texts: [] }, role: 'ignored' }],
  leaveToMix: ['Oil\tacid'],
};

const opening = async (work, name, text) => withFile(work, await openFile(new Blob([text]), name));
const chosenFile = async (name) => withChoices(await opening(NO_WORK, name, 'Oil,1'), CHOSEN);

test.each([
  ['another file', 'a.csv', (work) => opening(work, 'b.csv', 'Oil,1')],
  ['another long paste', undefined, (work) => opening(work, undefined, 'Oil,2')],
  ['another sheet', 'a.xlsx', (work) => withSheet(work, 'May', 'June')],
  ['a paste', 'a.csv', (work) => withText(work, { text: 'Oil,1' })],
  ['the empty box', 'a.csv', withoutFile],
])('%s starts with the requests, and with no other choice', async (_, name, switchList) => {
  const { choices } = listOf(await switchList(await chosenFile(name)));
  expect({ ...choices, sheet: undefined }).toEqual({ ...NO_CHOICES, ...REQUESTS });
});

test('a mended file keeps its choices, but not a notation that may no longer be its own', async () => {
  const twoSheets = withChoices(withSheet(await chosenFile('a.xlsx'), 'May', 'June'), CHOSEN);
  const { file } = await opening(twoSheets, 'a.xlsx', 'Oil,2');
  expect(file.choices).toEqual({ ...CHOSEN, notation: {} });
  expect(file.otherSheets).toEqual([{ ...CHOSEN, notation: {}, sheet: 'May' }]);
});

test('a paste over a text keeps what names its lines, but not its notation or its name', () => {
  const work = withChoices(withText(NO_WORK, { text: 'Oil,1', name: 'a.csv' }), CHOSEN);
  expect(withEdit(work, 'Oil,2\nGin,3')).toEqual({
    box: { text: 'Oil,2\nGin,3', choices: { ...CHOSEN, notation: {} } },
    setAside: [work.box],
    closed: [],
  });
});

test('goes round all the texts that were set aside, and an example is none until it is edited', () => {
  const example = { text: 'Ale 1', isExample: true };
  let work = withText(withText(NO_WORK, { text: 'Oil 1' }), example);
  work = withText(withText(work, { text: 'Gin 1' }), example);
  work = withEdit(work, 'Ale 12');
  const texts = [];
  for (let presses = 0; presses < 4; presses++) {
    work = withTextBack(work);
    texts.push(work.box.text);
  }
  expect(texts).toEqual(['Gin 1', 'Oil 1', 'Ale 12', 'Gin 1']);
});

test.each([
  ['Oil 2', 'Oil 25', false],
  ['Oils 2 L', 'Oil 2 L', false],
  ['Stock', 'Oil 2\nGin 1', false],
  ['Oil 2\nGin 1', 'Gin 1\nOil 300', false],
  ['Oil 2', 'Rum 25', true],
  ['Oil 2\nGin 1', '', true],
  ['Oil 2\nGin 1', 'Oil 2\nRum 1\nAle 3', true],
])('whether %j edited into %j is another list: %s', (before, after, expected) => {
  expect(isAnotherList(before, after)).toBe(expected);
});
