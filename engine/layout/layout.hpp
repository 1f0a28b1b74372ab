// Lays a machine out as a textbook would: the start on the left, and states on a grid.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "deltahat/layout/drawing.hpp"

namespace deltahat {

/// Why the machine is too large to draw; nothing if it is not.
[[nodiscard]] std::optional<std::string> why_not_drawn(const Automaton& machine);

/// States with a position stay there, and the rest find room beside them.
[[nodiscard]] Drawing lay_out(const Graph& graph,
                              const std::vector<std::optional<Point>>& positions = {});

/// Scales up positions that were made for smaller states or in other units, and drops those that
/// coincide.
void spread_out(Definition& machine);

}  // namespace deltahat
