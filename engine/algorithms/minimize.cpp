#include "deltahat/algorithms/minimize.hpp"

#include <numeric>
#include <span>
#include <utility>

namespace deltahat {
namespace {

/// Each class is a stretch of one array, with its marked states at the front.
class Partition {
 public:
  explicit Partition(StateId size)
      : states_(size), place_(size), class_of_(size, 0), classes_{{0, size, 0}} {
    std::iota(states_.begin(), states_.end(), 0);
    std::iota(place_.begin(), place_.end(), 0);
  }

  [[nodiscard]] StateId count() const { return static_cast<StateId>(classes_.size()); }
  [[nodiscard]] StateId class_of(StateId q) const { return class_of_[q]; }
  [[nodiscard]] std::span<const StateId> members(StateId c) const {
    return {states_.data() + classes_[c].first, classes_[c].end - classes_[c].first};
  }

  /// At most once for each state between splits.
  void mark(StateId q) {
    Class& own = classes_[class_of_[q]];
    if (own.marked == 0) touched_.push_back(class_of_[q]);
    const StateId front = own.first + own.marked++;
    std::swap(states_[place_[q]], states_[front]);
    place_[states_[place_[q]]] = place_[q];
    place_[q] = front;
  }

  /// Parts each class's marked states from the rest. The smaller half becomes a new, last class.
  void split() {
    for (const StateId c : touched_) {
      Class& old = classes_[c];
      const StateId middle = old.first + std::exchange(old.marked, 0);
      if (middle == old.end) continue;
      const bool front = middle - old.first <= old.end - middle;
      const Class half = front ? Class{std::exchange(old.first, middle), middle, 0}
                               : Class{middle, std::exchange(old.end, middle), 0};
      for (StateId i = half.first; i < half.end; ++i) class_of_[states_[i]] = count();
      classes_.push_back(half);
    }
    touched_.clear();
  }

 private:
  struct Class {
    StateId first, end, marked;
  };

  std::vector<StateId> states_;
  std::vector<StateId> place_;
  std::vector<StateId> class_of_;
  std::vector<Class> classes_;
  std::vector<StateId> touched_;
};

Partition equivalent_states(const Dfa& dfa) {
  // The moves backwards, grouped by target and symbol.
  std::vector<uint32_t> first(dfa.table.size() + 2, 0);
  std::vector<StateId> sources(dfa.table.size());
  const auto key = [&](StateId to, SymbolId a) { return size_t{to} * dfa.symbols + a; };
  for (StateId q = 0; q < dfa.size(); ++q) {
    for (SymbolId a = 0; a < dfa.symbols; ++a) ++first[key(dfa.next(q, a), a) + 2];
  }
  std::partial_sum(first.begin(), first.end(), first.begin());
  for (StateId q = 0; q < dfa.size(); ++q) {
    for (SymbolId a = 0; a < dfa.symbols; ++a) sources[first[key(dfa.next(q, a), a) + 1]++] = q;
  }

  Partition partition(dfa.size());
  for (StateId q = 0; q < dfa.size(); ++q) {
    if (dfa.accepting[q]) partition.mark(q);
  }
  partition.split();
  // New classes are the smaller halves, so the classes from 1 on are the worklist.
  StateSet splitter;
  for (StateId c = 1; c < partition.count(); ++c) {
    splitter.assign(partition.members(c).begin(), partition.members(c).end());
    for (SymbolId a = 0; a < dfa.symbols; ++a) {
      for (const StateId to : splitter) {
        for (size_t i = first[key(to, a)]; i < first[key(to, a) + 1]; ++i) {
          partition.mark(sources[i]);
        }
      }
      partition.split();
    }
  }
  return partition;
}

}  // namespace

Dfa minimize(const Dfa& dfa) {
  constexpr StateId kUnreached = UINT32_MAX;
  const Partition partition = equivalent_states(dfa);
  std::vector<StateId> number(partition.count(), kUnreached);
  StateSet examples{dfa.start};  // a state of each class reached
  number[partition.class_of(dfa.start)] = 0;
  Dfa minimal{dfa.symbols};
  for (size_t row = 0; row < examples.size(); ++row) {
    minimal.accepting.push_back(dfa.accepting[examples[row]]);
    for (SymbolId a = 0; a < dfa.symbols; ++a) {
      const StateId to = dfa.next(examples[row], a);
      StateId& known = number[partition.class_of(to)];
      if (known == kUnreached) {
        known = static_cast<StateId>(examples.size());
        examples.push_back(to);
      }
      minimal.table.push_back(known);
    }
  }
  return minimal;
}

}  // namespace deltahat
