// Is every quantity in a skipped row explained, and do the substances make one list?
import { quoted } from '../../../messages/quoted.js';
import { isQuantity } from '../../cells/cell.js';
import { areApart, cellAt, filledCount, firstText, type Grid, type Row } from '../../cells/grid.js';
import { breaksPattern, bulletKind, type Pattern } from '../../cells/pattern.js';
import {
  introducesFact,
  isAbout,
  mayHideAmount,
  mentions,
  namesFact,
  wordsOf,
} from '../headings.js';
import type { Entry, Section } from '../reading.js';
import { blocksOf } from '../remarks.js';
import { dropOrKeep, type Finding, quotedName } from './doubt.js';

const OFFERED_TABLES = 4;
/** A title or a footer has no more lines with a number than this. */
const STRAY_ROWS = 3;
const COMPARED_ROWS = 1000;

export function* checkSections(sections: readonly Section[]): Generator<Finding> {
  if (sections.length < 2) return;
  const rowsBut = (kept: Section): Row[] =>
    sections.flatMap((other) => (other === kept ? [] : other.rows));
  yield {
    row: (sections[1].caption ?? sections[1].header[0]).number,
    cause: 'a second table starts here',
    choices: [...sections.slice(0, OFFERED_TABLES).map((kept) => ({ without: rowsBut(kept) })), {}],
    isOpen: true,
  };
}

export function* checkTitles(
  { titles, header, roles, rows }: Section,
  { pattern }: Grid,
): Generator<Finding> {
  // The titles of a typed list with no header are known to have no amount.
  if (pattern && header.length === 0) return;
  const likeSubstances = titles.filter((row) => {
    const name = cellAt(row, roles.name?.index).text;
    const hasName = roles.name ? name !== '' && !introducesFact(name) : filledCount(row) === 1;
    return hasName && isQuantity(cellAt(row, roles.amount?.index));
  });
  const top = header[0] ?? rows[0];
  const [first] = likeSubstances;
  // One such row that is set apart, and has no unit, is a fact such as "Freezer, 3".
  if (
    first &&
    (likeSubstances.length > 1 || !areApart(first, top) || cellAt(first, roles.amount?.index).unit)
  ) {
    yield {
      row: first.number,
      column: roles.amount?.index,
      cause: `looks like a substance, but stands above the header in row ${top.number}`,
      choices: [{}, { with: likeSubstances }, { with: likeSubstances, without: rows }],
    };
  }

  // With no header between them and the list, titles may be substances that were not understood.
  for (const row of header.length === 0 ? titles : []) {
    const text = firstText(row);
    if (!mayHideAmount(text)) continue;
    yield {
      row: row.number,
      cause: `${quoted(text)} would be skipped as a title, but it may be a substance`,
      advice: 'write it as a name and one exact amount',
      choices: [{ without: [row] }],
    };
  }
}

/** Titles and footers that have the shape of a substance, such as "Bottle size, 2.5". */
export function* checkStrayRows(section: Section, { pattern }: Grid): Generator<Finding> {
  const { substances, header, roles } = section;
  const stray = (entry: Entry, why: string, choices = dropOrKeep([entry.row])): Finding => ({
    row: entry.row.number,
    column: roles.name?.index,
    cause: `${quotedName(entry)} ${why}, so it may be no substance`,
    choices,
  });

  for (const block of edgeBlocksOf(section)) {
    const others = substances.slice(0, COMPARED_ROWS).filter((entry) => !block.includes(entry));
    const unlike = block.filter(
      (entry) =>
        isUnlike(entry, others, pattern) || (entry === substances[0] && isPhrase(entry, others)),
    );
    if (unlike.length === 0 || others.length < block.length) continue;
    const [all, some] = [block, unlike].map((entries) => entries.map(({ row }) => row));
    yield stray(unlike[0], 'is set apart and worded unlike the rest', [
      { without: some },
      { without: all },
      {},
    ]);
  }

  const facts = substances.filter(statesFact);
  if (facts.length < substances.length) {
    for (const entry of facts) yield stray(entry, 'is worded like a title or a footer');
  }
  if (!pattern || header.length > 0 || substances.length === 0) return;

  // "Party punch 25 L / - Water 15 L / - Gin 2 L"
  for (const entry of new Set([substances[0], substances.at(-1)!])) {
    const lacksBullet = pattern.bullet !== '' && bulletKind(entry.row.line!) === '';
    if (lacksBullet && substances.length > 2) {
      yield stray(entry, 'lacks the bullet of the other lines');
    }
  }
  const [first, ...rest] = substances.slice(0, COMPARED_ROWS);
  if (hasShapeOfTitle(first, rest)) yield stray(first, 'comes first, and has the shape of a title');
}

