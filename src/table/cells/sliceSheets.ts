// read-excel-file copies all the rows so far after each chunk of a sheet, and shrinks its chunks as
// that slows down: on a sheet near our limit it takes a minute and overflows the stack. So it is given
// each sheet as a series of short ones. This is also where our limits are applied.
import type { Unzipped } from 'fflate';
import { columnOfLetters } from './grid.js';
import { MAX_CELLS, MAX_ROWS, overCellLimit, overRowLimit } from '../limits.js';

const SLICE_ROWS = 10_000;
export const WORKBOOK = 'xl/workbook.xml';
const LINKS = 'xl/_rels/workbook.xml.rels';

const CELL_START = /<(?:\w+:)?c\s/;
const CELL_ADDRESS = /(<(?:\w+:)?c\s[^<>]*?\br=["'])([A-Z]+)(\d+)(?=[^<>]*?(\/?)>)/g;
const ERROR_TYPE = /(<(?:\w+:)?c\s[^<>]*\bt=)["']e["']/g;
const UNCALCULATED =
  /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f[^<>]*>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;

interface Slice {
  readonly xml: string[];
  /** The number of its last row. */
  readonly height: number;
}

/** If a sheet is a slice, how many rows stand above it. No real sheet may have brackets in its name. */
export function rowsAboveSlice(name: string): number | undefined {
  return /^\[\d+ /.test(name) ? parseInt(name.slice(1)) : undefined;
}

/** Empties each sheet of a workbook into slices, which are listed just before it. */
export function sliceSheets(files: Unzipped): void {
  const read = (path: string): string => new TextDecoder().decode(files[path]);
  const write = (path: string, xml: string): void =>
    void (files[path] = new TextEncoder().encode(xml));
  const slicesOf = new Map<string, string>();
  let cells = 0;

  const links = read(LINKS).replace(/<(?:\w+:)?Relationship\s[^<>]*>/g, (link) => {
    const [id, type, target] = ['Id', 'Type', 'Target'].map((name) => attribute(link, name));
    if (!type.endsWith('/worksheet')) return link;
    const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    const { slices, columns } = slice(read(path));
    write(path, sheetXml([]));

    let [sheets, newLinks] = ['', ''];
    for (const [above, rows] of slices) {
      if ((cells += rows.height * columns) > MAX_CELLS) throw overCellLimit();
      const name = `${slicesOf.size}-${above}`;
      write(`xl/slices/${name}.xml`, sheetXml(rows.xml));
      sheets += `<sheet name="[${above} ${name}]" r:id="slice${name}"/>`;
      newLinks += `<Relationship Id="slice${name}" Type="${type}" Target="slices/${name}.xml"/>`;
    }
    slicesOf.set(id, sheets);
    return newLinks + link;
  });
  write(LINKS, links);
  write(
    WORKBOOK,
    read(WORKBOOK).replace(
      /<(?:\w+:)?sheet\s[^<>]*>/g,
      (sheet) => (slicesOf.get(attribute(sheet, '\\w+:id')) ?? '') + sheet,
    ),
  );
}

/** The rows of a sheet that hold something, renumbered, by the count of rows above their slice. */
function slice(sheet: string): { slices: Map<number, Slice>; columns: number } {
  if (!/<\/(\w+:)?worksheet>\s*$/.test(sheet.slice(-100))) {
    throw new Error('the sheet is cut short');
  }
  const slices = new Map<number, Slice>();
  let [rowCount, columns] = [0, 0];
  // The reader takes #DIV/0! and a formula never calculated for blanks, which could drop a row.
  const shown = sheet
    .replace(ERROR_TYPE, '$1"str"')
    .replace(UNCALCULATED, '<c $1 t="str"><v>#NOT CALCULATED</v></c>');

  for (const row of shown.split(/<\/(?:\w+:)?row>/)) {
    const start = row.search(CELL_START);
    if (start < 0) continue;
    let [above, height, isUsed] = [0, 0, false];
    const cells = row
      .slice(start)
      .replace(
        CELL_ADDRESS,
        (_, before: string, letters: string, number: string, closes: string) => {
          height = ((Number(number) - 1) % SLICE_ROWS) + 1;
          above = Number(number) - height;
          if (closes === '') {
            [isUsed, columns] = [true, Math.max(columns, columnOfLetters(letters) + 1)];
          }
          return `${before}${letters}${height}`;
        },
      );
    if (height === 0) throw new Error('a cell has no address');
    if (!isUsed) continue;
    if (++rowCount > MAX_ROWS) throw overRowLimit();
    const xml = slices.get(above)?.xml ?? [];
    xml.push(`<row>${cells}</row>`);
    slices.set(above, { xml, height });
  }
  return { slices, columns };
}

function sheetXml(rows: readonly string[]): string {
  return `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
}

function attribute(tag: string, name: string): string {
  return new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1] ?? '';
}
