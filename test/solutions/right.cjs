// Right, and unlike ours: it prints zero portions and 0 lines, and starts from the last substance.
const { solve, merge } = require('./twoStacks.cjs');

solve({ arrange: (containers, capacity) => merge(containers, capacity, 2) });
