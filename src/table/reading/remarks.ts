// Which rows under the header are no entries, but headings, greetings or footers. The audit warns
// of any that may have been meant. A row that does not fit and stays an entry becomes a doubt.
import { isKnownUnit } from '../../quantity/units.js';
import { hasNumber, isBlank } from '../cells/cell.js';
import { areApart, filledCount, Grid, hasQuantity, type Row, textOfRow } from '../cells/grid.js';
import { breaksPattern, bulletKind, type Pattern } from '../cells/pattern.js';
import { isDateOrTime, withoutDates } from './dates.js';
import { introducesFact, namesFact, unitInRemark } from './headings.js';
import { isAbout, isJust, mentions, wordsOf } from './topics.js';

const SENTENCE_WORDS = 4;
/** The last word of a name that does not end in a number, passing over an article. */
const LAST_WORD = /(?<!\p{L})(\p{L}+)(?: the| our)?[^\p{L}\d]*$/u;

/** The runs of rows that blank lines part. A list with one after every row is a single block. */
export function blocksOf(rows: readonly Row[]): Row[][] {
  const blocks: Row[][] = [];
  for (const [index, row] of rows.entries()) {
    if (index === 0 || areApart(rows[index - 1], row)) blocks.push([]);
    blocks.at(-1)!.push(row);
  }
  const isDoubleSpaced = blocks.length > 2 && blocks.length === rows.length;
  return isDoubleSpaced ? [[...rows]] : blocks;
}

export function findRemarks(
  rows: readonly Row[],
  grid: Grid,
  hasHeader: boolean,
): Map<Row, 'heading' | 'remark'> {
  const misfits = new Set(rows.filter((row) => !hasAmount(row, grid)));
  // "Punch 25 L / - Water 15 L / - Gin 2 L"
  const hasTitle =
    rows.length > 2 && !!rows[0].cut && !rows[0].line!.bullet && !!grid.pattern?.bullet;
  const facts = rows.filter((row, at) => (at === 0 && hasTitle) || statesFact(row));
  // Where most rows are worded as facts, that is how this list names its substances.
  const areFactsRare =
    2 * facts.filter((row) => !misfits.has(row)).length <= rows.length - misfits.size;
  const remarks = new Map<Row, 'heading' | 'remark'>();
  for (const row of areFactsRare ? facts : []) remarks.set(row, 'remark');

  const fits = (row: Row): boolean => !misfits.has(row) && !remarks.has(row);
  const first = rows.find(fits);
  if (!first || misfits.size === 0) return remarks;
  // "Whites / Chalk 2 L / Blues / Navy 3 L": every group has a line above it.
  const openers = rows.slice(0, -1).filter((row, at) => {
    const next = rows[at + 1];
    return (
      misfits.has(row) && isOneText(row) && !row.line?.bullet && fits(next) && !areApart(row, next)
    );
  });
  const groupHeadings = new Set(
    openers.length > 1 && openers[0].number < first.number ? openers : [],
  );

  for (const block of blocksOf(rows)) {
    const from = block.findIndex(fits);
    const to = block.findLastIndex(fits);
    for (const [place, row] of block.entries()) {
      if (!misfits.has(row)) continue;
      const isAboveAll = row.number < first.number;
      const isTitle = place < from && (groupHeadings.has(row) || isWordedAsTitle(row));
      // A title with no header under it, or a line of a letter.
      const isApart = from < 0 && (!!row.cut || (isAboveAll && !hasHeader));
      const isOutside = place < from || place > to;
      const mayBeTyped = grid.hasSpacedCommas && !hasHeader && !isAboveAll;
      if (isTitle || isMarkedAsHeading(row, place < to, grid)) remarks.set(row, 'heading');
      else if (groupHeadings.has(row) || isApart) remarks.set(row, 'remark');
      else if (isOutside && !looksLikeEntry(row, grid, mayBeTyped)) remarks.set(row, 'remark');
    }
  }
  return remarks;
}

