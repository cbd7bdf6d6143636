// A solution to "Containers" in O(n log n), as many contestants write it. From twofill (MIT licence).
// A judge that derives the time limit from the accepted solutions must leave time for this one.
//
// Each container takes all of the smallest substance, and is topped up from the largest.
#include <iostream>
#include <set>
#include <utility>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(NULL);
  int count;
  long long capacity;
  std::cin >> count >> capacity;

  typedef std::pair<long long, int> Rest;  // an amount, and its substance
  std::set<Rest> rests;
  long long roomToSpare = 0;  // between -10^18 and 10^18
  for (int substance = 1; substance <= count; substance++) {
    long long amount;
    std::cin >> amount;
    roomToSpare += capacity - amount;
    rests.insert(Rest(amount, substance));
  }
  if (roomToSpare < 0) {
    std::cout << "NIE\n";
    return 0;
  }

  std::cout << "TAK\n";
  while (!rests.empty()) {
    const Rest smallest = *rests.begin();
    rests.erase(smallest);
    if (rests.empty() || rests.rbegin()->first <= capacity) {
      std::cout << "1 " << smallest.second << ' ' << smallest.first << '\n';
      continue;
    }
    const Rest largest = *rests.rbegin();
    const long long room = capacity - smallest.first;
    rests.erase(largest);
    rests.insert(Rest(largest.first - room, largest.second));
    std::cout << "2 " << smallest.second << ' ' << smallest.first << ' ' << largest.second << ' ' << room << '\n';
  }
}
