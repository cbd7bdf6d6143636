import stringWidth from 'string-width';

/** Asking the library about every name of a long table would take most of a second. */
const known = new Map<string, number>();

/** How many columns of a terminal a text takes. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // An emoji may be several characters that share two columns.
  if (/[\p{Extended_Pictographic}\p{Regional_Indicator}]/u.test(text)) return stringWidth(text);
  let columns = 0;
  for (const character of text.normalize()) {
    if (!known.has(character)) {
      known.set(character, /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : stringWidth(character));
    }
    columns += known.get(character)!;
  }
  return columns;
}
