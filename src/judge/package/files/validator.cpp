// The validator for "Containers". The test on stdin must be just what the statement promises.
// From twofill (MIT licence). It is C++03, as some judges compile nothing newer.
#include <cstdio>
#include <cstdlib>
#include <sstream>
#include <string>

// An exit code and what to write where. In each text, %s stands for the message.
struct Reply {
  int exitCode;
  const char *out, *err, *report;
};

// CONVENTION

static const long long MAX_COUNT = 1000000, MAX_AMOUNT = 1000000000000LL;

static void say(std::string pattern, const std::string &message, std::FILE *file) {
  const std::size_t at = pattern.find("%s");
  if (at != std::string::npos) pattern.replace(at, 2, message);
  std::fputs(pattern.c_str(), file);
}

static void finish(const Reply &reply, const std::ostringstream &message) {
  say(reply.out, message.str(), stdout);
  say(reply.err, message.str(), stderr);
  std::exit(reply.exitCode);
}

// Reads a number from 1 to `max`, with no sign or leading zero, and then the byte `after`.
static long long readNumber(long long line, long long max, char after) {
  long long value = 0;
  int byte = std::getchar();
  for (; byte >= (value == 0 ? '1' : '0') && byte <= '9' && value <= max; byte = std::getchar()) {
    value = 10 * value + (byte - '0');
  }
  if (value < 1 || value > max || byte != after) {
    std::ostringstream message;
    message << "line " << line << ": expected a number from 1 to " << max << " and then "
            << (after == ' ' ? "one space" : "an LF");
    finish(INVALID, message);
  }
  return value;
}

int main() {
  const long long count = readNumber(1, MAX_COUNT, ' '), capacity = readNumber(1, MAX_AMOUNT, '\n');
  for (long long index = 0; index < count; index++) readNumber(index + 2, MAX_AMOUNT, '\n');

  std::ostringstream message;
  if (std::getchar() != EOF) {
    message << "line " << count + 2 << ": something follows the last amount";
    finish(INVALID, message);
  }
  message << "n = " << count << ", k = " << capacity;
  finish(VALID, message);
}
