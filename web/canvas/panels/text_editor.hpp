// The machine as text, with line numbers and the faulty line marked.
#pragma once

#include "deltahat/canvas/ui/ui.hpp"
#include "deltahat/workspace/workspace.hpp"

namespace deltahat {

void show_text_editor(Ui& ui, const Workspace& workspace, Rect rect);

}  // namespace deltahat
