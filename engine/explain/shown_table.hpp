// A transition table as formulas, for a worked solution to print.
#pragma once

#include <vector>

#include "deltahat/explain/formula.hpp"

namespace deltahat {

struct ShownTable {
  struct Row {
    std::vector<Formula> cells;  // the label first
    bool start = false;
    bool accepting = false;
    bool struck = false;
  };
  std::vector<Row> rows;  // the head first
};

[[nodiscard]] ShownTable shown_table(const Automaton& machine);

/// Throws for a table that would take too much memory.
void check_shown_size(size_t rows, size_t columns);

}  // namespace deltahat
