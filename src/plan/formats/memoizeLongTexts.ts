import { memoize } from '../../core/memoize.js';

/** For less text than this, the cache costs more than it saves. */
const SHORT = 32;

/** Caches the results for long texts, since one long name may fill a million rows. */
export function memoizeLongTexts<Result>(work: (text: string) => Result): (text: string) => Result {
  const cached = memoize(work);
  return (text) => (text.length < SHORT ? work(text) : cached(text));
}
