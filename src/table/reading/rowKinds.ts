// Whether a row under the header is a substance is decided here, and nowhere else. It is one unless
// it is a remark or a total. The audit then doubts a substance that has no amount.
// Each rule has an example, in which "/" stands between two rows.
import { isKnownUnit } from '../../quantity/units.js';
import { type Cell, hasNumber, isBlank, isQuantity } from '../cells/cell.js';
import {
  areApart,
  blocksOf,
  cellAt,
  filledCount,
  firstText,
  type Grid,
  type Row,
  textOfRow,
} from '../cells/grid.js';
import { breaksPattern, lacksBullet, type Pattern } from '../cells/pattern.js';
import { isDateOrTime, isYear, withoutDates } from './dates.js';
import { unitInRemark } from './headings.js';
import type { Entry, Layout, List, Total } from './reading.js';
import { introducesFact, showsAmount, statesFact } from './rowWording.js';
import { findSums } from './sums.js';
import { isAbout, mentions, namesNothing, wordsOf } from './topics.js';

const SENTENCE_WORDS = 4;

/** The titles, headings, greetings and footers. Of rows that the user picked, only the empty ones. */
export function findRemarks(layout: Layout, grid: Grid, arePicked: boolean): Set<Row> {
  const { rows, roles } = layout;
  // A form's spare row, or a note beside the table.
  const isEmpty = (cell: Cell): boolean => cell.isMerged ?? isBlank(cell);
  const hasNothing = (row: Row): boolean =>
    [roles.name, roles.amount].every((column) => column && isEmpty(cellAt(row, column.index)));
  const empty = rows.filter(hasNothing);
  if (arePicked) return new Set(empty);

  const misfits = new Set(rows.filter((row) => !hasAmount(row, layout, grid)));
  const facts = rows.filter(
    (row, at) => statesFact(row) || (grid.pattern && isTitleOrFooter(rows, at, grid.pattern)),
  );
  // Where most rows are worded as facts, that is how this list names its substances.
  const areFactsRare =
    2 * facts.filter((row) => !misfits.has(row)).length <= rows.length - misfits.size;
  const remarks = new Set([...empty, ...(areFactsRare ? facts : [])]);
  const fits = (row: Row | undefined): boolean => !!row && !misfits.has(row) && !remarks.has(row);
  const first = rows.find(fits);
  if (!first || misfits.size === 0) return remarks;

  // "Whites / Chalk 2 L / Blues / Navy 3 L": every group has a line above it.
  const openers = rows.filter((row, at) => {
    const isPlainLine = misfits.has(row) && isOneText(row) && !row.line?.bullet;
    return isPlainLine && fits(rows[at + 1]) && !areApart(row, rows[at + 1]);
  });
  const hasGroups = openers.length > 1 && openers[0].number < first.number;

  const strays = blocksOf(rows).flatMap((block) => {
    const from = block.findIndex(fits);
    const to = block.findLastIndex(fits);
    return block.filter((row, place) => {
      if (!misfits.has(row)) return false;
      const isTop = row.number < first.number && layout.header.length === 0;
      // A title with a blank line under it, or a line of a letter.
      if (from < 0 && (isTop || row.cut)) return true;
      if (isMarkedAsHeading(row, place < to, grid)) return true;
      return (place < from || place > to) && !isWrittenAsSubstance(row, isTop, grid);
    });
  });
  return new Set([...remarks, ...(hasGroups ? openers : []), ...strays]);
}

/** In a typed list, an amount with a unit if the others have one. In a table, any number. */
function hasAmount(row: Row, { roles }: Layout, { pattern }: Grid): boolean {
  const { cut } = row;
  if (cut) return cut.hasUnit || !pattern!.hasUnit || mentions(cut.name, 'total');
  const cell = cellAt(row, roles.amount?.index);
  // "2024 harvest" is a number and a word, but has no name beside it.
  return isQuantity(cell) || !!cell.stored || (hasNumber(cell) && !isOneText(row));
}

function isOneText(row: Row): boolean {
  return !!row.cut || filledCount(row) === 1;
}

/** Whether the form of a typed line shows that its number is about the whole list. */
function isTitleOrFooter(rows: readonly Row[], at: number, pattern: Pattern): boolean {
  const { cut, line } = rows[at];
  if (!cut) return false;
  const before = rows[at - 1] as Row | undefined;
  const after = rows.at(at + 1)?.cut;
  // "Punch 20 L / - Gin 2 L", and "Honey 2025 / Lime 12".
  if (!before && pattern.bullet && !line!.bullet) return rows.length > 2;
  if (!before && isYear(cut.amount.text)) return parseFloat(after?.amount.text ?? '') < 1000;
  if (before?.cut && !areApart(before, rows[at])) return false;
  // "Punch (20 L) / Gin 2 L"
  if (cut.joint === '(') return pattern.joint !== '(';
  // "Reorder when under 50 ml.", on its own.
  return !after && isProse(line!.body) && cut.amount.text.endsWith('.');
}

