// What the parts of a workbook's XML share.
export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** For an element's text or an attribute's value. */
export function escaped(text: string): string {
  // In a workbook "_x0041_" stands for "A", so a text that looks like it needs an escape itself.
  return text
    .replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
