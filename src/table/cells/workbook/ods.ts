// An ods file has all its sheets in one part, and stores each cell's text beside its value.
import { memoize } from '../../../core/memoize.js';
import { MAX_COLUMNS, MAX_NAME_LENGTH } from '../../limits.js';
import { BLANK, type Cell, isBlank } from '../cell.js';
import type { Archive, XmlAttributes, XmlVisitor } from './archive.js';
import { isoDateCell } from './dateCell.js';
import { kindOfFormula, numberCell, UNCALCULATED } from './numberCell.js';
import { withUsualPrefixes } from './odsPrefixes.js';
import { OdsStyles } from './odsStyles.js';
import { type Font, richTextCell, type Run, struckOut } from './richText.js';
import { type OpenSheet, place, type Sheet, textCell } from './sheet.js';

/** Comments, drawings and copies of other files hold text and tables that are not the sheet's. */
const ASIDES = new Set(['annotation', 'shapes', 'frame', 'tracked-changes', 'dde-links']);
const NUMBER_TYPES = new Set<string | undefined>(['float', 'percentage', 'currency']);

/** A long list repeats its dates. */
const sharedDateCell = memoize(isoDateCell);

/** A cell as the file has it. */
interface OdsCell {
  readonly attributes: XmlAttributes;
  readonly isStruck: boolean;
  /** The text of its paragraphs. Even an empty paragraph has a run. */
  readonly runs: Run[];
}

export function readOds(archive: Archive, open: OpenSheet): void {
  const styles = readNamedStyles(archive);
  /** For each column of the sheet, the style of the cells that name none. */
  let columnStyles: (string | undefined)[] = [];
  /** The fonts of the open paragraph and of the elements inside it, the innermost last. */
  const fonts: Font[] = [];
  let sheet: Sheet;
  let row = { number: 1, attributes: {} as XmlAttributes, cells: [] as Cell[] };
  let column = 0;
  let stored: OdsCell | undefined;
  let asideDepth = 0;
  const plainNumber = memoize((value: number) => numberCell(value));

  const openCell = (attributes: XmlAttributes): void => {
    const style =
      attributes['table:style-name'] ??
      row.attributes['table:default-cell-style-name'] ??
      columnStyles[column];
    stored = { attributes, isStruck: styles.named(style).isStruck ?? false, runs: [] };
  };
  const openColumn = (attributes: XmlAttributes): void => {
    const end = columnStyles.length + Number(attributes['table:number-columns-repeated'] ?? 1);
    while (columnStyles.length < Math.min(end, MAX_COLUMNS)) {
      columnStyles.push(attributes['table:default-cell-style-name']);
    }
  };
  const closeCell = (content: Cell, attributes: XmlAttributes): void => {
    const bottom = row.number + Number(attributes['table:number-rows-spanned'] ?? 1) - 1;
    const right = column + Number(attributes['table:number-columns-spanned'] ?? 1) - 1;
    if (bottom > row.number || right > column) {
      sheet.merges.push({ top: row.number, bottom, left: column, right });
    }
    const end = column + Number(attributes['table:number-columns-repeated'] ?? 1);
    for (; !isBlank(content) && column < end; column++) {
      place(row.cells, column, content, row.number);
    }
    column = end;
  };
  const closeRow = (): void => {
    const isHidden = (row.attributes['table:visibility'] ?? 'visible') !== 'visible';
    const end = row.number + Number(row.attributes['table:number-rows-repeated'] ?? 1);
    for (; row.cells.length > 0 && !sheet.isCutShort && row.number < end; row.number++) {
      sheet.add({ number: row.number, cells: row.cells.slice(), isHidden });
    }
    row.number = end;
  };

  const visitor: XmlVisitor = {
    open(tag, attributes) {
      // All that a cell holds besides its paragraphs is a comment or a drawing.
      const isAside = ASIDES.has(tag) || (stored && fonts.length === 0 && tag !== 'p');
      if (asideDepth > 0 || isAside) asideDepth++;
      else if (stored) {
        const font = { ...fonts.at(-1), ...styles.named(attributes['text:style-name']) };
        fonts.push(font);
        stored.runs.push({ text: spaceOf(tag, attributes), font });
      } else if (tag.endsWith('table-cell')) openCell(attributes);
      else if (tag === 'table-column') openColumn(attributes);
      else if (tag === 'table-row') {
        row = { number: row.number, attributes, cells: [] };
        column = 0;
      } else if (tag === 'table') {
        const isHidden = styles.named(attributes['table:style-name']).hidesSheet ?? false;
        sheet = open(attributes['table:name'] ?? '', isHidden);
        row.number = 1;
        columnStyles = [];
      } else styles.open(tag, attributes);
    },
    text(text) {
      if (fonts.length > 0 && asideDepth === 0) stored!.runs.push({ text, font: fonts.at(-1)! });
    },
    close(tag) {
      if (asideDepth > 0) asideDepth--;
      else if (fonts.length > 0) fonts.pop();
      else if (tag === 'table-row') closeRow();
      else if (stored && tag.endsWith('table-cell')) {
        const isShown = tag !== 'covered-table-cell' && !sheet.isCutShort;
        closeCell(isShown ? cellFromOds(stored, column, plainNumber) : BLANK, stored.attributes);
        stored = undefined;
      } else styles.close(tag);
    },
  };
  archive.visit('content.xml', withUsualPrefixes(visitor));
}

