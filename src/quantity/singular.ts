/** As in "boxes", and as in "litres" but not in "glass", "Glas" or "mL/s". */
const PLURAL_ENDING = /(?<=x|[cs]h|ss)es$|(?<=\p{L}{2})(?<![aisu]|ie)s$/iu;

/** A unit as the user wrote it, except that 1 is followed by "litre" and not by "litres". */
export function unitAfter(numeral: string, unit: string): string {
  // In "thousands of litres", the last word is not the one that is counted.
  return numeral === '1' && !/ of /i.test(unit) ? unit.replace(PLURAL_ENDING, '') : unit;
}
