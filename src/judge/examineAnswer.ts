import { impossible } from '../core/impossible.js';
import { type Figure, Verifier } from '../core/verifier.js';
import { volumeFits, type Weighed } from '../core/volume.js';
import { AnswerReader } from '../text/answerReader.js';
import type { ByteSource } from '../text/byteSource.js';
import type { Shortcuts } from '../text/scanner.js';
import { describeImpossible } from '../messages/explain.js';
import { InputError } from '../messages/inputError.js';
import { counted } from '../messages/counted.js';

/**
 * What one answer is, taken alone: a valid packing, a NIE that is yet to be judged, or at fault.
 */
export type ExaminedAnswer =
  | { readonly kind: 'packing' }
  | { readonly kind: 'denial'; readonly line: number }
  | { readonly kind: 'wrong' | 'malformed'; readonly message: string };

/**
 * Reads an answer up to its first fault. O(length) time; it holds no more than the amounts.
 * Calls may share a `workspace` as long as the amounts, since fresh memory is slow to touch.
 */
export function examineAnswer(
  instance: Weighed,
  containers: number,
  source: ByteSource,
  workspace?: Float64Array,
  shortcuts?: Shortcuts,
): ExaminedAnswer {
  const reader = new AnswerReader(source, shortcuts);
  const lines = { lastLine: 0, firstOddLine: 0 };
  // Tokens are what count, but a miscounted line shows up as a puzzling fault further on.
  const withHint = (message: string): string =>
    lines.firstOddLine === 0
      ? message
      : `${message} (line ${lines.firstOddLine} is not one whole container; check its count)`;

  try {
    if (!reader.claimsPacking()) {
      reader.endAfter('NIE');
      return { kind: 'denial', line: reader.line };
    }
    if (!volumeFits(instance, containers)) {
      const why = describeImpossible(impossible(instance, containers));
      return { kind: 'wrong', message: `line ${reader.line}: says TAK, but ${why}` };
    }
    const fault = examinePacking(
      reader,
      new Verifier(instance, containers, workspace),
      containers,
      lines,
    );
    return fault === undefined ? { kind: 'packing' } : { kind: 'wrong', message: withHint(fault) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: 'malformed', message: withHint(error.message) };
  }
}

/** Where the last container ended, and the first line that did not hold exactly one container. */
interface LineRecord {
  lastLine: number;
  firstOddLine: number;
}

function examinePacking(
  reader: AnswerReader,
  verifier: Verifier,
  containers: number,
  lines: LineRecord,
): string | undefined {
  const figures: Figure[] = [0, 0, 0, 0];
  const pourPlainLines = reader.pourPlainLines.bind(reader);
  for (let container = 0; container < containers; container++) {
    const poured = verifier.delegate(pourPlainLines);
    if (poured > 0) lines.lastLine = reader.line;
    container += poured;
    if (container === containers) break;

    const portions = reader.number();
    if (portions === undefined) {
      const listed = `${container} of ${counted(containers, 'container')}`;
      throw reader.malformed(`the answer ends after ${listed}; write 0 for an empty one`);
    }
    const { line } = reader;
    if (line === lines.lastLine) lines.firstOddLine ||= line;
    let fault = verifier.open(portions);
    if (!fault) {
      reader.readPortions(container, portions as number, figures);
      fault = verifier.pour(portions as number, figures);
    }
    lines.lastLine = reader.line;
    if (line !== lines.lastLine) lines.firstOddLine ||= line;
    if (fault) return `line ${line}: ${fault.message}`;
  }
  reader.endAfter(`the last of the ${counted(containers, 'container')}`);
  return verifier.finish()?.message;
}
