// What the page may ask of its worker.
import type { PlannedContainer } from '../plan/formats/planData.js';
import type { Preview } from '../table/preview.js';
import type { TableOptions } from '../table/table.js';
import type { Choices, ColumnKey, Line } from './choices.js';

/** `task` is the judge's input. */
export type Kind = 'table' | 'task';

/** The form, as typed. An empty field is ''. */
export interface Settings {
  readonly kind: Kind;
  readonly capacity: string;
  /** A count, or 'fewest'. */
  readonly containers: string;
  readonly timeLimit: string;
  readonly table: Pick<TableOptions, 'decimal' | 'thousands' | 'encoding'>;
}

export interface TableRead {
  readonly preview: Preview;
  /** Every row and column, shown or not, as choices name them. */
  readonly lines: readonly Line[];
  readonly columns: readonly (ColumnKey & { readonly option: string })[];
  /** Those that still apply, and the same as the command's options. */
  readonly choices: Choices;
  readonly options: TableOptions;
  /** The unit that a bare capacity is taken in, or ''. */
  readonly unit: string;
  readonly title: string | undefined;
  /** The index of a column that looks like classes, if none are kept apart. */
  readonly classColumn: number | undefined;
}

/** A file as text for the box. */
export interface Edited {
  readonly text: string;
  readonly choices: Choices;
  /** A workbook's 1.125 is never a thousand, but as text it could be. */
  readonly decimal?: TableOptions['decimal'];
}

export type Download = 'xlsx' | 'csv' | 'svg' | 'answer';

export interface Solved {
  readonly headline: string;
  /** What must be known before pouring. It stands by the headline, on paper too. */
  readonly facts: readonly string[];
  readonly notes: readonly string[];
  readonly downloads: readonly Download[];
  /** How many containers there are to step through. */
  readonly steps: number;
  /** The first containers of the plan. */
  readonly containers: readonly PlannedContainer[];
  readonly unit: string;
  /** SVG, in pieces. */
  readonly pictureForPaper: readonly string[];
}

/** The packing as it stands after some of its containers. */
interface Frame {
  readonly svg: string;
  readonly description: string;
}

/** `plan` is about the last table that was read, and `frame` and `download` about the last plan. */
export interface Calls {
  read(
    input: string | Blob,
    choices: Choices,
    settings: Settings,
    moreRows: number,
  ): Promise<TableRead>;
  plan(settings: Settings): Solved;
  solve(input: string | Blob, settings: Settings): Promise<Solved>;
  frame(step: number, isNarrow: boolean): Frame;
  download(what: Download): Promise<{ blob: Blob; notes: string[] }>;
  asText(file: Blob, choices: Choices, settings: Settings): Promise<Edited>;
}

export interface Request {
  readonly id: number;
  readonly name: keyof Calls;
  readonly args: readonly unknown[];
}

/** Why a call failed. */
export interface Fault {
  readonly message: string;
  /** The line or row of the input that is at fault, if one is. */
  readonly line?: number;
  /** The options that the message names. */
  readonly options?: readonly string[];
}

export type Response =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly fault: Fault }
  | { readonly progress: string };
