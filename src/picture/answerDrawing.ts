import type { Impossible } from '../core/impossible.js';
import type { FlatInstance } from '../core/instance.js';
import type { Packing } from '../core/packing.js';
import type { Figure } from '../core/verifier.js';
import { AnswerReader } from '../text/answerReader.js';
import type { ByteSource } from '../text/byteSource.js';
import { describeImpossible } from '../messages/explain.js';
import { InputError } from '../messages/inputError.js';
import { counted } from '../messages/counted.js';
import type { Drawing, DrawnPortion } from './drawing.js';

/** A count of portions above this is more likely a stray amount, and ends the reading. */
const MAX_READ_PORTIONS = 8;

/** A drawing in the judge's terms, where substances have numbers and amounts have no unit. */
export function plainDrawing(
  instance: FlatInstance,
  containerCount: number,
  rest: Pick<Drawing, 'containers' | 'caption' | 'isWrong' | 'isUnpacked'>,
): Drawing {
  const title = `${counted(instance.amounts.length, 'substance')} and ${counted(containerCount, 'container')}`;
  return { instance, containerCount, title, nameOf: () => '', show: String, ...rest };
}

/** Our own answer: a packing, or the proof that there is none. */
export function answerDrawing(
  instance: FlatInstance,
  count: number,
  result: Packing | Impossible,
): Drawing {
  return plainDrawing(
    instance,
    count,
    'status' in result
      ? { containers: [], caption: `NIE: ${describeImpossible(result)}.`, isUnpacked: true }
      : { containers: result, caption: 'TAK: it all fits, at most two portions to a container.' },
  );
}

/** The containers of someone's answer, right or wrong, for as long as it can be read at all. */
export function* claimedContainers(
  source: ByteSource,
  substances: number,
): Generator<DrawnPortion[], void> {
  const reader = new AnswerReader(source);
  try {
    if (!reader.claimsPacking()) return;
    const figures: Figure[] = [];
    for (let index = 0; ; index++) {
      const count = Number(reader.number() ?? Infinity);
      if (count > MAX_READ_PORTIONS) return;
      reader.readPortions(index, count, figures);
      const portions = Array.from({ length: count }, (_, slot) => ({
        substance: Number(figures[2 * slot]),
        amount: figures[2 * slot + 1],
      }));
      yield portions.filter(({ substance }) => substance >= 0 && substance < substances);
    }
  } catch (error) {
    // The checker names this fault in the caption.
    if (!(error instanceof InputError)) throw error;
  }
}
