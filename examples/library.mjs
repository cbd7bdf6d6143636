// Run it with: node examples/library.mjs
import { readFileSync } from 'node:fs';
import { formatAnswer, pack, parseInstance } from 'twofill';
import { makePlan, readTable } from 'twofill/plan';

const instance = parseInstance(readFileSync(new URL('sample1.in', import.meta.url)));
console.log(formatAnswer(pack(instance)));

const table = await readTable(readFileSync(new URL('lab.csv', import.meta.url)));
const result = makePlan(table, { capacity: '2.5 L' });
console.log(result.status === 'packed' ? result.plan.format('table') : result.message);
