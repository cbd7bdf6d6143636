import { expect, test } from 'vitest';
import { NO_CHOICES } from '../../src/web/work/choices.js';
import { bytesOf, fileFrom } from '../../src/web/work/readFile.js';
import { loadWork, saveWork } from '../../src/web/work/savedWork.js';
import { withFile } from '../../src/web/work/files.js';
import { withText, withTextBack } from '../../src/web/work/texts.js';
import { choicesOf, NO_WORK, withChoices } from '../../src/web/work/work.js';
import { read } from '../support/run.js';
import { start } from '../support/session.js';
import { stubStorage } from '../support/storage.js';
import { Tab } from '../support/tab.js';

const FORMAT_1 = JSON.parse(read('test/web/savedWork.format1.json'));
const EARLIER_TICKS = [{ name: 'Oil', content: 'Oil\t1', isTicked: false }];
const TICKS = [{ name: 'Oil', content: 'Oil\t1', choice: { isTicked: false } }];

const withTexts = (...texts) => texts.reduce((work, text) => withText(work, { text }), NO_WORK);
const textsOf = ({ box, setAside }) => [box, ...setAside].map(({ text }) => text);

async function withBytes(bytes) {
  const work = withFile(withTexts('Gin 1'), fileFrom(bytesOf(bytes), 'a.xlsx'));
  return withChoices(work, { ...NO_CHOICES, ticks: TICKS });
}

test('keeps every byte of a file', async () => {
  stubStorage();
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  expect(saveWork(await withBytes(bytes))).toBe('all');
  expect(loadWork().file.content).toEqual(bytes);
});

test.each([
  ['the storage is full', 1000, 1000],
  ['no storage could hold it', Infinity, 6_000_000],
])("keeps a file's name and its choices where %s", async (_, room, size) => {
  stubStorage(room);
  saveWork(await withBytes('an older file'));
  expect(saveWork(await withBytes(new Uint8Array(size)))).toBe('allButFile');
  const { file, box } = loadWork();
  expect([file.name, file.content, file.choices.ticks]).toEqual(['a.xlsx', undefined, TICKS]);
  expect(box.text).toBe('Gin 1');
});

test('gives up the copy of a file once its choices need the room', async () => {
  stubStorage(2500);
  const work = await withBytes(new Uint8Array(1000));
  expect(saveWork(work)).toBe('all');
  const ticks = Array(20).fill(TICKS[0]);
  expect(saveWork(withChoices(work, { ...NO_CHOICES, ticks }))).toBe('allButFile');
  expect(loadWork().file.choices.ticks).toEqual(ticks);
});

test('keeps all the texts that were set aside or, short of room, the latest', () => {
  const [oldest, older, latest] = ['a', 'b', 'c'].map((letter) => letter.repeat(1000));
  const work = withTexts(oldest, older, latest);
  stubStorage();
  expect([saveWork(work), textsOf(loadWork())]).toEqual(['all', [latest, older, oldest]]);
  stubStorage(2900);
  expect([saveWork(work), textsOf(loadWork())]).toEqual(['part', [latest, older]]);
});

test('keeps the text where there is no room for its choices', () => {
  stubStorage(600);
  const work = withChoices(withTexts('Oil 1'), { ...NO_CHOICES, ticks: Array(99).fill(TICKS[0]) });
  expect([saveWork(work), textsOf(loadWork())]).toEqual(['part', ['Oil 1']]);
});

test.each(['{"format":5', '{"format":99,"lists":[]}'])('starts afresh on %s', (saved) => {
  stubStorage(Infinity, { 'twofill.work': saved });
  expect(loadWork()).toEqual(NO_WORK);
});

test('opens format 1 whole, and saves it in place of its old keys', () => {
  const items = stubStorage(Infinity, FORMAT_1);
  const work = loadWork();
  expect(textsOf(work)).toEqual([FORMAT_1['twofill.text'], FORMAT_1['twofill.set-aside']]);
  expect(choicesOf(work)).toMatchObject({
    notation: { decimal: ',' },
    ticks: [{ name: 'Jug y acid', choice: { isTicked: false } }],
    columns: [{ role: 'amount' }, { role: 'ignored' }],
    classes: [{ heading: 'Kind' }],
  });
  expect(work.setAside[0].choices.ticks).toEqual([]);
  saveWork(work);
  expect(items.has('twofill.text')).toBe(false);
  expect(loadWork()).toEqual(work);
});

