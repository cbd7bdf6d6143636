// Seeded sequences of edits, pastes, files and reloads, against a plain model of what the user chose.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasTextToBringBack } from '../../src/web/work/texts.js';
import { stubStorage } from '../support/storage.js';
import { Tab } from '../support/tab.js';
import { workbook } from '../support/workbook.js';

/** Lists share these names, so that a choice could reach the wrong list. */
const NAMES = ['Flour', 'Sugar', 'Butter', 'Salt', 'Cocoa', 'Rice'];
const FILES = ['north.xlsx', 'south.xlsx'];

/** What the user believes about the box, or about a file. */
const newList = (capacity) => ({ rows: [], unticked: new Set(), isFullPicked: false, capacity });

/** Does each step in a real tab, and notes what should then be true. */
class User {
  box = newList('40');
  files = new Map();
  /** The name of the open file. */
  file = undefined;
  /** What the box was when its text was replaced, by that text. */
  replaced = new Map();
  /** The replaced texts that have not been in the box since. */
  away = new Set();
  count = 0;

  constructor(tab, isTyped) {
    Object.assign(this, { tab, isTyped });
  }

  get list() {
    return this.files.get(this.file) ?? this.box;
  }

  get showsTable() {
    return this.file !== undefined || !this.isTyped;
  }

  newRow(name) {
    this.count++;
    return { name, left: 1 + (this.count % 17), full: 20 + this.count, note: `lot ${this.count}` };
  }

  newRows(seed) {
    return [0, 1, 2].map((place) => this.newRow(NAMES[(seed + place) % NAMES.length]));
  }

  lineOf({ name, left, full, note }) {
    if (this.isTyped) return `${name} ${left} kg\n`;
    return `${[name, note, left, full, ...(this.box.hasShelf ? ['top'] : [])].join('\t')}\n`;
  }

  get text() {
    const header = `Name\tNote\tLeft (kg)\tFull (kg)${this.box.hasShelf ? '\tShelf' : ''}\n`;
    return (this.isTyped ? '' : header) + this.box.rows.map((row) => this.lineOf(row)).join('');
  }

  /** A row of the box, and where its line starts and ends. */
  find(seed) {
    const place = seed % this.box.rows.length;
    const row = this.box.rows[place];
    const start = this.text.indexOf(this.lineOf(row));
    return { row, place, start, end: start + this.lineOf(row).length };
  }

  noteReplaced() {
    this.replaced.set(this.text, structuredClone(this.box));
    this.away.add(this.text);
  }

  async paste(change) {
    if (this.tab.text !== '') this.noteReplaced();
    change(this.box);
    await this.tab.pasteOver(this.text);
    this.file = undefined;
  }

  pasteAnother(seed) {
    return this.paste((box) => (box.rows = this.newRows(seed)));
  }

  addColumn() {
    if (!this.isTyped) return this.paste((box) => (box.hasShelf = !box.hasShelf));
  }

  async clearAndPasteSorted() {
    this.noteReplaced();
    await this.tab.replace(0, this.text.length, '');
    await this.paste((box) => box.rows.reverse());
  }

  async moveToEnd(seed) {
    const { row, place, start, end } = this.find(seed);
    await this.tab.replace(start, end, '');
    await this.tab.replace(this.tab.text.length, this.tab.text.length, this.lineOf(row), true);
    this.box.rows.push(...this.box.rows.splice(place, 1));
  }

  async typeLineInFront(seed) {
    const name = NAMES.find((one) => !this.text.toLowerCase().includes(one.toLowerCase()));
    if (!name) return;
    const { place, start } = this.find(seed);
    const row = this.newRow(name);
    await this.tab.type(start, this.lineOf(row));
    this.box.rows.splice(place, 0, row);
  }

  async retype(seed, cell, value) {
    const { row, start } = this.find(seed);
    const old = String(row[cell]);
    const after = cell === 'left' && !this.isTyped ? row.name.length + row.note.length + 1 : 0;
    await this.tab.retype(this.text.indexOf(old, start + after), old, String(value(row)));
    row[cell] = value(row);
  }

  retypeAmount(seed) {
    return this.retype(seed, 'left', () => 1 + seed);
  }

  retypeInOtherCase(seed) {
    return this.retype(seed, 'name', ({ name }) => name.toLowerCase());
  }

