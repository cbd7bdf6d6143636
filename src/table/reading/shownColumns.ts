// Which columns stand beside the names: those that the user asks for, and those that a person needs
// to know the row. Each rule has an example, in which "/" stands between two rows.
import { repeatsOf } from '../../core/groupBy.js';
import { headsHazards } from '../../mixing/hazardColumns.js';
import { type Cell, writtenText } from '../cells/cell.js';
import { cellAt } from '../cells/grid.js';
import type { TableOptions } from '../table.js';
import {
  choicesIn,
  findChosenColumn,
  firstFound,
  mostly,
  type Rule,
  SAMPLE_ROWS,
  surveyColumns,
} from './columns.js';
import { holdsDates, holdsPlainText } from './nameColumn.js';
import {
  type Column,
  type Entry,
  filledSpareColumns,
  type Section,
  type ShownColumns,
} from './reading.js';
import { strengthTest } from './strengths.js';
import { mentions, SEARCHED_CHARACTERS } from './topics.js';

type SectionSoFar = Omit<Section, keyof ShownColumns>;

/** "B", "Tank 3" and "Drum-12". */
const LETTER_OR_NUMBERED = /^\p{Lu}$|^\p{L}+[ #._-]*\d+$/u;
/** Three small letters, two of a script that has no capitals, or three and a space. */
const WORD = /\p{Ll}{3}|\p{Lo}{2}|\p{L}{3} /u;

export const headsContents: Rule = ({ heading }) => mentions(heading, 'contents', 'name');

/** The columns of words that meet the first of these rules which any meets may say what a code is. */
const CONTENTS_RULES: readonly Rule[] = [
  // "Bottle, Status, Contents / W-01, sealed, Bleach"
  (column) => holdsPlainText(column) && headsContents(column),
  // "Bottle, Owner, Juice / W-01, Ann, Apple"
  (column) => holdsPlainText(column) && !headsHazards(column.heading),
  // "Bottle, Hazard, Note / W-01, toxic, old bleach"
  ({ heading }) => !headsHazards(heading),
];

export function findShownColumns(section: SectionSoFar, options: TableOptions): ShownColumns {
  const asked = choicesIn(options, 'show').flatMap(
    (choice) => findChosenColumn(section.columns, 'show', choice) ?? [],
  );
  const contents = findContents(section);
  const known = [...asked, contents, findCodes(section)].filter((column) => column !== undefined);
  const namesakes = sampleRepeats(section.substances, ({ name }) => name);
  const sameContents = contents
    ? sampleRepeats(section.substances.slice(0, SAMPLE_ROWS), (entry) => textIn(entry, contents))
    : [];
  const shown = new Set([
    ...known,
    findTellingColumn(section, namesakes, known),
    findStrengths(section, [...namesakes, ...sameContents]),
  ]);
  return { shown: section.columns.filter((column) => shown.has(column)), asked, contents };
}

/** "W-01", "000471140" and "Tank 3" say nothing of what is in the row. */
function isCode({ text }: Cell): boolean {
  const start = text.slice(0, SEARCHED_CHARACTERS);
  return LETTER_OR_NUMBERED.test(start) || (/\d/.test(start) && !WORD.test(start));
}

function holdsWords(column: Column): boolean {
  const isWords = (cell: Cell): boolean =>
    cell.kind === 'text' && /\p{L}/u.test(cell.text) && !isCode(cell);
  return mostly(column.cells, isWords) && !holdsDates(column);
}

/** Beside names that are codes, the first column of words. */
function findContents(section: SectionSoFar): Column | undefined {
  const { columns, roles, hazards } = section;
  if (!roles.name || !mostly(roles.name.cells, isCode)) return undefined;
  // To ignore a column of hazards lets them mix, and must not hide what is in a bottle.
  const offered = new Set([...offeredColumns(section), ...hazards]);
  const isMostlyFilled: Rule = ({ cells }) => 2 * cells.length > roles.name!.cells.length;
  // Surveyed anew, since an ignored column has no cells in its section.
  const candidates = surveyColumns(section).filter(
    (column) => offered.has(columns[column.index]) && holdsWords(column) && isMostlyFilled(column),
  );
  const contents = firstFound(CONTENTS_RULES, candidates).at(0);
  return contents && columns[contents.index];
}

/** The codes that could be the names too: "Bottle, Contents / W-01, Bleach / W-02, Lye". */
function findCodes({ candidates, roles }: SectionSoFar): Column | undefined {
  return candidates.name.find((column) => column !== roles.name && mostly(column.cells, isCode));
}

/**
 * Beside names that repeat, the first column that tells those rows apart or, if none tells them
 * all, the most. There is none if the `known` columns do as well by themselves.
 */
function findTellingColumn(
  section: SectionSoFar,
  namesakes: readonly Entry[][],
  known: readonly Column[],
): Column | undefined {
  const knownTexts = (entry: Entry): string =>
    known.map((column) => textIn(entry, column)).join('\t');
  const alike = namesakes.flatMap((rows) => repeatsOf(rows, knownTexts));

  let best: Column | undefined;
  let mostTexts = alike.length;
  for (const column of offeredColumns(section)) {
    let texts = 0;
    for (const rows of alike) texts += new Set(rows.map((entry) => textIn(entry, column))).size;
    if (texts <= mostTexts) continue;
    best = column;
    mostTexts = texts;
  }
  return best;
}

/** The first column in which rows of one chemical differ in strength: "Nitric, 0.1 M / Nitric, 2 M". */
function findStrengths(section: SectionSoFar, repeats: readonly Entry[][]): Column | undefined {
  return offeredColumns(section).find((column) => {
    const isStrength = strengthTest(column);
    return repeats.some((rows) => {
      const texts = [...new Set(rows.map((entry) => textIn(entry, column)))];
      return texts.length > 1 && texts.some(isStrength);
    });
  });
}

function offeredColumns(section: SectionSoFar): Column[] {
  const ignored = new Set(section.ignored);
  return filledSpareColumns(section).filter((column) => !ignored.has(column));
}

/** The first rows that share a text, text by text. A blank is shared with nothing. */
function sampleRepeats(substances: readonly Entry[], textOf: (entry: Entry) => string): Entry[][] {
  const sample: Entry[][] = [];
  let room = SAMPLE_ROWS;
  const filled = substances.filter((entry) => textOf(entry) !== '');
  for (const rows of repeatsOf(filled, (entry) => textOf(entry).toLowerCase())) {
    if (room <= 0) break;
    sample.push(rows.slice(0, SAMPLE_ROWS));
    room -= rows.length;
  }
  return sample;
}

function textIn({ row }: Entry, { index }: Column): string {
  return writtenText(cellAt(row, index));
}
