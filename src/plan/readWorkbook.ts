import { strFromU8, strToU8, unzipSync, type Unzipped, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../text/inputError.js';
import { shownNumber } from './decimal.js';
import { type Cell, columnOfLetters, type Grid, type Row } from './grid.js';
import {
  MAX_CELLS,
  MAX_ROWS,
  MAX_UNPACKED_BYTES,
  overByteLimit,
  overCellLimit,
  overRowLimit,
} from './limits.js';

export interface Sheet extends Grid {
  readonly name: string;
}

/** The sheets of an xlsx file, in order. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    // The reader has no limits of its own, so it gets an archive that has been through ours.
    const checked = zipSync(unpack(bytes), { level: 0 });
    const sheets = await readXlsxFile(checked.buffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: rowsOf(data) }));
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
  if (unpacked > MAX_UNPACKED_BYTES)
    throw overByteLimit('the unpacked workbook', MAX_UNPACKED_BYTES);

  const files = unzipSync(bytes, { filter: isXml });
  if (!('xl/workbook.xml' in files)) {
    throw new InputError('this archive is no xlsx workbook; save the table as xlsx or CSV');
  }
  let cells = 0;
  for (const name of Object.keys(files).filter((name) => name.startsWith('xl/'))) {
    const xml = strFromU8(files[name]);
    if (!xml.includes('sheetData')) continue;
    if ((cells += cellsSpanned(xml)) > MAX_CELLS) throw overCellLimit();
    files[name] = strToU8(showFaultyCells(xml));
  }
  return files;
}

/** The reader fills in every cell up to the last row and column, however few are in use. */
function cellsSpanned(xml: string): number {
  let [rows, columns, rowsInUse, lastInUse] = [0, 1, 0, ''];
  const rowOrCell = /<(?:\w+:)?(?:row|c)\s[^<>]*?\br=["']([A-Z]*)(\d+)[^<>]*?(\/?)>/g;
  for (const [, letters, row, isEmpty] of xml.matchAll(rowOrCell)) {
    rows = Math.max(rows, Number(row));
    if (letters === '' || isEmpty) continue;
    columns = Math.max(columns, columnOfLetters(letters) + 1);
    if (row !== lastInUse && ++rowsInUse > MAX_ROWS) throw overRowLimit();
    lastInUse = row;
  }
  return rows * columns;
}

/** The reader takes #DIV/0! and a formula never calculated for blanks, which could drop a row. */
function showFaultyCells(xml: string): string {
  const uncalculated =
    /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f[^<>]*>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*\bt=)["']e["']/g, '$1"str"')
    .replace(uncalculated, '<c $1 t="str"><v>#NOT CALCULATED</v></c>');
}

function rowsOf(data: readonly (readonly unknown[])[]): Row[] {
  return data
    .map((values, index) => ({ number: index + 1, cells: values.map(cellOf) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number(shownNumber(value));
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#DATE';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : '';
}
