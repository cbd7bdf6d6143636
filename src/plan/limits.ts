import { InputError } from '../messages/inputError.js';

export const MAX_PLAN_CONTAINERS = 1_000_000;

export function refuseTooMany(containers: number | bigint): void {
  if (containers <= MAX_PLAN_CONTAINERS) return;
  const cause = `a plan of ${containers} containers is over the limit of ${MAX_PLAN_CONTAINERS}`;
  throw new InputError(`${cause}; are the capacity and the amounts in one unit?`);
}
