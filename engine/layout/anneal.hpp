// Improves a sketch by trying small moves: short arrows that run left to right, few crossings, no
// arrow through a state, and a picture wider than it is tall.
//
// The work is counted and the dice are seeded, so a machine looks the same on every computer.
#pragma once

#include <cstdint>
#include <vector>

#include "deltahat/layout/sketch.hpp"

namespace deltahat {

struct Arrangement {
  std::vector<Spot> spots;
  float cost = 0;
};

/// `heat` is the size of setback that is accepted at first; 0 only goes downhill.
[[nodiscard]] Arrangement anneal(const Graph& graph, const Skeleton& skeleton,
                                 std::vector<Spot> spots, float heat, uint32_t seed, size_t work);

}  // namespace deltahat
