// Wrong: a substance of exactly k is neither light nor heavy, so its container stays empty.
require('./twoStacks.cjs').solve({
  arrange: (containers, capacity) =>
    containers.map((portions) => (portions[0].endsWith(` ${capacity}`) ? [] : portions)),
});
