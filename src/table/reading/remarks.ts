// Which rows among the entries are headings, greetings or footers. Any other row without an amount
// stays an entry, and so becomes a doubt: its amount may have been forgotten.
import { hasNumber } from '../cells/cell.js';
import { areApart, filledCount, firstText, hasQuantity, type Row } from '../cells/grid.js';
import { breaksPattern, bulletKind, type Pattern } from '../cells/pattern.js';
import {
  introducesFact,
  isAbout,
  mayHideAmount,
  mentions,
  namesFact,
  quantityIn,
  wordsOf,
} from './headings.js';

const SENTENCE_WORDS = 4;
const LEADS_TO_SIZE = /\b(in|into|to|have|use) (the |our )?\d/i;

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

/** In a table, a row with one cell of text. */
export function findRemarksInTable(entries: readonly Row[]): Set<Row> {
  const isLoneText = (row: Row): boolean =>
    !row.cells.some(hasNumber) && filledCount(row) === 1 && !quantityIn(firstText(row));
  if (
    !entries.some(isLoneText) ||
    !entries.some((row) => hasQuantity(row) && filledCount(row) > 1)
  ) {
    return new Set();
  }
  const blocks = blocksOf(entries);
  const groups = blocks.filter((block) => block.some(hasQuantity));
  // "Acids / HCl, 1 / (blank) / Bases / NaOH, 2": every group opens with one.
  const headings =
    groups.length > 1 && groups.every(([first]) => isLoneText(first))
      ? groups.map(([first]) => first)
      : [];
  // "Oil, 2 / (blank) / Checked by the night shift": it stands apart, and no substance is called so.
  const footers = blocks
    .filter((block) => !block.some(hasQuantity))
    .flat()
    .filter((row) => isLoneText(row) && isProse(firstText(row)));
  return new Set([...headings, ...footers]);
}

function isProse(text: string): boolean {
  return introducesFact(text) || wordsOf(text).length >= SENTENCE_WORDS;
}

/** In a typed list, a line that has no amount of the pattern's kind, and stands where a remark would. */
export function findRemarksInList(entries: readonly Row[], pattern: Pattern): Set<Row> {
  const blocks = blocksOf(entries);
  const lacking = new Set(entries.filter((row) => lacksAmount(row, pattern)));
  // "Fridge 1 / Milk 2 L / (blank) / Fridge 2 / Gin 1 L": every group opens with a bare number.
  const groups = blocks.filter((block) => block.some((row) => !lacking.has(row)));
  const openers = groups.map(([first]) => first);
  if (
    groups.length > 1 &&
    groups.every((group) => group.length > 1 && lacksUnit(group[0], pattern))
  ) {
    for (const opener of openers) lacking.add(opener);
  }
  if (lacking.size === entries.length) return new Set();

  const remarks = new Set<Row>();
  for (const block of blocks) {
    const firstWithAmount = block.findIndex((row) => !lacking.has(row));
    for (const [place, row] of block.entries()) {
      const standsAside = firstWithAmount < 0 || place < firstWithAmount;
      if (lacking.has(row) && isRemark(row, standsAside, pattern)) remarks.add(row);
    }
  }
  return remarks;
}

/** `standsAside`: it opens its block, or no line of that has an amount. */
function isRemark({ line, cells }: Row, standsAside: boolean, pattern: Pattern): boolean {
  // "Oil 2 L / Kitchen: / Gin 1 L", but after "Oil: 2 L" it would be a forgotten amount.
  if (cells[0].text.endsWith(':') && pattern.joint !== ':') return true;
  // "- Oil 2 L / Thanks / - Gin": where entries have bullets, the bullet decides.
  if (pattern.bullet !== '') return bulletKind(line!) !== pattern.bullet;
  // "Whites / Chalk 2 L", but not "Chalk 2 L / Ivory / Navy 1 L".
  return standsAside;
}

function lacksUnit({ cut }: Row, pattern: Pattern): boolean {
  return pattern.hasUnit && cut?.hasUnit === false;
}

/** False also for a line that may hold an amount which could not be read, such as "Water 2-3". */
function lacksAmount(row: Row, pattern: Pattern): boolean {
  const { line, cut, cells } = row;
  const text = line!.body;
  // "Please pour these into 2 L bottles:"
  if (/[:：]$/.test(text)) return true;
  if (!cut && cells.length > 1) return false;
  // "Decant into 5 L cans."
  if (tellsContainerSize(text)) return true;
  // "Week 12 (draft)"
  if (cut?.remark && namesFact(cut.name)) return true;
  if (cut) return lacksUnit(row, pattern) && hasOtherNumber(row, pattern);

  // "2.5", "Water 2-3", "Water, some"
  const isInexact = !pattern.hasUnit && /([<>]|\s\d+[-–])\s?\d[\d.,]*$/.test(text.slice(-40));
  const isVague = wordsOf(text).length < SENTENCE_WORDS && mentions(text, 'noAmount');
  return !(hasNumber(cells[0]) || isInexact || isVague || mayHideAmount(text));
}

/** Whether a bare number among amounts with units is something else, and no amount that lost its unit. */
function hasOtherNumber({ line, cut }: Row, pattern: Pattern): boolean {
  const { name, amount } = cut!;
  if (quantityIn(line!.body)) return false;
  return (
    // "Harvest 2025", "Pickup 14/02"
    /^(19|20)\d\d$|\//.test(amount) ||
    // "Lab 4"
    namesFact(name) ||
    // "To be decanted by 5 pm", but not "Extra virgin olive oil 15"
    (wordsOf(name).length >= SENTENCE_WORDS && (mentions(name, 'filler') || name.includes(', '))) ||
    // "Shelf 2" above "- Oil: 2 L"
    breaksPattern(pattern, line!, cut!)
  );
}

/** Whether the only quantity in a text is the size of the containers: "into 5 L cans". */
function tellsContainerSize(text: string): boolean {
  const size = LEADS_TO_SIZE.test(text) && quantityIn(text);
  if (!size) return false;
  const before = text.slice(0, text.indexOf(size));
  const after = text.slice(before.length + size.length);
  const [container = '', next] = wordsOf(after);
  return (
    LEADS_TO_SIZE.test(before + size[0]) &&
    isAbout(container, 'pack') &&
    container.endsWith('s') &&
    next !== 'of' &&
    !quantityIn(after)
  );
}
