/** What the user is told beside a plan. A warning and a caution stand out, and a note is a quiet line. */
export interface Message {
  /** A warning tells of another reading, and a caution of a danger in the plan itself. */
  readonly rank: 'caution' | 'warning' | 'note';
  readonly text: string;
  /** Whether it is a note that must be seen, as one about rounding must. */
  readonly isKey?: boolean;
  /** The option that it offers by its flag. The page has a button in its place. */
  readonly offers?: 'combine' | 'keepApart' | 'keepAlone';
}

/** The messages as the library gives them. */
export interface Told {
  /** Every message. Show these to the user. */
  readonly notes: readonly string[];
  /** Those of the notes that should stand out. */
  readonly warnings: readonly string[];
}

export function notesAndWarnings(messages: readonly Message[]): Told {
  return {
    notes: messages.map(({ text }) => text),
    warnings: warningsIn(messages),
  };
}

export function warningsIn(messages: readonly Message[]): string[] {
  return ofRanks(messages, ['warning']).map(({ text }) => text);
}

/** The messages of these ranks, in the order of the ranks. */
export function ofRanks(
  messages: readonly Message[],
  ranks: readonly Message['rank'][],
): Message[] {
  return ranks.flatMap((wanted) => messages.filter(({ rank }) => rank === wanted));
}
