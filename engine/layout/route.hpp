// Draws arrows and labels between states that already have their places.
//
// Each arrow, loop and label has a short list of shapes, the plainest first, and takes the one that
// is clearest of everything else. That is quick enough to repeat while a state is dragged.
#pragma once

#include <vector>

#include "deltahat/layout/drawing.hpp"

namespace deltahat {

[[nodiscard]] Drawing route(Graph graph, const std::vector<Point>& centres);

/// The bend, as in `Bend`, that takes an arrow nearest to `point`.
[[nodiscard]] float bend_through(const Outline& from, const Outline& to, Point point);

}  // namespace deltahat
