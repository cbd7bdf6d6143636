// Slow and plain versions of what twofill does. They share no code with it.
import { expect } from 'vitest';

export const sum = (amounts) => Array.from(amounts, BigInt).reduce((a, b) => a + b, 0n);

export const inputText = (capacity, amounts) =>
  `${amounts.length} ${capacity}\n${amounts.join('\n')}\n`;

/** Whether containers, as lists of portions, are a packing. */
export function isPacking(capacity, amounts, containers) {
  const placed = Array.from(amounts, () => 0n);
  for (const portions of containers) {
    if (portions.length > 2 || sum(portions.map(({ amount }) => amount)) > capacity) return false;
    for (const { substance, amount } of portions) {
      if (amount < 0 || placed[substance] === undefined) return false;
      placed[substance] += BigInt(amount);
    }
  }
  return placed.every((total, substance) => total === BigInt(amounts[substance]));
}

export function expectPacking(result, capacity, amounts, containers) {
  expect(result.status).toBe('packed');
  const list = [...result.packing];
  expect(list.length).toBe(containers);
  expect(isPacking(capacity, amounts, list)).toBe(true);
}

/** Whether a text is a right answer to the task with n containers. */
export function isRightAnswer(capacity, amounts, text) {
  const [word, ...tokens] = text.split(/[ \t\r\n]+/).filter(Boolean);
  if (word === 'NIE')
    return tokens.length === 0 && sum(amounts) > BigInt(capacity) * BigInt(amounts.length);
  if (word !== 'TAK' || !tokens.every((token) => /^(0|[1-9]\d*)$/.test(token))) return false;
  const containers = [];
  for (let at = 0; at < tokens.length;) {
    const count = Number(tokens[at++]);
    if (count > 2 || at + 2 * count > tokens.length) return false;
    containers.push(
      Array.from({ length: count }, () => ({
        substance: tokens[at++] - 1,
        amount: BigInt(tokens[at++]),
      })),
    );
  }
  return containers.length === amounts.length && isPacking(capacity, amounts, containers);
}

const known = new Map();

/** The fewest containers, by trying every way to fill one. It knows nothing of slack or groups. */
export function fewestByBruteForce(capacity, given) {
  const amounts = given.filter((amount) => amount > 0).sort((a, b) => a - b);
  if (amounts.length === 0) return 0;
  const key = `${capacity} ${amounts}`;
  if (known.has(key)) return known.get(key);

  // Some container holds some of the first substance, so take that one next.
  let best = Infinity;
  for (let first = 1; first <= Math.min(capacity, amounts[0]); first++) {
    const rest = amounts.with(0, amounts[0] - first);
    best = Math.min(best, fewestByBruteForce(capacity, rest));
    for (let other = 1; other < rest.length; other++) {
      for (let second = 1; second <= Math.min(capacity - first, rest[other]); second++) {
        best = Math.min(best, fewestByBruteForce(capacity, rest.with(other, rest[other] - second)));
      }
    }
  }
  known.set(key, best + 1);
  return best + 1;
}

/** Every list of `length` amounts from `min` to `max`. */
export function* everyList(length, min, max) {
  if (length === 0) return yield [];
  for (const list of everyList(length - 1, min, max)) {
    for (let amount = min; amount <= max; amount++) yield [...list, amount];
  }
}

/** The fewest containers, by trying every partition. A part of s substances needs s − 1 or more. */
export function fewestByPartitions(capacity, amounts) {
  const room = BigInt(capacity);
  const neededBy = (set) => {
    const members = amounts.filter((_, bit) => set & (1 << bit));
    return Math.max(Number((sum(members) + room - 1n) / room), members.length - 1);
  };
  const fewest = Float64Array.from({ length: 1 << amounts.length }, (_, set) => neededBy(set));
  for (let set = 1; set < fewest.length; set++) {
    for (let part = (set - 1) & set; part > 0; part = (part - 1) & set) {
      fewest[set] = Math.min(fewest[set], fewest[part] + fewest[set ^ part]);
    }
  }
  return fewest.at(-1);
}
