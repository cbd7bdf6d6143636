// Parsers for the values of options, which fail in the way that commander reports.
import { InvalidArgumentError } from 'commander';
import { MAX_COUNT } from '../core/instance.js';
import { parseSeconds, parseWholeNumber } from '../words/optionValues.js';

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

export const containerCount = wholeNumber(0, MAX_COUNT);

export const countOrFewest = parser(
  (text) => (text === 'fewest' ? text : parseWholeNumber(text, 0, MAX_COUNT)),
  ' Or give "fewest".',
);

export function decimalMark(text: string): '.' | ',' {
  if (['.', 'point', 'dot'].includes(text)) return '.';
  if ([',', 'comma'].includes(text)) return ',';
  throw new InvalidArgumentError('Give point or comma.');
}
