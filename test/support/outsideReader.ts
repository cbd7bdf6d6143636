// Workbooks as other people's code reads them, since ours forgives its own mistakes.
import { BlobReader, TextWriter, ZipReader } from '@zip.js/zip.js';
import readSheets from 'read-excel-file/node';
import { SaxesParser } from 'saxes';

/** The rows of each sheet by its name, and the XML of each part by its path. Throws for an unsound zip. */
export async function readOutside(bytes) {
  const zip = new ZipReader(new BlobReader(new Blob([bytes])), {
    strictness: 'strict',
    checkSignature: true,
    checkOverlappingEntry: true,
    useWebWorkers: false,
  });
  const parts = {};
  for (const entry of await zip.getEntries()) {
    parts[entry.filename] = await entry.getData(new TextWriter());
  }
  const sheets = await readSheets(Buffer.from(bytes), { trim: false });
  return { parts, sheets: Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data])) };
}

/** The attributes and the text of each element of this name. Throws for XML that is not well formed. */
export function elementsOf(xml, name) {
  const found = [];
  let isInside = false;
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => {
    isInside = tag.name === name;
    if (isInside) found.push({ attributes: tag.attributes, text: '' });
  });
  parser.on('text', (text) => {
    if (isInside) found.at(-1).text += text;
  });
  parser.on('closetag', () => (isInside = false));
  parser.write(xml).close();
  return found;
}
