// Wrong: an exact fit is taken for too much.
const { solve, total } = require('./twoStacks.cjs');

solve({ fits: (amounts, capacity) => total(amounts) < BigInt(amounts.length) * BigInt(capacity) });
