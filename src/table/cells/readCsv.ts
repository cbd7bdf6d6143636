import Papa from 'papaparse';
import { InputError } from '../../words/inputError.js';
import { type Grid, looksLikeAmount, type Row } from './grid.js';
import { MAX_CELLS, MAX_ROWS, overCellLimit, overRowLimit } from '../limits.js';
import { parseNumeral } from '../quantities/numeral.js';

/** On a tie the earlier wins, since a comma may be part of a number. */
const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_CHARACTERS = 1 << 16;
/** Stands in for the separator of a single column. Text with a NUL never gets here. */
const NO_SEPARATOR = '\0';

/** Splits text into cells. `commaIsInNumbers`: the user has named the decimal mark and no column. */
export function readCsv(given: string, commaIsInNumbers: boolean): Grid {
  let text = given.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const separator = declared?.[1] ?? detectSeparator(text, commaIsInNumbers);

  const rows: Row[] = [];
  let [number, cellCount] = [0, 0];
  Papa.parse<string[]>(text, {
    delimiter: separator ?? NO_SEPARATOR,
    newline: '\n',
    // The fast mode splits the whole text at once, before any limit is looked at.
    fastMode: false,
    step: ({ data, errors }) => {
      number++;
      if (errors.length > 0) {
        throw new InputError('a quote is not closed; inside quotes, write " as ""', number, 'row');
      }
      if ((cellCount += data.length) > MAX_CELLS) throw overCellLimit();
      const cells = data.map((cell) => cell.trim());
      if (cells.some((cell) => cell !== '') && rows.push({ number, cells }) > MAX_ROWS) {
        throw overRowLimit();
      }
    },
  });
  return { rows, separator };
}

/** The separator that best sets amounts apart, or undefined for a single column. */
function detectSeparator(text: string, commaIsInNumbers: boolean): string | undefined {
  const start = Math.max(text.search(/\S/), 0);
  const sample = text.slice(start, text.indexOf('\n', start + SAMPLE_CHARACTERS) + 1 || undefined);
  const scores = SEPARATORS.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n' }).data;
    const split = rows.filter((cells) => cells.length > 1);
    const withAmount = split.filter((cells) =>
      cells.some((cell) => looksLikeAmount(cell.trim(), true)),
    );
    return split.length + 2 * withAmount.length;
  });
  const best = Math.max(...scores);
  const separator = best > 0 ? SEPARATORS[scores.indexOf(best)] : undefined;
  return separator === ',' && isListOfNumbers(sample, commaIsInNumbers) ? undefined : separator;
}

/** Whether lines such as "2,5" are one number each. With no sign of that, they stay two columns. */
function isListOfNumbers(sample: string, commaIsInNumbers: boolean): boolean {
  const lines = sample
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const firstNumber = lines.findIndex((line) => parseNumeral(line));
  if (firstNumber < 0 || lines[firstNumber - 1]?.includes(',')) return false;
  const numbers = lines.slice(firstNumber).filter((line) => line.includes(','));
  if (!numbers.every((line) => parseNumeral(line))) return false;

  const countsUp = numbers.length > 1 && numbers.every((line, index) => parseInt(line) === index);
  const isSign = (line: string): boolean =>
    /,0\d|\p{L}$/u.test(line) || (/^0,/.test(line) && !countsUp);
  return (
    commaIsInNumbers ||
    numbers.length < lines.length ||
    numbers.length === 1 ||
    numbers.some(isSign)
  );
}
