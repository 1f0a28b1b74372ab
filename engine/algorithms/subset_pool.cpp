#include "deltahat/algorithms/subset_pool.hpp"

#include <algorithm>
#include <bit>

namespace deltahat {
namespace {

constexpr StateId kFree = UINT32_MAX;

uint32_t hash(SubsetPool::Key key) {
  uint64_t value = 0;
  for (const uint32_t word : key) {
    value = (std::rotl(value, 23) ^ (word + 1ULL)) * 0x9E3779B97F4A7C15;
  }
  return static_cast<uint32_t>(value >> 32U);
}

}  // namespace

SubsetPool::SubsetPool(size_t width) : width_(width), offsets_{0}, slots_(64, kFree) {}

SubsetPool::Key SubsetPool::key(StateId id) const {
  if (width_ > 0) return {words_.data() + id * width_, width_};
  return {words_.data() + offsets_[id], offsets_[id + 1] - offsets_[id]};
}

size_t SubsetPool::slot_for(Key wanted) const {
  const size_t mask = slots_.size() - 1;
  for (size_t slot = hash(wanted) & mask;; slot = (slot + 1) & mask) {
    if (slots_[slot] == kFree) return slot;
    const Key held = key(slots_[slot]);
    if (std::equal(held.begin(), held.end(), wanted.begin(), wanted.end())) return slot;
  }
}

StateId SubsetPool::intern(Key key) {
  const size_t slot = slot_for(key);
  if (slots_[slot] != kFree) return slots_[slot];
  words_.insert(words_.end(), key.begin(), key.end());
  if (width_ == 0) offsets_.push_back(static_cast<uint32_t>(words_.size()));
  slots_[slot] = size_++;
  if (size_ > slots_.size() / 2) grow();
  return size_ - 1;
}

void SubsetPool::grow() {
  slots_.assign(slots_.size() * 2, kFree);
  for (StateId id = 0; id < size_; ++id) slots_[slot_for(key(id))] = id;
}

StateSet SubsetPool::members(StateId id) const {
  const Key words = key(id);
  if (width_ == 0) return {words.begin(), words.end()};
  StateSet set;
  for (StateId i = 0; i < width_; ++i) {
    for (uint32_t bits = words[i]; bits != 0; bits &= bits - 1) {
      set.push_back(i * 32 + std::countr_zero(bits));
    }
  }
  return set;
}

size_t SubsetPool::bytes() const {
  return (words_.capacity() + offsets_.capacity() + slots_.capacity()) * sizeof(uint32_t);
}

}  // namespace deltahat
