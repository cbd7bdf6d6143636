// Whatever is handed out is read by someone who saw nothing else. One list goes through each handout,
// which must have its exact amounts, and the warnings and the caution where the docs promise them.
import { afterAll, expect, test } from 'vitest';
import { makePlan, readTable } from '../src/plan/index.js';
import { elementsOf, readOutside } from './support/outsideReader.js';
import { closeBrowser, download, openWith, shows } from './support/page.js';
import { twofill } from './support/run.js';

afterAll(closeBrowser);

const LIST = `\
Bottle,Contents,Volume (L),Hazard
W-01,Nitric acid,1.23456789,oxidiser
W-02,Acetone,0.76543211,flammable
,Total,3,`;

const AMOUNTS = [/Nitric acid\D+(01\D+)?1\.23456789\b/, /Acetone\D+(02\D+)?0\.76543211\b/];
const SHOWN = [/Nitric acid\W[^W]*W-01/, /Acetone\W[^W]*W-02/];
const WARNINGS = [/left out "Total" as a total/, /not kept apart/i];
const CAUTION = /twofill does not know what reacts\. Check each pair that shares a container\./;
const LABEL = [/Mixture: check that these two do not react\./, /oxidiser/, /flammable/];

function command(format, encoding = 'utf8') {
  const args = ['plan', '-', '--capacity', '2.5', '--format', format];
  return twofill(args, { input: Buffer.from(LIST), encoding });
}

async function library(format) {
  return makePlan(await readTable(LIST), { capacity: 2.5 }).plan.format(format);
}

async function mixedPage() {
  const page = await openWith(LIST, { beforeLoad: 'window.print = () => {}' });
  await page.getByRole('button', { name: 'Let them mix' }).click();
  await shows(page, '#status', '1 container of 2.5 L');
  return page;
}

async function printed(button) {
  const page = await mixedPage();
  await page.click(button);
  await page.emulateMedia({ media: 'print' });
  return page.innerText('body');
}

const saved = async (format, encoding) => download(await mixedPage(), `#save-${format}`, encoding);
const commandsWorkbook = () => command('xlsx', 'buffer').stdout;
const pagesWorkbook = () => saved('xlsx', null);

const warningsOf = (json) => JSON.parse(json).warnings.join('\n');

/** What is drawn, and not the description that only a screen reader gives. */
function drawn(svg) {
  const texts = elementsOf(svg, 'text').map(({ text }) => text);
  return texts.join(' ');
}

async function cellsOf(workbook) {
  const { sheets } = await readOutside(workbook);
  return Object.values(sheets).flat(2).join(' ');
}

async function footerOf(workbook) {
  const { parts } = await readOutside(workbook);
  return elementsOf(parts['xl/worksheets/sheet1.xml'], 'oddFooter')[0].text;
}

const ALL = [...AMOUNTS, ...SHOWN, ...WARNINGS, CAUTION];
const HANDOUTS = [
  ['command', 'table', () => command('table').stdout, [...AMOUNTS, ...SHOWN]],
  ['command', 'CSV', () => command('csv').stdout, AMOUNTS],
  ['command', 'JSON', () => command('json').stdout, [...AMOUNTS, ...SHOWN]],
  ['command', "JSON's warnings", () => warningsOf(command('json').stdout), WARNINGS],
  ['library', "JSON's warnings", async () => warningsOf(await library('json')), WARNINGS],
  ['command', 'stderr', () => command('csv').stderr, [...WARNINGS, CAUTION]],
  ['command', 'picture', () => drawn(command('svg').stdout), ALL],
  ['command', 'workbook', () => cellsOf(commandsWorkbook()), ALL],
  ['command', "workbook's footer", () => footerOf(commandsWorkbook()), [CAUTION]],
  ['library', 'picture', async () => drawn(await library('svg')), ALL],
  ['page', 'printed plan', () => printed('#print'), ALL],
  ['page', 'label', () => printed('#print-labels'), [...AMOUNTS, ...SHOWN, ...LABEL]],
  ['page', 'CSV', () => saved('csv'), AMOUNTS],
  ['page', 'picture', async () => drawn(await saved('svg')), ALL],
  ['page', 'workbook', async () => cellsOf(await pagesWorkbook()), ALL],
  ['page', "workbook's footer", async () => footerOf(await pagesWorkbook()), [CAUTION]],
];

// `npm run test:browser` takes the page's rows, and `npm test` the others.
test.each(HANDOUTS.filter(([maker]) => (maker === 'page') === !!process.env.WITH_BROWSER))(
  "the %s's %s has all that is promised",
  async (_maker, _handout, textOf, promised) => {
    const text = await textOf();
    for (const pattern of promised) expect(text).toMatch(pattern);
  },
);
