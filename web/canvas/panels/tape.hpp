// The word as a row of squares, with the symbol just read marked, and at the end the verdict.
#pragma once

#include "deltahat/canvas/ui/ui.hpp"
#include "deltahat/workspace/workspace.hpp"

namespace deltahat {

void show_tape(Ui& ui, const Workspace& workspace, Rect rect);

}  // namespace deltahat
