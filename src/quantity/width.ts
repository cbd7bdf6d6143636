const FULL_WIDTH = /[\uff01-\uff5e]/g;

/** Full-width digits, letters and marks as ASCII, such as "５００：" as "500:". The length stays. */
export function foldWidth(text: string): string {
  return text.replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'));
}
