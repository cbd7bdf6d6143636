import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { examineAnswer, type ExaminedAnswer } from '../../judge/examineAnswer.js';
import { type Convention, FEEDBACK_FILE, type JudgeName, JUDGES } from '../../judge/judges.js';
import { judge, type Verdict } from '../../judge/verdict.js';
import { asUtf8 } from '../../text/encoding.js';
import { causeOf, ExitCode, Failure } from '../io/failure.js';
import { nameOfFile, readInstanceFile, refuseStdinTwice, STDIN, withSource } from '../io/input.js';
import { writeLines } from '../io/outputFile.js';
import { SearchProgress } from '../io/progress.js';
import { sendReply } from '../io/reply.js';
import { loadKernel } from '../kernel.js';
import { containersOption, examples, judgeOption, searchTimeOption } from '../options.js';

interface CheckOptions {
  readonly containers?: number;
  readonly timeLimit?: number;
  readonly judge?: JudgeName;
}

/** The arguments, under the names that a convention gives them. */
interface Files {
  readonly INPUT: string;
  readonly OUTPUT: string;
  readonly ANSWER?: string;
  readonly REPORT?: string;
  readonly FEEDBACK_DIR?: string;
}

export function define(command: Command): void {
  const conventions = Object.entries(JUDGES).map(
    ([name, { checkerArguments }]) => `  ${name.padEnd(9)}${checkerArguments.join(' ')}`,
  );
  command
    .summary('judge an answer')
    .description(
      "Say whether OUTPUT, from a solution, is a right answer to INPUT. If the jury's ANSWER is given, it is checked too.",
    )
    .usage('[options] INPUT OUTPUT [ANSWER]')
    .argument('[files...]')
    .addOption(containersOption())
    .addOption(searchTimeOption())
    .addOption(judgeOption())
    .addHelpText(
      'after',
      `\nThe arguments under --judge (kattis reads OUTPUT on stdin):\n${conventions.join('\n')}`,
    )
    .addHelpText(
      'after',
      examples('twofill check test.in my.out', './my-solution < test.in | twofill check test.in -'),
    );
}

export async function run(args: readonly string[], options: CheckOptions): Promise<number> {
  if (options.judge) return checkForJudge(args, JUDGES[options.judge], options);

  const files = nameArguments(args, ['INPUT', 'OUTPUT', '[ANSWER]']);
  const { kind, message } = judgeFiles(files, options);
  if (kind === 'jury') throw new Failure(`${nameOfFile(files.ANSWER!)}: ${message}`);
  if (kind === 'undecided') {
    throw new Failure(`${nameOfFile(files.OUTPUT)}: ${message}`, ExitCode.undecided);
  }
  const word = kind === 'right' ? 'OK' : 'WRONG';
  writeLines([`${word} ${nameOfFile(files.OUTPUT)}: ${message}`]);
  return kind === 'right' ? ExitCode.done : ExitCode.fails;
}

async function checkForJudge(
  args: readonly string[],
  { checkerArguments, checker }: Convention,
  options: CheckOptions,
): Promise<number> {
  let report: string | undefined;
  try {
    const files = nameArguments(args, checkerArguments);
    report = files.FEEDBACK_DIR ? join(files.FEEDBACK_DIR, FEEDBACK_FILE) : files.REPORT;
    const { kind, message } = judgeFiles(files, options);
    const reply = checker[kind === 'jury' || kind === 'undecided' ? 'failure' : kind];
    return await sendReply(reply, message, report);
  } catch (error) {
    // The report itself may be what failed.
    const fail = (file?: string): Promise<number> =>
      sendReply(checker.failure, causeOf(error), file);
    return fail(report).catch(() => fail());
  }
}

function nameArguments(args: readonly string[], names: readonly string[]): Files {
  const required = names.filter((name) => !name.startsWith('[')).length;
  const allowed = names.at(-1)!.endsWith('...]') ? Infinity : names.length;
  if (args.length < required || args.length > allowed) {
    throw new Failure(`check takes the arguments ${names.join(' ')}, but got ${args.length}`);
  }
  const named = names.map((name, index) => [name.replace(/\W/g, ''), args[index]]);
  const files = { OUTPUT: STDIN, ...Object.fromEntries(named) } as Files;
  refuseStdinTwice(files.INPUT, files.OUTPUT, files.ANSWER);
  return files;
}

function judgeFiles(files: Files, options: CheckOptions): Verdict {
  const kernel = loadKernel();
  const instance = readInstanceFile(files.INPUT, kernel);
  const { containers = instance.amounts.length } = options;
  const workspace = kernel?.workspaceFor(instance) ?? new Float64Array(instance.amounts.length);
  const examineFile = (file: string, acceptUtf16: boolean): ExaminedAnswer =>
    withSource(file, 'an answer', (source) =>
      examineAnswer(instance, containers, asUtf8(source, acceptUtf16), workspace, kernel),
    );

  const jury = files.ANSWER === undefined ? undefined : examineFile(files.ANSWER, true);
  // On a judge, the solution was to write the file, so its absence is the solution's fault.
  const isMissing = options.judge && files.OUTPUT !== STDIN && !existsSync(files.OUTPUT);
  const output: ExaminedAnswer = isMissing
    ? { kind: 'malformed', message: 'there is no output file' }
    : examineFile(files.OUTPUT, !options.judge);
  return new SearchProgress(options.timeLimit).during((search) =>
    judge(instance, containers, { output, jury }, search),
  );
}
