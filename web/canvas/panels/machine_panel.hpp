// The machine's card: what kind it is, its table or its text, and what is wrong with it.
#pragma once

#include "deltahat/canvas/panels/table_editor.hpp"

namespace deltahat {

/// The height at which nothing in the card has to scroll.
[[nodiscard]] float machine_panel_height(Ui& ui, const Workspace& workspace,
                                         const TableMetrics& table, float width);
void show_machine_panel(Ui& ui, const Workspace& workspace, const TableMetrics& table, Rect rect);

}  // namespace deltahat
