// The arguments and help of every command. A command's own file is loaded only when it runs.
import { type Command, Option } from 'commander';
import { JUDGES } from '../judge/judges.js';
import {
  DEFAULT_RUNS,
  MAX_SEED,
  TASK_MAX_AMOUNT,
  TASK_MAX_COUNT,
  TASK_SECONDS,
} from '../judge/limits.js';
import type { CheckOptions } from './check.js';
import type { DrawOptions } from './draw.js';
import type { GenOptions } from './gen.js';
import { STDIN } from './input.js';
import {
  containerCount,
  countOrFewest,
  decimalMark,
  seconds,
  wholeNumber,
} from './optionValues.js';
import type { PlanCommandOptions } from './plan.js';
import type { SolveOptions } from './solve.js';
import type { StressOptions } from './stressReport.js';

/** Waits for a running command, and keeps its exit code. */
type Finish = (run: Promise<number | void>) => Promise<void>;

const examples = (...lines: string[]): string => `\nExamples:\n  ${lines.join('\n  ')}`;
const output = (): Option =>
  new Option('-o, --output <file>', 'write to this file, once the result is whole');
const containers = (): Option =>
  new Option('--containers <count>', 'how many there are (default: n)').argParser(containerCount);
const searchTime = (): Option =>
  new Option(
    '--time-limit <seconds>',
    'search for this long, not for a fixed amount of work',
  ).argParser(seconds);
const judge = (): Option =>
  new Option('--judge <name>', "use this judge's arguments and exit codes").choices(
    Object.keys(JUDGES),
  );
const seed = (): Option =>
  new Option('--seed <number>', 'the same seed gives the same tests')
    .argParser(wholeNumber(0, MAX_SEED))
    .default(1);

export function addCommands(program: Command, finish: Finish): void {
  program
    .description('Split substances over equal containers, at most two to a container.')
    .helpCommand(true)
    .addHelpText(
      'after',
      examples(
        'twofill test.in                       solve the olympiad task',
        'twofill stress -- ./my-solution       find an input that breaks a solution',
        'twofill plan lab.csv --capacity 2.5   plan a spreadsheet of amounts',
        'twofill solve --help                  the options of one command',
      ) + '\n\nExit codes: 0 done, 1 the thing examined fails, 2 bad input, 3 undecided.',
    );
  for (const add of [addSolve, addCheck, addValidate, addGen, addStress, addPlan, addDraw]) {
    add(program, finish);
  }
}

function addSolve(program: Command, finish: Finish): void {
  program
    .command('solve', { isDefault: true })
    .summary("answer the judge's input (the default command)")
    .description('Read "n k" and n amounts. Print TAK and a line for each container, or NIE.')
    .argument('[file]', 'the input; stdin if absent or -')
    .option('--containers <count>', 'how many there are (default: n), or "fewest"', countOrFewest)
    .addOption(searchTime())
    .option('--explain', 'say on stderr why the answer is TAK or NIE')
    .addOption(output())
    .addHelpText(
      'after',
      examples(
        'twofill < test.in',
        'twofill solve test.in --explain -o test.out',
        'twofill solve test.in --containers fewest --time-limit 10',
      ),
    )
    .action((file: string | undefined, options: SolveOptions) =>
      finish(import('./solve.js').then(({ solve }) => solve(file ?? STDIN, options))),
    );
}

function addCheck(program: Command, finish: Finish): void {
  const conventions = Object.entries(JUDGES).map(
    ([name, { checkerArguments }]) => `  ${name.padEnd(9)}${checkerArguments.join(' ')}`,
  );
  program
    .command('check')
    .summary('judge an answer')
    .description("Judge OUTPUT, an answer to INPUT. The jury's ANSWER is checked too, not trusted.")
    .usage('[options] INPUT OUTPUT [ANSWER]')
    .argument('[files...]')
    .addOption(containers())
    .addOption(searchTime())
    .addOption(judge())
    .addHelpText(
      'after',
      `\nThe arguments under --judge (kattis reads OUTPUT on stdin):\n${conventions.join('\n')}`,
    )
    .addHelpText(
      'after',
      examples('twofill check test.in my.out', './my-solution < test.in | twofill check test.in -'),
    )
    .action((files: string[], options: CheckOptions) =>
      finish(import('./check.js').then(({ check }) => check(files, options))),
    );
}

