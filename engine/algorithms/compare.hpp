// Whether two machines accept the same words.
//
// Pairs of subsets are explored breadth first, and only until the first that disagrees. So a short
// difference is found at once even where either DFA would be too large to build.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "deltahat/automaton/automaton.hpp"
#include "deltahat/automaton/limits.hpp"

namespace deltahat {

struct Difference {
  std::vector<std::string> witness;  // a shortest one, over both alphabets
  bool accepted_by_first;
};

/// Nothing if the languages are equal. A machine rejects any word with a symbol that it lacks.
[[nodiscard]] std::optional<Difference> compare(const Automaton& first, const Automaton& second,
                                                const Limits& limits = {});

}  // namespace deltahat
