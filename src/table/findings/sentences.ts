// What a finding says, whoever says it. Its cures are for the command and the page to word.
import { counted } from '../../messages/counted.js';
import { quoted } from '../../messages/quoted.js';
import type { NameOption } from '../../messages/wording.js';
import { MARK_NAMES } from '../flags.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import { listRows } from '../rowList.js';
import type { AmountSource, NamedColumn, SectionColumns } from './facts.js';
import type { Finding } from './finding.js';
import {
  LISTED_CHOICES,
  listAllColumns,
  listColumns,
  listNames,
  listSheets,
  listSome,
} from './lists.js';

export interface Sentence {
  readonly cause: string;
  /** What to change in the file, where that is a way out. */
  readonly advice?: string;
  /** Whether it speaks of all the finding's rows. Otherwise it is about the first. */
  readonly listsRows?: boolean;
}

/** The example has no quotes, since whatever a message quotes is from the file. */
const HOW_TO_TYPE = 'write a name and one amount on each line, like Water 1.5 L';
const NAMED_EXAMPLES = 3;

export function sentenceOf(finding: Finding, named: NameOption): Sentence {
  const { cells } = finding;
  const line = quoted(cells.at(0)?.name ?? '');
  /** A sentence about all the rows, which `say` is given by number, and with their names too. */
  const ofAll = (say: (rows: string, withNames: string) => string): Sentence => ({
    cause: say(listRows(cells), `${listRows(cells)} (${listNames(cells)})`),
    listsRows: true,
  });

  switch (finding.kind) {
    // The file.
    case 'empty':
      return { cause: 'the table is empty' };
    case 'judgeInput':
      return {
        cause: 'this looks like the judge\'s input, with "n k" in its first line',
        advice: 'solve it as that or, if it is a list, put a header above it',
      };
    case 'noRowTicked':
      return { cause: 'no row is ticked', advice: 'tick the rows that are substances' };
    case 'guessedEncoding':
      return {
        cause: `the file is not UTF-8 and was read as ${finding.encoding}, so check the names`,
        advice: 'if they are garbled, save the file as UTF-8',
      };
    case 'guessedSheet':
      return {
        cause: `read ${finding.isHidden ? 'the hidden sheet' : 'sheet'} ${quoted(finding.sheet)}`,
        advice: `${named('sheet')} chooses another`,
      };
    case 'rivalSheets':
      return { cause: `the amounts could be on sheet ${listSheets(finding.sheets)}` };
    case 'summary': {
      const read = `read ${counted(cells.length, 'substance')}, ${finding.total} in all`;
      const columns = [...new Set(finding.sections.map(describeColumns))].join('; then ');
      return ofAll((rows) => `${read}, from ${rows}${columns && `: ${columns}`}`);
    }

    // The rows.
    case 'noSubstances':
      return { cause: 'no substances follow the header' };
    case 'secondTable':
      return { cause: 'a second table starts here' };
    case 'guessedHeader':
      return ofAll((_, rows) => `took ${rows} for the header`);
    case 'leftOut':
      return ofAll((_, rows) => `left out ${rows}`);
    case 'total':
      return ofAll((_, rows) => `left out ${rows} as a total`);
    case 'lineLeftOut':
      return {
        cause: `left out ${line}, since its amount is missing or cannot be read`,
        advice: 'if it is a substance, write it like the other lines',
      };
    case 'amountLeftOut':
      return { cause: `left out ${line}, which looks like a title or a remark` };
    case 'sumLeftOut':
      return { cause: `left out ${line}, which has no name and is the sum of the rows above it` };
    case 'wrongTotal':
      return { cause: `left out ${line} as a total, but the rows do not add up to it` };
    case 'standsApart':
      return { cause: `counted ${line}, but it stands apart and may be a title or a remark` };
    case 'sumCounted':
      return {
        cause: `counted ${line}, but it equals the sum of the rows above and may be their total`,
      };
    case 'totalCounted':
      if (finding.rank === 'doubt') return { cause: `${line} may be a substance or a total` };
      return { cause: `counted ${line}, but it may be a total` };
    case 'hiddenCounted':
      return { cause: `counted ${line}, though its row is hidden` };
    case 'struckCounted':
      return { cause: `counted ${line}, though it is struck out` };
    case 'markedInWorkbook':
      return { cause: `counted ${line}, though it was ${finding.mark} in the workbook` };
    case 'goneCounted':
      return { cause: `counted ${line}, though its row says ${quoted(finding.text)}` };
    case 'severalLines':
      return {
        ...ofAll((rows) => `a cell runs over several lines in ${rows}`),
        advice: 'if it should not, look for a stray quote',
      };
    case 'aboveHeader':
      return {
        cause: `${line} looks like a substance, but stands above the header in row ${finding.headerRow}`,
      };
    case 'belowTotal':
      return {
        cause: `${line} looks like a substance, but stands below the total in row ${finding.totalRow}`,
      };
    case 'tooManyCells':
      return {
        cause: `this row has more ${finding.separator === ' ' ? 'parts' : 'cells'} than row ${finding.firstRow}`,
        advice: adviceOnWidth(finding.separator, finding.hasHeader),
      };

    // The columns.
    case 'noAmounts':
      return { cause: 'found no amounts', advice: HOW_TO_TYPE };
    case 'sideways':
      return {
        cause: 'the table is sideways, with a column for each substance',
        advice: 'give each substance a row, as Paste Special does with Transpose',
      };
    case 'rivalAmounts':
      return { cause: `the amounts could be in ${listColumns(finding.columns)}` };
    case 'guessedAmounts':
      return {
        cause: `took the amounts from ${sourceOf(finding)}, and not from ${listColumns(finding.rivals)}`,
        listsRows: true,
      };
    case 'amountsNotScaled':
      return {
        cause: `took the amounts from ${sourceOf(finding)} alone, though ${listColumns(finding.rivals)} may count packs or say how full they are`,
        listsRows: true,
      };
    case 'countOfPacks':
      return {
        cause: `${listColumns([finding.count])} may count packs, each of the size in ${listColumns([finding.size])}`,
      };
    case 'rivalNames':
      return {
        cause: `${listColumns(finding.columns)} could hold the names too`,
        advice: `${named('nameColumn')} chooses it`,
      };
    case 'oneName':
      return {
        cause: `took the names from ${listColumns([finding.taken])}, since ${listColumns([finding.rival])} has ${quoted(finding.name)} throughout`,
        listsRows: true,
      };
    case 'hazardsIgnored':
      return {
        cause: `${listAllColumns(finding.columns)} ${finding.columns.length > 1 ? 'look' : 'looks'} like hazards, but they are not kept apart`,
        listsRows: true,
      };
    case 'yesInDoubt':
      return {
        cause: `a yes or a tick in ${listColumns(finding.columns)} could mean that a substance may mix, or that it may not`,
      };
    case 'yesMeansAlone':
    case 'yesMeansMix': {
      const meaning = finding.kind === 'yesMeansMix' ? 'may mix' : 'is kept alone';
      return {
        cause: `a substance ${meaning} if it has a yes or a tick in ${listColumns(finding.columns)}`,
        advice: `${named('yesMeans')} changes that`,
      };
    }
    case 'classesLost': {
      const column = finding.heading ? `the column ${quoted(finding.heading)}` : 'their column';
      return {
        cause: `you asked to keep classes apart, but this list does not have ${column}`,
        advice: `if another column has them, choose it with ${named('keepApart')}`,
      };
    }

    // The amounts.
    case 'uncalculated':
      return {
        cause: 'a formula has no stored result',
        advice: 'open the workbook in a spreadsheet program, recalculate it and save it',
      };
    case 'scaledToZero':
      return {
        cause: "a number's format scales it down to 0",
        advice: 'show more decimal places, or take the format off',
      };
    case 'merged':
      return {
        cause: `${amountOf(finding.name)} is merged with the row above, so it may be for both rows or for each`,
        advice: 'give each row its own amount',
      };
    case 'blank':
      return { cause: `${amountOf(finding.name)} is blank`, advice: 'fill it in' };
    case 'notNumber':
    case 'negative': {
      const fault = finding.kind === 'negative' ? 'is negative' : 'is not a number';
      return {
        cause: `${amountOf(finding.name)}, ${quoted(finding.text)}, ${fault}`,
        advice: 'correct it',
      };
    }
    case 'blankCount':
      return { cause: `${countOf(finding.name)} is blank`, advice: 'fill it in' };
    case 'notCount':
      return {
        cause: `${countOf(finding.name)}, ${quoted(finding.text)}, is no number of packs`,
        advice: 'correct it',
      };
    case 'countTaken':
      return {
        ...ofAll((rows) => `took the blank count for ${finding.count} in ${rows}`),
        advice: `${named('blankCount')} changes that`,
      };
    case 'countInRemark':
      return { cause: `counted ${line} once, though its row says ${quoted(finding.text)}` };
    case 'dateOrDilution':
      return {
        cause: `${amountOf(finding.name)}, ${quoted(finding.text)}, may be a date or a dilution`,
        advice: 'write it as a decimal, or with its unit',
      };
    case 'twoValues':
      return { cause: `${quoted(finding.text)} could be ${finding.values.join(' or ')}` };
    case 'guessedMark':
      return {
        cause: `read ${quoted(finding.text)} as ${finding.value}, but it could be ${finding.rival}`,
      };
    case 'otherMark': {
      const { text, mark, witnessRow } = finding;
      const against = witnessRow ? `row ${witnessRow} has a decimal` : `${named('decimal')} is`;
      const own = MARK_NAMES[mark === '.' ? ',' : '.'];
      return {
        cause: `${quoted(text)} has a decimal ${own}, but ${against} ${MARK_NAMES[mark]}`,
        advice: 'use one mark throughout',
      };
    }
    case 'twoUnits':
      return {
        cause: `the amount is in ${quoted(finding.unit)}, but the unit beside it is ${quoted(finding.beside)}`,
        advice: 'keep only one of them',
      };
    case 'unitsDiffer': {
      const { unit, firstUnit, firstRow, cures } = finding;
      const cause = `${line} has ${describeUnit(unit)}, but row ${firstRow} has ${describeUnit(firstUnit)}`;
      if (!unit || !firstUnit) return { cause, advice: 'give every amount its unit' };
      // Solids beside liquids are no mistake.
      const advice = cures.some(({ planned }) => planned) ? undefined : 'correct one of them';
      return { cause: `${cause}, and twofill cannot convert between the two`, advice };
    }
    case 'otherUnits': {
      const rows = `${counted(cells.length, 'row')} whose unit does not convert to ${quoted(finding.onlyUnit)}`;
      const units = listSome(finding.units.map(quoted), LISTED_CHOICES);
      return { cause: `left out ${rows}, such as ${units}`, listsRows: true };
    }
    case 'noUnitLeftOut': {
      const leftOut = `left out ${counted(cells.length, 'row')} with no unit`;
      return {
        ...ofAll((rows) => `${leftOut}: ${listNames(cells, NAMED_EXAMPLES)}, in ${rows}`),
        advice: `give the unit of any that belongs with those in ${quoted(finding.onlyUnit)}`,
      };
    }
    case 'unknownUnit':
      return {
        cause: `the heading has ${quoted(finding.unit)}, which twofill does not know as a unit`,
        advice: 'write one such as L or kg there, unless the capacity is in the same unit',
      };
    case 'tonnesOrSpoons':
      return {
        cause: `read ${line} in tonnes`,
        advice: 'write tbsp or tsp if you mean spoons, and tonne if you mean tonnes',
      };
    case 'converted':
      return { cause: `converted ${finding.units.map(quoted).join(' and ')} to one unit` };
    case 'rounded': {
      const how = finding.isAsShown ? 'as the sheet shows them' : 'since they have too many digits';
      const example = `row ${cells[0].number} is read as ${finding.amount}`;
      return ofAll((rows) => `rounded the amounts in ${rows} ${how}; ${example}`);
    }
    case 'zero':
      return ofAll((rows) => `the amount is 0 in ${rows}, which needs no container`);
    case 'tooLong':
      return {
        cause: `the ${finding.role} is longer than the limit of ${MAX_NAME_LENGTH} characters`,
        advice: 'look for a misplaced quote',
      };

    // Typed lines.
    case 'noAmountInLine':
      return { cause: `found no amount in ${line}`, advice: HOW_TO_TYPE };
    case 'numberedNames':
      return {
        cause: 'these look like numbered names with no amounts',
        advice: 'add the amounts or, if these are the amounts, put a colon before each',
      };
    case 'twoWayComma':
      return { cause: `the comma in ${line} may be a decimal comma, or may end the name` };
    case 'spacedThousands':
      return { cause: `the amount in ${line} could be ${finding.values.join(' or ')}` };
    case 'notUsedUp': {
      const text = quoted(finding.text);
      const cause =
        finding.rank === 'doubt'
          ? `cannot tell whether ${text} is part of the amount in ${line}`
          : `read ${line} as ${finding.amount}, but ${text} may be part of the amount`;
      const orColon = finding.isInName ? ', or put a colon after the name' : '';
      return { cause, advice: `write just one amount, like 1.5 L or 2 x 700 mL${orColon}` };
    }
  }
}

