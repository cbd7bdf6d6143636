// Wrong: the room to spare stays small in a random order, but rounds if the heavy substances come first.
require('./twoStacks.cjs').solve({
  fits: (amounts, capacity) => amounts.reduce((room, amount) => room + (capacity - amount), 0) >= 0,
});
