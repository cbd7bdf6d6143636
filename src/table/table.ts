import type { DecimalMark } from '../quantity/numeral.js';

export interface Substance {
  /** If it is blank, or not the only one of its kind, the plan gives it a number. */
  readonly name?: string;
  /** Digits with a decimal point, such as "2.5". A number is read to 15 significant digits. */
  readonly amount: string | number;
  /** Where it stands in its file. */
  readonly row?: number;
  /** The cells that stand beside its name in the plan, by their headings. */
  readonly shown?: Readonly<Record<string, string>>;
  /**
   * With `keepApart`, it shares a container only with its own class, and with none if this is
   * blank or says "not known", as `#N/A`, `?` and `TBD` do.
   */
  readonly class?: string;
  /**
   * Where several columns are kept apart, its class in each. It shares only with substances that
   * agree in all of them, and `class` is then just what the plan calls them.
   */
  readonly classes?: readonly string[];
  /** Its strength, its grade and any hazard that is not kept apart. Only equal ones are combined. */
  readonly variety?: string;
  /** Whether it shares a container with nothing, whatever its class. */
  readonly keepAlone?: boolean;
}

/** The substances to plan for. */
export interface Table {
  readonly substances: readonly Substance[];
  /** The unit of every amount, if they have one. */
  readonly unit?: string;
  /** The file had several units, which were converted. A capacity must then name its own. */
  readonly mixedUnits?: boolean;
  /** Whether to keep the substances' classes apart. */
  readonly keepApart?: boolean;
  /** The headings of the shown cells that the CSV has a column for. */
  readonly show?: readonly string[];
  /** The decimal mark that the file has, which a capacity such as "1,500" is then read by. */
  readonly decimal?: DecimalMark;
  /** What was read, and then what was skipped, chosen or rounded. Show these to the user. */
  readonly notes?: readonly string[];
  /** Those of the notes that tell of another reading, which would change what is poured. */
  readonly warnings?: readonly string[];
}

/** Each settles what a file leaves open. They are the command's flags of the same names. */
export interface TableOptions {
  /** A label that TextDecoder knows, such as "windows-1250". */
  readonly encoding?: string;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string | number;
  readonly decimal?: DecimalMark;
  /** Whether the typed line "Wash 1 450 mL" has 1450 mL (`space`) or 450 mL (`none`). */
  readonly thousands?: 'space' | 'none';
  /** A heading, a letter, or a number counted from 1. */
  readonly nameColumn?: string | number;
  /** A heading, a letter, or a number counted from 1. */
  readonly amountColumn?: string | number;
  /** A column that counts packs, given likewise. Each amount is then its count times the size of a pack. */
  readonly countColumn?: string | number;
  /** What a blank in that column counts for. Without this, it is a doubt. */
  readonly blankCount?: 'one' | 'zero';
  /** The rows that hold substances, numbered as a spreadsheet does, such as "2-13,15". */
  readonly rows?: string;
  /** Only the rows whose unit converts to this one are substances: "L" takes those in mL, and none in g. */
  readonly onlyUnit?: string;
  /** Columns that are to have no role, such as "B,D". */
  readonly ignoreColumns?: string;
  /** A column, or several, given like the others. Substances share only if they agree in each. */
  readonly keepApart?: string | number | readonly (string | number)[];
  /** What a "yes" means in a column that is kept apart, if its heading leaves that open, as "Mix?" does. */
  readonly yesMeans?: 'alone' | 'mix';
  /** A column, or several, whose cells are to stand beside the names. */
  readonly show?: string | number | readonly (string | number)[];
}
