// Which substances may share a container.
import { distinctNames } from '../messages/names.js';
import { classKeys, hasClass, labelsOf } from './classKeys.js';
import { isUnknown } from './notKnown.js';
import type { Substance, Substances } from './substance.js';

export interface Classes {
  /** Equal for substances that may share, and rising class by class, as the classes first appear. */
  readonly classOf: Int32Array;
  /**
   * Each substance's class as the table first spells it, or '' if nothing of it is known. Undefined if
   * no classes are kept apart.
   */
  readonly classNames: readonly string[] | undefined;
  readonly found: readonly FoundClass[];
}

/** The substances of one class, or a single substance whose class is not known. */
export interface FoundClass {
  label: string;
  readonly isKnown: boolean;
  readonly members: number[];
}

/** A substance shares with nothing if it is one of `keptAlone`, or if its class is not known. */
export function classesOf(
  { substances, keepApart }: Substances,
  keptAlone: ReadonlySet<number>,
): Classes {
  const classes = keepApart
    ? findClasses(substances)
    : [{ label: '', isKnown: false, members: [...substances.keys()] }];
  const classOf = new Int32Array(substances.length);
  let next = 0;
  for (const { members } of classes) {
    const shared = next++;
    for (const member of members) classOf[member] = keptAlone.has(member) ? next++ : shared;
  }
  if (!keepApart) return { classOf, classNames: undefined, found: [] };

  const classNames = substances.map(() => '');
  for (const { label, members } of classes) {
    for (const member of members) classNames[member] = label;
  }
  return { classOf, classNames, found: classes };
}

/** A test of whether two substances both have a class, and `keepApart` would part them. */
export function mixedClassesTest(
  substances: readonly Substance[],
): (one: number, other: number) => boolean {
  const keys = classKeys(substances);
  return (one, other) =>
    hasClass(substances[one]) &&
    hasClass(substances[other]) &&
    (keys[one] === undefined || keys[one] !== keys[other]);
}

/** In the order in which they first appear. No two that are known have one label. */
function findClasses(substances: readonly Substance[]): FoundClass[] {
  const classes = new Map<string | number, FoundClass>();
  classKeys(substances).forEach((key, index) => {
    const id = key ?? index;
    if (!classes.has(id)) {
      const isKnown = key !== undefined;
      const label = isKnown || isPartlyKnown(substances[index]) ? labelOf(substances[index]) : '';
      classes.set(id, { label, isKnown, members: [] });
    }
    classes.get(id)!.members.push(index);
  });

  const known = [...classes.values()].filter(({ isKnown }) => isKnown);
  const labels = distinctNames(known.map(({ label }) => ({ name: label })));
  for (const [place, found] of known.entries()) found.label = labels[place];
  return [...classes.values()];
}

/** A hazard that is known is told, whatever else is not. */
function isPartlyKnown(substance: Substance): boolean {
  const labels = labelsOf(substance);
  return labels.length > 1 && labels.some((label) => !isUnknown(label));
}

export function labelOf(substance: Substance): string {
  return String(substance.class ?? '').trim() || labelsOf(substance).join('; ');
}
