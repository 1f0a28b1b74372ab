// The choices that belong to the open tab.
#pragma once

#include "deltahat/canvas/ui/ui.hpp"
#include "deltahat/workspace/workspace.hpp"

namespace deltahat {

/// Gives the height that it took from the top of `area`.
float show_options_bar(Ui& ui, const Workspace& workspace, Rect area);

}  // namespace deltahat
