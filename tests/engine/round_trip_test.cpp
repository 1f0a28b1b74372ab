// Writing and then reading gives back the same machine, whatever it is called.
#include "deltahat/explain/subset_table.hpp"
#include "support/cases.hpp"
#include "support/naive.hpp"

namespace deltahat::test {
namespace {

Names awkward_names(Dice& dice, size_t count) {
  static const Names pool = {"q0",
                             "q1",
                             "q0q1",
                             "F",
                             "2F",
                             "q F",
                             "-",
                             "--",
                             "*q",
                             "->q",
                             "e",
                             "λ",
                             "ε",
                             "eps",
                             "∅",
                             "φ",
                             "{}",
                             "{q0}",
                             "{q0,q1}",
                             "{q1,q0}",
                             "[q0 q1]",
                             "(q0)",
                             "(p,q)",
                             "<b>",
                             "<b>x</b>",
                             "a_b&c",
                             "\"",
                             "'",
                             "q'",
                             "=1+1",
                             "q,1",
                             "q_0",
                             "q₀",
                             "a|b",
                             "a;b",
                             "a\tb",
                             "a\nb",
                             " ",
                             " x ",
                             "\\",
                             "\\\\",
                             "\\to",
                             "$x$",
                             "%",
                             "#",
                             "~",
                             "^",
                             "&",
                             "δ",
                             "State",
                             "start",
                             "start: q0",
                             "F = {q0}",
                             "Accepting",
                             "yes",
                             "on 0",
                             "input",
                             "0",
                             "1",
                             "12",
                             "…",
                             "?",
                             "é",
                             "状態",
                             "😀",
                             "\u00A0",
                             "`",
                             "**",
                             "{",
                             "]",
                             "\\begin{array}",
                             "S",
                             "Q",
                             "none",
                             "is",
                             "x is y",
                             "\x01",
                             "+",
                             "@",
                             "//"};
  Names names;
  while (names.size() < count) {
    std::string name = pool[dice.below(pool.size())];
    if (dice.below(6) == 0) name += pool[dice.below(pool.size())];
    if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
  }
  return names;
}

Automaton awkward_machine(uint32_t seed) {
  Dice dice(seed);
  const SymbolId symbols = dice.below(4);
  Definition machine = random_machine(dice, 1 + dice.below(4), symbols,
                                      symbols == 0 ? 0 : dice.below(25), seed % 3 == 0 ? 4 : 0);
  machine.states = awkward_names(dice, machine.states.size());
  machine.alphabet = awkward_names(dice, symbols);
  machine.start.resize(std::min(dice.below(6), seed % 4 == 0 ? 2U : 1U));
  return Automaton(std::move(machine));
}

void check_round_trip(const Automaton& machine, Format format, const Notation& notation) {
  const std::string text = write_machine(machine, format, notation);
  INFO(text);
  try {
    const Reading reading = read_machine(text);
    CHECK(reading.machine.definition() == machine.definition());
    for (const Diagnostic& warning : reading.warnings)
      CHECK_MESSAGE(warning.code == Code::Unfinished, warning.message);
  } catch (const Error& error) {
    FAIL_CHECK(std::string(error.what()));
  }
}

}  // namespace

TEST_CASE("round trip: awkward names, in each format that keeps the whole machine") {
  for (const Format format : {Format::Table, Format::Json}) {
    check_round_trip(Automaton(), format, kNotations[0]);
    for (uint32_t seed = 0; seed < 400; ++seed)
      check_round_trip(awkward_machine(seed), format, kNotations[seed / 4 % 4]);
  }
}

TEST_CASE("round trip: a DFA whose states are subsets, and the DFA of that") {
  for (uint32_t seed = 0; seed < 60; ++seed) {
    const Notation& notation = kNotations[seed / 2 % 4];
    Automaton machine = seed % 2 == 0 ? awkward_machine(seed) : course("three-states-one-epsilon");
    for (int depth = 0; depth < 2; ++depth) {
      SubsetTable table(machine, {.hide_empty = seed % 3 == 0});
      table.finish();
      machine = table.result(notation);
      check_round_trip(machine, Format::Table, notation);
    }
  }
}

}  // namespace deltahat::test
