// Parsers for the values of options. Each refuses what `Number` would quietly accept.
import { InvalidArgumentError } from 'commander';
import { MAX_COUNT } from '../core/instance.js';

/** The longest that a timer can wait is 2^31 ms, a little more than this. */
const MAX_SECONDS = 1_000_000;

export function wholeNumber(min: number, max: number, orWord = ''): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}${orWord}.`);
  };
}

export const containerCount = wholeNumber(0, MAX_COUNT);

export function countOrFewest(text: string): number | 'fewest' {
  return text === 'fewest' ? text : wholeNumber(0, MAX_COUNT, ', or fewest')(text);
}

export function seconds(text: string): number {
  const value = /^\d*\.?\d+$/.test(text) ? Number(text) : NaN;
  if (value > 0 && value <= MAX_SECONDS) return value;
  throw new InvalidArgumentError(`Give seconds above 0 and up to ${MAX_SECONDS}, such as 2.5.`);
}

export function decimalMark(text: string): '.' | ',' {
  if (['.', 'point', 'dot'].includes(text)) return '.';
  if ([',', 'comma'].includes(text)) return ',';
  throw new InvalidArgumentError('Give point or comma.');
}
