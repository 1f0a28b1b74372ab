// The rows of the subset automaton on all 2ⁿ subsets, reachable or not.
//
// Rows are in the textbook's order: by size, then as words in a dictionary. A row's number is
// computed from its members and back, so no row is stored.
#pragma once

#include <vector>

#include "deltahat/automaton/automaton.hpp"
#include "deltahat/automaton/limits.hpp"

namespace deltahat {

class Powerset {
 public:
  /// Throws if 2ⁿ passes the limit. `nfa` must outlive it.
  explicit Powerset(const Automaton& nfa, const Limits& limits = {});

  [[nodiscard]] StateId size() const { return StateId{1} << nfa_.size(); }
  [[nodiscard]] StateSet subset(StateId row) const;
  [[nodiscard]] StateId row_of(const StateSet& subset) const;

 private:
  const Automaton& nfa_;
  std::vector<std::vector<StateId>> choose_;  // Pascal's triangle
};

}  // namespace deltahat
