const OPTIONS = {
  '--rows': 'rows',
  '--sheet': 'sheet',
  '--thousands': 'thousands',
  '--decimal': 'decimal',
  '--amount-column': 'amountColumn',
  '--count-column': 'countColumn',
  '--blank-count': 'blankCount',
  '--only-unit': 'onlyUnit',
  '--ignore-columns': 'ignoreColumns',
  '--name-column': 'nameColumn',
  '--keep-apart': 'keepApart',
};

/** The library's options for a flag and its value. */
export function optionsOf([flag, value] = []) {
  return flag ? { [OPTIONS[flag]]: { point: '.', comma: ',' }[value] ?? value } : {};
}

/** The options that a message offers, taken from its words as a user would paste them. */
export function curesIn(message) {
  const offers = message.matchAll(/(?:give|or|;) (--[a-z-]+) (?:'([^']*)'|([^\s;]+))/g);
  return Array.from(offers, ([, flag, quoted, plain]) => optionsOf([flag, quoted ?? plain]));
}
