// The first stage: a file's bytes become a grid of cells.
import { InputError } from '../../words/inputError.js';
import { MAX_TABLE_BYTES, overByteLimit } from '../limits.js';
import type { TableOptions } from '../table.js';
import { decodeText } from './decodeText.js';
import type { Grid } from './grid.js';
import { splitText } from './splitText.js';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OR_LOCKED_WORKBOOK = [0xd0, 0xcf, 0x11, 0xe0];

export async function readCells(
  bytes: Uint8Array,
  options: TableOptions,
  notes: string[],
): Promise<Grid> {
  const content = await openFile(bytes, options, notes);
  return typeof content === 'string' ? splitText(content, options, notes) : content;
}

/** The text of a file or, if it is a workbook, the sheet with the table. */
export async function openFile(
  bytes: Uint8Array,
  options: TableOptions,
  notes: string[],
): Promise<string | Grid> {
  if (bytes.length > MAX_TABLE_BYTES) throw overByteLimit('the file', MAX_TABLE_BYTES);
  const startsWith = (magic: number[]): boolean =>
    magic.every((byte, index) => bytes[index] === byte);
  if (startsWith(OLD_OR_LOCKED_WORKBOOK)) {
    throw new InputError(
      'this is an xls workbook or one with a password; save it as plain xlsx or CSV',
    );
  }
  if (!startsWith(ZIP)) return decodeText(bytes, options.encoding, notes);
  const { readWorkbook } = await import('./workbook/readWorkbook.js');
  return readWorkbook(bytes, options, notes);
}
