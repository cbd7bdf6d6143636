// Is every quantity in a skipped row explained, and do the substances make one list?
import { isKnownUnit } from '../../../quantity/units.js';
import { quoted } from '../../../messages/quoted.js';
import { isQuantity } from '../../cells/cell.js';
import { areApart, cellAt, filledCount, firstText, type Row } from '../../cells/grid.js';
import { bulletOf } from '../../cells/typedLine.js';
import { isAbout, isLabel, isOnlyLabel, wordsOf } from '../headings.js';
import type { Entry, Section } from '../reading.js';
import { dropOrKeep, type Finding } from './doubt.js';
import { quantityIn } from './typedLines.js';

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

export function* checkSkippedRows({
  titles,
  header,
  roles,
  rows,
  substances,
}: Section): Generator<Finding> {
  const likeSubstances = titles.filter((row) => {
    const name = cellAt(row, roles.name?.index).text;
    const hasName = roles.name ? name !== '' && !isLabel(name) : filledCount(row) === 1;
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
  const hasUnits = substances.some(({ cell }) => isKnownUnit(cell.unit ?? ''));
  const hasBullets = !!substances[0]?.row.typed?.bullet;
  for (const row of header.length === 0 ? titles : []) {
    const text = firstText(row);
    const isItem = /^\d{1,3}\b/.test(text) || (hasBullets && bulletOf(text) !== '');
    const isInexact = !hasUnits && /([~≈<>]|\s\d+[-–])\s?\d[\d.,]*$/.test(text.slice(-40));
    const isExplained = isLabel(text) || /\bfor \d/i.test(text);
    if (isExplained || !(isItem || isInexact || quantityIn(text))) continue;
    yield {
      row: row.number,
      cause: `${quoted(text)} would be skipped as a title, but it may be a substance`,
      advice: 'write it as a name and one exact amount',
      choices: [{ without: [row] }],
    };
  }
}

/** Titles and footers that have the shape of a substance, such as "Bottle size, 2.5". */
export function* checkStrayRows({ substances, header, roles }: Section): Generator<Finding> {
  const stray = (entry: Entry, why: string, choices = dropOrKeep([entry.row])): Finding => ({
    row: entry.row.number,
    column: roles.name?.index,
    cause: `${quoted(entry.name)} ${why}, so it may be no substance`,
    choices,
  });

  const blocks = blocksOf(substances);
  const isDoubleSpaced = blocks.length > 2 && blocks.length === substances.length;
  for (const block of blocks.length < 2 || isDoubleSpaced ? [] : [blocks[0], blocks.at(-1)!]) {
    if (block.length > STRAY_ROWS || (block === blocks[0] && header.length > 0)) continue;
    const others = substances.slice(0, COMPARED_ROWS).filter((entry) => !block.includes(entry));
    const unlike = block.filter(
      (entry) => isUnlike(entry, others) || (entry === substances[0] && isWordy(entry, others)),
    );
    if (unlike.length === 0 || others.length < block.length) continue;
    const [all, some] = [block, unlike].map((entries) => entries.map(({ row }) => row));
    yield stray(unlike[0], 'is set apart and worded unlike the rest', [
      { without: some },
      { without: all },
      {},
    ]);
  }

  const labels = substances.filter(isLabelRow);
  if (labels.length < substances.length) {
    for (const entry of labels) yield stray(entry, 'is worded like a title or a footer');
  }

  // "Kitchen 3 (north)" has the shape of "Water 3 (cold)", and "Cellar 2024" that of "Water 2024".
  const [first, ...rest] = substances.slice(0, COMPARED_ROWS);
  if (header.length > 0 || !first?.row.typed || first.unit !== '' || first.written?.places !== 0) {
    return;
  }
  const isLarge = ({ cell }: Entry): boolean => /^\d{4}/.test(cell.text);
  const isWorded = isAboutTheTable(first) && rest.length > 0 && !rest.some(isAboutTheTable);
  if (first.row.typed.remark || isWorded || (isYear(first) && !rest.some(isLarge))) {
    yield stray(first, 'comes first, and has the shape of a title');
  }
}

/** No name ends as "Punch for" does. */
export function isLabelRow({ name, row: { typed } }: Entry): boolean {
  return (
    isOnlyLabel(typed?.name ?? name) ||
    / (for|makes|serves|yields)$/i.test(typed?.name.slice(-8) ?? '')
  );
}

/** A typed title, such as "Summer party punch 25 L", is a phrase where the others are names. */
function isWordy({ row: { typed } }: Entry, others: readonly Entry[]): boolean {
  const name = typed?.name ?? '';
  const isPhrase = typed?.bullet === '' && !/\d/.test(name) && others.length > 1;
  return (
    isPhrase && others.every((other) => wordsOf(other.name).length + 2 <= wordsOf(name).length)
  );
}

/** The runs of substances that blank rows part. */
function blocksOf(substances: readonly Entry[]): Entry[][] {
  const blocks: Entry[][] = [];
  for (const [index, entry] of substances.entries()) {
    if (index === 0 || areApart(substances[index - 1].row, entry.row)) blocks.push([]);
    blocks.at(-1)!.push(entry);
  }
  return blocks;
}

/** What a title, a footer or a sum may have that its neighbours lack. */
const TRAITS: readonly ((entry: Entry) => boolean)[] = [
  ({ name }) => name === '',
  isAboutTheTable,
  isYear,
];
/** What all the substances of a list may have in common. */
const HABITS: readonly ((entry: Entry) => string)[] = [
  ({ row }) => `${row.typed?.bullet.replace(/\d+/, '')} ${row.typed?.joint}`,
  ({ name }) => stemOf(name),
  ({ name }) => String(/^[\p{Lu} ]{6,}$/u.test(name)),
];

/** "Flask size" and "Recipe for punch", but not "Plate wash". */
function isAboutTheTable({ name }: Entry): boolean {
  const words = /\d$/.test(name) ? [] : wordsOf(name);
  const isLed = isAbout(words[0], 'label', 'otherNumber') && isAbout(words[1], 'filler');
  return isLed || isAbout(words.at(-1) ?? '', 'label', 'amount', 'limit');
}

function isYear({ cell }: Entry): boolean {
  return cell.unit === '' && /^20[1-3]\d$/.test(cell.text);
}

export function stemOf(name: string): string {
  return name.replace(/\d+| \p{L}$/gu, '');
}

export function isUnlike(entry: Entry, others: readonly Entry[]): boolean {
  if (TRAITS.some((has) => has(entry) && !others.some(has))) return true;
  if (others.length < 2) return false;
  return (
    HABITS.some((habit) =>
      others.every((other) => habit(other) === habit(others[0]) && habit(other) !== habit(entry)),
    ) || others.every((other) => filledCount(other.row) > filledCount(entry.row))
  );
}
