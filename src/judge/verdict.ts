import { decide } from '../search/instanceSearch.js';
import type { SearchOptions } from '../search/options.js';
import type { Outcome } from '../core/outcome.js';
import { roomIn, volumeDecides, type Weighed } from '../core/volume.js';
import { describeImpossible, describeUndecided } from '../messages/explain.js';
import { counted } from '../messages/counted.js';
import type { ExaminedAnswer } from './examineAnswer.js';

export interface Verdict {
  /** `jury`: the jury's own answer is at fault, so the contestant's is not judged. */
  readonly kind: 'right' | 'wrong' | 'malformed' | 'jury' | 'undecided';
  readonly message: string;
}

/**
 * Judges the contestant's answer, and first the jury's if there is one. Neither is trusted: a NIE
 * is refuted by a valid packing from either side or from us, and confirmed only by our own proof.
 */
export function judge(
  instance: Weighed,
  containers: number,
  answers: { readonly output: ExaminedAnswer; readonly jury?: ExaminedAnswer },
  options?: SearchOptions,
): Verdict {
  const { output, jury } = answers;
  const isPacked = output.kind === 'packing' || jury?.kind === 'packing';
  let outcome: Outcome | undefined;

  const judgeOne = (answer: ExaminedAnswer): Verdict => {
    if (answer.kind === 'packing') {
      return { kind: 'right', message: `a valid packing into ${counted(containers, 'container')}` };
    }
    if (answer.kind !== 'denial') return answer;
    if (!isPacked) outcome ??= decide(instance, containers, options);
    if (outcome?.status === 'impossible') {
      return { kind: 'right', message: `NIE is right: ${describeImpossible(outcome)}` };
    }
    if (outcome?.status === 'undecided') {
      return { kind: 'undecided', message: describeUndecided(containers, outcome) };
    }
    const why = volumeDecides(instance, containers)
      ? `: the total of ${instance.total} fits the room of ${roomIn(containers, instance)}`
      : '';
    return { kind: 'wrong', message: `line ${answer.line}: says NIE, but a packing exists${why}` };
  };

  const ofJury = jury && judgeOne(jury);
  if (ofJury?.kind === 'wrong' || ofJury?.kind === 'malformed') {
    return { kind: 'jury', message: `the jury's answer is at fault: ${ofJury.message}` };
  }
  return judgeOne(output);
}
