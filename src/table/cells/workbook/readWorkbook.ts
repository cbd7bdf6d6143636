import { InputError } from '../../../messages/inputError.js';
import { CellBudget } from '../grid.js';
import { Archive } from './archive.js';
import { readOds } from './ods.js';
import { type OpenSheet, Sheet } from './sheet.js';
import { findWorkbookPart, readXlsx } from './xlsx.js';

/** Every sheet of an xlsx or ods file, each read as far as `readsOn` wants it. */
export function readWorkbook(bytes: Uint8Array, readsOn: (sheet: Sheet) => boolean): Sheet[] {
  const sheets: Sheet[] = [];
  const budget = new CellBudget();
  const open: OpenSheet = (name, isHidden) => {
    const sheet = new Sheet({ name, number: sheets.length + 1, isHidden }, budget, readsOn);
    sheets.push(sheet);
    return sheet;
  };
  try {
    const archive = new Archive(bytes);
    const workbook = findWorkbookPart(archive);
    if (workbook) readXlsx(archive, workbook, open);
    else if (archive.has('content.xml')) readOds(archive, open);
    else {
      throw new InputError('this archive is no xlsx workbook; save the table as xlsx, ods or CSV');
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'the workbook is damaged or locked; open it and save it again as xlsx or CSV',
    );
  }
  for (const sheet of sheets) sheet.applyMerges();
  return sheets;
}
