import { format, isDateFormat } from 'numfmt';
import { memoize } from '../../../core/memoize.js';
import { BLANK, type Cell, isBlank, type StoredNumber } from '../cell.js';
import { columnOfLetters } from '../grid.js';
import { type Archive, type XmlAttributes, isTrue } from './archive.js';
import { dateCell, isoDateCell } from './dateCell.js';
import { kindOfFormula, numberCell, UNCALCULATED } from './numberCell.js';
import { type Merge, place, type Sheet, textCell } from './sheet.js';

/** What a workbook holds for all its sheets. */
export interface Shared {
  readonly texts: readonly Cell[];
  readonly formats: readonly string[];
  /** Whether it asks to be calculated when opened, as one does that a program wrote. */
  readonly awaitsCalculation: boolean;
  readonly startsIn1904: boolean;
}

/** A cell as the file has it. */
interface XlsxCell {
  readonly attributes: XmlAttributes;
  value?: string;
  formula?: string;
  sharedIndex?: string;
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

  take(): Cell {
    const { text } = this;
    this.text = '';
    return text === '' ? BLANK : unescaped(text);
  }
}

/** A character that XML cannot hold is stored as in "_x000D_". */
function unescaped(text: string): Cell {
  return textCell(
    text.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );
}

export function readSheet(archive: Archive, path: string, shared: Shared, sheet: Sheet): void {
  const inline = new RichText();
  let row = { number: 0, cells: [] as Cell[], isHidden: false };
  let column = -1;
  let stored: XlsxCell = { attributes: {} };
  let field: 'value' | 'formula' | undefined;
  /** A shared formula is written out once, and the other cells give only its index. */
  const sharedFormulas = new Map<string, StoredNumber['formula']>();

  const plainNumber = memoize((key: string) => {
    const [style, value] = key.split(' ');
    return cellFromXlsx({ attributes: { s: style }, value }, undefined, shared);
  });
  const storedCell = (): Cell => {
    const { attributes, value, formula, sharedIndex } = stored;
    if (formula === undefined) {
      const isNumber = value && (attributes.t ?? 'n') === 'n';
      if (isNumber) return plainNumber(`${attributes.s ?? 0} ${value.trim()}`);
      return cellFromXlsx(stored, undefined, shared);
    }
    const kind = sharedFormulas.get(sharedIndex ?? '') ?? kindOfFormula(formula, column);
    if (sharedIndex !== undefined) sharedFormulas.set(sharedIndex, kind);
    return cellFromXlsx(stored, kind, shared);
  };

  // A row or a cell with no address follows the one before it.
  archive.visit(path, {
    open(tag, attributes) {
      if (tag === 'c') {
        column = attributes.r ? columnOfLetters(attributes.r) : column + 1;
        if (attributes.r && column >= 0 && row.cells.length === 0) row.number = rowOf(attributes.r);
        stored = { attributes, value: undefined, formula: undefined, sharedIndex: undefined };
      } else if (tag === 'v' || tag === 'f') {
        field = tag === 'v' ? 'value' : 'formula';
        stored[field] = '';
        stored.sharedIndex ??= attributes.si;
      } else if (tag === 'row') {
        const number = Number(attributes.r ?? row.number + 1);
        row = { number, cells: [], isHidden: isTrue(attributes.hidden) };
        column = -1;
      } else if (tag === 'mergeCell') sheet.merges.push(mergeOf(attributes.ref ?? ''));
      else inline.open(tag);
    },
    text(text) {
      if (field) stored[field] += text;
      else inline.add(text);
    },
    close(tag) {
      field = undefined;
      if (tag === 'c') {
        const text = inline.take();
        if (!sheet.isCutShort) {
          place(row.cells, column, isBlank(text) ? storedCell() : text, row.number);
        }
      } else if (tag === 'row') {
        // The copy is no longer than it has to be.
        sheet.add({ number: row.number, cells: row.cells.slice(), isHidden: row.isHidden });
      } else inline.close(tag);
    },
    isDone: () => sheet.isCutShort,
  });
}

function cellFromXlsx(
  { attributes: { t: type, s: style }, value }: XlsxCell,
  formula: StoredNumber['formula'],
  shared: Shared,
): Cell {
  if (formula) {
    const isMissing = value === undefined || (value === '' && type !== 'str');
    if (isMissing || (value === '0' && shared.awaitsCalculation)) return UNCALCULATED;
  }
  if (!value) return BLANK;
  if (type === 's') {
    if (Number(value) in shared.texts) return shared.texts[Number(value)];
    throw new Error('a shared text is missing');
  }
  if (type === 'b') return textCell(isTrue(value) ? 'TRUE' : 'FALSE');
  if (type === 'd') return isoDateCell(value);
  const number = Number(value);
  if ((type && type !== 'n') || !Number.isFinite(number)) return unescaped(value);

  const code = shared.formats[Number(style ?? 0)];
  if (!code || code === 'General') return numberCell(number, undefined, formula);
  if (!isDateFormat(code)) {
    return numberCell(number, format(code, number, { throws: false }), formula);
  }
  // A time of day has no date to shift.
  return dateCell(shared.startsIn1904 && number >= 1 ? number + DAYS_FROM_1900_TO_1904 : number);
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
