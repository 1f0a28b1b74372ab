#include "deltahat/algorithms/powerset.hpp"

namespace deltahat {

Powerset::Powerset(const Automaton& nfa, const Limits& limits) : nfa_(nfa) {
  const StateId n = nfa.size();
  enforce_limit(n < 31 ? size() : SIZE_MAX, limits.dfa_states,
                cat({"the subsets of ", count_of(n, "state"), " would be"}), "states");
  choose_.assign(n + 1, std::vector<StateId>(n + 1, 0));
  for (StateId i = 0; i <= n; ++i) {
    choose_[i][0] = 1;
    for (StateId k = 1; k <= i; ++k) choose_[i][k] = choose_[i - 1][k - 1] + choose_[i - 1][k];
  }
}

StateSet Powerset::subset(StateId row) const {
  const StateId n = nfa_.size();
  StateId wanted = 0;
  while (row >= choose_[n][wanted]) row -= choose_[n][wanted++];
  StateSet members;
  for (StateId q = 0; wanted > 0; ++q) {
    const StateId with_q = choose_[n - q - 1][wanted - 1];
    if (row < with_q) {
      members.push_back(q);
      --wanted;
    } else {
      row -= with_q;
    }
  }
  return members;
}

StateId Powerset::row_of(const StateSet& subset) const {
  const StateId n = nfa_.size();
  StateId row = 0;
  for (size_t smaller = 0; smaller < subset.size(); ++smaller) row += choose_[n][smaller];
  for (StateId q = 0, passed = 0; passed < subset.size(); ++q) {
    if (subset[passed] == q) {
      ++passed;
    } else {
      row += choose_[n - q - 1][subset.size() - passed - 1];
    }
  }
  return row;
}

}  // namespace deltahat