/** The styles that have names, such as Heading, are in a part of their own. */
function readNamedStyles(archive: Archive): OdsStyles {
  const styles = new OdsStyles();
  const visitor: XmlVisitor = {
    open: (tag, attributes) => styles.open(tag, attributes),
    close: (tag) => styles.close(tag),
  };
  if (archive.has('styles.xml')) archive.visit('styles.xml', withUsualPrefixes(visitor));
  return styles;
}

/** The white space that an element of a cell's text stands for. */
function spaceOf(tag: string, attributes: XmlAttributes): string {
  if (tag === 'p' || tag === 'line-break') return '\n';
  if (tag === 's') return ' '.repeat(Math.min(Number(attributes['text:c'] ?? 1), MAX_NAME_LENGTH));
  return tag === 'tab' ? '\t' : '';
}

function cellFromOds(stored: OdsCell, column: number, plainNumber: (value: number) => Cell): Cell {
  const { runs, isStruck } = stored;
  const isRich = runs.some(({ font }) => font.isStruck !== undefined || font.script);
  const cell = plainCell(stored, column, plainNumber);
  if (isRich && !cell.stored && !cell.formatted) return richTextCell(runs, isStruck);
  return isStruck ? struckOut(cell) : cell;
}

function plainCell(stored: OdsCell, column: number, plainNumber: (value: number) => Cell): Cell {
  const { attributes, runs } = stored;
  const { 'office:value-type': type, 'office:value': value, 'table:formula': formula } = attributes;
  const joined = runs.map(({ text }) => text).join('');
  // The parser's strings are slices, each of which would keep its whole stretch of XML in memory.
  const shown = ` ${joined.trim()}`.slice(1);
  if (attributes['calcext:value-type'] === 'error') return textCell(shown);
  if (NUMBER_TYPES.has(type) && Number.isFinite(Number(value))) {
    if (shown === value && formula === undefined) return plainNumber(Number(value));
    const kind = formula === undefined ? undefined : kindOfFormula(formula, column);
    return numberCell(Number(value), shown === value ? undefined : shown, kind);
  }
  if (formula !== undefined && type !== 'string' && runs.length === 0) return UNCALCULATED;
  const date = attributes['office:date-value'];
  if (date !== undefined) return sharedDateCell(date);
  return textCell(shown || (attributes['office:string-value'] ?? ''));
}
