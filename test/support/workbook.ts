import { strToU8, zipSync } from 'fflate';

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A cell is text, a number, null, or `{ xml }` with all that follows its address. */
function cell(value, address) {
  if (value === null) return '';
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  if (typeof value === 'object') return `<c r="${value.at ?? address}"${value.xml}</c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${escape(value)}</t></is></c>`;
}

/** The bytes of a small xlsx file, from sheets given by name as lists of rows. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const list = names.map(
    (name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`,
  );
  const links = names.map(
    (_, index) =>
      `<Relationship Id="r${index}" Type="${type}/worksheet" Target="worksheets/s${index}.xml"/>`,
  );
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${list.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
  };
  names.forEach((name, index) => {
    const rows = sheets[name].map((cells, row) => {
      const written = cells.map((value, column) => cell(value, `${'ABCDEFGH'[column]}${row + 1}`));
      return `<row r="${row + 1}">${written.join('')}</row>`;
    });
    files[`xl/worksheets/s${index}.xml`] =
      `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
  });
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
