// Each kind of finding, with the particulars that its sentence needs.
import type { DecimalMark } from '../../quantity/numeral.js';

export interface NamedColumn {
  readonly index: number;
  readonly heading: string;
}

export type Fact = FileFact | RowFact | ColumnFact | AmountFact | TypedLineFact;

type FileFact =
  | { kind: 'empty' | 'judgeInput' | 'noRowTicked' }
  | { kind: 'guessedEncoding'; encoding: string }
  | { kind: 'guessedSheet'; sheet: string; isHidden: boolean }
  | { kind: 'rivalSheets'; sheets: readonly string[] }
  | { kind: 'summary'; total: string; sections: readonly SectionColumns[] };

export interface AmountSource {
  readonly amount: NamedColumn;
  readonly count: NamedColumn | undefined;
}

/** Where a section's substances are read from. A typed list has none of these. */
export interface SectionColumns extends AmountSource {
  readonly name: NamedColumn | undefined;
  readonly classes: readonly NamedColumn[];
  readonly shown: readonly NamedColumn[];
}

type RowFact =
  | { kind: 'noSubstances' | 'secondTable' | 'guessedHeader' | 'severalLines' }
  | { kind: 'leftOut' | 'lineLeftOut' | 'amountLeftOut' | 'total' | 'wrongTotal' | 'sumLeftOut' }
  | { kind: 'standsApart' | 'sumCounted' | 'totalCounted' | 'hiddenCounted' | 'struckCounted' }
  /** On the page, after a workbook has become text. */
  | { kind: 'markedInWorkbook'; mark: 'hidden' | 'struck out' }
  | { kind: 'goneCounted'; text: string }
  | { kind: 'aboveHeader'; headerRow: number }
  | { kind: 'belowTotal'; totalRow: number }
  | { kind: 'tooManyCells'; firstRow: number; separator: string; hasHeader: boolean };

type ColumnFact =
  | { kind: 'noAmounts' | 'sideways' }
  | { kind: 'rivalAmounts' | 'rivalNames'; columns: readonly NamedColumn[] }
  | (AmountSource & { kind: 'guessedAmounts' | 'amountsNotScaled'; rivals: readonly NamedColumn[] })
  | { kind: 'countOfPacks'; count: NamedColumn; size: NamedColumn }
  | { kind: 'oneName'; name: string; rival: NamedColumn; taken: NamedColumn }
  | { kind: 'hazardsIgnored'; columns: readonly NamedColumn[] }
  | { kind: 'yesInDoubt' | 'yesMeansAlone' | 'yesMeansMix'; columns: readonly NamedColumn[] }
  | { kind: 'classesLost'; heading: string };

type AmountFact =
  | { kind: 'uncalculated' | 'scaledToZero' | 'zero' | 'tonnesOrSpoons' }
  | { kind: 'merged' | 'blank'; name: string }
  | {
      kind: 'notNumber' | 'notCount' | 'blankCount' | 'negative' | 'dateOrDilution';
      name: string;
      text: string;
    }
  | { kind: 'countTaken'; count: string }
  | { kind: 'countInRemark'; text: string }
  | { kind: 'twoValues'; text: string; values: readonly string[] }
  | { kind: 'guessedMark'; text: string; value: string; rival: string }
  | { kind: 'otherMark'; text: string; mark: DecimalMark; witnessRow: number | undefined }
  | { kind: 'twoUnits'; unit: string; beside: string }
  | { kind: 'unitsDiffer'; unit: string; firstUnit: string; firstRow: number }
  | { kind: 'otherUnits'; onlyUnit: string; units: readonly string[] }
  | { kind: 'noUnitLeftOut'; onlyUnit: string }
  | { kind: 'unknownUnit'; unit: string }
  | { kind: 'converted'; units: readonly string[] }
  | { kind: 'rounded'; amount: string; isAsShown: boolean }
  | { kind: 'tooLong'; role: string };

type TypedLineFact =
  | { kind: 'noAmountInLine' | 'twoWayComma' | 'numberedNames' }
  | { kind: 'spacedThousands'; values: readonly string[] }
  | { kind: 'notUsedUp'; text: string; amount: string; isInName: boolean };
