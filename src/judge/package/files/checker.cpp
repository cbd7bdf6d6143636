// The checker for "Containers". Any valid packing is right, and the jury's answer is not trusted.
// From twofill (MIT licence). It is C++03, as some judges compile nothing newer.
#include <cstdio>
#include <sstream>
#include <string>
#include <vector>

// An exit code and what to write where. In each text, %s stands for the message.
struct Reply {
  int exitCode;
  const char *out, *err, *report;
};

// CONVENTION

struct Verdict {
  const Reply *reply;
  std::string message;
  Verdict(const Reply &kind, const std::string &text) : reply(&kind), message(text) {}
};

static std::string text(long long value) {
  std::ostringstream stream;
  stream << value;
  return stream.str();
}

// Splits a file at spaces, tabs and line breaks. A fault in it throws a Verdict.
class Tokens {
 public:
  explicit Tokens(std::FILE *opened) : file(opened), at(0), end(0) {
    if (peek() == 0xef && end >= 3 && block[1] == 0xbb && block[2] == 0xbf) at = 3;  // a byte-order mark
  }

  // Empty at the end. A token is cut short at 64 bytes, by when it is wrong in any case.
  const std::string &next() {
    token.clear();
    while (isSpace(peek())) at++;
    while (token.size() < 64 && peek() != EOF && !isSpace(peek())) token += static_cast<char>(block[at++]);
    return token;
  }

  // A 64-bit integer in its shortest form.
  long long number() {
    if (next().empty()) throw Verdict(MALFORMED, "the answer ends too soon; write 0 for an empty container");
    const std::size_t start = token[0] == '-' ? 1 : 0, length = token.size() - start;
    bool isNumber = length >= 1 && length <= 19 && (token[start] != '0' || token.size() == 1);
    unsigned long long size = 0;
    for (std::size_t index = start; isNumber && index < token.size(); index++) {
      isNumber = token[index] >= '0' && token[index] <= '9';
      size = 10 * size + static_cast<unsigned>(token[index] - '0');
    }
    if (!isNumber || size > (1ULL << 63) - 1 + start) throw unexpected("a whole number in plain digits");
    return start ? -static_cast<long long>(size - 1) - 1 : static_cast<long long>(size);
  }

  void finish() {
    if (!next().empty()) throw unexpected("the end of the answer");
  }

  // The message is short and ASCII, whatever the token is.
  Verdict unexpected(const std::string &expected) const {
    std::string shown;
    for (std::size_t index = 0; index < token.size() && index < 24; index++) {
      const unsigned char byte = static_cast<unsigned char>(token[index]);
      const char *const HEX = "0123456789abcdef";
      if (byte >= ' ' && byte <= '~') shown += token[index];
      else shown += std::string("\\x") + HEX[byte >> 4] + HEX[byte & 15];
    }
    return Verdict(MALFORMED, "expected " + expected + ", found \"" + shown + "\"");
  }

 private:
  static bool isSpace(int byte) { return byte == ' ' || byte == '\n' || byte == '\t' || byte == '\r'; }

  int peek() {
    if (at == end) {
      at = 0;
      end = std::fread(block, 1, sizeof block, file);
    }
    return at < end ? block[at] : EOF;
  }

  std::FILE *file;
  unsigned char block[1 << 14];
  std::size_t at, end;
  std::string token;
};

struct Test {
  long long capacity;
  std::vector<long long> amounts;
  bool fits;  // which the total alone decides
};

static Test readTest(std::FILE *file) {
  const long long MAX_COUNT = 1000000, MAX_AMOUNT = 1000000000000LL;  // so totals stay below 2^63
  const Verdict invalid(FAILURE, "the input is no valid test");
  if (!file) throw Verdict(FAILURE, "cannot open the input");
  try {
    Tokens tokens(file);
    Test test;
    const long long count = tokens.number();
    test.capacity = tokens.number();
    if (count < 1 || count > MAX_COUNT || test.capacity < 1 || test.capacity > MAX_AMOUNT) throw invalid;
    long long total = 0;
    for (long long index = 0; index < count; index++) {
      test.amounts.push_back(tokens.number());
      if (test.amounts.back() < 0 || test.amounts.back() > MAX_AMOUNT) throw invalid;
      total += test.amounts.back();
    }
    tokens.finish();
    test.fits = total <= count * test.capacity;
    return test;
  } catch (const Verdict &) {
    throw invalid;
  }
}

