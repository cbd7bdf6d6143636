// The tests that earlier releases wrote under names which a package no longer has. Left beside the
// new ones, they would be judged too. CMS's and UOJ's are only numbered, so all of those are replaced.
import { GROUPS, suiteTests } from '../schedule.js';
import { SHAPES } from '../shapes.js';

const SIO2_TEST = /^(in|out)\/poj(2z[a-j]|3z[a-e]|4z[a-h]|5z[a-d])\.\1$/;
const ICPC_TEST = /^data\/secret\/(?:group\d\/)?(\d+)-(.+)-(\d+)\.(?:in|ans)$/;
const LAST_ICPC_NUMBER = 155;

/** Whether a path in a package is one of those. A user's own test must not be, though it is named alike. */
export function isStaleTest(path: string): boolean {
  const match = ICPC_TEST.exec(path);
  if (!match) return SIO2_TEST.test(path);
  const [, number, shape, count] = match;
  return (
    Number(number) <= LAST_ICPC_NUMBER && Object.hasOwn(SHAPES, shape) && isOurCount(Number(count))
  );
}

/** A test's n does not depend on the seed. */
function isOurCount(count: number): boolean {
  const isLargestOfGroup = GROUPS.some(({ counts }) => counts[1] === count);
  return isLargestOfGroup || suiteTests(1).some((test) => test.count === count);
}
