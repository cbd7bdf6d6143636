// What the cells of a column of classes say of their substances: a class, a tick, or "keep it alone".
import { memoize } from '../core/memoize.js';
import { isFormulaZero } from './cells/cell.js';
import { cellAt, columnLetters, type Row } from './cells/grid.js';
import { asksAlone, wishIn } from './reading/hazards.js';
import type { Column, Section } from './reading/reading.js';
import { mentions } from './reading/topics.js';
import type { Substance } from './table.js';

interface ClassCell {
  /** What two substances must agree in, to share. It is blank if it is not known. */
  readonly value: string;
  readonly asksAlone: boolean;
  /** What a person is to be told. A "no" tells nothing. */
  readonly told?: Statement;
}

/** "ADR" and "5.1". For a tick the heading is the text, as in "Flammable". */
export interface Statement {
  readonly heading?: string;
  readonly text: string;
}

/**
 * - `classes`: a blank is not known.
 * - `ticks`: a blank is a "no".
 * - `alone`: anything but a blank or a "no" keeps its substance alone.
 * - `mayMix`: anything but a "yes" does.
 */
type ColumnKind = 'classes' | 'ticks' | 'alone' | 'mayMix';

const YES = /^(yes|true|ja|wahr|oui|s[ií]|sim|tak|да|是)(?!\p{L})/iu;
const PLAIN_YES = new RegExp(`${YES.source}[.!]*$`, 'iu');
const PLAIN_NO = /^(no|false|nein|nee|falsch|non|não|nie|нет|否)\.?$/iu;
/** Among classes, these could be classes too: "X", "Y" and "N" are all codes of hazards. */
const TICK = /^[xyj×✓✔☑✅√✗✘☒❌●•*]\ufe0f?$/iu;
/** No cross is among these, since under "Can mix" it may well be a "no". */
const SHORT_YES = /^[y1✓✔☑✅]\ufe0f?$/iu;
const SHORT_NO = /^(n|0|none)$/i;
const UNTICKED = /^[-–—☐]?$/;

const NO: ClassCell = { value: 'no', asksAlone: false };
const NOT_MARKED: ClassCell = { value: 'not marked', asksAlone: false };
/** Of a table that lacks one of the columns. Its substances agree with each other, and no others. */
const ABSENT: ClassCell = { value: 'absent', asksAlone: false };

/** Gives each row of a section its class, from all the columns that are kept apart. */
export function classReader(
  section: Section,
): (row: Row) => Pick<Substance, 'class' | 'classes' | 'keepAlone'> {
  if (!section.classes.some(Boolean)) return () => ({});
  const readers = section.classes.map((column) => column && cellReader(column, section));

  return (row) => {
    const cells = readers.map((read) => read?.(row) ?? ABSENT);
    const values = cells.map(({ value }) => value);
    return {
      ...(cells.length === 1
        ? { class: values[0] }
        : { class: nameOfClass(cells), classes: values }),
      ...(cells.some((cell) => cell.asksAlone) && { keepAlone: true }),
    };
  };
}

/** Gives all that a row tells of its hazards and its class, whether or not they are kept apart. */
export function hazardReader(section: Section): (row: Row) => Statement[] {
  // A callback that used `section` would keep the whole reading in memory as long as the table.
  const readers: ((row: Row) => ClassCell)[] = [];
  for (const column of section.columns) {
    if (section.hazards.includes(column) || section.classes.includes(column)) {
      readers.push(cellReader(column, section));
    }
  }
  return (row) => readers.flatMap((read) => read(row).told ?? []);
}

function cellReader(column: Column, section: Section): (row: Row) => ClassCell {
  const kind = kindOf(column, section);
  const heading = headingOf(column);
  const read = memoize((text: string) => classCell(kind, heading, text));
  return (row) => read(textAt(row, column));
}

function kindOf(column: Column, { substances }: Section): ColumnKind {
  const texts = new Set(substances.map(({ row }) => textAt(row, column).toLowerCase()));
  const marks = [...texts].filter((text) => !UNTICKED.test(text));
  const wish = wishIn(column.heading);
  if (wish && wish !== 'mayMix' && marks.some(isYes)) return 'alone';
  if (mentions(column.heading, 'class')) return 'classes';
  // One mark, such as "1" or "always", is a tick. It takes two to make classes.
  if (wish === 'apart') return marks.filter((mark) => !isNo(mark)).length > 1 ? 'classes' : 'alone';
  // Beside a "no", a blank is not known. Beside a tick, an x may be a "no".
  const isTicked = marks.length === 1 && (PLAIN_YES.test(marks[0]) || TICK.test(marks[0]));
  return wish ?? (isTicked ? 'ticks' : 'classes');
}

function classCell(kind: ColumnKind, heading: string, text: string): ClassCell {
  const isTick = PLAIN_YES.test(text) || (kind !== 'classes' && TICK.test(text));
  const told = isTick ? { text: heading } : { heading, text };
  switch (kind) {
    case 'classes':
      return { value: text, asksAlone: asksAlone(text), ...(!PLAIN_NO.test(text) && { told }) };
    case 'ticks':
      // As a class, a mark with no letter would be taken for one that is not known.
      return isTick ? { value: /\p{L}/u.test(text) ? text : 'yes', asksAlone: false, told } : NO;
    case 'alone':
      return isNo(text) ? NOT_MARKED : alone(told);
    case 'mayMix':
      if (PLAIN_YES.test(text) || SHORT_YES.test(text)) return NOT_MARKED;
      return alone({ heading, text });
  }
}

function alone(told: Statement): ClassCell {
  return { value: inWords(told), asksAlone: true, told };
}

function isYes(text: string): boolean {
  return YES.test(text) || TICK.test(text);
}

function isNo(text: string): boolean {
  return PLAIN_NO.test(text) || SHORT_NO.test(text) || UNTICKED.test(text);
}

/** "Hazardous; Oxidiser; ADR: 5.1". A word speaks for itself, and a code needs its heading. */
function nameOfClass(cells: readonly ClassCell[]): string {
  const phrases = cells.flatMap(({ told, asksAlone }) => {
    if (!told) return [];
    return !asksAlone && /\p{L}{2}/u.test(told.text) ? told.text : inWords(told);
  });
  return [...new Set(phrases)].join('; ') || NOT_MARKED.value;
}

function inWords({ heading, text }: Statement): string {
  return heading ? `${heading}: ${text}` : text;
}

/** As a statement: "Flammable? (Y/N)" is "Flammable". */
function headingOf({ heading, subheading, index }: Column): string {
  const plain = (subheading || heading).replace(/\((y(es)?\/no?|x)\)|\?|:$/gi, '').trim();
  return plain || `Column ${columnLetters(index)}`;
}

function textAt(row: Row, { index }: Column): string {
  const cell = cellAt(row, index);
  return isFormulaZero(cell) ? '' : (cell.original ?? cell.text);
}
