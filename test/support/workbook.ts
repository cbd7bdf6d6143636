import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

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

/** A workbook in which each of `edits` has changed, or made, the part at its path. */
export function editedWorkbook(sheets, edits) {
  const files = unzipSync(workbook(sheets));
  for (const [path, edit] of Object.entries(edits)) {
    files[path] = strToU8(edit(files[path] && strFromU8(files[path])));
  }
  return zipSync(files);
}

/** The bytes of a small ods file, from sheets given by name as the XML inside each row. */
export function ods(sheets, hidden = undefined) {
  const style = `<style:style style:name="${hidden}"><style:table-properties table:display="false"/></style:style>`;
  const tables = Object.entries(sheets).map(([name, rows]) => {
    const written = rows.map((cells) => `<table:table-row>${cells}</table:table-row>`);
    return `<table:table table:name="${name}" table:style-name="${name}">${written.join('')}</table:table>`;
  });
  return zipSync({ 'content.xml': strToU8(`<document>${style}${tables.join('')}</document>`) });
}