test("gives format 1's choices to its long paste, and keeps the text behind that", async () => {
  stubStorage(Infinity, { ...FORMAT_1, 'twofill.pasted': '硫酸;1\n' });
  saveWork(loadWork());
  const { file, box, tab } = loadWork();
  expect(file.content).toEqual(bytesOf('硫酸;1\n'));
  expect(file.choices.columns).toHaveLength(2);
  expect(tab.classes).toMatchObject([{ heading: 'Kind' }]);
  expect(box.text).toBe(FORMAT_1['twofill.text']);
});

test('opens format 2, which kept several columns apart, and substances alone', () => {
  const classes = [{ heading: 'A' }, { heading: 'B' }];
  const alone = [{ name: 'Oil', content: '1', isTicked: true }];
  const saved = JSON.stringify({ version: 2, ticks: EARLIER_TICKS, columns: [], classes, alone });
  stubStorage(Infinity, { 'twofill.text': 'Oil,1', 'twofill.choices': saved });
  const work = loadWork();
  expect(work.box.text).toBe('Oil,1');
  expect(choicesOf(work)).toEqual({
    ...NO_CHOICES,
    ticks: TICKS,
    classes,
    alone: [{ name: 'Oil' }],
  });
});

test('opens format 3, in which each list had its own choices of what to part', async () => {
  stubStorage(Infinity, { 'twofill.work': read('test/web/savedWork.format3.json') });
  saveWork(loadWork());
  const shown = async (work) => {
    const session = await (await start(work.box.text)).choose(() => choicesOf(work));
    return [session.outcome, session.keptApart, session.keptAlone.flatMap(({ names }) => names)];
  };
  const work = loadWork();
  expect(await shown(work)).toEqual(['Acid Lye Water', [], ['Lye']]);
  expect(await shown(withTextBack(work))).toEqual(['Oil Oil Gin Rum Ale', ['Kind'], ['Oil (2)']]);
});

test("opens format 3's file, with its copy and the choices of its other sheets", async () => {
  const ofSheet = (sheet, classes) => ({ ...NO_CHOICES, sheet, ticks: EARLIER_TICKS, classes });
  const classes = [{ heading: 'Kind', texts: [] }];
  const file = {
    name: 'a.xlsx',
    choices: ofSheet('May', []),
    otherSheets: [ofSheet('June', classes)],
  };
  const box = { text: '', choices: NO_CHOICES };
  const saved = JSON.stringify({ format: 3, box, file, setAside: [], closed: [file] });
  stubStorage(Infinity, { 'twofill.work': saved, 'twofill.file': 'Oil,1' });
  const work = loadWork();
  expect(work.file.content).toEqual(bytesOf('Oil,1'));
  expect(choicesOf(work)).toEqual({
    ...ofSheet('May', classes),
    ticks: TICKS,
    goesWithout: classes,
  });
  for (const { otherSheets } of [work.file, ...work.closed]) {
    expect(otherSheets).toMatchObject([{ sheet: 'June', ticks: TICKS, goesWithout: [] }]);
  }
});

test("gives every list of format 3 the form's capacity, and its ticks then go by name", async () => {
  const rows = 'Shelf,Name,Litres,Hazard\ntop,Oil,1,acid\ntop,Gin,2,base\nlow,Rum,3,toxic';
  const choices = {
    notation: {},
    ticks: [{ name: 'top Gin base', content: 'top\tGin\t2\tbase', isTicked: false }],
    columns: [{ column: { heading: 'Hazard', texts: [] }, role: 'ignored' }],
    leaveToMix: ['Oil\tacid', 'Rum\ttoxic'],
  };
  const box = { text: '2 5\n6\n6', choices: { notation: {}, ticks: [], columns: [] } };
  const work = { format: 3, box, setAside: [{ text: rows, choices }], closed: [] };
  const table = { capacity: '8', count: '3', isFewest: true };
  const items = stubStorage(Infinity, {
    'twofill.work': JSON.stringify(work),
    'twofill.goals': JSON.stringify({ table, task: { capacity: '', count: '', isFewest: false } }),
    'twofill.shown-kind': 'task',
    'twofill.capacity': '6',
    'twofill.goal': 'exactly',
    'twofill.time-limit': '4',
  });
  const tab = await new Tab().reload();
  expect([...items.keys()]).toEqual(['twofill.work']);
  expect([tab.headline, tab.choices.timeLimit]).toEqual([expect.stringMatching(/^TAK/), '4']);

  await tab.bringBack();
  await tab.retype(rows.indexOf('2'), '2', '5');
  expect([tab.poured, tab.choices.goals.table]).toEqual([{ Oil: 1, Rum: 3 }, table]);
  expect(tab.headline).toMatch(/^1 container of 8 L/);
  await tab.tick(3, true);
  expect(tab.headline).toMatch(/^3 containers/);
});
