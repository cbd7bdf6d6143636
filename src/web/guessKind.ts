import { readFully, sourceOf } from '../text/byteSource.js';
import { asUtf8 } from '../text/encoding.js';
import type { Kind } from './work/choices.js';
import { bytesOf, type Input } from './work/readFile.js';

const SNIFFED_BYTES = 1024;

/** The judge's input starts with a line of whole numbers and spaces. Pasted cells have tabs. */
export function guessKind(input: Input, fileName = ''): Kind {
  const head = bytesOf(input.slice(0, SNIFFED_BYTES)).subarray(0, SNIFFED_BYTES);
  const text = new TextDecoder().decode(
    readFully(asUtf8(sourceOf(head)), new Uint8Array(SNIFFED_BYTES)),
  );
  const isTask = /^\s*\d+([ \u00a0]+\d+)+[ \u00a0]*([\r\n]|$)/.test(text);
  return isTask || fileName.endsWith('.in') ? 'task' : 'table';
}
