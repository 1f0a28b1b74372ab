// The smallest DFA for a language: states that no word tells apart become one.
//
// Splitting every class in every round takes O(mn). Hopcroft's way splits only by a class that has
// just changed, and then by its smaller half, so each move is looked at O(log n) times.
#pragma once

#include "deltahat/automaton/dfa.hpp"

namespace deltahat {

/// Its states are in breadth-first order from the start, so equal languages give equal tables.
[[nodiscard]] Dfa minimize(const Dfa& dfa);

}  // namespace deltahat
