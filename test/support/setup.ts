import fc from 'fast-check';

fc.configureGlobal({ seed: 7286, numRuns: 300 });

// Where this is set, every Node that a test starts would first read a bundle of certificates.
delete process.env.NODE_EXTRA_CA_CERTS;
