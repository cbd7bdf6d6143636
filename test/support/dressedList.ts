// A known list of substances, written out in many spellings and dressed with what people add to one.
import fc from 'fast-check';
import Papa from 'papaparse';
import { workbook } from './workbook.js';

const NAMES =
  `Water|Ethanol|Acetone|Olive oil|Sodium chloride|Tris buffer pH 7.4|PBS|Glycerol|Gin|Café
  |orange juice|Brine|Syrup|Vinegar|10x TAE|Ethanol 70%|2-Propanol|Merlot|Whey|Diesel|硫酸|Żurek|Kefir`
    .split('|')
    .map((name) => name.trim());
const HEADERS = [
  ['Name', 'Volume'],
  ['Reagent', 'Amount'],
  ['SUBSTANCE', 'QUANTITY'],
  ['Stoff', 'Menge'],
  ['Chemical', 'Left'],
  ['Aine', 'Määrä'],
];
const pick = (...values) => fc.constantFrom(...values);
const maybe = (...values) => fc.option(pick(...values), { nil: undefined, freq: 2 });

/** In millilitres. No amount is the sum of others, as that can fairly be doubted. */
const substances = fc
  .tuple(
    fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 7 }),
    fc.shuffledSubarray([130, 220, 450, 910, 1750, 3600, 7250], { minLength: 7 }),
  )
  .map(([names, amounts]) => names.map((name, index) => ({ name, millilitres: amounts[index] })));

const spelling = fc.record({
  file: pick(',', ', ', ';', '\t', 'markdown', 'lined up', 'xlsx', 'typed', 'typed'),
  header: fc.option(pick(...HEADERS), { nil: undefined }),
  unitIn: pick('heading', 'cell', 'cell', 'mixed cells', 'column', 'nowhere'),
  isAmountFirst: fc.boolean(),
  hasDecimalComma: fc.boolean(),
  bullet: pick('', '', '- ', '• ', '1. '),
  joint: pick(' ', ' ', ': ', ' - ', ' = '),
  blankAfter: maybe(0, 1, 2),
  newline: pick('\n', '\r\n'),
});

const dress = fc.record({
  title: maybe(
    ['Stock list'],
    ['Inventory March 2024'],
    ['Recipe for 20 L'],
    ['Batch', 42],
    ['Date', '2024-03-01'],
  ),
  isTitleApart: fc.boolean(),
  total: maybe('Total', 'Grand total', 'Summe', 'Final volume', 'Altogether', 'Total volume', ''),
  footer: maybe(
    ['Prepared by the night shift'],
    ['Bottle size', 2.5],
    ['Page', 1],
    ['With 10% extra', 9.9],
  ),
  extraColumn: maybe('Price', 'Supplier', 'No.', 'Min qty', 'Bottle size (L)', 'Conc (mM)'),
  sideNote: maybe('reorder soon', 'cloudy'),
  remark: maybe('(cold)', '[new]', '- keep dark'),
  hasSecondTable: pick(false, false, true),
});

export const plainList = fc.record({ substances, spelling }).map(write);
export const dressedList = fc.record({ substances, spelling, dress }).map(write);

