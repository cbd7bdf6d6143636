import { join } from 'node:path';
import type { Command } from 'commander';
import { TASK_MEMORY_MIB, TASK_SECONDS } from '../../judge/limits.js';
import { DEFAULT_RUNS, stressTests } from '../../judge/schedule.js';
import { ExitCode, tell } from '../io/failure.js';
import { handlePendingSignals, withCleanUp } from '../io/interrupt.js';
import { writeLines } from '../io/outputFile.js';
import { ProgressLine } from '../io/progress.js';
import { withScratchFolder } from '../io/scratch.js';
import { forShell } from '../io/shell.js';
import { examples, seconds, seedOption, wholeNumber } from '../options.js';
import { runCompiler } from '../stress/compile.js';
import { compileHints } from '../stress/compileHints.js';
import { findCounterexample, type Results } from '../stress/findCounterexample.js';
import { type Launch, launchOf } from '../stress/launch.js';
import { CAN_MEASURE } from '../stress/processes.js';
import { describeBug, describeCompileError, describePassed } from '../stress/report.js';
import { largestStack, type Limits, Solution } from '../stress/solution.js';

/** A sanitizer reserves terabytes, which says nothing of the solution. */
const SANITIZER_ADDRESS_SPACE_MIB = 2 ** 20;

interface StressOptions extends Limits {
  readonly seed: number;
  readonly runs: number;
}

export function define(command: Command): void {
  command
    .summary('find a small input that breaks a solution')
    .description(
      'Run a solution on tests from tiny to full size; if it fails one, make that test smaller and save it.\nA source in C, C++, Python or JavaScript is compiled or interpreted.',
    )
    .usage('[options] -- COMMAND [ARGS...]')
    .argument('<command...>', 'a source file, or a program and its arguments')
    .addOption(seedOption())
    .option('--runs <count>', 'how many tests', wholeNumber(1, 1_000_000), DEFAULT_RUNS)
    .option('--time-limit <seconds>', 'CPU time for one run of the solution', seconds, TASK_SECONDS)
    .option(
      '--memory-limit <MiB>',
      'memory for one run, its stack included',
      wholeNumber(1, 1_000_000),
      TASK_MEMORY_MIB,
    )
    .addHelpText(
      'after',
      examples(
        'twofill stress solution.cpp',
        'twofill stress -- ./my-solution',
        'twofill stress --time-limit 20 -- python3 solution.py',
      ),
    );
}

export function run(words: readonly string[], options: StressOptions): Promise<number> {
  const stackKib = largestStack(options);
  const launch = (executable: string): Launch => launchOf(words, executable, stackKib);
  return withScratchFolder(async (folder) => {
    const { compile, command, isCompiled } = launch(join(folder, 'solution.exe'));
    if (compile) tell(`compiling: ${forShell(...compile.command)}`);
    else if (command[0] !== words[0]) tell(`running: ${forShell(...command)}`);
    if (compile && words.slice(1).some((word) => word.startsWith('-'))) {
      tell(
        `note: what follows ${words[0]} goes to the program; give the compiler's flags in ${compile.flagsVariable}`,
      );
    }
    const compiler = compile && runCompiler(compile.command);
    // Ctrl-C ends the compiler too, which is no fault of the source.
    await handlePendingSignals();
    if (compile && compiler?.hasFailed) {
      writeLines([...describeCompileError(words[0], compiler.said), ...compileHints(compile)]);
      return ExitCode.fails;
    }
    tellWhatIsMissing(stackKib, options);

    const solution = new Solution(command, folder, options, stackKib);
    const progress = new ProgressLine();
    const results: Results = { passed: [] };
    const setup = {
      launch,
      limits: options,
      search: [...argumentsFor(options), '--', ...words],
      warnings: compiler?.said ?? '',
    };
    // Also after Ctrl-C, which leaves no time to wait for anything.
    const finish = (): void => {
      solution.kill();
      progress.clear();
      if (!results.counterexample) return;
      writeLines(describeBug(results.counterexample, results.passed, setup));
    };
    const tests = stressTests(options.seed, options.runs);
    await withCleanUp(finish, () =>
      findCounterexample(solution, tests, options, progress, results),
    );
    if (isCompiled) noteAddressSpace(solution.addressSpaceMib, options);
    if (results.counterexample) return ExitCode.fails;
    writeLines([`OK: ${describePassed(results.passed)}`]);
    return ExitCode.done;
  });
}

function tellWhatIsMissing(stackKib: number | undefined, { memoryLimit }: Limits): void {
  if (!CAN_MEASURE) {
    tell('note: CPU time and memory cannot be measured here, so only the clock is judged');
  }
  if (stackKib === undefined) {
    tell('note: the stack cannot be raised here, so deep recursion may crash');
  } else if (stackKib < 1024 * memoryLimit) {
    tell(`note: the stack can be raised only to ${Math.floor(stackKib / 1024)} MiB here`);
  }
}

function noteAddressSpace(peakMib: number, { memoryLimit }: Limits): void {
  if (peakMib <= memoryLimit || peakMib > SANITIZER_ADDRESS_SPACE_MIB) return;
  tell(
    `note: its address space reached ${Math.ceil(peakMib)} MiB; a judge that limits that to ${memoryLimit} MiB, as problemtools does, would crash it even if the memory is never touched`,
  );
}

function argumentsFor({ seed, runs, timeLimit, memoryLimit }: StressOptions): string[] {
  const memory = memoryLimit === TASK_MEMORY_MIB ? [] : ['--memory-limit', memoryLimit];
  return ['--seed', seed, '--runs', runs, '--time-limit', timeLimit, ...memory].map(String);
}
