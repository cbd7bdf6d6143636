// What the commands share: options, and parsers that fail in the way that commander reports.
import { InvalidArgumentError, Option } from 'commander';
import { MAX_COUNT } from '../core/instance.js';
import { JUDGES } from '../judge/judges.js';
import { MAX_SEED } from '../judge/limits.js';
import { parseSeconds, parseWholeNumber } from '../messages/optionValues.js';

function parser<Value>(parse: (text: string) => Value, alternative = ''): (text: string) => Value {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message + alternative);
    }
  };
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return parser((text) => parseWholeNumber(text, min, max));
}

export const seconds = parser(parseSeconds);

const containerCount = wholeNumber(0, MAX_COUNT);

export const countOrFewest = parser(
  (text) => (text === 'fewest' ? text : parseWholeNumber(text, 0, MAX_COUNT)),
  ' Or give "fewest".',
);

export const examples = (...lines: string[]): string => `\nExamples:\n  ${lines.join('\n  ')}`;
export const outputOption = (): Option =>
  new Option('-o, --output <file>', 'write to this file instead of stdout');
export const containersOption = (): Option =>
  new Option('--containers <count>', 'how many containers (default: n)').argParser(containerCount);
export const searchTimeOption = (): Option =>
  new Option(
    '--time-limit <seconds>',
    'how long to search for a packing (default: a fixed number of steps)',
  ).argParser(seconds);
export const judgeOption = (): Option =>
  new Option('--judge <name>', "use this judge's arguments and exit codes").choices(
    Object.keys(JUDGES),
  );
export const seedOption = (): Option =>
  new Option('--seed <number>', 'the same seed gives the same tests')
    .argParser(wholeNumber(0, MAX_SEED))
    .default(1);
