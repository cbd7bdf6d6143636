import fc from 'fast-check';

fc.configureGlobal({ seed: 7286, numRuns: 300 });
