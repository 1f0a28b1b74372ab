// A machine's drawing, laid out again only when what it shows has changed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "deltahat/explain/notation.hpp"
#include "deltahat/layout/drawing.hpp"

namespace deltahat {

class Diagram {
 public:
  void show(const Automaton& machine, const Notation& notation);
  void hide(std::string why);
  /// Puts one state somewhere else, and gives where every state now is.
  const std::vector<std::optional<Point>>& move(StateId state, Point to);

  /// Null when the machine is not drawn.
  [[nodiscard]] const Drawing* drawing() const { return drawing_ ? &*drawing_ : nullptr; }
  [[nodiscard]] const std::string& why_not() const { return why_not_; }

 private:
  std::optional<Drawing> drawing_;
  std::vector<std::optional<Point>> positions_;  // that `drawing_` was made with
  std::string why_not_;
};

}  // namespace deltahat
