// Sheets of texts and numbers as an xlsx workbook that prints well. The libraries that run in a
// browser either cannot set up a page, or are larger than all of our page.
import { strToU8, zipSync } from 'fflate';
import { clipped } from '../../messages/clipped.js';
import { columnLetters } from '../../table/cells/grid.js';
import type { FormattedNumber } from '../../table/source/cellValues.js';
import { rowHeightFor } from './cellSize.js';
import { CellFormats, type Form, type Style } from './xlsxStyles.js';
import { escaped, MAIN } from './xlsxText.js';

/** A number with a format of its own is styled as a number, whatever its column's style. */
export type CellToWrite = string | number | FormattedNumber;
export type RowToWrite = readonly CellToWrite[];

export interface SheetToWrite {
  readonly name: string;
  /** The width is in characters. */
  readonly columns: readonly { readonly width: number; readonly style: Style }[];
  /** It stays in sight, and is printed on every page. */
  readonly heading: RowToWrite;
  /** The other rows. A line is drawn under each group. */
  readonly groups: Iterable<readonly RowToWrite[]>;
  /** The line at the head of every page. */
  readonly header: string;
  /** The lines at the foot of every page. */
  readonly footer: readonly string[];
  readonly isLandscape?: boolean;
}

export const SHEET_ROWS = 1_048_576;

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** Within Excel's limits: 32,767 characters in a cell, and 255 in a header or footer with its codes. */
const CELL_CHARACTERS = 32_000;
const MARGIN_CHARACTERS = 220;
const CHUNK_CHARACTERS = 1 << 16;
/** A fixed date, so that one plan always gives the same bytes. */
const FILE_DATE = new Date(2000, 0, 1);

/** Texts must have no control characters but line breaks and tabs. One that is too long for Excel is clipped. */
export function writeXlsx(sheets: readonly SheetToWrite[]): Blob {
  const texts = new Map<string, number>();
  const formats = new CellFormats();
  // In the order of their relationships. The texts and the formats are known only once the sheets are written.
  const parts = [
    ...sheets.map((sheet, index) => ({
      path: `worksheets/sheet${index + 1}.xml`,
      type: 'worksheet',
      xml: sheetXml(sheet, texts, formats),
    })),
    { path: 'sharedStrings.xml', type: 'sharedStrings', xml: textsXml(texts) },
    { path: 'styles.xml', type: 'styles', xml: formats.xml() },
  ];
  const overrides = [...parts, { path: 'workbook.xml', type: 'sheet.main' }].map(
    ({ path, type }) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`,
  );
  return zipped({
    '[Content_Types].xml': [
      `<Types xmlns="${PACKAGE}/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      ...overrides,
      '</Types>',
    ],
    '_rels/.rels': relationshipsXml([{ path: 'xl/workbook.xml', type: 'officeDocument' }]),
    'xl/_rels/workbook.xml.rels': relationshipsXml(parts),
    'xl/workbook.xml': workbookXml(sheets),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  });
}

