import { type FlatInstance, type Instance, MAX_AMOUNT, MAX_COUNT } from './instance.js';

/** Names a value's type for a TypeError. */
export function typeName(value: unknown): string {
  return value === null ? 'null' : typeof value;
}

/** Returns `value` if it is a whole number from `min` to `max`, and throws if not. */
export function requireInteger(name: string, value: unknown, min: number, max: number): number {
  if (typeof value !== 'number') {
    throw new TypeError(`${name} must be a number, got ${typeName(value)}`);
  }
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new RangeError(`${name} must be a whole number from ${min} to ${max}, got ${value}`);
  }
  return value;
}

/** Checks a caller's instance and copies it, so that nothing later can change the caller's. */
export function requireInstance(instance: Instance): FlatInstance {
  if (typeof instance !== 'object' || instance === null) {
    throw new TypeError(`instance must be { capacity, amounts }, got ${typeName(instance)}`);
  }
  const capacity = requireInteger('capacity', instance.capacity, 1, MAX_AMOUNT);
  const given = instance.amounts;
  if (!Array.isArray(given) && !(ArrayBuffer.isView(given) && 'length' in given)) {
    throw new TypeError(`amounts must be an array or a typed array, got ${typeName(given)}`);
  }
  const amounts = new Float64Array(requireInteger('amounts.length', given.length, 0, MAX_COUNT));
  const holdsBigInts = ArrayBuffer.isView(given) && typeof given[0] === 'bigint';
  for (let index = 0; index < amounts.length; index++) {
    const amount = (holdsBigInts ? Number(given[index]) : given[index]) as number;
    // Tested here first, so that the name is built only for an amount that fails.
    const valid = Number.isSafeInteger(amount) && amount >= 0;
    amounts[index] = valid ? amount : requireInteger(`amounts[${index}]`, amount, 0, MAX_AMOUNT);
  }
  return { capacity, amounts };
}

/** The caller's count of containers, by default one for each substance. */
export function requireContainers(containers: unknown, instance: FlatInstance): number {
  if (containers === undefined) return instance.amounts.length;
  return requireInteger('containers', containers, 0, MAX_COUNT);
}
