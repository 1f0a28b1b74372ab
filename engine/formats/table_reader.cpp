#include "deltahat/formats/table_reader.hpp"

#include <algorithm>
#include <optional>
#include <unordered_set>
#include <utility>

#include "deltahat/automaton/limits.hpp"
#include "deltahat/automaton/names.hpp"
#include "deltahat/formats/alphabet.hpp"
#include "deltahat/formats/markup.hpp"
#include "deltahat/formats/side_lines.hpp"
#include "deltahat/formats/state_names.hpp"
#include "deltahat/formats/table_shape.hpp"

namespace deltahat {
namespace {

class TableReader {
 public:
  TableReader(Grid grid, const std::vector<SideLine>& sides, const Choices& choices)
      : sides_(sides),
        choices_(choices),
        names_(choices),
        table_(shape_table(std::move(grid), choices, warnings_)) {}

  Reading read() {
    if (table_.rows.empty() && side(SideLine::Part::Start) == nullptr) {
      throw Error(Code::Syntax,
                  "this is not a table yet. Put the symbols on the first line and a row for each "
                  "state below them, such as: ->q0 | q0 | q1",
                  table_.head_line);
    }
    const auto columns =
        read_columns(table_.heads, table_.head_line, choices_, machine_, warnings_);
    read_trailing_f();
    read_states();
    for (StateId q = 0; q < table_.rows.size(); ++q) read_moves(q, columns);
    read_side(SideLine::Part::Start, "start", machine_.start);
    read_side(SideLine::Part::Accept, "accepting", machine_.accept);
    if (machine_.start.empty() && side(SideLine::Part::Start) == nullptr) guess_start();
    return {Automaton(std::move(machine_)), std::move(warnings_)};
  }

 private:
  [[nodiscard]] const SideLine* side(SideLine::Part part) const {
    const auto found = std::find_if(sides_.begin(), sides_.end(),
                                    [&](const SideLine& line) { return line.part == part; });
    return found == sides_.end() ? nullptr : &*found;
  }

  /// Kozen writes "2F". It is a marker unless some cell calls the row by that whole name.
  void read_trailing_f() {
    std::optional<std::unordered_set<std::string_view>> targets;
    for (TableRow& row : table_.rows) {
      std::string& name = row.label.name;
      if (name.size() < 2 || name.back() != 'F' ||
          !contains("0123456789}]", name.substr(name.size() - 2, 1))) {
        continue;
      }
      if (!targets) {
        targets.emplace();
        for (const TableRow& other : table_.rows) {
          for (const std::string& cell : other.cells) {
            for (const std::string_view member : list_members(cell)) targets->insert(member);
          }
        }
      }
      if (targets->contains(name)) continue;
      name.pop_back();
      row.label.accepting = true;
      warnings_.push_back(
          {Code::Guess,
           cat({"the F after ", shortened(unseal(name)), " was read as \"accepting\"."}),
           row.line});
    }
  }

  void read_states() {
    for (const TableRow& row : table_.rows) {
      std::optional<StateId> twin;
      try {
        twin = names_.add(row.label.name);
      } catch (const Error& error) {
        throw error.at(row.line, "");
      }
      if (twin) {
        throw Error(
            Code::DuplicateState,
            cat({"state ", in_quotes(names_.names()[*twin]), " has a row already, on line ",
                 with_commas(table_.rows[*twin].line), ". Merge the two rows, or rename one."}),
            row.line);
      }
      const auto q = static_cast<StateId>(names_.names().size() - 1);
      if (row.label.start) machine_.start.push_back(q);
      if (row.label.accepting) machine_.accept.push_back(q);
    }
    names_.add_chosen();
    machine_.states = names_.names();
  }

  StateSet read_states_in(std::string_view cell, size_t line, const std::string& place) {
    std::vector<Diagnostic> guesses;
    try {
      StateSet states = names_.read(cell, guesses);
      for (Diagnostic& guess : guesses) {
        warnings_.push_back(
            {guess.code, place + ": " + guess.message, line, std::move(guess.remedies)});
      }
      return states;
    } catch (const Error& error) {
      throw error.at(line, place);
    }
  }

  void read_moves(StateId q, const std::vector<std::vector<SymbolId>>& columns) {
    const TableRow& row = table_.rows[q];
    for (size_t column = 0; column < columns.size(); ++column) {
      const std::string place = cat({"row ", shortened(machine_.states[q]), ", column ",
                                     shortened(unseal(column_symbol(table_.heads[column])))});
      for (const StateId to : read_states_in(row.cells[column], row.line, place)) {
        for (const SymbolId a : columns[column]) machine_.transitions.push_back({q, a, to});
      }
    }
  }

  void read_side(SideLine::Part part, const std::string& role, StateSet& marked) {
    const SideLine* first = side(part);
    if (first == nullptr) return;
    StateSet listed;
    for (const SideLine& line : sides_) {
      if (line.part != part || (lowercase(line.value) == "none" && !names_.find(line.value)))
        continue;
      const StateSet states = read_states_in(line.value, line.line, role + " states");
      listed.insert(listed.end(), states.begin(), states.end());
    }
    sort_unique(listed);
    if (!marked.empty() && marked != listed) {
      throw Error(Code::Syntax,
                  cat({"this line and the table's markers give different ", role,
                       " states. Correct one of them."}),
                  first->line);
    }
    marked = listed;
  }

  void guess_start() {
    machine_.start = {0};
    warnings_.push_back(
        {Code::Guess,
         cat({"no start marker, so the first row is the start. If ", shortened(machine_.states[0]),
              " is not, put -> before the state that is."}),
         table_.rows[0].line});
  }

  const std::vector<SideLine>& sides_;
  const Choices& choices_;
  std::vector<Diagnostic> warnings_;
  StateNames names_;
  Table table_;
  Definition machine_;
};

}  // namespace

Reading read_table(std::string_view text, const Choices& choices) {
  std::vector<SourceLine> lines;
  std::vector<SideLine> sides;
  for (const std::string_view line : split(text, '\n')) {
    const size_t number = lines.size() + 1;
    const auto parts = parse_side_line(line, number);
    // "States: a b" may well be the table's head.
    const bool aside = std::any_of(parts.begin(), parts.end(), [](const SideLine& part) {
      return (part.part >= SideLine::Part::Start || is_set(part.value)) &&
             !contains(part.value, "|");
    });
    if (aside) sides.insert(sides.end(), parts.begin(), parts.end());
    lines.push_back({number, aside ? "" : line});
  }

  // The likeliest separator's fault is the one reported.
  std::optional<Error> fault;
  for (const Separator separator : likely_separators(lines)) {
    try {
      Grid grid = split_grid(lines, separator);
      if (fault && separator == Separator::Spaces && !is_rectangular(grid)) continue;
      return TableReader(std::move(grid), sides, choices).read();
    } catch (const Error& error) {
      if (!fault) fault = error;
    }
  }
  throw Error(*fault);
}

}  // namespace deltahat
