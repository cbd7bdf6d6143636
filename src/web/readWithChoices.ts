// Reads a table as the user has chosen, by turning the choices into the command's options.
import { isKnownUnit } from '../quantity/units.js';
import { hasNumber, shownText } from '../table/cells/cell.js';
import type { Row } from '../table/cells/grid.js';
import type { Finding } from '../table/findings/finding.js';
import { withoutMisfits } from '../table/flags.js';
import { type Opened, openTable } from '../table/openTable.js';
import { auditUndecidedRows } from '../table/reading/audit/audit.js';
import { choiceOf, clearChoiceOf, distinctTexts, surveyColumns } from '../table/reading/columns.js';
import { findGroupColumn, findHazardColumns } from '../table/reading/hazards.js';
import { findOutlines } from '../table/reading/outline.js';
import type { Column, Reading } from '../table/reading/reading.js';
import { type AuditedTable, auditTable } from '../table/readTable.js';
import { formatRanges, rangesOf } from '../table/rowList.js';
import type { TableOptions } from '../table/table.js';
import type { ClassColumn, Settings } from './calls.js';
import { type Choices, type ColumnKey, findColumn } from './choices.js';
import { findTicks, type Line, ticksFor } from './ticks.js';

export interface ChosenTable {
  readonly audited: AuditedTable;
  readonly lines: readonly Line[];
  /** Those that still have their content. */
  readonly choices: Choices;
  readonly classes: ClassColumn | undefined;
}

const KEY_TEXTS = 50;
/** Columns are looked for under this many of a file's headers. */
const SEARCHED_HEADERS = 10;

export function keyOfColumn(column: Column): ColumnKey {
  return { heading: column.heading, texts: distinctTexts(column).slice(0, KEY_TEXTS) };
}

/** @throws InputError if the file cannot be opened as cells. */
export async function readWithChoices(
  bytes: Uint8Array,
  given: Choices,
  form: Settings['table'],
): Promise<ChosenTable> {
  const opened = await withoutMisfits({ ...form, sheet: given.sheet }, (options) =>
    openTable(bytes, options),
  );
  const sheet = opened.tab?.name === given.sheet ? given.sheet : undefined;
  const lines = opened.grid.rows.map(lineOf);
  const byNumber = findTicks(given.ticks, lines);
  const { columns, options } = findColumnChoices(given, opened);
  const auditWith = (more: TableOptions): Promise<AuditedTable> =>
    auditWithTicks(opened, { ...form, sheet, ...options, ...more }, byNumber);
  const asChosen = await auditWith({});

  // Hazards are kept apart unasked, until the user has their column ignored.
  const found = classColumnOf(asChosen.reading);
  const isSafer = !given.classes && found?.isHazard && !found.isIgnored;
  const audited = isSafer ? await auditWith({ keepApart: found.option }) : asChosen;

  const { classes } = given;
  const areClassesLost = classes && audited.options.keepApart === undefined;
  // The page has a line of its own for a column of classes.
  const findings = [
    ...audited.findings.filter(
      ({ kind }) => kind !== 'hazardsIgnored' && kind !== 'classesIgnored',
    ),
    ...(areClassesLost ? [lostClasses(classes)] : []),
  ];
  return {
    audited: { ...audited, findings },
    lines,
    choices: { sheet, ticks: ticksFor(lines, byNumber), columns, classes },
    classes: classColumnOf(audited.reading),
  };
}

/** The column that is kept apart, or else one that looks as if it should be. */
function classColumnOf({ sections }: Reading): ClassColumn | undefined {
  const section = sections.at(0);
  if (!section) return undefined;
  const { columns, classes, ignored } = section;
  const [hazards] = findHazardColumns(section);
  const column = classes[0] ?? hazards ?? findGroupColumn(section);
  if (!column) return undefined;
  return {
    index: column.index,
    heading: column.heading,
    option: clearChoiceOf(column, columns),
    isKeptApart: classes.length > 0,
    isHazard: classes.length === 0 && column === hazards,
    isIgnored: ignored.some(({ index }) => index === column.index),
  };
}

export function lineOf({ number, cells, cut }: Row): Line {
  const texts = cut ? [cut.name] : cells.filter((cell) => !hasNumber(cell)).map(shownText);
  // While its amount is retyped, a line may be "Gin:" or "Gin L".
  const words = texts.join(' ').split(/[\s:=,;–-]+/);
  return {
    number,
    content: cells.map(shownText).join('\t').trimEnd(),
    name: words.filter((word) => word !== '' && !isKnownUnit(word)).join(' '),
  };
}

/** The choices whose columns are still there, and the options that give them. */
function findColumnChoices(
  { columns: choices, classes }: Choices,
  { grid }: Opened,
): { columns: Choices['columns']; options: TableOptions } {
  if (choices.length === 0 && !classes) return { columns: [], options: {} };
  const tables = findOutlines(grid, {}).slice(0, SEARCHED_HEADERS).map(surveyColumns);
  const optionFor = (key: ColumnKey | undefined, spell = clearChoiceOf): string | undefined => {
    for (const columns of key ? tables : []) {
      const index = findColumn(key!, columns.map(keyOfColumn));
      if (index !== undefined) return spell(columns[index], columns);
    }
    return undefined;
  };
  const columns = choices.filter(({ column }) => optionFor(column) !== undefined);
  const withRole = (role: string): ColumnKey[] =>
    columns.filter((choice) => choice.role === role).map(({ column }) => column);
  // By letter, since a heading may have a comma in it.
  const ignored = withRole('ignored').map((column) => optionFor(column, choiceOf));
  const options = {
    nameColumn: optionFor(withRole('name').at(0)),
    amountColumn: optionFor(withRole('amount').at(0)),
    ignoreColumns: ignored.join(',') || undefined,
    keepApart: optionFor(classes),
  };
  return { columns, options };
}

/** A row with no tick of its own is whatever the guess takes it for, and may still be in doubt. */
async function auditWithTicks(
  opened: Opened,
  options: TableOptions,
  ticks: ReadonlyMap<number, boolean>,
): Promise<AuditedTable> {
  const auditWith = (rows?: string): Promise<AuditedTable> =>
    withoutMisfits({ ...options, rows }, (fitting) => auditTable(opened, fitting));
  const guessed = await auditWith();
  if (ticks.size === 0 || opened.finding?.rank === 'doubt') return guessed;

  const substances = new Set(guessed.reading.substances.map(({ row }) => row.number));
  const ticked = opened.grid.rows.filter(
    ({ number }) => ticks.get(number) ?? substances.has(number),
  );
  if (ticked.length === 0) return withNoRows(guessed);
  const picked = await auditWith(formatRanges(rangesOf(ticked)));
  const undecided = auditUndecidedRows(guessed.reading, guessed.options, new Set(ticks.keys()));
  return { ...picked, findings: [...undecided, ...picked.findings] };
}

/** On the way to other rows, the user may well untick them all. */
function withNoRows({ reading, ...rest }: AuditedTable): AuditedTable {
  const sections = reading.sections.map((section) => ({ ...section, substances: [] }));
  const findings: Finding[] = [{ kind: 'noRowTicked', rank: 'doubt', cells: [], cures: [] }];
  return { ...rest, reading: { ...reading, sections, substances: [] }, findings };
}

function lostClasses({ heading }: ColumnKey): Finding {
  const cures = [{ options: { keepApart: undefined } }];
  return { kind: 'classesLost', heading, rank: 'doubt', cells: [], cures };
}
