import type { Command } from 'commander';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FlatInstance } from '../../core/instance.js';
import { weigh } from '../../core/volume.js';
import { examine } from '../../judge/examine.js';
import { stressTests } from '../../judge/schedule.js';
import { generate, type Recipe } from '../../judge/shapes.js';
import { shrink } from '../../judge/shrink.js';
import { judge } from '../../judge/verdict.js';
import { sourceOf } from '../../text/byteSource.js';
import { asUtf8 } from '../../text/encoding.js';
import { counted } from '../../words/counted.js';
import { writeInstance } from '../../text/writeInstance.js';
import { ExitCode } from '../io/failure.js';
import { withCleanUp } from '../io/interrupt.js';
import { writeResult } from '../io/outputFile.js';
import { ProgressLine } from '../io/progress.js';
import { type Run, Solution } from '../stress/solution.js';
import { type Bug, reportBug, type StressOptions } from '../stress/report.js';
import { examples, seconds, seedOption, wholeNumber } from '../options.js';
import { DEFAULT_RUNS, TASK_SECONDS } from '../../judge/limits.js';

/** A right answer has at most 45 bytes a line. This leaves room for odd spacing, and then some. */
const OUTPUT_BYTES_PER_CONTAINER = 96;
const OUTPUT_BYTES_EXTRA = 1 << 20;
/** Shrinking stops after this many time limits, since each try may take one. */
const SHRINK_TIME_LIMITS = 4;
const SHRINK_MIN_SECONDS = 16;

export function define(command: Command): void {
  command
    .summary('find the smallest input that breaks a solution')
    .description(
      'Run a solution on tests from tiny to full size; shrink and save one that it fails.',
    )
    .usage('[options] -- COMMAND [ARGS...]')
    .argument('<command...>', 'the solution, run with no shell')
    .addOption(seedOption())
    .option('--runs <count>', 'how many tests', wholeNumber(1, 1_000_000), DEFAULT_RUNS)
    .option('--time-limit <seconds>', 'for one run of the solution', seconds, TASK_SECONDS)
    .addHelpText(
      'after',
      examples(
        'twofill stress -- ./my-solution',
        'twofill stress --time-limit 20 -- python3 solution.py',
      ),
    );
}

export function run(command: readonly string[], options: StressOptions): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'twofill-'));
  const solution = new Solution(command, options.timeLimit);
  const progress = new ProgressLine();

  const tryTest = async (test: FlatInstance): Promise<{ run: Run; bug?: Bug }> => {
    const inputFile = join(folder, 'test.in');
    const input = Buffer.concat([...writeInstance(test)]);
    writeFileSync(inputFile, input);
    const maxBytes = OUTPUT_BYTES_PER_CONTAINER * test.amounts.length + OUTPUT_BYTES_EXTRA;
    const run = await solution.run(inputFile, maxBytes);
    const fault = faultOf(test, run, options);
    return { run, bug: fault && { ...fault, test, input, run } };
  };

  const shrinkBug = async (bug: Bug): Promise<{ smallest: Bug; complete: boolean }> => {
    const seconds = Math.max(SHRINK_TIME_LIMITS * options.timeLimit, SHRINK_MIN_SECONDS);
    const deadline = performance.now() + 1000 * seconds;
    let smallest = bug;
    const stillFails = async (candidate: FlatInstance): Promise<boolean> => {
      progress.show(`${bug.kind}; shrinking, now n = ${smallest.test.amounts.length}`);
      const found = (await tryTest(candidate)).bug;
      if (found?.kind === bug.kind) smallest = found;
      return smallest === found;
    };
    const { complete } = await shrink(bug.test, stillFails, () => performance.now() < deadline);
    return { smallest, complete };
  };

  const cleanUp = (): void => {
    solution.kill();
    progress.clear();
    rmSync(folder, { recursive: true, force: true });
  };

  return withCleanUp(cleanUp, async () => {
    let number = 0;
    let slowest = { seconds: -1, name: '' };
    for (const recipe of stressTests(options.seed, options.runs)) {
      progress.show(`test ${++number} of ${options.runs}: ${describe(recipe)}`);
      const { run, bug } = await tryTest(generate(recipe));
      if (run.seconds > slowest.seconds) slowest = { seconds: run.seconds, name: describe(recipe) };
      if (!bug) continue;
      const { smallest, complete } = await shrinkBug(bug);
      progress.clear();
      await reportBug(smallest, { number, recipe, complete, command, options });
      return ExitCode.fails;
    }
    progress.clear();
    const time = `the slowest took ${slowest.seconds.toFixed(2)} s (${slowest.name})`;
    await writeResult(undefined, `OK: passed ${counted(number, 'test')}; ${time}\n`);
    return ExitCode.done;
  });
}

function describe({ shape, count }: Recipe): string {
  return `${shape}, n = ${count}`;
}

function faultOf(
  test: FlatInstance,
  run: Run,
  { timeLimit }: StressOptions,
): Pick<Bug, 'kind' | 'reason'> | undefined {
  if (run.ending === 'timed out') {
    return { kind: 'time-out', reason: `no end within ${timeLimit} s` };
  }
  if (run.ending === 'crashed') return { kind: 'crash', reason: `it ended with ${run.status}` };
  if (run.ending === 'flooded') {
    return { kind: 'wrong answer', reason: 'the output is far longer than any answer' };
  }
  const instance = weigh(test);
  const containers = test.amounts.length;
  const output = examine(instance, containers, asUtf8(sourceOf(run.stdout), false));
  const { kind, message } = judge(instance, containers, { output });
  return kind === 'right' ? undefined : { kind: 'wrong answer', reason: message };
}