/** The file, and the `truth` as a plan with a capacity in litres must have it. */
function write({ substances, spelling, dress = {} }) {
  const style = settle(spelling);
  const isTyped = style.file === 'typed';
  const rowOf = (name, millilitres, index) => {
    const cells = amountCells(millilitres, style, index);
    return style.isAmountFirst ? [...cells, name] : [name, ...cells];
  };
  // A title or a footer has its figure where the amounts are.
  const asideOf = ([text, figure]) =>
    figure === undefined
      ? [text]
      : isTyped
        ? [`${text} ${figure}`]
        : style.isAmountFirst
          ? [figure, ...(style.unitIn === 'column' ? [''] : []), text]
          : [text, figure];

  const body = substances.map(({ name, millilitres }, index) => rowOf(name, millilitres, index));
  const header = style.header && headerOf(style, 'L');
  const hasRemark =
    isTyped && dress.remark && !style.isAmountFirst && style.unitIn.includes('cell');
  if (hasRemark) body[0][1] += ` ${dress.remark}`;
  if (header && !isTyped && dress.extraColumn) {
    header.push(dress.extraColumn);
    body.forEach((row, index) => row.push(dress.extraColumn === 'Supplier' ? 'Acme' : index + 1));
  }
  if (dress.sideNote && !isTyped && !dress.extraColumn && !style.isAmountFirst)
    body.at(-1).push(dress.sideNote);

  const listed = isTyped ? body.map((row) => [style.bullet + row.join(style.joint)]) : body;
  if (style.blankAfter < listed.length - 1 && style.file !== 'markdown')
    listed.splice(style.blankAfter + 1, 0, []);
  const sum = substances.reduce((total, { millilitres }) => total + millilitres, 0);
  const hasTotal =
    dress.total !== undefined && !(dress.total === '' && (isTyped || style.file === 'lined up'));
  const rows = [
    ...(dress.title ? [asideOf(dress.title), ...(dress.isTitleApart ? [[]] : [])] : []),
    ...(header ? [header] : []),
    ...listed,
    ...(hasTotal ? [rowOf(dress.total, sum, 0)] : []),
    ...(dress.hasSecondTable && header
      ? [
          [],
          ['Last year'],
          headerOf(style, 'mL'),
          rowOf('Milk', 31_000, 0),
          rowOf('Cream', 47_500, 1),
        ]
      : []),
    ...(dress.footer ? [[], asideOf(dress.footer)] : []),
  ];
  const truth = substances.map(({ name, millilitres }) => [name, millilitres / 1000]);
  return { input: fileOf(rows, header, style), rows, truth };
}

/** Leaves out the spellings that a kind of file has no way to write. */
function settle(spelling) {
  const style = { ...spelling };
  const isSpaced = ['typed', 'lined up'].includes(style.file);
  if (style.file === 'markdown') style.header ??= HEADERS[0];
  if (style.file === 'typed' && style.unitIn === 'column') style.unitIn = 'cell';
  if (style.file === 'typed' && style.header?.[0] !== 'Name') style.header = undefined;
  if (!style.header && style.unitIn === 'heading') style.unitIn = 'cell';
  if (style.file === 'typed' && (style.header || !style.unitIn.includes('cell')))
    style.isAmountFirst = false;
  if (style.file === 'lined up' && style.unitIn === 'column') style.isAmountFirst = false;
  // "Ethanol 1,5" with nothing else to go by reads two ways.
  if (style.file === ', ' || (isSpaced && !style.header)) style.hasDecimalComma = false;
  return style;
}

function amountCells(millilitres, { file, unitIn, hasDecimalComma }, index) {
  const isSmall = index % 2 === 1 && ['mixed cells', 'column'].includes(unitIn);
  const [value, unit] = isSmall ? [millilitres, 'mL'] : [millilitres / 1000, 'L'];
  const text = hasDecimalComma ? String(value).replace('.', ',') : String(value);
  const number = file === 'xlsx' ? value : text;
  return unitIn.includes('cell')
    ? [`${text} ${unit}`]
    : unitIn === 'column'
      ? [number, unit]
      : [number];
}

function headerOf({ header: [name, amount], unitIn, isAmountFirst }, unit) {
  const cells =
    unitIn === 'heading'
      ? [`${amount} (${unit})`]
      : unitIn === 'column'
        ? [amount, 'Unit']
        : [amount];
  return isAmountFirst ? [...cells, name] : [name, ...cells];
}

function fileOf(rows, header, { file, newline }) {
  if (file === 'xlsx') return workbook({ Stock: rows });
  const lineOf = {
    typed: (row) => row.join(' '),
    'lined up': (row) => row.map((cell) => String(cell).padEnd(32)).join(''),
    ', ': (row) => row.join(', '),
    markdown: (row) =>
      row.length < 2
        ? row.join('')
        : `| ${row.join(' | ')} |${row === header ? `${newline}|---|---|` : ''}`,
  }[file];
  return rows.map(lineOf ?? ((row) => Papa.unparse([row], { delimiter: file }))).join(newline);
}
