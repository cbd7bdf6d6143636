import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAnotherList } from '../../src/web/work/anotherList.js';
import { NO_CHOICES, withTicks } from '../../src/web/work/choices.js';
import { withRole, withRoleFromMenu } from '../../src/web/work/columnChoices.js';
import { withAlone, withoutAlone, withoutPicked } from '../../src/web/work/mixingChoices.js';
import { keysOf } from '../../src/web/worker/chosenClasses.js';
import { bytesOf, fileFrom } from '../../src/web/work/readFile.js';
import { readWithChoices } from '../../src/web/worker/readWithChoices.js';
import { loadWork, saveWork } from '../../src/web/work/savedWork.js';
import { sheetAsText } from '../../src/web/worker/sheetAsText.js';
import {
  choicesOf,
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
  /** What the user last chose about the column Kind and about Water, in whichever list. */
  parted = { isApart: false, isAlone: false };

  async change(work) {
    this.work = work;
    const input = work.file?.content ?? work.box.text;
    this.table = input ? await readWithChoices(input, this.choices) : undefined;
    if (this.table) this.work = withChoices(work, this.table.choices);
    saveWork(this.work);
  }

  get choices() {
    return choicesOf(this.work);
  }

  /** Which list is shown, by what it says. */
  get list() {
    return this.table?.lines.map(({ content }) => content).join('\n');
  }

  /** What the list's own choices come to. */
  get reading() {
    const { options, opened } = this.table.audited;
    return { ...options, sheet: opened.tab?.name, keepApart: undefined };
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
    const opened = fileFrom(bytesOf(bytes), name);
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

  async editAsText() {
    if (!this.table?.audited.opened.tab) return;
    const { text, choices } = await sheetAsText(this.table);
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
    const { lines, audited } = this.table;
    const columns = keysOf(audited.reading.sections[0]);
    const { choices } = this;
    const made = [
      withTicks(choices, lines, new Map([[2, false]])),
      withTicks(choices, lines, new Map([[3, false]])),
      withRole(choices, columns, 1, 'amount'),
      withRole(choices, columns, 2, 'amount'),
      withRoleFromMenu(choices, { columns }, 3, 'class'),
      withoutPicked(choices, choices.classes[0]),
      withAlone(choices, 'Water'),
      withoutAlone(choices, { name: 'Water' }),
      { ...choices, notation: { decimal: ',' } },
    ];
    const { classes, alone } = pickFrom(made, index);
    this.parted = { isApart: classes.length > 0, isAlone: alone.length > 0 };
    return this.change(withChoices(this.work, pickFrom(made, index)));
  }
}

const asTooLarge = (opened) => ({ ...opened, copy: undefined });

test('a list comes back with its own choices, and with what the tab keeps apart and alone', async () => {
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
        const { audited, keptAlone } = tab.table;
        const isApart = audited.options.keepApart !== undefined;
        expect({ isApart, isAlone: keptAlone.length > 0 }).toEqual(tab.parted);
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

const OF_TAB = {
  classes: [{ heading: 'Kind', texts: [] }],
  alone: [{ name: 'Lye' }],
};
const OF_LIST = {
  notation: { decimal: ',' },
  ticks: [{ name: 'Oil', content: 'Oil\t1', isTicked: false }],
  columns: [{ column: { heading: 'Hazard', texts: [] }, role: 'ignored' }],
  leaveToMix: ['Oil\tacid'],
};
const CHOSEN = { ...OF_TAB, ...OF_LIST };

const opening = async (work, name, text) => withFile(work, fileFrom(bytesOf(text), name));
const chosenFile = async (name) => withChoices(await opening(NO_WORK, name, 'Oil,1'), CHOSEN);

test.each([
  ['another file', 'a.csv', (work) => opening(work, 'b.csv', 'Oil,1')],
  ['another long paste', undefined, (work) => opening(work, undefined, 'Oil,2')],
  ['another sheet', 'a.xlsx', (work) => withSheet(work, 'May', 'June')],
  ['a paste', 'a.csv', (work) => withText(work, { text: 'Oil,1' })],
  ['the empty box', 'a.csv', withoutFile],
])('%s has the choices of the tab, and no others', async (_, name, switchList) => {
  const choices = choicesOf(await switchList(await chosenFile(name)));
  expect({ ...choices, sheet: undefined }).toEqual({ ...NO_CHOICES, ...OF_TAB });
});

test('a mended file keeps its choices, but not a notation that may no longer be its own', async () => {
  const twoSheets = withChoices(withSheet(await chosenFile('a.xlsx'), 'May', 'June'), CHOSEN);
  const { file } = await opening(twoSheets, 'a.xlsx', 'Oil,2');
  expect(file.choices).toEqual({ ...OF_LIST, notation: {} });
  expect(file.otherSheets).toEqual([{ ...OF_LIST, notation: {}, sheet: 'May' }]);
});

test('a paste over a text keeps what names its lines, but not its notation or its name', () => {
  const chosen = { ...CHOSEN, goesWithout: OF_TAB.classes };
  const work = withChoices(withText(NO_WORK, { text: 'Oil,1', name: 'a.csv' }), chosen);
  expect(withEdit(work, 'Oil,2\nGin,3')).toEqual({
    tab: OF_TAB,
    box: { text: 'Oil,2\nGin,3', choices: { ...OF_LIST, notation: {} } },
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
