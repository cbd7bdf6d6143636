// The judge's format in memory, for the library.
import { typeName } from '../core/arguments.js';
import type { PackResult } from '../search/pack.js';
import { batchesOf, requirePacking } from '../core/packing.js';
import { sourceOf } from './byteSource.js';
import { readInstance } from './readInstance.js';
import { writeAnswer } from './writeAnswer.js';

/** The bytes of a caller's text or file. */
export function requireBytes(name: string, input: string | Uint8Array): Uint8Array {
  if (typeof input === 'string') return new TextEncoder().encode(input);
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  throw new TypeError(`${name} must be a string or a Uint8Array, got ${typeName(input)}`);
}

/**
 * Reads the judge's input, `n k` and then n amounts, from text or from a file's bytes. O(length).
 *
 * @throws InputError that names the line and the cause.
 */
export function parseInstance(input: string | Uint8Array): {
  capacity: number;
  amounts: Float64Array;
} {
  return readInstance(sourceOf(requireBytes('input', input)));
}

/**
 * Writes the result of `pack` or `packFewest` as the judge's answer, TAK or NIE. The result may
 * have been through JSON or a structured clone. O(containers).
 *
 * @throws RangeError for an undecided result, which is neither.
 */
export function formatAnswer(result: PackResult): string {
  if (result?.status === 'undecided') {
    throw new RangeError('result is undecided, so it is neither TAK nor NIE');
  }
  if (result?.status !== 'packed' && result?.status !== 'impossible') {
    throw new TypeError('result must be what pack or packFewest returned');
  }
  const batches =
    result.status === 'packed' ? batchesOf(requirePacking(result.packing)) : undefined;
  const decoder = new TextDecoder();
  return Array.from(writeAnswer(batches), (block) => decoder.decode(block)).join('');
}