function addValidate(program: Command, finish: Finish): void {
  program
    .command('validate')
    .summary("check a test against the statement's bounds and layout")
    .description('Say whether a test is exactly what the statement promises, byte for byte.')
    .argument('[file]', 'the test; stdin if absent or -')
    .addOption(judge())
    .addHelpText(
      'after',
      examples('twofill validate test.in', 'twofill validate --judge kattis < test.in'),
    )
    .action((file: string | undefined, options: Pick<CheckOptions, 'judge'>) =>
      finish(import('./validate.js').then(({ validate }) => validate(file ?? STDIN, options))),
    );
}

function addGen(program: Command, finish: Finish): void {
  program
    .command('gen')
    .summary('generate a test, or a whole suite')
    .description('Print a valid test: the same bytes for the same arguments on every platform.')
    .argument('[shape]', 'one of the shapes that --list names')
    .option(
      '-n, --count <n>',
      'how many substances (default: by shape)',
      wholeNumber(1, TASK_MAX_COUNT),
    )
    .addOption(seed())
    .option(
      '--max-amount <amount>',
      'the most for k and each amount (default: 10^12)',
      wholeNumber(1, TASK_MAX_AMOUNT),
    )
    .addOption(output())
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
    )
    .action((shape: string | undefined, options: GenOptions) =>
      finish(import('./gen.js').then(({ gen }) => gen(shape, options))),
    );
}

function addStress(program: Command, finish: Finish): void {
  program
    .command('stress')
    .summary('find the smallest input that breaks a solution')
    .description(
      'Run a solution on tests from tiny to full size; shrink and save one that it fails.',
    )
    .usage('[options] -- COMMAND [ARGS...]')
    .argument('<command...>', 'the solution, run with no shell')
    .addOption(seed())
    .option('--runs <count>', 'how many tests', wholeNumber(1, 1_000_000), DEFAULT_RUNS)
    .option('--time-limit <seconds>', 'for one run of the solution', seconds, TASK_SECONDS)
    .addHelpText(
      'after',
      examples(
        'twofill stress -- ./my-solution',
        'twofill stress --time-limit 20 -- python3 solution.py',
      ),
    )
    .action((command: string[], options: StressOptions) =>
      finish(import('./stress.js').then(({ stress }) => stress(command, options))),
    );
}

function addPlan(program: Command, finish: Finish): void {
  program
    .command('plan')
    .summary('plan a spreadsheet of names and amounts')
    .description('Pack the substances of a CSV, TSV or xlsx table into the fewest containers.')
    .argument('<file>', 'the table; - for stdin')
    .option(
      '--capacity <amount>',
      'what a container holds (default: the least that fits --containers)',
    )
    .option('--containers <count>', 'how many there are (default: the fewest)', countOrFewest)
    .addOption(
      new Option('--format <format>', 'default: by the extension of -o, or table').choices([
        'table',
        'csv',
        'json',
        'svg',
      ]),
    )
    .addOption(output())
    .addOption(searchTime())
    .option('--name-column <column>', 'by heading, letter or number')
    .option('--amount-column <column>', 'by heading, letter or number')
    .option('--decimal <mark>', 'point or comma', decimalMark)
    .option('--encoding <name>', 'such as windows-1250')
    .option('--sheet <sheet>', 'by name or number')
    .addHelpText(
      'after',
      examples(
        'twofill plan lab.csv --capacity 2.5',
        'twofill plan lab.xlsx --capacity "2.5 L" -o plan.svg',
        'twofill plan lab.csv --containers 14',
      ),
    )
    .action((file: string, options: PlanCommandOptions) =>
      finish(import('./plan.js').then(({ plan }) => plan(file, options))),
    );
}

function addDraw(program: Command, finish: Finish): void {
  program
    .command('draw')
    .summary("draw the judge's input and an answer as SVG")
    .description("Draw our answer to an input, or someone's OUTPUT with its faults marked.")
    .argument('<input>', "the judge's input; - for stdin")
    .argument('[output]', 'an answer to draw in place of ours')
    .addOption(containers())
    .addOption(searchTime())
    .addOption(output())
    .addHelpText(
      'after',
      examples('twofill draw test.in -o test.svg', 'twofill draw test.in my.out -o mine.svg'),
    )
    .action((input: string, answer: string | undefined, options: DrawOptions) =>
      finish(import('./draw.js').then(({ draw }) => draw(input, answer, options))),
    );
}
