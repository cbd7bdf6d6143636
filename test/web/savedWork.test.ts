import { expect, test } from 'vitest';
import { NO_CHOICES } from '../../src/web/work/choices.js';
import { openFile } from '../../src/web/work/readFile.js';
import { loadWork, saveWork } from '../../src/web/work/savedWork.js';
import { NO_WORK, withChoices, withFile, withText } from '../../src/web/work/work.js';
import { read } from '../support/run.js';
import { stubStorage } from '../support/storage.js';

const FORMAT_1 = JSON.parse(read('test/web/savedWork.format1.json'));
const TICKS = [{ name: 'Oil', content: 'Oil\t1', isTicked: false }];

const withTexts = (...texts) => texts.reduce((work, text) => withText(work, { text }), NO_WORK);
const textsOf = ({ box, setAside }) => [box, ...setAside].map(({ text }) => text);

async function withBytes(bytes) {
  const work = withFile(withTexts('Gin 1'), await openFile(new Blob([bytes]), 'a.xlsx'));
  return withChoices(work, { ...NO_CHOICES, ticks: TICKS });
}

test('keeps every byte of a file', async () => {
  stubStorage();
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  expect(saveWork(await withBytes(bytes))).toBe('all');
  expect(new Uint8Array(await loadWork().file.content.arrayBuffer())).toEqual(bytes);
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
  stubStorage(2000);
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
  stubStorage(2500);
  expect([saveWork(work), textsOf(loadWork())]).toEqual(['part', [latest, older]]);
});

test('keeps the text where there is no room for its choices', () => {
  stubStorage(500);
  const work = withChoices(withTexts('Oil 1'), { ...NO_CHOICES, ticks: Array(99).fill(TICKS[0]) });
  expect([saveWork(work), textsOf(loadWork())]).toEqual(['part', ['Oil 1']]);
});

test.each(['{"format":3', '{"format":4,"lists":[]}'])('starts afresh on %s', (saved) => {
  stubStorage(Infinity, { 'twofill.work': saved });
  expect(loadWork()).toEqual(NO_WORK);
});

test('opens format 1 whole, and saves it in place of its old keys', () => {
  const items = stubStorage(Infinity, FORMAT_1);
  const work = loadWork();
  expect(textsOf(work)).toEqual([FORMAT_1['twofill.text'], FORMAT_1['twofill.set-aside']]);
  expect(work.box.choices).toMatchObject({
    notation: { decimal: ',' },
    ticks: [{ name: 'Jug y acid', isTicked: false }],
    columns: [{ role: 'amount' }, { role: 'ignored' }],
    classes: [{ heading: 'Kind' }],
  });
  expect(work.setAside[0].choices).toMatchObject({ ticks: [], classes: [{ heading: 'Kind' }] });
  saveWork(work);
  expect(items.has('twofill.text')).toBe(false);
  expect(loadWork()).toEqual(work);
});

test("gives format 1's choices to its long paste, and keeps the text behind that", async () => {
  stubStorage(Infinity, { ...FORMAT_1, 'twofill.pasted': '硫酸;1\n' });
  saveWork(loadWork());
  const { file, box } = loadWork();
  expect(await file.content.text()).toBe('硫酸;1\n');
  expect(file.choices.classes).toMatchObject([{ heading: 'Kind' }]);
  expect(box.text).toBe(FORMAT_1['twofill.text']);
});

test('opens format 2, which kept several columns apart, and substances alone', () => {
  const choices = { ...NO_CHOICES, classes: [{ heading: 'A' }, { heading: 'B' }], alone: TICKS };
  const saved = JSON.stringify({ version: 2, ...choices, notation: undefined });
  stubStorage(Infinity, { 'twofill.text': 'Oil,1', 'twofill.choices': saved });
  expect(loadWork().box).toEqual({ text: 'Oil,1', choices });
});