function amountOf(name: string): string {
  return name === '' ? 'the amount' : `the amount of ${quoted(name)}`;
}

function countOf(name: string): string {
  return name === '' ? 'the count' : `the count of ${quoted(name)}`;
}

function describeUnit(unit: string): string {
  return unit === '' ? 'no unit' : `the unit ${quoted(unit)}`;
}

function sourceOf({ amount, count }: AmountSource): string {
  return listColumns([amount]) + (count ? ` times the count in ${listColumns([count])}` : '');
}

function describeColumns(section: SectionColumns): string {
  const { name, classes, shown } = section;
  const each = (columns: readonly NamedColumn[]): string =>
    listSome(
      columns.map((column) => listColumns([column])),
      LISTED_CHOICES,
    );
  const parts = [
    name ? `names from ${listColumns([name])}` : 'no names',
    `amounts from ${sourceOf(section)}`,
    classes.length > 0 && `classes from ${each(classes)}`,
    shown.length > 0 && `showing ${each(shown)}`,
  ];
  return parts.filter(Boolean).join(', ');
}

function adviceOnWidth(separator: string, hasHeader: boolean): string {
  if (separator === ' ' && !hasHeader) return HOW_TO_TYPE;
  if (/\s/.test(separator)) return 'give the extra column a heading';
  return `put quotes around a cell that has "${separator}" in it`;
}
