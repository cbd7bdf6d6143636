// Wrong: with a single substance, it prints no container.
require('./twoStacks.cjs').solve({
  arrange: (containers) => (containers.length === 1 ? [] : containers),
});
