// A solution to "Containers" in O(n). From twofill (MIT licence). It is C++03.
//
// Everything fits exactly when the total is at most n * k. Each container takes all of a light
// substance, one of at most k, and is topped up from a heavy one. That finishes one substance and
// fills one container, so the total still fits; and a heavy one that drops to k becomes light.
#include <cstddef>
#include <iostream>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(NULL);
  std::size_t count;
  long long capacity;
  std::cin >> count >> capacity;

  std::vector<long long> left(count);
  std::vector<std::size_t> lights, heavies;
  long long roomToSpare = 0;  // between -10^18 and 10^18
  for (std::size_t substance = 0; substance < count; substance++) {
    std::cin >> left[substance];
    roomToSpare += capacity - left[substance];
    (left[substance] <= capacity ? lights : heavies).push_back(substance);
  }
  if (roomToSpare < 0) {
    std::cout << "NIE\n";
    return 0;
  }

  std::cout << "TAK\n";
  for (std::size_t container = 0; container < count; container++) {
    const std::size_t light = lights[container];
    const long long room = capacity - left[light];
    const bool isToppedUp = room > 0 && !heavies.empty();
    std::cout << (isToppedUp ? "2 " : "1 ") << light + 1 << ' ' << left[light];
    if (isToppedUp) {
      const std::size_t heavy = heavies.back();
      std::cout << ' ' << heavy + 1 << ' ' << room;
      if ((left[heavy] -= room) <= capacity) {
        heavies.pop_back();
        lights.push_back(heavy);
      }
    }
    std::cout << '\n';
  }
}
