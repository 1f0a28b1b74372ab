// A list of words, each with its verdict.
#pragma once

#include "deltahat/canvas/ui/ui.hpp"
#include "deltahat/workspace/workspace.hpp"

namespace deltahat {

void show_word_list(Ui& ui, const Workspace& workspace, Rect rect);

}  // namespace deltahat
