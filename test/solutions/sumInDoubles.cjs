// Wrong: the total rounds past 2^53.
require('./twoStacks.cjs').solve({
  fits: (amounts, capacity) =>
    amounts.reduce((sum, amount) => sum + amount) <= amounts.length * capacity,
});
