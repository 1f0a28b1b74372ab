// A line of mathematics or prose, as terms that mean the same in every notation.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "deltahat/automaton/automaton.hpp"

namespace deltahat {

enum class TermKind {
  Text,       // prose
  Sign,       // an operator or a bracket
  Name,       // a symbol, or a letter such as F
  Number,     // raised, as in 2³
  EmptyWord,  // ε
  Delta,      // δ
  DeltaHat,   // δ̂
  DfaDelta,   // δ of the DFA being built
  // These hold states.
  State,
  Set,
  Subset,          // a set, as one state of a DFA
  Origin,          // the one state that an NFA's δ̂ begins from
  ClosureOfState,  // ε-closure(q)
  ClosureOfSet,    // ε-closure({p, q})
  Closure,         // the function's name alone; its argument follows as other terms
};

struct Member {
  StateId state;
  std::string name;
};

struct Term {
  TermKind kind;
  std::string text;
  std::vector<Member> members;
  size_t omitted = 0;        // members left out before the last
  std::optional<Cell> cell;  // the cell of the table that this term stands for
};

struct Formula {
  Formula() = default;
  Formula(Term term);          // NOLINT(google-explicit-constructor): terms add up to formulas
  Formula(const char* prose);  // NOLINT(google-explicit-constructor)
  Formula(std::string prose);  // NOLINT(google-explicit-constructor)

  Formula& operator+=(Formula other);

  std::vector<Term> terms;
};

[[nodiscard]] Formula operator+(Formula left, Formula right);
[[nodiscard]] Formula sign(const char* text);
[[nodiscard]] Formula name(std::string text);
[[nodiscard]] inline Formula equals() { return sign(" = "); }

}  // namespace deltahat
