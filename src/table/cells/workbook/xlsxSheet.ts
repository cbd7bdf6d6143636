import { format, isDateFormat } from 'numfmt';
import { remembered } from '../../../core/remembered.js';
import { type Cell, columnOfLetters, type Merge, UNCALCULATED } from '../grid.js';
import { type Archive, type Attributes, isTrue } from './archive.js';
import { numberCell, place, textCell } from './cell.js';
import type { Sheet } from './readWorkbook.js';

/** What a workbook holds for all its sheets. */
export interface Shared {
  readonly texts: readonly string[];
  readonly formats: readonly string[];
  /** Whether it asks to be calculated when opened, as one does that a program wrote. */
  readonly awaitsCalculation: boolean;
  readonly startsIn1904: boolean;
}

/** A cell as the file has it. */
interface Stored {
  readonly attributes: Attributes;
  value?: string;
  formula?: string;
}

const DAYS_FROM_1900_TO_1904 = 1462;

/** Gathers a text from its runs, without the guides to its pronunciation. */
export class RichText {
  private text = '';
  private isInRun = false;
  private isInGuide = false;

  open(tag: string): void {
    this.isInGuide ||= tag === 'rPh';
    this.isInRun = tag === 't' && !this.isInGuide;
  }

  add(text: string): void {
    if (this.isInRun) this.text += text;
  }

  close(tag: string): void {
    this.isInGuide &&= tag !== 'rPh';
    this.isInRun = false;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return unescaped(text);
  }
}

/** A character that XML cannot hold is stored as in "_x000D_". */
function unescaped(text: string): string {
  return textCell(
    text.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );
}

export function readSheet(archive: Archive, path: string, shared: Shared, sheet: Sheet): void {
  const inline = new RichText();
  let row = { number: 0, cells: [] as Cell[], isHidden: false };
  let column = -1;
  let stored: Stored = { attributes: {} };
  let field: 'value' | 'formula' | undefined;

  const numberIn = remembered((key: string) => {
    const [style, value] = key.split(' ');
    return cellOf({ attributes: { s: style }, value }, shared);
  });
  const sharedCellOf = ({
    attributes: { t: type = 'n', s: style = '0' },
    value,
    formula,
  }: Stored): Cell =>
    type === 'n' && value && formula === undefined
      ? numberIn(`${style} ${value.trim()}`)
      : cellOf(stored, shared);

  // A row or a cell with no address follows the one before it.
  archive.visit(path, {
    open(tag, attributes) {
      if (tag === 'c') {
        column = attributes.r ? columnOfLetters(attributes.r) : column + 1;
        if (attributes.r && column >= 0 && row.cells.length === 0) row.number = rowOf(attributes.r);
        stored = { attributes, value: undefined, formula: undefined };
      } else if (tag === 'v' || tag === 'f') {
        field = tag === 'v' ? 'value' : 'formula';
        stored[field] = '';
      } else if (tag === 'row') {
        row = {
          number: Number(attributes.r ?? row.number + 1),
          cells: [],
          isHidden: isTrue(attributes.hidden),
        };
        column = -1;
      } else if (tag === 'mergeCell') sheet.grid.merges.push(mergeOf(attributes.ref ?? ''));
      else inline.open(tag);
    },
    text(text) {
      if (field) stored[field] += text;
      else inline.add(text);
    },
    close(tag) {
      field = undefined;
      if (tag === 'c') place(row.cells, column, inline.take() || sharedCellOf(stored), row.number);
      // The copy is no longer than it has to be.
      else if (tag === 'row') {
        sheet.add({ number: row.number, cells: row.cells.slice(), isHidden: row.isHidden });
      } else inline.close(tag);
    },
    isDone: () => sheet.isFull,
  });
}

function cellOf(
  { attributes: { t: type, s: style }, value, formula }: Stored,
  shared: Shared,
): Cell {
  if (formula !== undefined) {
    const isMissing = value === undefined || (value === '' && type !== 'str');
    if (isMissing || (value === '0' && shared.awaitsCalculation)) return UNCALCULATED;
  }
  if (!value) return '';
  if (type === 's') {
    if (Number(value) in shared.texts) return shared.texts[Number(value)];
    throw new Error('a shared text is missing');
  }
  if (type === 'b') return isTrue(value) ? 'TRUE' : 'FALSE';
  if (type === 'd') return value.slice(0, 10);
  const number = Number(value);
  if ((type && type !== 'n') || !Number.isFinite(number)) return unescaped(value);

  const code = shared.formats[Number(style ?? 0)];
  if (!code || code === 'General') return numberCell(number, undefined, formula);
  const day = number + (shared.startsIn1904 ? DAYS_FROM_1900_TO_1904 : 0);
  if (isDateFormat(code)) return format('yyyy-mm-dd', day, { dateErrorNumber: false });
  return numberCell(number, format(code, number, { throws: false }), formula);
}

function rowOf(address: string): number {
  return Number(address.slice(address.search(/\d/)));
}

function mergeOf(range: string): Merge {
  const [first, last = first] = range.split(':');
  return {
    top: rowOf(first),
    bottom: rowOf(last),
    left: columnOfLetters(first),
    right: columnOfLetters(last),
  };
}
