// Gives each distinct subset a number, so that "seen before?" is one hash probe.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "deltahat/automaton/state_set.hpp"

namespace deltahat {

/// A subset's key is a bitset of `width` words, or with width 0 the sorted list of its members.
class SubsetPool {
 public:
  using Key = std::span<const uint32_t>;

  explicit SubsetPool(size_t width);

  /// The key's number. A new key gets the next one.
  StateId intern(Key key);
  /// Valid until the next `intern`.
  [[nodiscard]] Key key(StateId id) const;
  [[nodiscard]] StateSet members(StateId id) const;
  [[nodiscard]] StateId size() const { return size_; }
  [[nodiscard]] size_t bytes() const;

 private:
  [[nodiscard]] size_t slot_for(Key wanted) const;
  void grow();

  size_t width_;
  StateId size_ = 0;
  std::vector<uint32_t> words_;    // every key, end to end
  std::vector<uint32_t> offsets_;  // where each begins, when they are lists
  std::vector<StateId> slots_;     // open addressing; at most half full
};

}  // namespace deltahat
