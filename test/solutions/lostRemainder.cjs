// Wrong: what is left of a heavy substance is never placed.
let lost = 0;

require('./twoStacks.cjs').solve({
  putBack: () => lost++,
  arrange: (containers) => containers.concat(Array(lost).fill([])),
});
