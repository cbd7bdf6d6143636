import type { Command } from 'commander';
import { InstanceSearch } from '../../search/instanceSearch.js';
import { SearchDriver } from '../../search/search.js';
import type { Impossible } from '../../core/impossible.js';
import { roomIn, type Weighed } from '../../core/volume.js';
import { describeCount, describeImpossible, describeUndecided } from '../../messages/explain.js';
import { counted } from '../../messages/counted.js';
import { writeAnswer } from '../../text/writeAnswer.js';
import { ExitCode, Failure, tell } from '../io/failure.js';
import { withFileName, readInstanceFile, STDIN } from '../io/input.js';
import { refuseToOverwrite, writeResult } from '../io/outputFile.js';
import { SearchProgress } from '../io/progress.js';
import { loadKernel } from '../kernel.js';
import { countOrFewest, examples, outputOption, searchTimeOption } from '../options.js';

interface SolveOptions {
  readonly containers?: number | 'fewest';
  readonly timeLimit?: number;
  readonly explain?: boolean;
  readonly output?: string;
}

export function define(command: Command): void {
  command
    .summary('solve the olympiad task (the default command)')
    .description(
      'Read "n k" and the amounts of n substances, to go into n containers of capacity k. Print TAK (yes) and a line for each container, or NIE (no).',
    )
    .argument('[file]', 'the input; stdin if absent or -')
    .option('--containers <count>', 'how many containers, or "fewest" (default: n)', countOrFewest)
    .addOption(searchTimeOption())
    .option('--explain', 'say on stderr why the answer is TAK or NIE')
    .addOption(outputOption())
    .addHelpText(
      'after',
      examples(
        'twofill < test.in',
        'twofill solve test.in --explain -o test.out',
        'twofill solve test.in --containers fewest --time-limit 10',
      ),
    );
}

export async function run(file = STDIN, options: SolveOptions): Promise<void> {
  refuseToOverwrite(options.output, [file]);
  const kernel = loadKernel();
  const instance = readInstanceFile(file, kernel);
  const { containers = instance.amounts.length } = options;

  const progress = new SearchProgress(options.timeLimit);
  const driver = new SearchDriver(progress.options);
  const search = new InstanceSearch(instance);

  if (containers === 'fewest') {
    progress.during(() => driver.run(search));
    const fewest = withFileName(file, () => search.packBest());
    await writeResult(options.output, writeAnswer(fewest.batches));
    if (options.explain) explainVolume(instance, fewest.containers);
    return tell(describeCount(fewest.containers, search.lowerBound));
  }

  progress.during(() => driver.run(search, containers));
  const outcome = search.outcomeFor(containers);
  if (outcome.status === 'undecided') {
    throw new Failure(describeUndecided(containers, outcome), ExitCode.undecided);
  }
  const batches = outcome.status === 'packed' ? outcome.batches : undefined;
  const isTheTask = kernel && containers === instance.amounts.length;
  await writeResult(options.output, isTheTask ? kernel.answerTo(instance) : writeAnswer(batches));

  if (!options.explain) return;
  explainVolume(instance, containers);
  if (outcome.status === 'packed') {
    return tell(`TAK: it fits, with ${roomIn(containers, instance) - instance.total} to spare`);
  }
  explainImpossible(outcome);
  if (outcome.leastContainers !== undefined) {
    return tell(`least containers that would do: ${outcome.leastContainers}`);
  }
  progress.during(() => driver.run(search));
  tell(`would do: ${describeCount(search.best, search.lowerBound)}`);
}

function explainVolume(instance: Weighed, containers: number): void {
  const { amounts, capacity, total } = instance;
  tell(`total: ${total} in ${counted(amounts.length, 'substance')}`);
  const room = roomIn(containers, instance);
  tell(`room: ${room} in ${counted(containers, 'container')} of capacity ${capacity}`);
}

function explainImpossible(proof: Impossible): void {
  tell(`NIE: ${describeImpossible(proof)}`);
  if (proof.reason === 'volume') tell(`shortfall: ${proof.shortfall}`);
  if (proof.leastCapacity !== undefined) {
    tell(`least capacity that would do: ${proof.leastCapacity}`);
  }
}
