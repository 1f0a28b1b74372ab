// The DFA's table and its worklist, as they stand after the current step.
#pragma once

#include "deltahat/canvas/ui/ui.hpp"
#include "deltahat/workspace/lesson.hpp"

namespace deltahat {

class DfaTable {
 public:
  /// Subsets must be open, with a current step.
  void show(Ui& ui, const Lesson& lesson, Rect rect);

 private:
  size_t index_ = 0;
  size_t revision_ = 0;
};

}  // namespace deltahat
