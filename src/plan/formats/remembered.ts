/** For less text than this, remembering costs more than it saves. */
const SHORT = 32;

/** The same function, but it works once for each long text. A name may fill a million rows. */
export function remembered<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (text.length < SHORT) return work(text);
    if (!results.has(text)) results.set(text, work(text));
    return results.get(text)!;
  };
}
