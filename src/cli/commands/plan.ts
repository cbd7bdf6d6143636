import { type Command, InvalidArgumentError, Option } from 'commander';
import { basename, extname } from 'node:path';
import { type Message, ofRanks, warningsIn } from '../../messages/message.js';
import { flagOf } from '../../messages/wording.js';
import { cautionOn, headOfSummary, type NamedPacking } from '../../plan/namedPacking.js';
import { FORMATS, type PlanFormat } from '../../plan/formats/formats.js';
import { showAmount } from '../../quantity/decimal.js';
import { type OptionError, withoutMisfits } from '../../table/flags.js';
import { MAX_TABLE_BYTES } from '../../table/limits.js';
import { packTable } from '../../plan/packTable.js';
import { openTable } from '../../table/openTable.js';
import { previewOf } from '../../table/preview.js';
import { asLine, asMessages } from '../../table/findings/asLine.js';
import { type Finding, ofRank } from '../../table/findings/finding.js';
import { type Summary, summaryOf } from '../../table/reading/audit/notes.js';
import { auditTable, tableOf } from '../../table/readTable.js';
import type { Table, TableOptions } from '../../table/table.js';
import { ExitCode, Failure, tell } from '../io/failure.js';
import { failureIn, nameOfFile, withFileName, readFileUpTo } from '../io/input.js';
import {
  isStdout,
  isTerminal,
  refuseToOverwrite,
  writeResult,
  writeText,
} from '../io/outputFile.js';
import { SearchProgress } from '../io/progress.js';
import { SHELL } from '../io/shell.js';
import { countOrFewest, examples, outputOption, searchTimeOption } from '../options.js';
import { previewText } from '../previewText.js';

/** The library gives only the formats that are text. */
type FileFormat = PlanFormat | 'xlsx';

interface PlanCommandOptions extends TableOptions {
  readonly capacity?: string;
  readonly containers?: number | 'fewest';
  readonly keepAlone?: readonly string[];
  readonly combine?: boolean;
  readonly timeLimit?: number;
  readonly format?: FileFormat;
  readonly output?: string;
  readonly preview?: boolean;
}

const FORMAT_OF_EXTENSION: Readonly<Record<string, FileFormat>> = {
  '': 'table',
  '.txt': 'table',
  '.csv': 'csv',
  '.json': 'json',
  '.svg': 'svg',
  '.xlsx': 'xlsx',
};

export function define(command: Command): void {
  command
    .summary('plan a spreadsheet of names and amounts')
    .description(
      'Plan how to pour a list of substances into the fewest containers, at most two to a container. The list may be CSV, TSV, xlsx, ods, Markdown or typed lines.\nAny two substances may be mixed, unless you give --keep-apart or --keep-alone.',
    )
    .argument('<file>', 'the table; - for stdin')
    .option(
      '--capacity <amount>',
      'what a container holds, such as "2.5 L" (default: the least that fits --containers)',
    )
    .option(
      '--containers <count>',
      'how many containers you have (default: as few as possible)',
      countOrFewest,
    )
    .addOption(
      new Option(
        '--format <format>',
        'how to write the plan; by default as -o ends, or as a table',
      ).choices(['table', 'csv', 'json', 'svg', 'xlsx']),
    )
    .addOption(outputOption())
    .addOption(searchTimeOption())
    .option(
      '--keep-apart <column>',
      'mix substances only if this column, such as Hazard, is the same for both; may be repeated',
      repeated,
    )
    .addOption(
      new Option(
        '--yes-means <meaning>',
        'whether a yes keeps a substance alone or lets it mix, under a heading such as "Mix?"',
      ).choices(['alone', 'mix']),
    )
    .option(
      '--keep-alone <name>',
      'mix this substance with nothing: its name or a shown code; may be repeated',
      repeated,
    )
    .option(
      '--combine',
      'take rows of one name for one substance, unless they differ in class, strength or grade',
    )
    .option('--show <column>', 'show this column beside the names; may be repeated', repeated)
    .option('--name-column <column>', 'the column of names: its heading, letter or number')
    .option('--amount-column <column>', 'the column of amounts: its heading, letter or number')
    .option('--count-column <column>', 'a column that counts packs, to multiply the amounts by')
    .addOption(
      new Option(
        '--blank-count <count>',
        'how many packs a blank in that column stands for',
      ).choices(['one', 'zero']),
    )
    .option('--decimal <mark>', 'the decimal mark of the amounts: point or comma', decimalMark)
    .addOption(
      new Option(
        '--thousands <mark>',
        'whether the typed line "Wash 1 450 mL" has 1450 mL (space) or 450 mL (none)',
      ).choices(['space', 'none']),
    )
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1250')
    .option('--sheet <sheet>', "a workbook's sheet: its name or number")
    .option('--rows <rows>', 'the rows of substances, such as 2-13,15')
    .option('--only-unit <unit>', 'plan only the rows whose unit converts to this one, such as L')
    .option('--ignore-columns <list>', 'columns to pass over, such as B,D', joinedLists)
    .option('--preview', 'show the table as it is read, and plan nothing')
    .addHelpText(
      'after',
      examples(
        'twofill plan lab.csv --capacity 2.5',
        'twofill plan lab.xlsx --capacity "2.5 L" -o plan.xlsx',
        'twofill plan lab.csv --containers 14',
        'twofill plan lab.csv --capacity 2.5 --keep-apart Hazard',
        'twofill plan lab.csv --capacity 2.5 --keep-alone Glycerol',
        'twofill plan lab.csv --capacity 2.5 --show Shelf',
        'twofill plan lab.xlsx --preview',
      ),
    );
}

