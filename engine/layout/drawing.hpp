// A finished diagram, as geometry.
#pragma once

#include <optional>
#include <vector>

#include "deltahat/layout/graph.hpp"

namespace deltahat {

constexpr float kArrowLength = 10;  // of the head

struct Arrow {
  Curve curve;  // from rim to rim
  Box label;
  float bend = 0;         // as in `Bend`
  float label_at = 0.5F;  // how far along the curve
};

struct Drawing {
  Graph graph;
  std::vector<Outline> states;
  std::vector<Arrow> arrows;                       // one for each edge
  std::vector<std::optional<Curve>> start_arrows;  // by state
  Box bounds;
  float clutter = 0;  // what crossings, bends and near misses add up to
};

/// What one thing on top of another adds to the clutter.
constexpr float kCollision = 1000;

}  // namespace deltahat
