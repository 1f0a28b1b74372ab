// First guesses at where states go, on a grid of columns and half rows.
#pragma once

#include <cstdlib>
#include <utility>
#include <vector>

#include "deltahat/layout/graph.hpp"

namespace deltahat {

struct Spot {
  int column = 0;
  int row = 0;  // two states in one column are at least two apart

  [[nodiscard]] bool clashes(Spot other) const {
    return column == other.column && std::abs(row - other.row) < 2;
  }
};

/// The graph without loops, directions or labels.
struct Skeleton {
  explicit Skeleton(const Graph& graph);

  std::vector<std::pair<StateId, StateId>> links;  // the end nearer the start comes first
  std::vector<std::vector<StateId>> neighbours;
  std::vector<int> depth;  // moves from the start
};

/// A column for each depth, as a student draws a machine.
[[nodiscard]] std::vector<Spot> layered_sketch(const Skeleton& skeleton);

/// Distances on the page follow distances in the graph, which opens out cycles and meshes.
[[nodiscard]] std::vector<Spot> elastic_sketch(const Graph& graph, const Skeleton& skeleton);

/// Depth first, out along one row and back along another, which suits long cycles.
[[nodiscard]] std::vector<Spot> ring_sketch(const Graph& graph);

}  // namespace deltahat
