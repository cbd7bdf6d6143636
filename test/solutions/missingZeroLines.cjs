// Wrong: empty containers get no line.
const { solve, merge } = require('./twoStacks.cjs');

solve({
  arrange: (containers, capacity) =>
    merge(containers, capacity, 2).filter((portions) => portions.length > 0),
});
