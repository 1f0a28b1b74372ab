// Moves, ε-closure and δ̂ on sets of states.
#pragma once

#include <vector>

#include "deltahat/automaton/automaton.hpp"
#include "deltahat/automaton/word.hpp"

namespace deltahat {

/// Holds the scratch space that lets a step cost what it touches, not the size of the machine.
class Simulator {
 public:
  explicit Simulator(const Automaton& machine);

  /// The union of δ(p, symbol) over p in `from`.
  [[nodiscard]] StateSet move(const StateSet& from, SymbolId symbol) const;
  /// The ε-closure. `states` may be in any order and hold repeats.
  [[nodiscard]] StateSet close(StateSet states);
  /// Move, then close.
  [[nodiscard]] StateSet step(const StateSet& from, SymbolId symbol);

 private:
  const Automaton& machine_;
  std::vector<bool> seen_;  // all false between calls
};

[[nodiscard]] StateSet closure(const Automaton& machine, const StateSet& states);
/// δ̂(from, word)
[[nodiscard]] StateSet delta_hat(const Automaton& machine, const StateSet& from, const Word& word);
[[nodiscard]] bool accepts(const Automaton& machine, const Word& word);

}  // namespace deltahat
