// Everything explained is a list of steps. The page, the screen reader and the command read these.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "deltahat/explain/formula.hpp"
#include "deltahat/explain/notation.hpp"
#include "deltahat/explain/shown_table.hpp"

namespace deltahat {

enum class StepKind {
  Prefix,
  Move,
  Unfold,
  Verdict,
  Round,
  Closure,
  List,
  Discover,
  Cell,
  Accepting,
  Strike,
  Rename,
  Result,
};

/// The public spelling, such as "prefix".
[[nodiscard]] std::string_view name_of(StepKind kind);

/// A move that a step follows. Those of wave 1 begin where wave 0 ended, and so on.
struct Leg {
  Transition move;
  uint32_t wave = 0;
};

/// What a step points at in the machine.
struct Focus {
  std::vector<Cell> cells;
  std::vector<Leg> legs;
  StateSet kept;                   // held before the step, and still held
  StateSet stuck;                  // held before the step, with no move to follow
  std::optional<size_t> position;  // how many symbols of the word are read
};

/// How much of a new DFA's table stands after a step. Each count is of rows or cells from the top.
struct Built {
  size_t rows = 0;
  size_t cells = 0;
  size_t marked = 0;   // rows known to accept or not
  size_t struck = 0;   // rows among which the unreachable are struck out
  size_t renamed = 0;  // counted in order of discovery
  std::optional<StateId> row;
  std::optional<SymbolId> column;
};

struct Step {
  StepKind kind;
  Formula formula;
  Formula reason;   // the sentence a tutor would say
  StateSet states;  // the set that the step arrives at
  Focus focus;
  Built built;
  bool continues = false;  // the formula goes on from the line above
};

/// The machine that an explanation builds.
struct Outcome {
  std::string name;
  ShownTable table;
  Automaton machine;
};

/// Steps are made on demand, so the first of a million costs what the first of ten does.
/// The machine that an explanation is made for must outlive it.
class Explanation {
 public:
  virtual ~Explanation() = default;

  /// How many steps are known to exist.
  [[nodiscard]] virtual size_t known() const = 0;
  [[nodiscard]] virtual bool complete() const { return true; }
  /// Does a small piece of work towards knowing more. Throws past a limit.
  virtual void extend() {}
  /// `index` is below `known()`.
  [[nodiscard]] virtual Step step(size_t index) = 0;
  [[nodiscard]] virtual Formula title() const = 0;
  /// Needs `complete()`.
  [[nodiscard]] virtual std::optional<Outcome> outcome(const Notation& /*notation*/) const {
    return std::nullopt;
  }

  /// Works until step `index` is known, and says whether there is one.
  bool reach(size_t index);
};

}  // namespace deltahat
