// Ordinary lists with one slip in them, and ordinary tables with one column that nobody can name.
import fc from 'fast-check';

const pick = (...values) => fc.constantFrom(...values);
const NAMES = ['Lager', 'Olive oil', 'Whey', 'plum juice', 'Saft', 'Brine', 'Sodium chloride'];
/** No amount is the sum of others, and each has a digit that looks like a letter. */
const AMOUNTS = ['19', '12.5', '105', '41', '1.5', '210', '510'];

const substances = fc
  .tuple(
    fc.shuffledSubarray(NAMES, { minLength: 3 }),
    fc.shuffledSubarray(AMOUNTS, { minLength: AMOUNTS.length }),
  )
  .map(([names, amounts]) => names.map((name, index) => ({ name, number: amounts[index] })));

/** Each gives what is typed for the number and the unit, and how many times the number is meant. */
const SLIPS = {
  'no amount': () => ({ amount: '' }),
  'no number': (_, unit) => ({ amount: unit }),
  'no unit': (number) => ({ amount: number, meant: Number(number) }),
  'English words': () => ({ amount: 'two litres', meant: 2 }),
  'other words': () => ({ amount: 'zwei Liter', meant: 2 }),
  'a letter for 1': (number, unit) => ({ amount: `${number.replace('1', 'l')} ${unit}` }),
  'a letter for 0': (_, unit) => ({ amount: `2O ${unit}` }),
  'a space in the number': (number, unit) => ({
    amount: `${number.replace(/^\d+\.|^\d/, '$& ')} ${unit}`,
    meant: Number(number),
  }),
  'no space before the unit': (number, unit) => ({ amount: number + unit, meant: Number(number) }),
  'no space by the name': (number, unit) => ({
    amount: `${number} ${unit}`,
    isGlued: true,
    meant: Number(number),
  }),
  'a count before': (number, unit) => ({ amount: `3 ${number} ${unit}`, meant: 3 * number }),
  'a count with an x': (number, unit) => ({ amount: `${number} ${unit} x3`, meant: 3 * number }),
  'a count in brackets': (number, unit) => ({ amount: `${number} ${unit} (3)`, meant: 3 * number }),
  'a count first': (number, unit) => ({ amount: `${number} ${unit}`, start: '3 ' }),
  'a colon at the end': (number, unit) => ({
    amount: `${number} ${unit}`,
    end: ':',
    meant: Number(number),
  }),
  'a colon in the number': (number, unit) => ({
    amount: `${number.replace(/\.|\B/, ':')} ${unit}`,
  }),
  'and a half': (number, unit) => ({
    amount: `${number} ${unit} and a half`,
    meant: Number(number) + 0.5,
  }),
};

/**
 * The `text`, the amounts that are `meant`, and the `row` with the slip. A first or last line that
 * shows no amount or unit cannot be told from a title or a greeting, so a note is enough for it.
 */
export const listWithSlip = fc
  .record({
    substances,
    slip: pick(...Object.keys(SLIPS)),
    place: pick('first', 'middle', 'last'),
    unit: pick('L', 'ml', 'kg'),
    bullet: pick('', '', '- ', '1. '),
    joint: pick(' ', ' ', ': ', ' - ', ', ', '\t', '   '),
    isAmountFirst: pick(false, false, true),
    title: pick([], [], ['Cellar:'], ['Cellar', '']),
  })
  .map(({ substances, slip, place, unit, bullet, joint, isAmountFirst, title }) => {
    const at = { first: 0, middle: 1, last: substances.length - 1 }[place];
    const typed = substances.map(({ number }, index) =>
      index === at
        ? SLIPS[slip](number, unit)
        : { amount: `${number} ${unit}`, meant: Number(number) },
    );
    const lines = typed.map(({ amount, isGlued, start = '', end = '' }, index) => {
      const parts = [substances[index].name, amount];
      if (isAmountFirst) parts.reverse();
      return bullet + start + parts.join(isGlued ? '' : joint).trim() + end;
    });
    return {
      text: [...title, ...lines].join('\n'),
      meant: typed.map(({ meant }) => meant),
      row: title.length + at + 1,
      mayBeNote: slip === 'no amount' && place !== 'middle',
    };
  });

/** For a row's number and its index, the cells of each kind of column. */
const COLUMNS = {
  price: (_, index) => [(2.35 + 7.1 * index).toFixed(2)],
  'whole price and cost': (number, index) => [index + 2, number * (index + 2)],
  cost: (number) => [number * 4],
  count: (_, index) => [2 + (index % 3)],
  percentage: (_, index) => [90 - 10 * index],
  'percentage with its sign': (_, index) => [`${90 - 10 * index}%`],
};
const UNKNOWN_HEADINGS = ['Vorpa', 'Skellit'];

/** The `text`, the amounts that are `meant`, and the `headings` that were added. */
export const tableWithUnknownColumn = fc
  .record({
    substances,
    kind: pick(...Object.keys(COLUMNS)),
    heading: pick('Volume (L)', 'Weight', 'Menge', 'Määrä', 'Litri', 'Stock', 'Tilavuus (l)'),
    unit: pick('', '', ' L'),
    separator: pick(',', ';', '\t'),
    place: pick(0, 1, 2),
  })
  .map(({ substances, kind, heading, unit, separator, place }) => {
    const added = substances.map(({ number }, index) => COLUMNS[kind](number, index));
    const headings = UNKNOWN_HEADINGS.slice(0, added[0].length);
    const rows = [
      ['Name', heading].toSpliced(place, 0, ...headings),
      ...substances.map(({ name, number }, index) =>
        [name, number + unit].toSpliced(place, 0, ...added[index]),
      ),
    ];
    return {
      text: rows.map((row) => row.join(separator)).join('\n'),
      meant: substances.map(({ number }) => Number(number)),
      headings,
      // Small whole numbers may count packs. A percentage with its sign is most often a strength.
      mayChangeAmounts: ['count', 'percentage'].includes(kind),
    };
  });
