/** What the user is told beside a plan. A warning and a caution stand out, and a note is a quiet line. */
export interface Message {
  /** A warning tells of another reading, and a caution of a danger in the plan itself. */
  readonly rank: 'caution' | 'warning' | 'note';
  readonly text: string;
  /** Whether it is a note that must be seen, as one about rounding must. */
  readonly isKey?: boolean;
}

/** The messages as the library gives them: `notes` has them all. */
export function notesAndWarnings(messages: readonly Message[]): {
  notes: string[];
  warnings: string[];
} {
  return {
    notes: messages.map(({ text }) => text),
    warnings: messages.filter(({ rank }) => rank === 'warning').map(({ text }) => text),
  };
}
