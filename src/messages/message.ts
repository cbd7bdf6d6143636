/** What the user is told beside a plan. A warning stands out, and a note is a quiet line. */
export interface Message {
  readonly rank: 'warning' | 'note';
  readonly text: string;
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
