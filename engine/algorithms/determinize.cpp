#include "deltahat/algorithms/determinize.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace deltahat {
namespace {

constexpr StateId kMostBitsetStates = 256;

size_t bitset_width(const Automaton& nfa) {
  return nfa.size() <= kMostBitsetStates ? (nfa.size() + 31) / 32 : 0;
}

}  // namespace

void check_construction(size_t states, uint64_t bytes, const Limits& limits) {
  enforce_limit(states, limits.dfa_states, "the DFA would have", "states");
  enforce_limit(static_cast<size_t>((bytes + kMegabyte - 1) / kMegabyte), limits.bytes / kMegabyte,
                "the DFA would take", "MB");
}

SubsetConstruction::SubsetConstruction(const Automaton& nfa, const Limits& limits)
    : nfa_(nfa),
      limits_(limits),
      width_(bitset_width(nfa)),
      simulator_(nfa),
      pool_(width_),
      accept_(key_of(nfa.accept())),
      row_(width_ * nfa.symbol_count()) {
  dfa_.symbols = nfa.symbol_count();
  for (StateId q = 0; width_ > 0 && q < nfa.size(); ++q) {
    for (SymbolId a = 0; a < dfa_.symbols; ++a) {
      const auto bits = key_of(simulator_.step({q}, a));
      closed_targets_.insert(closed_targets_.end(), bits.begin(), bits.end());
    }
  }
  row_for(key_of(simulator_.close(nfa.start())));
}

std::vector<uint32_t> SubsetConstruction::key_of(const StateSet& set) const {
  if (width_ == 0) return set;
  std::vector<uint32_t> bits(width_);
  for (const StateId q : set) bits[q / 32] |= 1U << (q % 32);
  return bits;
}

StateId SubsetConstruction::row_for(SubsetPool::Key key) {
  const StateId row = pool_.intern(key);
  if (row < found()) return row;
  // A vector that doubles holds three times its size for a moment.
  check_construction(row + 1, uint64_t{bytes()} * 3, limits_);
  bool accepting = false;
  bool empty = true;
  for (size_t i = 0; i < key.size() && !accepting; ++i) {
    accepting = width_ > 0 ? (key[i] & accept_[i]) != 0 : has(accept_, key[i]);
    empty = empty && width_ > 0 && key[i] == 0;
  }
  dfa_.accepting.push_back(accepting);
  if (empty) empty_row_ = row;
  return row;
}

void SubsetConstruction::fill_from_bitset() {
  std::fill(row_.begin(), row_.end(), 0);
  const SubsetPool::Key subset = pool_.key(filled_);
  for (size_t word = 0; word < width_; ++word) {
    for (uint32_t bits = subset[word]; bits != 0; bits &= bits - 1) {
      const size_t q = word * 32 + std::countr_zero(bits);
      const uint32_t* targets = closed_targets_.data() + q * row_.size();
      for (size_t i = 0; i < row_.size(); ++i) row_[i] |= targets[i];
    }
  }
  for (SymbolId a = 0; a < dfa_.symbols; ++a) {
    dfa_.table.push_back(row_for({row_.data() + a * width_, width_}));
  }
}

void SubsetConstruction::fill_from_list() {
  std::vector<StateSet> reached(dfa_.symbols);
  for (const StateId q : pool_.key(filled_)) {
    for (const Transition& move : nfa_.moves(q)) {
      if (move.symbol != kEpsilon) reached[move.symbol].push_back(move.to);
    }
  }
  for (StateSet& targets : reached) {
    dfa_.table.push_back(row_for(simulator_.close(std::move(targets))));
  }
}

void SubsetConstruction::fill_row() {
  if (dfa_.table.size() + dfa_.symbols > dfa_.table.capacity()) {
    check_construction(found(), uint64_t{bytes()} * 3, limits_);
  }
  if (width_ > 0) {
    fill_from_bitset();
  } else {
    fill_from_list();
  }
  ++filled_;
}

void SubsetConstruction::finish() {
  while (!done()) fill_row();
}

size_t SubsetConstruction::bytes() const {
  return pool_.bytes() + dfa_.table.capacity() * sizeof(StateId);
}

Dfa determinize(const Automaton& nfa, const Limits& limits) {
  SubsetConstruction construction(nfa, limits);
  construction.finish();
  return std::move(construction).dfa();
}

}  // namespace deltahat