/** "Kitchen:", "# Kitchen", or a line with no bullet above lines that have one. */
export function isMarkedAsHeading(
  row: Row,
  isAboveSubstances: boolean,
  { pattern }: Grid,
): boolean {
  const text = isOneText(row) ? textOfRow(row) : '';
  // After "Oil: 2 L", "Pear:" has lost its amount, unless it is a sentence.
  const introduces = /[:：]$/.test(text) && (pattern?.joint !== ':' || isProse(text));
  return (
    introduces ||
    /^(#+ |\*\*|__)/.test(text) ||
    (isAboveSubstances && lacksBullet(row.line, pattern))
  );
}

/** Whether a row before or after the substances is one of them, with a faulty amount. */
function isWrittenAsSubstance(row: Row, isTop: boolean, grid: Grid): boolean {
  const { cells, cut, line } = row;
  const { pattern, separator, hasSpacedCommas } = grid;
  const text = line?.body ?? textOfRow(row);
  // "Gin, lots", but neither "Signed:, Kim" nor, where the commas were typed, "That's all, thanks".
  if (!isOneText(row) && !line) {
    const mayBeRemark = (hasSpacedCommas && !isTop) || introducesFact(firstText(row));
    return !mayBeRemark || showsAmount(row, pattern);
  }
  if (isProse(cut?.name ?? text) || lacksBullet(row.line, pattern)) return false;
  // "Gin, " has a cell for its amount, and so has every row of a workbook.
  if (!cut && (cells.length > 1 || !separator)) {
    return !introducesFact(text) && !(isTop && isOneText(row) && !showsAmount(row, pattern));
  }
  // "- Pear"
  if (pattern?.bullet) return true;
  // "Pear 15", but not "Harvest 2025".
  if (cut) return !breaksPattern(pattern!, line!, cut) && !isDateOrTime(cut.amount.text);
  // "5-7 lemons"
  if (pattern?.side === 'first') return /^\d{1,3}\b/.test(withoutDates(text));
  // "Gin l9 L" and "Saft zwei Liter", but neither "Block L" nor "Juices in litres".
  const end = text.slice(-30);
  const [unit] = /\p{L}*$/u.exec(end)!;
  return isKnownUnit(unit) && (/\d\S* ?\S+$/.test(end) || (unit.length > 1 && !unitInRemark(text)));
}

function isProse(text: string): boolean {
  return wordsOf(text).length >= SENTENCE_WORDS;
}

/** The words with which a row calls itself a total: in its name or, say, in a column of groups. */
export function totalLabelOf({ row, name }: Entry): string | undefined {
  const saysTotal = (text: string): boolean =>
    /^(all|average|mean)$/i.test(text) || mentions(text, 'total');
  if (name === '') return row.cells.find(({ text }) => saysTotal(text))?.text;
  if (saysTotal(name)) return name;
  const first = cellAt(row, 0).text;
  return first !== name && saysTotal(first) ? first : undefined;
}

/** The rows that add up others. A sum alone never takes out a row that has a name. */
export function findTotals(entries: readonly Entry[], list: List): Total[] {
  const lines = [...list.titles, ...list.header, ...list.remarks];
  const subjects = new Set(lines.flatMap((row) => wordsOf(textOfRow(row)).map(singular)));
  const sure = new Set<Entry>();
  // These are totals only if they add up.
  const possible = new Set<Entry>();
  for (const entry of entries) {
    const label = totalLabelOf(entry);
    const isNameless = entry.name === '' && entries[0].name !== '';
    const isSumFormula = entry.cell.stored?.formula === 'sum';
    const isSure = label ? isNameless || isBareTotal(label) : isSumFormula;
    if (isSure) sure.add(entry);
    else if (isNameless || (label && isGroupTotal(label, subjects))) possible.add(entry);
  }
  if (sure.size + possible.size === 0 || sure.size === entries.length) return [];

  const sums = findSums(entries, sure, possible);
  return entries
    .filter((entry) => sure.has(entry) || sums.has(entry))
    .map((entry) => ({
      entry,
      isCalled: sure.has(entry) || entry.name !== '',
      // A total with no amount is of another column, such as the price.
      addsUp: sums.has(entry) || isBlank(entry.cell),
    }));
}

/** "Total", "Total volume (L)" or "Subtotal acids", as no substance is called. */
function isBareTotal(label: string): boolean {
  return namesNothing(label.split(/[(（]/)[0]) || /^sub.?total/i.test(label);
}

/** "Acids total", "Total of acids", or "Total acids" under the heading Acids. Not "Total protein". */
function isGroupTotal(label: string, subjects: ReadonlySet<string>): boolean {
  const [first, ...others] = wordsOf(label);
  const isSubject = (word: string): boolean =>
    subjects.has(singular(word)) || isAbout(word, 'name');
  return first !== 'total' || isAbout(others[0], 'filler') || others.every(isSubject);
}

function singular(word: string): string {
  return word.replace(/s$/, '');
}
