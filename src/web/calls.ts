// What the page may ask of its worker.
import type { Message } from '../messages/message.js';
import type { CombineOffer } from '../plan/rows/combineOffer.js';
import type { Statement } from '../mixing/cells.js';
import type { Preview } from '../table/preview.js';
import type { TableOptions } from '../table/table.js';
import type { AloneChoice, Choices, ColumnChoice, Goal, Kind } from './work/choices.js';
import type { ColumnInTable, ColumnKey } from './work/columnKey.js';
import type { Input } from './work/readFile.js';
import type { Line } from './work/ticks.js';

/** What to plan for. An empty field is ''. */
export interface Settings {
  readonly kind: Kind;
  readonly capacity: string;
  /** A count, or 'fewest'. */
  readonly containers: string;
  readonly timeLimit: string;
}

export interface TableRead extends ChoicesFound {
  readonly preview: Preview;
  /** Every column, shown or not, as a choice names it. */
  readonly columns: readonly ColumnKey[];
  /** The same columns, as an option gives them. */
  readonly columnOptions: readonly string[];
  /** The choices that apply, as the command's options. */
  readonly options: TableOptions;
  /** The unit that a bare capacity is taken in. It is '' for a list with no unit, or with several. */
  readonly unit: string;
  /** A capacity that would suit the list's units. */
  readonly exampleCapacity: string;
  readonly title: string | undefined;
}

/** What the user's choices find in a list. */
export interface ChoicesFound extends ChosenRows {
  /** Every row, shown or not. */
  readonly lines: readonly Line[];
  /** The choices as they were given, but with their rows and columns as this list has them. */
  readonly choices: Choices;
  readonly tickedRows: readonly TickedRow[];
  readonly chosenColumns: readonly ChosenColumn[];
  readonly classes: readonly ClassColumn[];
  /** The columns that the user has picked to keep apart, and that the list does not have. */
  readonly unmetPicks: readonly ColumnKey[];
  /** The first unmet pick that the user has not said to go on without. There is no plan until then. */
  readonly lacking: ColumnKey | undefined;
}

/** A row that the user has ticked or unticked. */
export interface TickedRow {
  readonly number: number;
  readonly isTicked: boolean;
  readonly name: string;
  /** With its unit, or '' if the row has no amount that can be read. */
  readonly amount: string;
}

export interface ChosenColumn {
  readonly choice: ColumnChoice;
  /** Undefined while the list lacks the column. */
  readonly index: number | undefined;
}

export interface KeptAlone {
  readonly choice: AloneChoice;
  /** What the plan calls the substances that the choice finds. There may be none. */
  readonly names: readonly string[];
}

export interface ChosenRows {
  readonly keptAlone: readonly KeptAlone[];
  /** The same, as the option `keepAlone` gives them. */
  readonly aloneOption: readonly string[];
  readonly combineOffer: CombineOffer | undefined;
  /** 'the rows of "Oil" and "Gin"', if some are combined. */
  readonly combined: string | undefined;
}

/** A column that the user has picked to keep apart, or that tells of hazards. */
export interface ClassColumn extends ColumnInTable {
  /** The place of its table among the reading's sections. */
  readonly section: number;
  /** How the option `keepApart` gives it. */
  readonly option: string;
  /** The user's choice of it, if they picked it. */
  readonly pick: ColumnKey | undefined;
  readonly isHazard: boolean;
  readonly isIgnored: boolean;
  readonly isKeptApart: boolean;
}

/** A file as text for the box. */
export interface Edited {
  readonly text: string;
  readonly choices: Choices;
}

export type Download = 'xlsx' | 'csv' | 'svg' | 'answer';

export interface Solved {
  readonly headline: string;
  /** The total, the splits and the portions. */
  readonly figures: string;
  /** Notes are folded away, unless they are key. The rest stand by the headline, on paper too. */
  readonly messages: readonly Message[];
  readonly differences?: Differences;
  readonly downloads: readonly Download[];
  /** How many containers there are to step through. */
  readonly steps: number;
  /** The first containers of the plan. */
  readonly containers: readonly ShownContainer[];
  /** For the judge's input, the first lines of the answer, and how many it has. */
  readonly answer?: { readonly firstLines: readonly string[]; readonly lineCount: number };
  /** What would turn the judge's NIE into TAK. */
  readonly otherGoals?: readonly OtherGoal[];
}

/** A count or a capacity that gives a plan where the user's own does not. */
export interface OtherGoal {
  /** What its button says. */
  readonly label: string;
  readonly change: Partial<Goal>;
}

/** The columns in which two substances that share a container differ. */
export interface Differences {
  readonly unused: readonly ColumnInTable[];
  /** These are kept apart, but only by the hazards among their notes. */
  readonly notes: readonly ColumnInTable[];
}

export interface ShownContainer {
  readonly number: number;
  readonly portions: readonly ShownPortion[];
  /** "0.5 L free", or "full". */
  readonly free: string;
  readonly class: string | undefined;
}

export interface ShownPortion {
  readonly name: string;
  /** With its unit. */
  readonly amount: string;
  /** Of the capacity. */
  readonly share: number;
  readonly colour: string;
  readonly isKeptAlone: boolean;
  /** The judge's input has no rows. */
  readonly origin?: ShownOrigin;
}

/** What the rows of a portion tell of it. */
export interface ShownOrigin {
  /** Where its substance stands in the list. */
  readonly row: number;
  /** As the list has it, with no number added. */
  readonly name: string;
  /** Whether its name is not enough to find its row, as it is not for "Water (2)". */
  readonly isNumbered: boolean;
  /** The cells that stand beside its name. None is blank. */
  readonly cells: readonly ShownCell[];
  readonly hazards: readonly ShownHazard[];
}

export interface ShownCell {
  readonly heading: string;
  readonly text: string;
  /** Whether it says what is in a row whose name is a code. */
  readonly isContents: boolean;
}

export interface ShownHazard extends Statement {
  /** Equal for two spellings of one statement. */
  readonly key: string;
}

/** The packing as it stands after some of its containers. */
export interface Frame {
  readonly svg: string;
  readonly description: string;
}

/** `preview` and `plan` are about the last table that was read, and `frame` and `download` about the last plan. */
export interface Calls {
  read(input: Input, choices: Choices, moreRows: number): Promise<TableRead>;
  /** Undefined if the worker has been replaced since it read the table. */
  preview(moreRows: number): Preview | undefined;
  plan(settings: Settings): Promise<Solved>;
  /** Has the search that is under way end with the best that it has found. */
  stop(): void;
  solve(input: Input, settings: Settings): Promise<Solved>;
  frame(step: number, isNarrow: boolean): Frame;
  download(what: Download, title: string): { blob: Blob; notes: Message[] };
  asText(file: Uint8Array, choices: Choices): Promise<Edited>;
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
  readonly otherGoals?: readonly OtherGoal[];
}

export type Response =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly fault: Fault }
  | { readonly progress: string };
