/** A column of a table, as much as the rules about mixing know of it. */
export interface TextColumn {
  readonly heading: string;
  /** The cell of every substance and not a sample, since the last may be the only one with a hazard. */
  readonly readTexts: () => readonly string[];
}