export async function run(file: string, options: PlanCommandOptions): Promise<void> {
  if (options.preview) return preview(file, options);
  const { capacity, keepAlone, combine, output } = options;
  const containers = options.containers === 'fewest' ? undefined : options.containers;
  if (capacity === undefined && containers === undefined) {
    throw new Failure(
      'plan needs --capacity, or a count in --containers to find the least capacity',
    );
  }
  const format = options.format ?? FORMAT_OF_EXTENSION[extname(output ?? '').toLowerCase()];
  if (!format) {
    throw new Failure(
      `${output}: cannot write this kind of file; end it in .txt, .csv, .json, .svg or .xlsx, or give --format`,
    );
  }
  refuseToOverwrite(output, [file]);
  if (format === 'xlsx' && isTerminal(output)) {
    throw new Failure('a workbook cannot be shown in a terminal; give -o plan.xlsx');
  }

  const { table, summary, findings } = await readTableFile(file, options);
  const ofPlan: Message[] = [];
  const named = withFileName(file, () =>
    new SearchProgress(options.timeLimit).during((search) =>
      packTable(table, { capacity, containers, keepAlone, combine, ...search }, ofPlan),
    ),
  );
  if (named.status !== 'packed') {
    tellAll(file, [...asMessages([summary, ...findings], SHELL), ...ofPlan], 'note', 'warning');
    throw new Failure(
      `${nameOfFile(file)}: ${named.wording(flagOf)}`,
      named.status === 'impossible' ? ExitCode.fails : ExitCode.undecided,
    );
  }
  const total = showAmount(named.instance.total, named);
  const messages = [...asMessages([{ ...summary, total }, ...findings], SHELL), ...ofPlan];
  tellAll(file, messages, 'note');
  if (format === 'xlsx') await writeWorkbook(named, messages, file, output);
  else await writeText(output, FORMATS[format](named, warningsIn(messages)));
  const head = headOfSummary(named).join(' ');
  if (!isStdout(output)) tell(`wrote ${output}: ${head}`);
  // The CSV has no place for the capacity that was asked for.
  else if (format === 'csv' && capacity === undefined) tell(`note: ${nameOfFile(file)}: ${head}`);
  // After the plan, so that they are the last thing seen.
  tellAll(file, [...cautionOn(named), ...messages], 'caution', 'warning');
}

async function writeWorkbook(
  named: NamedPacking,
  messages: readonly Message[],
  file: string,
  output: string | undefined,
): Promise<void> {
  const { planWorkbook } = await import('../../plan/formats/planWorkbook.js');
  const title = `Plan for ${basename(nameOfFile(file))}`;
  const { workbook, notes } = planWorkbook(named, title, messages);
  tellAll(file, notes, 'note');
  await writeResult(output, [new Uint8Array(await workbook.arrayBuffer())]);
}

function tellAll(file: string, messages: readonly Message[], ...ranks: Message['rank'][]): void {
  for (const { rank, text } of ofRanks(messages, ranks)) {
    tell(`${rank}: ${nameOfFile(file)}: ${text}`);
  }
}

/** It keeps no hold on the reading, which takes more memory than the plan does. */
async function readTableFile(
  file: string,
  options: TableOptions,
): Promise<{ table: Table; summary: Summary; findings: readonly Finding[] }> {
  const audited = await withBytes(file, async (bytes) =>
    auditTable(await openTable(bytes, options), options),
  );
  const { reading, findings } = audited;
  const [doubt] = ofRank(findings, 'doubt');
  if (!doubt) return { table: tableOf(audited), summary: summaryOf(reading), findings };
  const hint = reading.grid.rows.length > 0 ? '; --preview shows how the table is read' : '';
  throw new Failure(`${nameOfFile(file)}: ${asLine(doubt, SHELL)}${hint}`);
}

async function preview(file: string, options: TableOptions): Promise<void> {
  const misfits: OptionError[] = [];
  const opened = await withBytes(file, (bytes) =>
    withoutMisfits(options, (fitting) => openTable(bytes, fitting), misfits),
  );
  const audited = await withoutMisfits(options, (fitting) => auditTable(opened, fitting), misfits);
  const dropped = misfits.map(({ message }) => message);
  await writeText(undefined, [previewText(previewOf(audited), dropped)]);
}

function withBytes<Result>(
  file: string,
  read: (bytes: Uint8Array) => Promise<Result>,
): Promise<Result> {
  return read(readFileUpTo(file, 'a table', MAX_TABLE_BYTES)).catch((error: unknown) => {
    throw failureIn(file, error);
  });
}

/** A copy for each of thousands of flags would take quadratic time. */
function repeated(value: string, earlier: string[] = []): string[] {
  earlier.push(value);
  return earlier;
}

/** Two warnings may each ask for a column to be ignored. */
function joinedLists(list: string, earlier: string | undefined): string {
  return earlier === undefined ? list : `${earlier},${list}`;
}

function decimalMark(text: string): '.' | ',' {
  if (['.', 'point', 'dot'].includes(text)) return '.';
  if ([',', 'comma'].includes(text)) return ',';
  throw new InvalidArgumentError('Give point or comma.');
}