  retypeNote(seed) {
    if (!this.isTyped) return this.retype(seed, 'note', () => `bag ${seed}`);
  }

  async retypeHeading() {
    if (!this.isTyped) await this.tab.retype(this.text.indexOf('Full'), 'Full', 'Full');
  }

  /** Every time, the workbook has new amounts and new notes. */
  async open(seed) {
    const { capacity } = this.list;
    this.file = FILES[seed % FILES.length];
    if (!this.files.has(this.file)) this.files.set(this.file, newList(capacity));
    this.list.rows = this.newRows(seed >> 1);
    const rows = this.list.rows.map(({ name, note, left, full }) => [name, note, left, full]);
    const header = ['Name', 'Note', 'Left (kg)', 'Full (kg)'];
    await this.tab.open(this.file, workbook({ Stock: [header, ...rows] }));
  }

  async bringBack() {
    if (!hasTextToBringBack(this.tab.work)) return;
    await this.tab.bringBack();
    if (this.file === undefined) {
      const back = this.replaced.get(this.tab.text);
      this.noteReplaced();
      this.box = structuredClone(back);
    }
    this.file = undefined;
  }

  reload() {
    return this.tab.reload();
  }

  async toggle(seed) {
    const { rows, unticked } = this.list;
    const place = seed % rows.length;
    const name = rows[place].name.toLowerCase();
    const isTicked = unticked.delete(name);
    if (!isTicked) unticked.add(name);
    await this.tab.tick(place + (this.showsTable ? 2 : 1), isTicked);
  }

  async pickFull() {
    if (!this.showsTable) return;
    this.list.isFullPicked = true;
    await this.tab.giveRole(3, 'amount');
  }

  async giveCapacity(seed) {
    this.list.capacity = String(30 + seed);
    await this.tab.giveCapacity(this.list.capacity);
  }

  /** @returns how many rows are left out. */
  check() {
    const { rows, unticked, isFullPicked, capacity } = this.list;
    expect(this.tab.text).toBe(this.text);
    this.away.delete(this.text);
    const setAside = this.tab.work.setAside.map(({ text }) => text);
    expect(setAside).toEqual(expect.arrayContaining([...this.away]));

    const amountOf = (row) => (isFullPicked ? row.full : row.left);
    const leftOut = rows.filter(({ name }) => unticked.has(name.toLowerCase()));
    const listed = this.tab.listed.flatMap((line) => line.match(/(?<=^Left out: ).* kg/) ?? []);
    expect(listed).toEqual(leftOut.map((row) => `${row.name}, ${amountOf(row)} kg`));

    const poured = rows.filter((row) => !leftOut.includes(row));
    if (poured.length === 0) expect(this.tab.findings).toContain('noRowTicked');
    else {
      expect(this.tab.headline).toContain(`of ${capacity} kg`);
      expect(this.tab.poured).toEqual(
        Object.fromEntries(poured.map((row) => [row.name, amountOf(row)])),
      );
    }
    return leftOut.length;
  }
}

const EDITS = [
  ...['clearAndPasteSorted', 'moveToEnd', 'typeLineInFront', 'addColumn'],
  ...['retypeAmount', 'retypeInOtherCase', 'retypeNote', 'retypeHeading'],
];
const OTHER_STEPS = [
  ...['pasteAnother', 'open', 'bringBack', 'bringBack', 'reload'],
  ...['toggle', 'toggle', 'pickFull', 'giveCapacity'],
];

test.each([
  ['typed list', true],
  ['table', false],
])(
  'no sequence of steps loses a choice or a text of a %s, or passes a choice on',
  async (_, isTyped) => {
    const step = fc.tuple(fc.constantFrom(...EDITS, ...OTHER_STEPS), fc.nat(17));
    const keptThrough = new Set();
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 40 }), async (steps) => {
        stubStorage();
        const user = new User(await new Tab().reload(), isTyped);
        await user.pasteAnother(0);
        await user.tab.giveCapacity(user.box.capacity);
        for (const [kind, seed] of steps) {
          if (EDITS.includes(kind) && user.file !== undefined) await user.bringBack();
          await user[kind](seed);
          if (user.check() > 0) keptThrough.add(kind);
        }
      }),
      { numRuns: 20 },
    );
    expect(keptThrough).toEqual(new Set([...EDITS, ...OTHER_STEPS]));
  },
);
