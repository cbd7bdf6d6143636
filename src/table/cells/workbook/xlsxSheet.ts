import { format, isDateFormat } from 'numfmt';
import { memoize } from '../../../core/memoize.js';
import { BLANK, type Cell, isBlank, type StoredNumber } from '../cell.js';
import { columnOfLetters } from '../grid.js';
import { type Archive, type XmlAttributes, isTrue } from './archive.js';
import { dateCell, isoDateCell } from './dateCell.js';
import { kindOfFormula, numberCell, UNCALCULATED } from './numberCell.js';
import { struckOut } from './richText.js';
import { type Merge, place, type Sheet, textCell } from './sheet.js';
import { plainTextCell, RunCollector } from './xlsxText.js';

/** What a workbook holds for all its sheets. */
export interface Shared {
  readonly texts: readonly Cell[];
  /** What a text with runs says in a cell whose font is struck out, by its index in `texts`. */
  readonly struckTexts: ReadonlyMap<number, Cell>;
  readonly styles: readonly CellStyle[];
  /** Whether it asks to be calculated when opened, as one does that a program wrote. */
  readonly awaitsCalculation: boolean;
  readonly startsIn1904: boolean;
}

export interface CellStyle {
  readonly format: string;
  readonly isStruck: boolean;
}

/** A cell as the file has it. */
interface XlsxCell {
  readonly attributes: XmlAttributes;
  value?: string;
  formula?: string;
  sharedIndex?: string;
}

const DAYS_FROM_1900_TO_1904 = 1462;

export function readSheet(archive: Archive, path: string, shared: Shared, sheet: Sheet): void {
  const inline = new RunCollector();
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
  const shownCell = (): Cell => {
    const { attributes, value } = stored;
    const isStruck = shared.styles.at(Number(attributes.s ?? 0))?.isStruck ?? false;
    const text = inline.cell(isStruck);
    if (!isBlank(text)) return text;
    if (!isStruck) return storedCell();
    const rich = attributes.t === 's' ? shared.struckTexts.get(Number(value)) : undefined;
    return rich ?? struckOut(storedCell());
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
      else inline.open(tag, attributes);
    },
    text(text) {
      if (field) stored[field] += text;
      else inline.add(text);
    },
    close(tag) {
      field = undefined;
      if (tag === 'c') {
        if (!sheet.isCutShort) place(row.cells, column, shownCell(), row.number);
        inline.clear();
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
  if ((type && type !== 'n') || !Number.isFinite(number)) return plainTextCell(value);

  const code = shared.styles.at(Number(style ?? 0))?.format;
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
