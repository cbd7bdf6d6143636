import type { Kind } from './work/choices.js';
import { bytesOf, type Input, textOf } from './work/readFile.js';

const SNIFFED_BYTES = 1024;

/** The judge's input starts with a line of whole numbers and spaces. Pasted cells have tabs. */
export function guessKind(input: Input, fileName = ''): Kind {
  const text = textOf(bytesOf(input.slice(0, SNIFFED_BYTES)));
  const isTask = /^\s*\d+([ \u00a0]+\d+)+[ \u00a0]*([\r\n]|$)/.test(text);
  return isTask || fileName.endsWith('.in') ? 'task' : 'table';
}
