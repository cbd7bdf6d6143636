import { expect, test } from 'vitest';
import { pack, verify } from '../../src/index.js';

const instance = { capacity: 6, amounts: [1, 11] };
const packingOf = (...containers) =>
  containers.map((pairs) => pairs.map(([substance, amount]) => ({ substance, amount })));

test('accepts our packing, its JSON, zero portions and one substance twice', () => {
  const { packing } = pack(instance);
  expect(verify(instance, packing)).toEqual({ valid: true });
  expect(verify(instance, JSON.parse(JSON.stringify(packing)))).toEqual({ valid: true });
  const odd = packingOf(
    [
      [1, 2],
      [1, 4],
    ],
    [],
    [
      [0, 1],
      [1, 5],
    ],
    [[0, 0]],
  );
  expect(verify({ ...instance, containers: 4 }, odd)).toEqual({ valid: true });
});

test.each([
  [
    packingOf(
      [
        [0, 1],
        [1, 6],
      ],
      [],
    ),
    { container: 0, message: 'container 1 holds 7, over the capacity of 6' },
  ],
  [
    packingOf(
      [
        [0, 1],
        [1, 1],
        [1, 1],
      ],
      [],
    ),
    { message: 'container 1 has 3 portions, but may have only 0, 1 or 2' },
  ],
  [
    packingOf([], [[2, 1]]),
    { container: 1, message: 'container 2 names substance 3, but they run from 1 to 2' },
  ],
  [
    packingOf(
      [
        [1, 7],
        [0, -1],
      ],
      [],
    ),
    { message: 'container 1 has a negative amount, -1' },
  ],
  [
    packingOf([[0, 2]], []),
    { substance: 0, message: 'container 1 takes 2 of substance 1, but only 1 of its 1 is left' },
  ],
  [
    packingOf([[0, 1]], [[1, 6]]),
    { substance: 1, message: 'substance 2 has 5 left over: 6 of its 11 is placed' },
  ],
  [packingOf([]), { message: 'only 1 of the 2 containers are listed' }],
  [packingOf([], [], []), { message: 'container 3 is one too many; there must be 2' }],
  [
    packingOf([[0, 2 ** 64]], []),
    { message: 'container 1 holds 18446744073709551616, over the capacity of 6' },
  ],
])('gives the first fault, case %#', (packing, fault) => {
  expect(verify(instance, packing)).toMatchObject({ valid: false, ...fault });
});

test('throws for what is no packing at all', () => {
  expect(() => verify(instance, null)).toThrow(TypeError);
  expect(() => verify(instance, [7])).toThrow('packing[0] must be an array');
  expect(() => verify(instance, packingOf([[0, 0.5]]))).toThrow(
    'packing[0][0].amount must be a whole number',
  );
});