function relationshipsXml(parts: readonly { path: string; type: string }[]): string[] {
  return [
    `<Relationships xmlns="${PACKAGE}/relationships">`,
    ...parts.map(
      ({ path, type }, index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
    ),
    '</Relationships>',
  ];
}

function workbookXml(sheets: readonly SheetToWrite[]): string[] {
  return [
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}">`,
    '<bookViews><workbookView/></bookViews><sheets>',
    ...sheets.map(
      ({ name }, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
    ),
    '</sheets><definedNames>',
    ...sheets.map(
      ({ name }, index) =>
        `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">'${name}'!$1:$1</definedName>`,
    ),
    '</definedNames></workbook>',
  ];
}

/** Each text that it meets gets its number in `texts`. */
function* sheetXml(
  { columns, heading, groups, header, footer, isLandscape }: SheetToWrite,
  texts: Map<string, number>,
  formats: CellFormats,
): Generator<string> {
  yield `<worksheet xmlns="${MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`;
  yield '<sheetViews><sheetView workbookViewId="0">';
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  yield '</sheetView></sheetViews><cols>';
  for (const [index, { width }] of columns.entries()) {
    yield `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  }
  yield '</cols><sheetData>';

  const letters = columns.map((_, column) => columnLetters(column));
  let number = 0;
  function* rowXml(row: RowToWrite, form: Form): Generator<string> {
    number++;
    const heights = columns.map(({ width, style }, column) => {
      const cell = row[column];
      return rowHeightFor(style === 'text' && typeof cell === 'string' ? cell : '', width);
    });
    yield `<row r="${number}" ht="${Math.max(...heights)}" customHeight="1">`;
    for (const [column, { style }] of columns.entries()) {
      const cell = row[column];
      const isFormatted = typeof cell === 'object';
      const format = isFormatted
        ? formats.numberOf('number', form, cell.format)
        : formats.numberOf(style, form);
      yield cellXml(
        `r="${letters[column]}${number}" s="${format}"`,
        isFormatted ? cell.value : cell,
        texts,
      );
    }
    yield '</row>';
  }
  yield* rowXml(heading, 'heading');
  for (const group of groups) {
    for (const [index, row] of group.entries()) {
      yield* rowXml(row, index === group.length - 1 ? 'lastInGroup' : 'inGroup');
    }
  }

  yield '</sheetData>';
  yield '<pageMargins left="0.7" right="0.7" top="0.75" bottom="1" header="0.3" footer="0.4"/>';
  yield `<pageSetup fitToWidth="1" fitToHeight="0"${isLandscape ? ' orientation="landscape"' : ''}/>`;
  // Here & starts a code: &L is the left part, &8 a size, and &P the number of the page.
  const headerCodes = `&L&10&"Arial,Bold"${marginText([header])}`;
  const footerCodes = `&L&8&"Arial"${marginText(footer)}&R&8&P/&N`;
  yield `<headerFooter><oddHeader>${escaped(headerCodes)}</oddHeader>`;
  yield `<oddFooter>${escaped(footerCodes)}</oddFooter></headerFooter>`;
  yield '</worksheet>';
}

/** A blank cell is written too, since it may have a line under it. */
function cellXml(attributes: string, value: string | number, texts: Map<string, number>): string {
  if (value === '') return `<c ${attributes}/>`;
  if (typeof value === 'number') return `<c ${attributes}><v>${value}</v></c>`;
  if (!texts.has(value)) texts.set(value, texts.size);
  return `<c ${attributes} t="s"><v>${texts.get(value)}</v></c>`;
}

/** The lines of a header or a footer, with no & that could start a code. */
function marginText(lines: readonly string[]): string {
  const room = Math.floor(MARGIN_CHARACTERS / lines.length);
  // A clip may leave half of an &&.
  const texts = lines.map((line) => clipped(line.replaceAll('&', '&&'), room).replace(/&+…$/, '…'));
  return texts.join('\n');
}

function* textsXml(texts: ReadonlyMap<string, number>): Generator<string> {
  yield `<sst xmlns="${MAIN}">`;
  for (const text of texts.keys()) {
    yield `<si><t xml:space="preserve">${escaped(clipped(text, CELL_CHARACTERS))}</t></si>`;
  }
  yield '</sst>';
}

/** LibreOffice refuses what fflate's streaming `Zip` writes, whose headers and directory disagree. */
function zipped(files: Readonly<Record<string, Iterable<string>>>): Blob {
  const parts = Object.entries(files).map(([path, pieces]) => [path, xmlBytes(pieces)] as const);
  const zip = zipSync(Object.fromEntries(parts), { mtime: FILE_DATE });
  return new Blob([zip], { type: `${CONTENT}.sheet` });
}

/** A chunk at a time, since a string made of millions of pieces takes many times their room. */
function xmlBytes(pieces: Iterable<string>): Uint8Array {
  const chunks: Uint8Array[] = [];
  let text = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  for (const piece of pieces) {
    text += piece;
    if (text.length < CHUNK_CHARACTERS) continue;
    chunks.push(strToU8(text));
    text = '';
  }
  chunks.push(strToU8(text));

  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, end);
    end += chunk.length;
  }
  return bytes;
}
