import { unzipSync, type Unzipped, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../words/inputError.js';
import { shownNumber } from '../quantities/decimal.js';
import type { Cell, Grid, Row } from './grid.js';
import { MAX_UNPACKED_BYTES, overByteLimit } from '../limits.js';
import { rowsAboveSlice, sliceSheets, WORKBOOK } from './sliceSheets.js';

export interface Sheet extends Grid {
  readonly name: string;
}

/** The sheets of an xlsx file, in order. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const files = unpack(bytes);
    sliceSheets(files);
    const sheets: Sheet[] = [];
    const slices: Row[][] = [];
    for (const { sheet: name, data } of await readXlsxFile(zipSync(files, { level: 0 }).buffer)) {
      const above = rowsAboveSlice(name);
      if (above !== undefined) slices.push(rowsOf(data, above));
      else sheets.push({ name, rows: slices.splice(0).flat() });
    }
    return sheets;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('the workbook is damaged; open it and save it again as xlsx or CSV');
  }
}

function unpack(bytes: Uint8Array): Unzipped {
  let unpacked = 0;
  const isXml = ({ name }: { name: string }): boolean => /\.xml(\.rels)?$/.test(name);
  // A first pass only adds up the sizes. No file is later unpacked past the size that it claims.
  unzipSync(bytes, {
    filter: (file) => {
      if (isXml(file)) unpacked += Math.max(file.originalSize, file.size);
      return false;
    },
  });
  if (unpacked > MAX_UNPACKED_BYTES) {
    throw overByteLimit('the unpacked workbook', MAX_UNPACKED_BYTES);
  }

  const files = unzipSync(bytes, { filter: isXml });
  if (!(WORKBOOK in files)) {
    throw new InputError('this archive is no xlsx workbook; save the table as xlsx or CSV');
  }
  return files;
}

function rowsOf(data: readonly (readonly unknown[])[], above: number): Row[] {
  return data
    .map((values, index) => ({ number: above + index + 1, cells: values.map(cellOf) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number(shownNumber(value));
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#DATE';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : '';
}
