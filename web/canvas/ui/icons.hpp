// The few pictures that the controls use.
#pragma once

#include "deltahat/canvas/ui/ui.hpp"

namespace deltahat {

enum class Icon {
  None,
  First,
  Previous,
  Next,
  Last,
  Play,
  Pause,
  Undo,
  Redo,
  Plus,
  Minus,
  Cross,
  Tick,
  Fit,
  Down,
  Theme,
  Arrow,
  Star,
};

/// About 16 pixels across at scale 1.
void draw_icon(Icon icon, Point centre, Colour colour, float scale = 1);

}  // namespace deltahat
