import type { Command } from 'commander';
import { decide } from '../../search/instanceSearch.js';
import type { SearchOptions } from '../../search/options.js';
import { collect } from '../../core/packing.js';
import type { Weighed } from '../../core/volume.js';
import { examineAnswer } from '../../judge/examineAnswer.js';
import { judge } from '../../judge/verdict.js';
import { answerDrawing, claimedContainers, plainDrawing } from '../../picture/answerDrawing.js';
import type { Drawing } from '../../picture/drawing.js';
import { drawPicture } from '../../picture/drawPicture.js';
import { type ByteSource, sourceOf } from '../../text/byteSource.js';
import { asUtf8 } from '../../text/encoding.js';
import { describeUndecided } from '../../messages/explain.js';
import { forShell } from '../io/shell.js';
import { ExitCode, Failure } from '../io/failure.js';
import { nameOfFile, readFileUpTo, readInstanceFile, refuseStdinTwice } from '../io/input.js';
import { refuseToOverwrite, writeResult } from '../io/outputFile.js';
import { SearchProgress } from '../io/progress.js';
import { containersOption, examples, outputOption, searchTimeOption } from '../options.js';

interface DrawOptions {
  readonly containers?: number;
  readonly timeLimit?: number;
  readonly output?: string;
}

/** An answer is read twice, to judge it and to draw it, so it is held in memory. */
const MAX_ANSWER_BYTES = 512 * 2 ** 20;

export function define(command: Command): void {
  command
    .summary("draw the judge's input and an answer as SVG")
    .description("Draw twofill's answer to an input, or a solution's with its faults marked.")
    .argument('<input>', "the judge's input; - for stdin")
    .argument('[answer]', "a solution's output, to draw instead")
    .addOption(containersOption())
    .addOption(searchTimeOption())
    .addOption(outputOption())
    .addHelpText(
      'after',
      examples('twofill draw test.in -o test.svg', 'twofill draw test.in my.out -o mine.svg'),
    );
}

export async function run(
  input: string,
  answer: string | undefined,
  options: DrawOptions,
): Promise<void> {
  if (answer !== undefined && /\.svg$/i.test(answer)) {
    const cure = `to write the picture, give ${forShell('-o', answer)}`;
    throw new Failure(`${answer}: the second file is an answer to draw; ${cure}`);
  }
  refuseStdinTwice(input, answer);
  refuseToOverwrite(options.output, answer === undefined ? [input] : [input, answer]);
  const instance = readInstanceFile(input);
  const { containers = instance.amounts.length } = options;
  const drawing = new SearchProgress(options.timeLimit).during((search) =>
    answer === undefined
      ? ownAnswer(instance, containers, search)
      : givenAnswer(instance, containers, answer, search),
  );
  await writeResult(options.output, drawPicture(drawing));
  if (drawing.isWrong) {
    throw new Failure(`${nameOfFile(answer!)}: ${drawing.caption}`, ExitCode.fails);
  }
}

function ownAnswer(instance: Weighed, count: number, search: SearchOptions): Drawing {
  const outcome = decide(instance, count, search);
  if (outcome.status === 'undecided') {
    throw new Failure(describeUndecided(count, outcome), ExitCode.undecided);
  }
  const result = outcome.status === 'packed' ? collect(outcome.batches, count) : outcome;
  return answerDrawing(instance, count, result);
}

function givenAnswer(
  instance: Weighed,
  count: number,
  file: string,
  search: SearchOptions,
): Drawing {
  const bytes = readFileUpTo(file, 'an answer', MAX_ANSWER_BYTES);
  const source = (): ByteSource => asUtf8(sourceOf(bytes));
  const output = examineAnswer(instance, count, source());
  const { kind, message } = judge(instance, count, { output }, search);
  if (kind === 'undecided') {
    throw new Failure(`${nameOfFile(file)}: ${message}`, ExitCode.undecided);
  }
  return plainDrawing(instance, count, {
    containers: claimedContainers(source(), instance.amounts.length),
    caption: `${kind === 'right' ? 'Right' : 'Wrong'} answer: ${message}.`,
    isWrong: kind !== 'right',
    isUnpacked: output.kind === 'denial',
  });
}