/** In a typed list, an amount with a unit if the others have one. In a table, any number. */
function hasAmount(row: Row, { pattern }: Grid): boolean {
  const { cells, cut } = row;
  if (cut) return cut.hasUnit || !pattern!.hasUnit || mentions(cut.name, 'total');
  // "2024 harvest" is a number and a word, but has no name beside it.
  return isOneText(row) ? hasQuantity(row) : cells.some(hasNumber);
}

function isOneText(row: Row): boolean {
  return !!row.cut || filledCount(row) === 1;
}

/** "Bottle size, 2.5", "Punch for 20 L" or "Decant into the 2 L jugs": a number about the whole list. */
function statesFact({ cut, cells }: Row): boolean {
  const name = cut?.name ?? cells.find((cell) => !isBlank(cell) && !hasNumber(cell))?.text ?? '';
  if (!mentions(name, 'label', 'amount', 'leadIn')) return false;
  const [, lastWord] = LAST_WORD.exec(name.slice(-30)) ?? [];
  if (!lastWord) return false;
  // Neither "Gin 2 to 3 L" nor "I have 2 L of gin" is one.
  if (cut?.side === 'last' && isJust(lastWord, 'leadIn')) {
    return !/\d/.test(name) && !/^of /.test(cut.remark);
  }
  // "Lab blend" is a substance, and "Total volume" is for the totals to decide.
  return namesFact(name) && !isJust(lastWord, 'vague') && !mentions(name, 'total');
}

/** "Kitchen:", "# Kitchen", or a line with no bullet above lines that have one. */
function isMarkedAsHeading(row: Row, isAboveEntries: boolean, { pattern }: Grid): boolean {
  const text = isOneText(row) ? textOfRow(row) : '';
  // After "Oil: 2 L", "Pear:" has lost its amount, unless it is a sentence.
  const introduces = /[:：]$/.test(text) && (pattern?.joint !== ':' || isProse(text));
  return introduces || /^(#+ |\*\*|__)/.test(text) || (isAboveEntries && lacksBullet(row, pattern));
}

/** "Shopping list", "Cellar 14 Nov" or "Here is what we have". No substance is called so. */
function isWordedAsTitle(row: Row): boolean {
  const text = isOneText(row) ? textOfRow(row) : '';
  const words = wordsOf(text);
  const isSentence = isProse(text) && mentions(text, 'leadIn', 'label');
  const isLabel = isAbout(words.at(-1) ?? '', 'label');
  return (isSentence || isLabel || withoutDates(text) !== text) && !words.some(isKnownUnit);
}

export function lacksBullet({ line }: Row, pattern: Pattern | undefined): boolean {
  return !!pattern?.bullet && bulletKind(line!) !== pattern.bullet;
}

/** Whether a row is written as the entries are, but with a faulty amount. */
function looksLikeEntry(row: Row, { pattern, separator }: Grid, mayBeTyped: boolean): boolean {
  const { cells, cut, line } = row;
  const text = line?.body ?? textOfRow(row);
  // "Gin, lots", but not "That's all, thanks" where the commas were typed.
  if (!isOneText(row)) return !mayBeTyped;
  if (isProse(cut?.name ?? text) || lacksBullet(row, pattern)) return false;
  // "Gin, " has a cell for its amount, and so has every row of a workbook.
  if (!cut && (cells.length > 1 || !separator)) return !introducesFact(text);
  // "- Pear"
  if (pattern?.bullet) return true;
  // "Pear 15", but not "Harvest 2025".
  if (cut) return !breaksPattern(pattern!, line!, cut) && !isDateOrTime(cut.amount.text);
  // "5-7 lemons"
  if (pattern?.side === 'first') return /^\d{1,3}\b/.test(withoutDates(text));
  // "Gin l9 L" and "Saft zwei Liter", but neither "Block L" nor "Juices in litres".
  const [, digit, unit] = /(\d ?)?(\p{L}*)$/u.exec(text.slice(-30))!;
  return isKnownUnit(unit) && (!!digit || (unit.length > 1 && !unitInRemark(text)));
}

function isProse(text: string): boolean {
  return wordsOf(text).length >= SENTENCE_WORDS;
}