// Reads one container and takes its portions from what is left. Returns the fault, or null.
static const char *pour(Tokens &tokens, long long room, std::vector<long long> &left) {
  const long long portions = tokens.number();
  if (portions < 0 || portions > 2) return "may have only 0, 1 or 2 portions";
  long long figures[4];
  for (int at = 0; at < 2 * portions; at++) figures[at] = tokens.number();
  for (int at = 0; at < 2 * portions; at += 2) {
    const long long substance = figures[at], amount = figures[at + 1];
    if (substance < 1 || substance > static_cast<long long>(left.size())) return "names no substance";
    if (amount < 0) return "has a negative amount";
    if (amount > room) return "holds more than the capacity";
    room -= amount;
    if ((left[static_cast<std::size_t>(substance - 1)] -= amount) < 0) return "takes more of a substance than is left";
  }
  return NULL;
}

static Verdict examine(const Test &test, std::FILE *file) {
  if (!file) return Verdict(MALFORMED, "there is no such file");
  try {
    Tokens tokens(file);
    const std::string word = tokens.next();
    if (word == "NIE") {
      tokens.finish();
      return test.fits ? Verdict(WRONG, "says NIE, but a packing exists") : Verdict(RIGHT, "NIE is right");
    }
    if (word != "TAK") return tokens.unexpected("TAK or NIE");
    if (!test.fits) return Verdict(WRONG, "says TAK, but the total is over the room");

    std::vector<long long> left = test.amounts;
    const long long count = static_cast<long long>(left.size());
    for (long long container = 1; container <= count; container++) {
      const char *const fault = pour(tokens, test.capacity, left);
      if (fault) return Verdict(WRONG, "container " + text(container) + " " + fault);
    }
    tokens.finish();
    for (long long substance = 1; substance <= count; substance++) {
      const long long rest = left[static_cast<std::size_t>(substance - 1)];
      if (rest > 0) return Verdict(WRONG, "substance " + text(substance) + " has " + text(rest) + " left over");
    }
    return Verdict(RIGHT, "a valid packing");
  } catch (const Verdict &verdict) {
    return verdict;
  }
}

static Verdict judge(int count, char **arguments) {
  if (count <= REQUIRED_ARGUMENTS) return Verdict(FAILURE, std::string("the arguments are ") + USAGE);
  try {
    const Test test = readTest(std::fopen(arguments[INPUT], "rb"));
    const Verdict jury = examine(test, std::fopen(arguments[ANSWER], "rb"));
    if (jury.reply != &RIGHT) return Verdict(FAILURE, "the jury's answer is at fault: " + jury.message);
    return examine(test, OUTPUT == 0 ? stdin : std::fopen(arguments[OUTPUT], "rb"));
  } catch (const Verdict &verdict) {
    return verdict;
  }
}

static void say(std::string pattern, const std::string &message, std::FILE *file) {
  const std::size_t at = pattern.find("%s");
  if (at != std::string::npos) pattern.replace(at, 2, message);
  std::fputs(pattern.c_str(), file);
}

int main(int count, char **arguments) {
  Verdict verdict = judge(count, arguments);
  if (REPORT != 0 && REPORT < count) {
    std::FILE *const report = std::fopen((std::string(arguments[REPORT]) + REPORT_SUFFIX).c_str(), "w");
    if (report) say(verdict.reply->report, verdict.message, report);
    else verdict = Verdict(FAILURE, "cannot write the report");
  }
  say(verdict.reply->out, verdict.message, stdout);
  say(verdict.reply->err, verdict.message, stderr);
  return verdict.reply->exitCode;
}
