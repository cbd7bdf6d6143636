// An ods file has all its sheets in one part, and stores each cell's text beside its value.
import { remembered } from '../../../core/remembered.js';
import { MAX_NAME_LENGTH } from '../../limits.js';
import { type Cell, UNCALCULATED } from '../grid.js';
import type { Archive, Attributes } from './archive.js';
import { numberCell, place, textCell } from './cell.js';
import type { OpenSheet, Sheet } from './readWorkbook.js';

/** Comments, drawings and copies of other files hold text and tables that are not the sheet's. */
const ASIDES = new Set([
  'annotation',
  'shapes',
  'frame',
  'custom-shape',
  'tracked-changes',
  'dde-links',
]);
const NUMBER_TYPES = new Set<string | undefined>(['float', 'percentage', 'currency']);

export function readOds(archive: Archive, open: OpenSheet): void {
  let sheet: Sheet;
  let [row, cell]: Attributes[] = [{}, {}];
  let cells: Cell[] = [];
  let [number, column, asideDepth] = [1, 0, 0];
  let shown = '';
  let isInParagraph = false;

  const plainNumber = remembered((value: number) => numberCell(value, undefined));
  const closeCell = (): void => {
    const content = sheet.isFull ? '' : cellOf(cell, copyOf(textCell(shown)), plainNumber);
    const [height, width] = [
      Number(cell['table:number-rows-spanned'] ?? 1),
      Number(cell['table:number-columns-spanned'] ?? 1),
    ];
    if (content !== '' && height * width > 1) {
      sheet.grid.merges.push({
        top: number,
        bottom: number + height - 1,
        left: column,
        right: column + width - 1,
      });
    }
    const end = column + Number(cell['table:number-columns-repeated'] ?? 1);
    for (; content !== '' && column < end; column++) place(cells, column, content, number);
    column = end;
  };
  const closeRow = (): void => {
    const isHidden = (row['table:visibility'] ?? 'visible') !== 'visible';
    const end = number + Number(row['table:number-rows-repeated'] ?? 1);
    for (; cells.length > 0 && !sheet.isFull && number < end; number++) {
      sheet.add({ number, cells: cells.slice(), isHidden });
    }
    number = end;
  };

  archive.visit('content.xml', {
    open(tag, attributes) {
      if (asideDepth > 0 || ASIDES.has(tag)) asideDepth++;
      else if (tag.endsWith('table-cell')) [cell, shown] = [attributes, ''];
      else if (tag === 'p') isInParagraph = true;
      else if (tag === 'table-row') [row, cells, column] = [attributes, [], 0];
      else if (tag === 'table') [sheet, number] = [open(attributes['table:name'] ?? ''), 1];
      else if (tag === 's') {
        shown += ' '.repeat(Math.min(Number(attributes['text:c'] ?? 1), MAX_NAME_LENGTH));
      } else if (tag === 'tab') shown += '\t';
      else if (tag === 'line-break') shown += '\n';
    },
    text(text) {
      if (isInParagraph && asideDepth === 0) shown += text;
    },
    close(tag) {
      if (asideDepth > 0) asideDepth--;
      else if (tag.endsWith('table-cell')) closeCell();
      else if (tag === 'p') [shown, isInParagraph] = [`${shown}\n`, false];
      else if (tag === 'table-row') closeRow();
    },
  });
}

function cellOf(attributes: Attributes, shown: string, plainNumber: (value: number) => Cell): Cell {
  const { 'office:value-type': type, 'office:value': value, 'table:formula': formula } = attributes;
  if (attributes['calcext:value-type'] === 'error') return shown;
  if (NUMBER_TYPES.has(type) && Number.isFinite(Number(value))) {
    if (shown === value && formula === undefined) return plainNumber(Number(value));
    return numberCell(Number(value), shown === value ? undefined : shown, formula);
  }
  if (formula !== undefined && type !== 'string' && shown === '') return UNCALCULATED;
  return (
    attributes['office:date-value']?.slice(0, 10) ??
    (shown || (attributes['office:string-value'] ?? ''))
  );
}

/** The parser's strings are slices, each of which would keep its whole stretch of XML in memory. */
function copyOf(text: string): string {
  return ` ${text}`.slice(1);
}
