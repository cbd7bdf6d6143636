/** Whether an edit has made a text another list, as it has if most lines with a number are new. */
export function isAnotherList(before: string, after: string): boolean {
  // In a list of one line, every keystroke makes all the lines new.
  if (isOneLonger(before, after) || isOneLonger(after, before)) return false;
  const old = new Set(linesWithNumbers(before));
  const lines = linesWithNumbers(after);
  const kept = lines.filter((line) => old.has(line));
  return old.size > 0 && 2 * kept.length < Math.max(lines.length, 1);
}

/** Whether `longer` is `text` with one more character somewhere. */
function isOneLonger(longer: string, text: string): boolean {
  let at = 0;
  while (at < text.length && text[at] === longer[at]) at++;
  return longer.slice(at + 1) === text.slice(at);
}

function linesWithNumbers(text: string): string[] {
  return text.split('\n').filter((line) => /\d/.test(line));
}
