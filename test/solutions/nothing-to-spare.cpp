// Right, with buffers and types that are no larger than the task needs. The mutants are made from it.
//
// Each heavy substance tops up light ones until the room so far covers the excess so far. What is
// left of it then opens a container, which the next heavy substance tops up.
#include <cstdio>

// The longest input, with a NUL in place of its last line break.
char input[14000022];
// No answer of this solution passes 41.9 million bytes.
char output[41900000];
long long amounts[1000000];
int lights[1000000];
int heavies[1000000];
int bytesRead;
int bytesWritten;

long long readNumber() {
  while (input[bytesRead] == ' ' || input[bytesRead] == '\n') bytesRead++;
  long long value = 0;
  while (input[bytesRead] >= '0' && input[bytesRead] <= '9') {
    value = 10 * value + (input[bytesRead++] - '0');
  }
  return value;
}

void writeNumber(long long value) {
  char digits[13];
  int length = 0;
  do {
    digits[length++] = '0' + value % 10;
    value /= 10;
  } while (value > 0);
  output[bytesWritten++] = ' ';
  while (length > 0) output[bytesWritten++] = digits[--length];
}

void writePortion(int substance, long long amount) {
  writeNumber(substance + 1);
  writeNumber(amount);
}

void openContainer(char portions) {
  output[bytesWritten++] = '\n';
  output[bytesWritten++] = portions;
}

int main() {
  std::fread(input, 1, sizeof input - 1, stdin);
  const int count = readNumber();
  const long long capacity = readNumber();
  int lightCount = 0;
  int heavyCount = 0;
  long long roomToSpare = 0;
  for (int substance = 0; substance < count; substance++) {
    amounts[substance] = readNumber();
    roomToSpare += capacity - amounts[substance];
    if (amounts[substance] <= capacity) lights[lightCount++] = substance;
    else heavies[heavyCount++] = substance;
  }
  if (roomToSpare < 0) {
    std::puts("NIE");
    return 0;
  }

  long long roomSoFar = 0;
  long long excessSoFar = 0;
  int nextLight = 0;
  for (int place = 0; place < heavyCount; place++) {
    const int heavy = heavies[place];
    excessSoFar += amounts[heavy] - capacity;
    while (roomSoFar < excessSoFar) {
      const int light = lights[nextLight++];
      const long long room = capacity - amounts[light];
      roomSoFar += room;
      openContainer('2');
      writePortion(light, amounts[light]);
      writePortion(heavy, room);
    }
    const long long roomLeft = roomSoFar - excessSoFar;
    const bool isToppedUp = place + 1 < heavyCount;
    openContainer(isToppedUp ? '2' : '1');
    writePortion(heavy, capacity - roomLeft);
    if (isToppedUp) writePortion(heavies[place + 1], roomLeft);
  }
  for (; nextLight < lightCount; nextLight++) {
    openContainer('1');
    writePortion(lights[nextLight], amounts[lights[nextLight]]);
  }
  std::fputs("TAK", stdout);
  std::fwrite(output, 1, bytesWritten, stdout);
}
