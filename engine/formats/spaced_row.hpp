// Rows whose cells are parted by spaces alone.
#pragma once

#include <string_view>

#include "deltahat/formats/grid.hpp"

namespace deltahat {

/// Fills `row` from a sealed line. "-> q0", "{q0, q1}" and "State \ Input" each stay one cell.
void split_spaced(std::string_view line, GridRow& row);

/// Gives a row with blank cells one cell under each of `head`'s, if every cell stands under one.
bool align_under(const GridRow& head, GridRow& row);

}  // namespace deltahat
