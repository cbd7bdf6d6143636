// A reading says what each row and column of a grid is taken for. It is plain data.
import type { YesMeans } from '../../mixing/columnKind.js';
import type { Decimal } from '../../quantity/decimal.js';
import type { DecimalMark } from '../../quantity/numeral.js';
import type { Cell } from '../cells/cell.js';
import type { Grid, Row } from '../cells/grid.js';

export interface Reading {
  readonly grid: Grid;
  /** A row that is in no section's header, substances or totals is skipped. */
  readonly sections: readonly Section[];
  /** The substances of all the sections. */
  readonly substances: readonly Entry[];
  /** The rows that would be substances too, but for the option `onlyUnit`. */
  readonly inOtherUnits: readonly Entry[];
  /** The unit of every `value`, or ''. */
  readonly unit: string;
  /** The units that the rows are in, each with the first substance that has it. */
  readonly units: ReadonlyMap<string, Entry>;
  /** The decimal mark, if it was given or an amount shows it. */
  readonly mark: DecimalMark | undefined;
  /** Failing that, the one that amounts such as 1.200 are read by, if one is the likelier. */
  readonly guessedMark: DecimalMark | undefined;
}

/** A header and the rows under it. Most files have one. */
export interface Outline {
  /** What stands above the header. */
  readonly titles: readonly Row[];
  /** No row, one row, or up to three with subheadings and units. */
  readonly header: readonly Row[];
  readonly rows: readonly Row[];
  /** A line under the header that gives these rows another unit, such as "Samples (mL)". */
  readonly caption?: Row;
}

export interface Layout extends Outline {
  readonly columns: readonly Column[];
  /** Those that the user has said are to have no role. */
  readonly ignored: readonly Column[];
  readonly roles: Readonly<Record<Exclude<Role, 'class' | 'shown'>, Column | undefined>>;
  /** One for each column that is to be kept apart, or undefined where only another section has it. */
  readonly classes: readonly (Column | undefined)[];
  readonly yesMeans: YesMeans | undefined;
  /** The likeliest columns for the amounts, and those for the names, the guess among them. */
  readonly candidates: Readonly<Record<'amount' | 'name', readonly Column[]>>;
  /** The further columns that would change what is poured, if they were meant. */
  readonly otherNumbers: readonly Column[];
  /** Whether some column has a count times a size. */
  readonly hasProduct: boolean;
  /** Columns that look like a count and a size, where no column has the role of the count. */
  readonly packs?: Packs;
  readonly blankCount: 'one' | 'zero' | undefined;
  /** Whether the counts stand in a column of remarks, where a row that has none is one pack. */
  readonly hasCountsInRemarks: boolean;
  /** The column that would be the names, if it did not have one name throughout. */
  readonly uniformNames: Column | undefined;
  /** The unit of an amount that has none in its row, or ''. */
  readonly defaultUnit: string;
}

export interface Packs {
  readonly count: Column;
  readonly size: Column;
  /** Whether the amounts are surely the counts times the sizes. If not, that is a doubt. */
  readonly isSure?: boolean;
}

/** A layout whose `rows` are only its substances and its totals. */
export interface List extends Layout {
  readonly remarks: readonly Row[];
}

/** The columns that stand beside the names in a plan. */
export interface ShownColumns {
  /** All of them, from left to right. */
  readonly shown: readonly Column[];
  /** Those that the option `show` gives, in its order. */
  readonly asked: readonly Column[];
  /** The column that says in words what the rows are, if the names are codes. */
  readonly contents: Column | undefined;
}

export interface Section extends List, ShownColumns {
  readonly substances: readonly Entry[];
  readonly totals: readonly Total[];
  /** The indices of the columns in which some substance has a cell that is not blank. */
  readonly filled: ReadonlySet<number>;
  /** The columns that tell of hazards, be they kept apart, ignored or neither. */
  readonly hazards: readonly Column[];
}

/** A column with no role is ignored. */
export type Role = 'name' | 'amount' | 'count' | 'unit' | 'class' | 'shown';

export interface Column {
  readonly index: number;
  /** With a header of two rows, the upper heading and then the lower. */
  readonly heading: string;
  /** The lower heading alone. */
  readonly subheading: string;
  /** The unit that the header gives, or ''. */
  readonly unit: string;
  /** Its first cells that are not blank. */
  readonly cells: readonly Cell[];
  /** Whether at least half of them are quantities. */
  readonly isNumeric: boolean;
}

/** A row with its name and its amount. */
export interface Entry {
  readonly row: Row;
  readonly name: string;
  readonly cell: Cell;
  /** The amount in the row's own unit, times its count, or undefined if it cannot be read. */
  readonly written: Decimal | undefined;
  readonly unit: string;
  readonly isRounded: boolean;
  /** Whether the size can be read, but the count of packs cannot. */
  readonly lacksCount: boolean;
  /** The amount in the reading's unit, or undefined if it cannot be read or converted. */
  readonly value: Decimal | undefined;
}

export interface Total {
  readonly entry: Entry;
  /** Whether its words or its formula say that it is one. */
  readonly isCalled: boolean;
  readonly addsUp: boolean;
}

/** Each column that decides what is poured, with its role. Those of the classes come last. */
export function columnsInUse({ roles, classes }: Layout): { role: Role; column: Column }[] {
  const all = [...Object.entries(roles), ...classes.map((column) => ['class', column] as const)];
  return all.flatMap(([role, column]) => (column ? { role: role as Role, column } : []));
}

/** The columns that are not the names, the amounts or their units. Remarks that count packs may tell of hazards too. */
export function spareColumns({ columns, roles, hasCountsInRemarks }: Layout): Column[] {
  const taken = [roles.name, roles.amount, roles.unit, !hasCountsInRemarks && roles.count];
  return columns.filter((column) => !taken.includes(column));
}

/** The spare columns that are worth reading row by row. A sheet may have thousands with only a heading. */
export function filledSpareColumns(section: Layout & Pick<Section, 'filled'>): Column[] {
  return spareColumns(section).filter(({ index }) => section.filled.has(index));
}
