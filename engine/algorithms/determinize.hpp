// Subset construction. A DFA state is the set of NFA states that some word leads to.
//
// Rows are found breadth first with symbols in column order, as a student fills in the table.
// A small NFA's subsets are bitsets, and a move is an OR of precomputed closed targets. A large
// NFA's subsets are nearly always sparse, so they are kept as lists.
#pragma once

#include <optional>

#include "deltahat/algorithms/run.hpp"
#include "deltahat/algorithms/subset_pool.hpp"
#include "deltahat/automaton/dfa.hpp"
#include "deltahat/automaton/limits.hpp"

namespace deltahat {

/// The construction one row at a time. Row 0 is the start. `nfa` must outlive it.
class SubsetConstruction {
 public:
  explicit SubsetConstruction(const Automaton& nfa, const Limits& limits = {});

  /// Fills in the oldest row on the worklist. Throws past a limit, and must not be called again.
  void fill_row();
  void finish();

  [[nodiscard]] bool done() const { return filled_ == found(); }
  [[nodiscard]] StateId filled() const { return filled_; }
  [[nodiscard]] StateId found() const { return dfa_.size(); }
  [[nodiscard]] StateSet subset(StateId row) const { return pool_.members(row); }
  /// The row for ∅, once it is found.
  [[nodiscard]] std::optional<StateId> empty_row() const { return empty_row_; }
  /// Its table covers the filled rows.
  [[nodiscard]] const Dfa& dfa() const& { return dfa_; }
  [[nodiscard]] Dfa dfa() && { return std::move(dfa_); }
  [[nodiscard]] size_t bytes() const;

 private:
  void fill_from_bitset();
  void fill_from_list();
  [[nodiscard]] std::vector<uint32_t> key_of(const StateSet& set) const;
  StateId row_for(SubsetPool::Key key);

  const Automaton& nfa_;
  Limits limits_;
  size_t width_;  // words in a bitset; 0 for lists
  Simulator simulator_;
  SubsetPool pool_;
  std::vector<uint32_t> closed_targets_;  // a bitset for each state and symbol
  std::vector<uint32_t> accept_;          // F as a key
  std::vector<uint32_t> row_;             // scratch: a bitset for each symbol
  Dfa dfa_;
  StateId filled_ = 0;
  std::optional<StateId> empty_row_;
};

/// The reachable part of the subset automaton, ∅ included.
[[nodiscard]] Dfa determinize(const Automaton& nfa, const Limits& limits = {});

/// Throws if a construction of this size passes a limit.
void check_construction(size_t states, uint64_t bytes, const Limits& limits);

}  // namespace deltahat
