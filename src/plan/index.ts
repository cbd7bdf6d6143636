export { InputError } from '../messages/inputError.js';
export type { PlanFormat } from './formats/formats.js';
export { makePlan, type Plan, type PlanResult } from './makePlan.js';
export type { PlanOptions } from './packTable.js';
export { readTable } from '../table/readTable.js';
export type { TableOptions, Substance, Table } from '../table/table.js';
