import { memoize } from '../../core/memoize.js';

/** For less text than this, remembering costs more than it saves. */
const SHORT = 32;

/** The same function, but it remembers long texts. A name may fill a million rows. */
export function memoizeLongTexts<Result>(work: (text: string) => Result): (text: string) => Result {
  const once = memoize(work);
  return (text) => (text.length < SHORT ? work(text) : once(text));
}
