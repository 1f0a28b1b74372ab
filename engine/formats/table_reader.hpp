// Reads a transition table as people type it.
//
// The text is normalised (markup), split into cells (grid), told from its surroundings
// (table_bounds) and matched to columns (table_shape). What the cells mean is decided here alone.
#pragma once

#include <string_view>

#include "deltahat/formats/reading.hpp"

namespace deltahat {

[[nodiscard]] Reading read_table(std::string_view text, const Choices& choices = {});

}  // namespace deltahat
