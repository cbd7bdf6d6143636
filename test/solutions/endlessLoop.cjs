// Never ends: it waits for something that nothing will change.
require('./twoStacks.cjs').solve({
  fits: (amounts) => {
    while (amounts.length > 0);
  },
});
