#include "deltahat/workspace/diagram.hpp"

#include <utility>

#include "deltahat/layout/layout.hpp"

namespace deltahat {

void Diagram::show(const Automaton& machine, const Notation& notation) {
  if (auto why = why_not_drawn(machine)) return hide(std::move(*why));
  const Graph graph = graph_of(machine, notation.empty_word);
  if (drawing_ && drawing_->graph == graph && positions_ == machine.definition().positions) return;
  positions_ = machine.definition().positions;
  drawing_ = lay_out(graph, positions_);
}

void Diagram::hide(std::string why) {
  drawing_.reset();
  why_not_ = std::move(why);
}

const std::vector<std::optional<Point>>& Diagram::move(StateId state, Point to) {
  for (size_t q = 0; q < positions_.size(); ++q) positions_[q] = drawing_->states[q].centre;
  positions_[state] = to;
  drawing_ = lay_out(drawing_->graph, positions_);
  return positions_;
}

}  // namespace deltahat
