export { InputError } from '../words/inputError.js';
export type { PlanFormat } from './formats.js';
export { makePlan, type Plan, type PlanOptions, type PlanResult } from './makePlan.js';
export { readTable, type TableOptions } from './readTable.js';
export type { Substance, Table } from './tableOf.js';
