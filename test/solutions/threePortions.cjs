// Wrong: a third portion goes in where there is room.
const { solve, merge } = require('./twoStacks.cjs');

solve({ arrange: (containers, capacity) => merge(containers, capacity, 3) });
