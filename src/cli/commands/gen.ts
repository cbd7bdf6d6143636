import { type Command, Option } from 'commander';
import { lstatSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { suiteTests } from '../../judge/schedule.js';
import { generate, type ShapeName, SHAPES } from '../../judge/shapes.js';
import { answerTo } from '../../text/answerTo.js';
import { writeInstance } from '../../text/writeInstance.js';
import { causeOf, codeOf, Failure, tell } from '../io/failure.js';
import { writeResult } from '../io/outputFile.js';
import { ProgressLine } from '../io/progress.js';
import { examples, outputOption, seedOption, wholeNumber } from '../options.js';
import { TASK_MAX_AMOUNT, TASK_MAX_COUNT } from '../../judge/limits.js';

interface GenOptions {
  readonly count?: number;
  readonly seed: number;
  readonly maxAmount?: number;
  readonly output?: string;
  readonly list?: boolean;
  readonly suite?: string;
  readonly force?: boolean;
}

export function define(command: Command): void {
  command
    .summary('generate a test, or a whole suite')
    .description('Print a valid test: the same bytes for the same arguments on every platform.')
    .argument('[shape]', 'one of the shapes that --list names')
    .option(
      '-n, --count <n>',
      'how many substances (default: by shape)',
      wholeNumber(1, TASK_MAX_COUNT),
    )
    .addOption(seedOption())
    .option(
      '--max-amount <amount>',
      'the most for k and each amount (default: 10^12)',
      wholeNumber(1, TASK_MAX_AMOUNT),
    )
    .addOption(outputOption())
    .option('--list', 'name each shape and the bug that it aims at')
    .addOption(
      new Option('--suite <dir>', 'write a graded set of .in and .ans files').conflicts([
        'count',
        'maxAmount',
        'output',
      ]),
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

async function writeSuite(folder: string, { seed, force }: GenOptions): Promise<void> {
  const tests = suiteTests(seed).map((recipe, index) => ({
    recipe,
    path: join(folder, `${String(index + 1).padStart(2, '0')}-${recipe.shape}-${recipe.count}`),
  }));

  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const cause = codeOf(error) === 'EEXIST' ? 'it is a file, not a directory' : causeOf(error);
    throw new Failure(`cannot write to ${folder}: ${cause}`);
  }
  const taken = tests
    .flatMap(({ path }) => [`${path}.in`, `${path}.ans`])
    .find((file) => lstatSync(file, { throwIfNoEntry: false }));
  if (taken && !force) throw new Failure(`${taken}: already exists; add --force to replace it`);

  const progress = new ProgressLine();
  try {
    for (const [index, { recipe, path }] of tests.entries()) {
      progress.show(`writing test ${index + 1} of ${tests.length}`);
      const test = generate(recipe);
      await writeResult(`${path}.in`, writeInstance(test));
      await writeResult(`${path}.ans`, answerTo(test));
    }
  } finally {
    progress.clear();
  }
  tell(`wrote ${tests.length} tests to ${folder}`);
}
