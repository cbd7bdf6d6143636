import { type Command, Option } from 'commander';
import { generate, type ShapeName, SHAPES } from '../../judge/shapes.js';
import { suiteTests } from '../../judge/schedule.js';
import { type Content, suiteOf } from '../../judge/suite.js';
import { answerTo } from '../../text/writeAnswer.js';
import { writeInstance } from '../../text/writeInstance.js';
import { Failure, tell } from '../io/failure.js';
import { writeResult } from '../io/outputFile.js';
import { writeFolder } from '../io/outputFolder.js';
import { examples, outputOption, seedOption, wholeNumber } from '../options.js';
import { TASK_MAX_AMOUNT, TASK_MAX_COUNT } from '../../judge/limits.js';

interface GenOptions {
  readonly count?: number;
  readonly seed: number;
  readonly maxAmount?: number;
  readonly output?: string;
  readonly list?: boolean;
  readonly suite?: string;
  readonly answers: 'ans' | 'out';
  readonly force?: boolean;
}

export function define(command: Command): void {
  command
    .summary('generate a test, or a whole suite')
    .description('Print a valid test: the same bytes for the same arguments on every platform.')
    .argument('[shape]', 'the kind of test; --list names them')
    .option(
      '-n, --count <n>',
      'how many substances (default: 10, or more where the shape needs it)',
      wholeNumber(1, TASK_MAX_COUNT),
    )
    .addOption(seedOption())
    .option(
      '--max-amount <amount>',
      'the largest k and amount (default: 10^12)',
      wholeNumber(1, TASK_MAX_AMOUNT),
    )
    .addOption(outputOption())
    .option('--list', 'name each shape and the bug that it aims at')
    .addOption(
      new Option(
        '--suite <dir>',
        'write 45 tests, tiny to full size, as .in and .ans files',
      ).conflicts(['count', 'maxAmount', 'output']),
    )
    .addOption(
      new Option(
        '--answers <extension>',
        "the extension of the suite's answers; online-judge-tools wants out",
      )
        .choices(['ans', 'out'])
        .default('ans'),
    )
    .option('--force', 'let --suite replace files')
    .addHelpText(
      'after',
      examples('twofill gen random -n 5 --max-amount 10 --seed 7', 'twofill gen --suite tests'),
    );
}

export async function run(shape: string | undefined, options: GenOptions): Promise<void> {
  if ([shape, options.list, options.suite].filter((task) => task !== undefined).length !== 1) {
    throw new Failure('gen takes one of SHAPE, --list and --suite DIR; see twofill gen --help');
  }
  if (options.suite !== undefined) return writeSuite(options.suite, options);
  if (shape === undefined) return writeResult(options.output, listShapes());
  if (!Object.hasOwn(SHAPES, shape)) {
    throw new Failure(
      `there is no shape "${shape}"; the shapes are ${Object.keys(SHAPES).join(', ')}`,
    );
  }
  return writeResult(
    options.output,
    writeInstance(generate({ ...options, shape: shape as ShapeName })),
  );
}

function listShapes(): string {
  const width = Math.max(...Object.keys(SHAPES).map((name) => name.length));
  return Object.entries(SHAPES)
    .map(([name, { aim }]) => `${name.padEnd(width)}  ${aim}\n`)
    .join('');
}

async function writeSuite(folder: string, { seed, force, answers }: GenOptions): Promise<void> {
  const tests = suiteOf(suiteTests(seed), answerTo);
  const files = new Map<string, Content>();
  for (const { name, input, answer } of tests) {
    files.set(`${name}.in`, input).set(`${name}.${answers}`, answer);
  }
  await writeFolder(folder, files, force);
  tell(`wrote ${tests.length} tests to ${folder}`);
}
