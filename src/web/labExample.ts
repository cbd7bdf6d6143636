import type { Choices } from './choices.js';
import { replaceTableCapacity } from './settings.js';

/** The file in examples/, put in by the build. */
declare const EXAMPLE_TABLE: string;

const CAPACITY = '2.5 L';
const CLASSES = { heading: 'Hazard', texts: [] };

/** The example brings a capacity and classes, and takes them away again unless the user made them theirs. */
export class LabExample {
  readonly text = EXAMPLE_TABLE;
  /** What the user had given before, while the example's stands in for it. */
  private ownCapacity: string | undefined;
  private ownClasses: Pick<Choices, 'classes'> | undefined;

  enter(choices: Choices): Choices {
    const before = replaceTableCapacity(CAPACITY);
    this.ownCapacity ??= before;
    this.ownClasses ??= { classes: choices.classes };
    return { ...choices, classes: CLASSES };
  }

  yieldCapacity(): void {
    this.ownCapacity = undefined;
  }

  yieldClasses(): void {
    this.ownClasses = undefined;
  }

  /** Follows a change of the list. An example that the user has added to is their own list. */
  follow(lines: readonly string[], choices: Choices): Choices {
    const ownLines = new Set(this.text.split('\n'));
    const kept = lines.filter((line) => ownLines.has(line)).length;
    if (kept > 0 && kept === lines.length) return choices;
    const isGone = kept === 0;
    if (isGone && this.ownCapacity !== undefined) replaceTableCapacity(this.ownCapacity);
    const followed = isGone ? { ...choices, ...this.ownClasses } : choices;
    this.yieldCapacity();
    this.yieldClasses();
    return followed;
  }
}
