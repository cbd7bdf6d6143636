// Wrong: the total is exact, but from n = 16,384 on a mean of k + 1/n can round to k.
const { solve, total } = require('./twoStacks.cjs');

function fits(amounts, capacity) {
  const [sum, count] = [total(amounts), BigInt(amounts.length)];
  return Number(sum / count) + Number(sum % count) / amounts.length <= capacity;
}

solve({ fits });
