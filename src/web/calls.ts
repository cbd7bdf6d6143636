// What the page may ask of its worker.
import type { Preview } from '../table/preview.js';
import type { TableOptions } from '../table/table.js';

/** `task` is the judge's input. */
export type Kind = 'table' | 'task';

/** The form, as typed. An empty field is ''. */
export interface Settings {
  readonly kind: Kind;
  readonly capacity: string;
  /** A count, or 'fewest'. */
  readonly containers: string;
  readonly timeLimit: string;
  readonly table: TableOptions;
}

export interface TableRead {
  readonly preview: Preview;
  /** The choices that no longer fit the table, which it was read without, and why. */
  readonly misfits: readonly { readonly option: keyof TableOptions; readonly message: string }[];
}

export type Download = 'csv' | 'svg' | 'answer';

export interface Solved {
  readonly summary: string;
  readonly notes: readonly string[];
  readonly downloads: readonly Download[];
  /** How many containers there are to step through. */
  readonly steps: number;
  /** The heading and the first rows of the plan, or nothing if there is no plan. */
  readonly rows: readonly (readonly string[])[];
  readonly isNumberColumn: readonly boolean[];
}

/** The packing as it stands after some of its containers. */
interface Frame {
  readonly svg: string;
  readonly description: string;
}

/** `plan` is about the last table that was read, and `frame` and `download` about the last plan. */
export interface Calls {
  readTable(input: string | Blob, options: TableOptions, moreRows: number): Promise<TableRead>;
  plan(settings: Settings): Solved;
  solve(input: string | Blob, settings: Settings): Promise<Solved>;
  frame(step: number, isNarrow: boolean): Frame;
  download(what: Download): Blob;
  asText(file: Blob, encoding: string | undefined): Promise<string>;
}

export interface Request {
  readonly id: number;
  readonly name: keyof Calls;
  readonly args: readonly unknown[];
}

export type Response =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly error: string }
  | { readonly progress: string };
