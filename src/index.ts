export type { Progress, SearchOptions } from './search/options.js';
export type { Impossible } from './core/impossible.js';
export type { Instance } from './core/instance.js';
export type { Undecided } from './core/outcome.js';
export {
  type Fewest,
  pack,
  type Packed,
  packFewest,
  type PackOptions,
  type PackResult,
} from './search/pack.js';
export type { Container, Packing, Portion } from './core/packing.js';
export { type Verification, verify } from './core/verify.js';
export { formatAnswer, parseInstance } from './text/format.js';
export { InputError } from './messages/inputError.js';
