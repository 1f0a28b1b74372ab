// What a diagram shows: states with the room their names need, and parallel moves as one arrow.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "deltahat/layout/geometry.hpp"

namespace deltahat {

constexpr float kNameSize = 18;   // type size of a state's name
constexpr float kLabelSize = 17;  // and of an arrow's label

struct Node {
  std::string name;  // cut short if it is very long
  float half_width;
  bool start;
  bool accepting;
  bool operator==(const Node&) const = default;
};

struct Edge {
  StateId from;
  StateId to;
  std::vector<SymbolId> symbols;
  std::string label;
  Point half_label;
  std::optional<float> bend;  // by hand
  bool operator==(const Edge&) const = default;
};

struct Graph {
  std::vector<Node> nodes;
  std::vector<Edge> edges;  // ordered by `from`, then `to`
  bool operator==(const Graph&) const = default;

  [[nodiscard]] std::optional<size_t> edge_between(StateId from, StateId to) const;
};

[[nodiscard]] Graph graph_of(const Automaton& machine, std::string_view empty_word = "ε");

/// "0, 1"
[[nodiscard]] std::string edge_label(const Automaton& machine, const std::vector<SymbolId>& symbols,
                                     std::string_view empty_word = "ε");

/// About how wide a name is in a book face; never much less than it is.
[[nodiscard]] float name_width(std::string_view name, float size);

}  // namespace deltahat