/** The first block, unless it is under a header, and the last, if they are short. */
function edgeBlocksOf({ substances, header }: Section): Entry[][] {
  const blocks = blocksOf(substances.map(({ row }) => row));
  if (blocks.length < 2) return [];
  const first = substances.slice(0, blocks[0].length);
  const last = substances.slice(-blocks.at(-1)!.length);
  return (header.length > 0 ? [last] : [first, last]).filter(({ length }) => length <= STRAY_ROWS);
}

/** "Bottle size 2.5", "Punch for 20 L", or "There is also 2 L in the back." */
export function statesFact({ name, row: { cut } }: Entry): boolean {
  if (!cut) return namesFact(name);
  const lastWord = cut.name.slice(cut.name.lastIndexOf(' ') + 1);
  const leadsIn = cut.side === 'last' && isAbout(lastWord, 'leadIn') && !/\d/.test(cut.name);
  const isLong = wordsOf(cut.name).length > 3 && mentions(cut.name, 'filler');
  const isSentence =
    cut.joint === '' && /^\p{L}/u.test(cut.remark) && (isLong || /[.!?]$/.test(cut.remark));
  return leadsIn || isSentence || namesFact(cut.name);
}

/** With no units, "Kitchen 3 (north)" has the shape of "Water 3 (cold)", and "Cellar 2024" of "Water 2024". */
function hasShapeOfTitle(first: Entry, rest: readonly Entry[]): boolean {
  if (!first.row.cut || first.unit !== '' || first.written?.places !== 0) return false;
  const isLarge = ({ cell }: Entry): boolean => /^\d{4}/.test(cell.text);
  return (
    first.row.cut.remark !== '' ||
    (isAboutTheTable(first) && rest.length > 0 && !rest.some(isAboutTheTable)) ||
    (isYear(first) && !rest.some(isLarge))
  );
}

/** "Summer party punch 25 L" above "Water 15 L" and "Gin 2 L". */
function isPhrase({ row: { cut, line } }: Entry, others: readonly Entry[]): boolean {
  if (cut?.side !== 'last' || line!.bullet !== '' || /\d/.test(cut.name) || others.length < 2) {
    return false;
  }
  return others.every((other) => wordsOf(other.name).length + 2 <= wordsOf(cut.name).length);
}

/** "Flask size" and "Recipe for punch", but not "Plate wash". */
function isAboutTheTable({ name }: Entry): boolean {
  const words = /\d$/.test(name) ? [] : wordsOf(name);
  const isLed = isAbout(words[0], 'label', 'otherNumber') && isAbout(words[1], 'filler');
  return isLed || isAbout(words.at(-1) ?? '', 'label', 'amount', 'limit');
}

function isYear({ cell }: Entry): boolean {
  return cell.unit === '' && /^20[1-3]\d$/.test(cell.text);
}

/** "Tube 1" and "Tube 2" are of one series, and so are "Vat A" and "Vat B". */
export function seriesOf({ name }: Entry): string {
  return name.replace(/\d+| \p{L}$/gu, '');
}

/** Whether an entry stands out as a title, a footer or a sum would. */
export function isUnlike(
  entry: Entry,
  others: readonly Entry[],
  pattern: Pattern | undefined,
): boolean {
  const isOnlyOne = (has: (entry: Entry) => boolean): boolean => has(entry) && !others.some(has);
  const isNameless = ({ name }: Entry): boolean => name === '';
  if ([isNameless, isAboutTheTable, isYear].some(isOnlyOne)) return true;
  if (others.length < 2) return false;

  const breaks = ({ row: { line, cut } }: Entry): boolean =>
    !!pattern && !!cut && breaksPattern(pattern, line!, cut);
  const isInCapitals = ({ name }: Entry): boolean => /^[\p{Lu} ]{6,}$/u.test(name);
  const leavesSeries = (one: Entry): boolean => seriesOf(one) !== seriesOf(others[0]);
  const hasFewerCells = others.every((other) => filledCount(other.row) > filledCount(entry.row));
  return hasFewerCells || [breaks, isInCapitals, leavesSeries].some(isOnlyOne);
}
