// sinol-make verify insists on a generator. Every test of this package is a file in in/, as
// sinol_static_tests in config.yml says, so there is nothing for it to write.
int main() {}
