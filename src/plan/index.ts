export { InputError } from '../words/inputError.js';
export type { PlanFormat } from './formats/formats.js';
export { makePlan, type Plan, type PlanOptions, type PlanResult } from './makePlan.js';
export { readTable, type TableOptions } from '../table/readTable.js';
export type { Substance, Table } from '../table/tableOf.js';
