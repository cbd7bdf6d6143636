const FULL_WIDTH = /[\uff01-\uff5e]/;

/** Full-width digits, letters and marks as ASCII, such as "５００：" as "500:". The length stays. */
export function foldWidth(text: string): string {
  return FULL_WIDTH.test(text)
    ? text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    : text;
}
