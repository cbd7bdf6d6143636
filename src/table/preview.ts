// A reading as people are shown it, in a terminal or on the page. It is plain data.
import { showAmount } from '../quantity/decimal.js';
import { clipped } from '../messages/clipped.js';
import { printable } from '../messages/printable.js';
import { shownText } from './cells/cell.js';
import { cellAt, columnLetters, hasQuantity, type Row } from './cells/grid.js';
import type { Tab } from './cells/workbook/sheet.js';
import type { Finding } from './findings/finding.js';
import {
  type Column,
  columnsInUse,
  type Entry,
  type Reading,
  type Role,
  type Section,
} from './reading/reading.js';
import type { AuditedTable } from './readTable.js';

export type RowRole = 'header' | 'substance' | 'total' | 'other unit' | 'skipped';

export interface Preview {
  readonly tabs: readonly Tab[];
  readonly tab: Tab | undefined;
  /** Whether it is a typed list, whose columns are ours and not the user's. */
  readonly isTyped: boolean;
  readonly columns: readonly ShownColumn[];
  /** How many more columns there are that are not blank. */
  readonly columnsLeftOut: number;
  readonly rows: readonly ShownRow[];
  /** The doubts and the warnings. */
  readonly findings: readonly Finding[];
}

export interface ShownColumn {
  readonly index: number;
  readonly letters: string;
  readonly role: Role | undefined;
}

export interface ShownRow {
  readonly number: number;
  readonly role: RowRole;
  /** One harmless line for each of the shown columns. */
  readonly cells: readonly string[];
  /** A substance's amount as it was understood, with its unit. */
  readonly amount: string;
  /** Whether it could be picked as a substance, as a header of words cannot. */
  readonly canBePicked: boolean;
  /** How many rows are left out just above it. */
  readonly rowsLeftOut: number;
}

const FIRST_ROWS = 40;
const LAST_ROWS = 10;
const PREVIEW_COLUMNS = 100;
const CELL_CHARACTERS = 40;

/** A long table shows its first rows, its last, and those in question with their neighbours. */
export function previewOf({ opened, reading, ...audited }: AuditedTable, moreRows = 0): Preview {
  const { rows } = reading.grid;
  const findings = audited.findings.filter(({ rank }) => rank !== 'note');
  const inQuestion = new Set(
    findings.flatMap(({ cells }) => cells.slice(0, LAST_ROWS + 1).map(({ number }) => number)),
  );
  const places = [...rows.keys()].filter(
    (place) =>
      place < FIRST_ROWS + moreRows ||
      place >= rows.length - LAST_ROWS ||
      [place - 1, place, place + 1].some((near) => inQuestion.has(rows[near].number)),
  );
  const shown = places.map((place) => rows[place]);
  const { columns, columnsLeftOut } = columnsOf(reading, shown, findings);
  const roles = rolesOf(reading, shown);

  return {
    tabs: opened.tabs,
    tab: opened.tab,
    isTyped: rows.some(({ cut }) => cut),
    columns,
    columnsLeftOut,
    rows: shown.map((gridRow, index) => {
      const { row = gridRow, role = 'skipped', entry } = roles.get(gridRow.number) ?? {};
      return {
        number: row.number,
        role,
        cells: columns.map((column) => clip(shownText(cellAt(row, column.index)))),
        amount: entry?.written
          ? clip(showAmount(entry.written.digits, { ...entry.written, unit: entry.unit }))
          : '',
        canBePicked: role === 'header' ? hasQuantity(row) : role !== 'other unit',
        rowsLeftOut: places[index] - (places[index - 1] ?? -1) - 1,
      };
    }),
    findings,
  };
}

/** By the number of the row. A typed header is cut into its headings, so it brings its own cells. */
function rolesOf(
  { sections, inOtherUnits }: Reading,
  shown: readonly Row[],
): Map<number, { role: RowRole; row: Row; entry?: Entry }> {
  const wanted = new Set(shown.map(({ number }) => number));
  const roles: ReturnType<typeof rolesOf> = new Map();
  for (const { row } of inOtherUnits) roles.set(row.number, { role: 'other unit', row });
  for (const { header, totals, substances } of sections) {
    for (const row of header) roles.set(row.number, { role: 'header', row });
    for (const { entry } of totals) roles.set(entry.row.number, { role: 'total', row: entry.row });
    for (const entry of substances) {
      if (wanted.has(entry.row.number)) {
        roles.set(entry.row.number, { role: 'substance', row: entry.row, entry });
      }
    }
  }
  return roles;
}

/** The columns that are not blank, with the roles that they have in the first section. */
function columnsOf(
  { sections }: Reading,
  shown: readonly Row[],
  findings: readonly Finding[],
): Pick<Preview, 'columns' | 'columnsLeftOut'> {
  const roleOf = new Map(sections.slice(0, 1).flatMap(rolesOfColumns));
  const used = new Set(roleOf.keys());
  for (const { cells } of shown) cells.forEach(({ text }, index) => text && used.add(index));

  // Thousands of columns may be kept apart.
  const classes = [...roleOf.keys()].filter((index) => roleOf.get(index) === 'class');
  const furtherClasses = new Set(classes.slice(PREVIEW_COLUMNS));
  const indices = [...used]
    .sort((one, other) => one - other)
    .filter(
      (index, place) =>
        place < PREVIEW_COLUMNS ||
        (roleOf.has(index) && !furtherClasses.has(index)) ||
        findings.some(({ cells }) => cells.at(0)?.column === index),
    );
  return {
    columns: indices.map((index) => ({
      index,
      letters: columnLetters(index),
      role: roleOf.get(index),
    })),
    columnsLeftOut: used.size - indices.length,
  };
}

/** By the column's index. Of two roles the later counts, so the user's word beats a guess. */
function rolesOfColumns(section: Section): [number, Role][] {
  const asShown = ({ index }: Column): [number, Role] => [index, 'shown'];
  const inUse = columnsInUse(section).map(({ role, column }): [number, Role] => [
    column.index,
    role,
  ]);
  const asked = section.asked.filter((column) => !Object.values(section.roles).includes(column));
  return [...section.shown.map(asShown), ...inUse, ...asked.map(asShown)];
}

function clip(text: string): string {
  return printable(clipped(text, CELL_CHARACTERS).replace(/\s/g, ' '));
}
