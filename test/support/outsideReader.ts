// Workbooks as other people's code reads them, since ours forgives its own mistakes.
import { BlobReader, TextWriter, ZipReader } from '@zip.js/zip.js';
import readSheets from 'read-excel-file/node';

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
