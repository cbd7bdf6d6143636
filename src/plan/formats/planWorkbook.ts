// The plan as an xlsx workbook, whose numbers a spreadsheet reads alike in every locale.
import type { Cell, Row } from 'write-excel-file/universal';
import { counted } from '../../messages/counted.js';
import { InputError } from '../../messages/inputError.js';
import type { Message } from '../../messages/message.js';
import { significantDigits } from '../../quantity/decimal.js';
import type { NamedPacking } from '../namedPacking.js';
import { shownName } from '../names.js';
import { displayWidth } from './displayWidth.js';
import { containerOf } from './planData.js';

const SHEET_ROWS = 1_048_576;
const CELL_DIGITS = 15;
/** In characters. */
const LEAST_WIDTH = 12;
const MAX_WIDTH = 60;

/** A row for each portion. What the user should know besides goes into `messages`. */
export async function planWorkbook(named: NamedPacking, messages: Message[]): Promise<Blob> {
  if (named.portions >= SHEET_ROWS) {
    throw new InputError(
      `the plan has ${named.portions} portions, but a sheet has only ${SHEET_ROWS - 1} rows for them; write it as CSV`,
    );
  }
  const headings = ['Container', 'Substance', named.unit ? `Amount (${named.unit})` : 'Amount'];
  if (named.classNames) headings.push('Class');
  const rows: Row[] = [headings.map((heading) => ({ ...textCell(heading), fontWeight: 'bold' }))];

  const texts = new Map<string, Cell>();
  const sharedCell = (text: string): Cell => {
    if (!texts.has(text)) texts.set(text, text === '' ? null : textCell(text));
    return texts.get(text);
  };
  let tooLong = 0;
  for (let index = 0; index < named.used; index++) {
    const { container, portions, class: className = '' } = containerOf(named, index);
    for (const { substance, amount } of portions) {
      if (significantDigits(amount) > CELL_DIGITS) tooLong++;
      rows.push([container, sharedCell(substance), Number(amount), sharedCell(className)]);
    }
  }
  if (tooLong > 0) {
    messages.push({
      rank: 'note',
      text: `a spreadsheet holds ${CELL_DIGITS} digits, so it shows ${counted(tooLong, 'amount')} rounded; the CSV has every digit`,
    });
  }

  const nameWidth = [...texts.keys()].reduce((most, text) => Math.max(most, widthFor(text)), 0);
  const widths = [LEAST_WIDTH, nameWidth, widthFor(headings[2]), nameWidth];
  const { default: writeXlsxFile } = await import('write-excel-file/universal');
  return writeXlsxFile(rows, {
    sheet: 'Plan',
    stickyRowsCount: 1,
    columns: headings.map((_, column) => ({ width: widths[column] })),
  }).toBlob();
}

/** The format "@" keeps it text even when it is edited. */
function textCell(text: string): { value: string; type: StringConstructor; format: string } {
  // In a workbook "_x0041_" stands for "A", so a text that looks like it needs an escape itself.
  const escaped = shownName(text).replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_');
  // The library looks its texts up in a plain object, where it would find "constructor" already.
  const value = escaped in Object.prototype ? `${escaped} ` : escaped;
  return { value, type: String, format: '@' };
}

function widthFor(text: string): number {
  return Math.min(Math.max(displayWidth(text) + 2, LEAST_WIDTH), MAX_WIDTH);
}
