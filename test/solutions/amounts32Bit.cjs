// Wrong: each number wraps at 32 bits.
require('./twoStacks.cjs').solve({ parse: (text) => text | 0 });
