// Text becomes cells as a Markdown table, as CSV, as a list with spaces, or as a single column.
import Papa from 'papaparse';
import { MAX_CELLS, overCellLimit } from '../limits.js';
import { parseNumeral } from '../../quantity/numeral.js';
import type { TableOptions } from '../table.js';
import { Grid, looksLikeAmount, rowError } from './grid.js';
import { hasMarkdownRule, splitMarkdown } from './markdown.js';
import { isSpacedList, splitSpacedList } from './spacedList.js';

/** On a tie the earlier wins, since a comma may be part of a number. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** What stands around a table that was copied from a chat or a README. */
const CODE_FENCE = /^```\w*$/gm;
const SAMPLE_CHARACTERS = 1 << 16;
/** Stands in for the separator of a single column. Text with a NUL never gets here. */
const NO_SEPARATOR = '\0';

export function splitText(given: string, options: TableOptions, notes: string[]): Grid {
  const text = given
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(CODE_FENCE, '');
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) return splitCsv(text.slice(declared[0].length), declared[1]);

  const sample = sampleOf(text);
  const lines = sample
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
  if (hasMarkdownRule(lines)) return splitMarkdown(text, notes);
  const separator = bestSeparator(sample);
  if (separator !== undefined && separator !== ',') return splitCsv(text, separator);

  // A comma may also be in a name or a number.
  const commaIsInNumbers = options.decimal !== undefined && options.amountColumn === undefined;
  if (separator && isListOfNumbers(lines, commaIsInNumbers)) return splitCsv(text, undefined);
  if (isSpacedList(lines, options, text)) return splitSpacedList(text);
  return splitCsv(text, separator);
}

/** The first whole lines, or the start of the first if it is very long. */
function sampleOf(text: string): string {
  const start = Math.max(text.search(/\S/), 0);
  const sample = text.slice(start, start + SAMPLE_CHARACTERS);
  if (sample.length < SAMPLE_CHARACTERS) return sample;
  return sample.slice(0, sample.lastIndexOf('\n') + 1 || undefined);
}

function splitCsv(text: string, separator: string | undefined): Grid {
  const delimiter = separator ?? NO_SEPARATOR;
  // The parser makes a whole row before it can be looked at, so a vast one must not reach it.
  for (let cells = 0, at = 0; (at = text.indexOf(delimiter, at) + 1) > 0;) {
    if (++cells > MAX_CELLS) throw overCellLimit();
  }
  const grid = new Grid(separator);
  let number = 0;
  // The parser itself, as `Papa.parse` wraps every row in work that we have no use for.
  const parser = new Papa.Parser({
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text at once, before any limit is looked at.
    fastMode: false,
    step: ({ data, errors }) => {
      const [cells] = data as string[][];
      number++;
      if (errors.length > 0) {
        throw rowError({ number }, 'a quote is not closed; inside quotes, write " as ""');
      }
      grid.add({ number, cells: cells.map((cell) => cell.trim()) });
    },
  });
  parser.parse(text, 0, false);
  return grid;
}

/** The separator that best sets amounts apart, or undefined if there is none in the text. */
function bestSeparator(sample: string): string | undefined {
  const scores = SEPARATORS.map((delimiter) => {
    if (!sample.includes(delimiter)) return 0;
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n' }).data;
    const split = rows.filter((cells) => cells.length > 1);
    const withAmount = split.filter((cells) =>
      cells.some((cell) => looksLikeAmount(cell.trim(), true)),
    );
    return split.length + 2 * withAmount.length;
  });
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : undefined;
}

/** Whether lines such as "2,5" are one number each. With no sign of that, they stay two columns. */
function isListOfNumbers(lines: readonly string[], commaIsInNumbers: boolean): boolean {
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
