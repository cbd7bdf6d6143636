import { requireContainers, requireInstance, typeName } from './arguments.js';
import type { Instance } from './instance.js';
import type { Container } from './packing.js';
import { type Fault, type Figure, Verifier } from './verifier.js';

export type Verification = { readonly valid: true } | ({ readonly valid: false } & Fault);

/**
 * Says whether `packing` places every substance in exactly `containers` containers (by default,
 * one for each amount), and gives the first fault if not. Portions of amount 0, and two portions of
 * one substance, are allowed. O(n + containers).
 *
 * @throws TypeError or RangeError for a bad instance, or a packing that is not lists of portions
 * with whole numbers.
 */
export function verify(
  instance: Instance & { readonly containers?: number },
  packing: Iterable<Container>,
): Verification {
  const flat = requireInstance(instance);
  const verifier = new Verifier(flat, requireContainers(instance.containers, flat));
  if (typeof packing?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`packing must be a list of containers, got ${typeName(packing)}`);
  }
  let index = 0;
  for (const container of packing) {
    const fault = verifyContainer(verifier, container, index++);
    if (fault) return { valid: false, ...fault };
  }
  const fault = verifier.finish();
  return fault ? { valid: false, ...fault } : { valid: true };
}

function verifyContainer(
  verifier: Verifier,
  container: Container,
  index: number,
): Fault | undefined {
  if (typeof container !== 'object' || typeof container?.length !== 'number') {
    throw new TypeError(
      `packing[${index}] must be an array of portions, got ${typeName(container)}`,
    );
  }
  const fault = verifier.open(container.length);
  if (fault) return fault;
  const figures: Figure[] = [];
  for (let slot = 0; slot < container.length; slot++) {
    for (const field of ['substance', 'amount'] as const) {
      figures.push(
        requireFigure(container[slot]?.[field], () => `packing[${index}][${slot}].${field}`),
      );
    }
  }
  return verifier.pour(container.length, figures);
}

function requireFigure(value: unknown, name: () => string): Figure {
  if (typeof value !== 'number') {
    throw new TypeError(`${name()} must be a number, got ${typeName(value)}`);
  }
  if (!Number.isInteger(value)) {
    throw new RangeError(`${name()} must be a whole number, got ${value}`);
  }
  return Number.isSafeInteger(value) ? value : BigInt(value);
}
