// Text whose cells are set apart by a separator. People write it more loosely than the standard does.
import Papa from 'papaparse';
import { InputError } from '../../messages/inputError.js';
import { MAX_CELLS, MAX_COLUMNS, overCellLimit } from '../limits.js';
import { isQuantity, tagText } from './cell.js';
import { VOTING_LINES } from './lines.js';

type OnRow = (texts: string[], number: number) => void;

/** The numbers in the name of a chemical: "1,4-Dioxane", "2,2'-Bipyridine", "N,N-Dimethylaniline". */
const LOCANTS = /(?<![\p{L}\d.])(?:\d\d?|[NO])['′]*(?:,(?:\d\d?|[NO])['′]*){1,8}-(?=[\p{L}([])/gu;
/** Stands in for a comma that is no separator. Text with a NUL never gets here. */
const KEPT_COMMA = '\0';

/** `sample` is the start of `text`. */
export function readRows(text: string, sample: string, delimiter: string, onRow: OnRow): void {
  const read = text.includes('"') ? parseQuoted : splitPlain;
  if (delimiter !== ',' || !hasLocants(sample)) return read(text, delimiter, onRow);
  const restore = (cell: string): string => cell.replaceAll(KEPT_COMMA, ',');
  read(withLocantsKept(text), delimiter, (texts, number) => onRow(texts.map(restore), number));
}

/** The first rows that have several cells. */
export function sampleRows(sample: string, delimiter: string): string[][] {
  const options = { delimiter, newline: '\n', preview: VOTING_LINES } as const;
  const { data } = Papa.parse<string[]>(withQuotedWordsKept(sample, delimiter), options);
  return data.filter((cells) => cells.length > 1);
}

/** In "1,2-Propanol,5 / 2,Acetone,3" the 1 is a cell, as the width of the other row shows. */
function hasLocants(sample: string): boolean {
  const kept = withLocantsKept(sample);
  if (kept === sample) return false;
  const rows = sampleRows(kept, ',');
  const isWhole = (cells: string[]): boolean =>
    !cells.join().includes(KEPT_COMMA) || cells.map(tagText).some(isQuantity);
  // Where all the locants are in quotes, a later row must not be changed.
  const isChanged = sampleRows(sample, ',').some((cells) => cells.length !== rows.at(0)?.length);
  return (
    isChanged &&
    rows.length > 0 &&
    rows.every((cells) => cells.length === rows[0].length && isWhole(cells))
  );
}

function withLocantsKept(text: string): string {
  return text.replace(LOCANTS, (locants) => locants.replaceAll(',', KEPT_COMMA));
}

/** The quotes in `"Ocean" blue` are part of the cell, which the standard has no way to say. */
function withQuotedWordsKept(text: string, delimiter: string): string {
  const end = `\\n\\u{${delimiter.codePointAt(0)!.toString(16)}}`;
  const cell = new RegExp(`"(?<=(?:^|[${end}])")[^"${end}]+" *[^" ${end}][^${end}]*`, 'gu');
  return text.replace(cell, (written) => `"${written.replaceAll('"', '""')}"`);
}

/** With no quote in the text, a row is a line. Unlike the parser, this stops at the limit of columns. */
function splitPlain(text: string, delimiter: string, onRow: OnRow): void {
  for (let start = 0, number = 1; start < text.length; number++) {
    const next = text.indexOf('\n', start) + 1 || text.length + 1;
    onRow(text.slice(start, next - 1).split(delimiter, MAX_COLUMNS + 1), number);
    start = next;
  }
}

function parseQuoted(text: string, delimiter: string, onRow: OnRow): void {
  // The parser makes a whole row before it can be looked at, so a vast one must not reach it.
  let cells = 0;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) {
    cells++;
    if (cells > MAX_CELLS) throw overCellLimit();
  }
  let number = 0;
  // The parser itself, as `Papa.parse` wraps every row in work that we have no use for.
  const parser = new Papa.Parser({
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      const [texts] = data as string[][];
      number++;
      if (errors.length > 0) {
        const cause = 'a quote is not closed at the end of its cell';
        throw new InputError(`${cause}; inside quotes, write " as ""`, number, 'row');
      }
      onRow(texts, number);
    },
  });
  parser.parse(withQuotedWordsKept(text, delimiter), 0, false);
}
