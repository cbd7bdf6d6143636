/** A column of a table, as much as the rules about mixing know of it. */
export interface TextColumn {
  /** Its place in the table. */
  readonly index: number;
  readonly heading: string;
  /** The cell just above its heading, where a heading for several columns would start. */
  readonly above: string;
  /** The cell of every substance and not a sample, since the last may be the only one with a hazard. */
  readonly readTexts: () => readonly string[];
}
