// What every reader is given, and what it gives back.
#pragma once

#include <string_view>
#include <vector>

#include "deltahat/automaton/automaton.hpp"
#include "deltahat/automaton/error.hpp"

namespace deltahat {

/// The remedies that the user has taken so far.
using Choices = std::vector<Choice>;

struct Reading {
  Automaton machine;
  std::vector<Diagnostic> warnings;
};

[[nodiscard]] inline const Choice* find_choice(const Choices& choices, Choice::Kind kind,
                                               std::string_view name = {}) {
  for (const Choice& choice : choices) {
    if (choice.kind == kind && (name.empty() || choice.name == name)) return &choice;
  }
  return nullptr;
}

}  // namespace deltahat
