import { extname } from 'node:path';
import { FORMATS, type PlanFormat } from '../plan/formats/formats.js';
import { MAX_TABLE_BYTES } from '../table/limits.js';
import { packTable } from '../plan/makePlan.js';
import { readTable, type TableOptions } from '../table/readTable.js';
import { ExitCode, Failure, tell } from './failure.js';
import { failureIn, nameOf, naming, readFileUpTo } from './input.js';
import { refuseToOverwrite, writeResult } from './outputFile.js';
import { searchWithProgress } from './progress.js';

export interface PlanCommandOptions extends TableOptions {
  readonly capacity?: string;
  readonly containers?: number | 'fewest';
  readonly timeLimit?: number;
  readonly format?: PlanFormat;
  readonly output?: string;
}

const FORMAT_OF_EXTENSION: Readonly<Record<string, PlanFormat>> = {
  '': 'table',
  '.txt': 'table',
  '.csv': 'csv',
  '.json': 'json',
  '.svg': 'svg',
};

export async function plan(file: string, options: PlanCommandOptions): Promise<void> {
  const { capacity, output } = options;
  const containers = options.containers === 'fewest' ? undefined : options.containers;
  if (capacity === undefined && containers === undefined) {
    throw new Failure(
      'plan needs --capacity, or a count in --containers to find the least capacity',
    );
  }
  const format = options.format ?? FORMAT_OF_EXTENSION[extname(output ?? '').toLowerCase()];
  if (!format) {
    throw new Failure(
      `${output}: cannot write this kind of file; end it in .txt, .csv, .json or .svg, or give --format`,
    );
  }
  refuseToOverwrite(output, [file]);

  const table = await readTable(readFileUpTo(file, 'a table', MAX_TABLE_BYTES), options).catch(
    (error: unknown) => {
      throw failureIn(file, error);
    },
  );
  const named = naming(file, () =>
    searchWithProgress(options.timeLimit, (rules) =>
      packTable(table, { capacity, containers, ...rules }),
    ),
  );
  for (const note of table.notes ?? []) tell(`note: ${nameOf(file)}: ${note}`);
  if (named.status !== 'packed') {
    throw new Failure(
      `${nameOf(file)}: ${named.message}`,
      named.status === 'impossible' ? ExitCode.fails : ExitCode.undecided,
    );
  }
  await writeResult(output, FORMATS[format](named));
}
