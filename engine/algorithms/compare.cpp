#include "deltahat/algorithms/compare.hpp"

#include <algorithm>
#include <array>

#include "deltahat/algorithms/determinize.hpp"

namespace deltahat {
namespace {

/// One machine's subsets, numbered as they are met.
class Side {
 public:
  Side(const Automaton& machine, const std::vector<std::string>& alphabet)
      : machine_(machine), simulator_(machine), pool_(0) {
    const auto& own = machine.alphabet();
    symbols_.reserve(alphabet.size());
    for (const std::string& name : alphabet) {
      symbols_.push_back(
          static_cast<SymbolId>(std::find(own.begin(), own.end(), name) - own.begin()));
    }
    pool_.intern(simulator_.close(machine.start()));
  }

  [[nodiscard]] bool accepts(StateId subset) const {
    return machine_.accepts_in(pool_.members(subset));
  }
  [[nodiscard]] size_t bytes() const { return pool_.bytes(); }
  /// A symbol that the machine lacks has a number past its own, on which nothing moves.
  StateId next(StateId subset, SymbolId a) {
    return pool_.intern(simulator_.step(pool_.members(subset), symbols_[a]));
  }

 private:
  const Automaton& machine_;
  Simulator simulator_;
  SubsetPool pool_;
  std::vector<SymbolId> symbols_;
};

}  // namespace

std::optional<Difference> compare(const Automaton& first, const Automaton& second,
                                  const Limits& limits) {
  std::vector<std::string> alphabet = first.alphabet();
  for (const std::string& name : second.alphabet()) {
    if (std::find(alphabet.begin(), alphabet.end(), name) == alphabet.end()) {
      alphabet.push_back(name);
    }
  }
  Side left(first, alphabet);
  Side right(second, alphabet);
  SubsetPool pairs(2);
  std::vector<Cell> came_by{{0, 0}};  // the pair and the symbol that each pair was first reached by
  pairs.intern(std::array<StateId, 2>{0, 0});
  for (StateId pair = 0; pair < pairs.size(); ++pair) {
    const StateId p = pairs.key(pair)[0];
    const StateId q = pairs.key(pair)[1];
    if (left.accepts(p) != right.accepts(q)) {
      Difference difference{{}, left.accepts(p)};
      for (StateId at = pair; at != 0; at = came_by[at].state) {
        difference.witness.push_back(alphabet[came_by[at].symbol]);
      }
      std::reverse(difference.witness.begin(), difference.witness.end());
      return difference;
    }
    check_construction(pair + 1, uint64_t{left.bytes() + right.bytes() + pairs.bytes() * 2} * 3,
                       limits);
    for (SymbolId a = 0; a < alphabet.size(); ++a) {
      if (pairs.intern(std::array{left.next(p, a), right.next(q, a)}) == came_by.size()) {
        came_by.push_back({pair, a});
      }
    }
  }
  return std::nullopt;
}

}  // namespace deltahat
