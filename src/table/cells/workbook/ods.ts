// An ods file has all its sheets in one part, and stores each cell's text beside its value.
import { memoize } from '../../../core/memoize.js';
import { MAX_NAME_LENGTH } from '../../limits.js';
import { BLANK, type Cell, isBlank } from '../cell.js';
import type { Archive, XmlAttributes, XmlVisitor } from './archive.js';
import { isoDateCell } from './dateCell.js';
import { kindOfFormula, numberCell, UNCALCULATED } from './numberCell.js';
import { withUsualPrefixes } from './odsPrefixes.js';
import { type OpenSheet, place, type Sheet, textCell } from './sheet.js';

/** Comments, drawings and copies of other files hold text and tables that are not the sheet's. */
const ASIDES = new Set(['annotation', 'shapes', 'frame', 'tracked-changes', 'dde-links']);
const NUMBER_TYPES = new Set<string | undefined>(['float', 'percentage', 'currency']);

/** A long list repeats its dates. */
const sharedDateCell = memoize(isoDateCell);

/** A cell as the file has it. */
interface OdsCell {
  readonly attributes: XmlAttributes;
  /** Its paragraphs, or undefined if it has not even an empty one. */
  shown?: string;
}

export function readOds(archive: Archive, open: OpenSheet): void {
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let sheet: Sheet;
  let row = { number: 1, attributes: {} as XmlAttributes, cells: [] as Cell[] };
  let column = 0;
  let stored: OdsCell | undefined;
  let isInParagraph = false;
  let asideDepth = 0;
  const plainNumber = memoize((value: number) => numberCell(value));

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
      const isAside = ASIDES.has(tag) || (stored && !isInParagraph && tag !== 'p');
      if (asideDepth > 0 || isAside) asideDepth++;
      else if (stored) {
        isInParagraph = true;
        stored.shown = (stored.shown ?? '') + spaceOf(tag, attributes);
      } else if (tag.endsWith('table-cell')) stored = { attributes };
      else if (tag === 'table-row') {
        row = { number: row.number, attributes, cells: [] };
        column = 0;
      } else if (tag === 'table') {
        const isHidden = hiddenStyles.has(attributes['table:style-name']);
        sheet = open(attributes['table:name'] ?? '', isHidden);
        row.number = 1;
      } else if (tag === 'style') style = attributes['style:name'];
      else if (tag === 'table-properties' && attributes['table:display'] === 'false') {
        hiddenStyles.add(style);
      }
    },
    text(text) {
      if (isInParagraph && asideDepth === 0) stored!.shown += text;
    },
    close(tag) {
      if (asideDepth > 0) asideDepth--;
      else if (tag === 'p') isInParagraph = false;
      else if (tag === 'table-row') closeRow();
      else if (stored && tag.endsWith('table-cell')) {
        const isShown = tag !== 'covered-table-cell' && !sheet.isCutShort;
        closeCell(isShown ? cellFromOds(stored, column, plainNumber) : BLANK, stored.attributes);
        stored = undefined;
      }
    },
  };
  archive.visit('content.xml', withUsualPrefixes(visitor));
}

/** The white space that an element of a cell's text stands for. */
function spaceOf(tag: string, attributes: XmlAttributes): string {
  if (tag === 'p' || tag === 'line-break') return '\n';
  if (tag === 's') return ' '.repeat(Math.min(Number(attributes['text:c'] ?? 1), MAX_NAME_LENGTH));
  return tag === 'tab' ? '\t' : '';
}

function cellFromOds(stored: OdsCell, column: number, plainNumber: (value: number) => Cell): Cell {
  const { attributes } = stored;
  const { 'office:value-type': type, 'office:value': value, 'table:formula': formula } = attributes;
  // The parser's strings are slices, each of which would keep its whole stretch of XML in memory.
  const shown = ` ${stored.shown?.trim() ?? ''}`.slice(1);
  if (attributes['calcext:value-type'] === 'error') return textCell(shown);
  if (NUMBER_TYPES.has(type) && Number.isFinite(Number(value))) {
    if (shown === value && formula === undefined) return plainNumber(Number(value));
    const kind = formula === undefined ? undefined : kindOfFormula(formula, column);
    return numberCell(Number(value), shown === value ? undefined : shown, kind);
  }
  if (formula !== undefined && type !== 'string' && stored.shown === undefined) return UNCALCULATED;
  const date = attributes['office:date-value'];
  if (date !== undefined) return sharedDateCell(date);
  return textCell(shown || (attributes['office:string-value'] ?? ''));
}
