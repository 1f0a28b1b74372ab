// Everything that a student can do. Panels hold no model: they return these.
#pragma once

#include <string>
#include <variant>

#include "deltahat/workspace/document.hpp"
#include "deltahat/workspace/settings.hpp"

namespace deltahat {

struct Example {
  std::string title;
  std::string group;
  std::string description;
  std::string table;
  std::string word;
  std::string word_list;
};

namespace edit {

// The table.
struct SetField {
  Place place;
  std::string text;
};
struct AddState {};
struct AddSymbol {};
struct AddEpsilon {};
struct RemoveState {
  StateId state;
};
struct RemoveSymbol {
  SymbolId symbol;
};
struct ToggleStart {
  StateId state;
};
struct ToggleAccepting {
  StateId state;
};

// The diagram.
struct MoveState {
  StateId state;
  Point to;
  bool in_dfa = false;  // the one that the subset construction draws
};
struct Tidy {};

// The whole machine.
struct SetText {
  std::string text;
};
struct Paste {
  std::string text;
};
struct Open {
  Example example;
};
struct OpenBlank {};
struct OpenResult {};
struct TakeRemedy {
  Choice choice;
};

/// The warnings have been read.
struct Dismiss {};

/// Ends a run of typing or dragging, which is undone as one.
struct Finish {};
struct Undo {};
struct Redo {};

/// Past the end means the last step.
struct Seek {
  size_t step;
};

}  // namespace edit

using Edit =
    std::variant<edit::SetField, edit::AddState, edit::AddSymbol, edit::AddEpsilon,
                 edit::RemoveState, edit::RemoveSymbol, edit::ToggleStart, edit::ToggleAccepting,
                 edit::MoveState, edit::Tidy, edit::SetText, edit::Paste, edit::Open,
                 edit::OpenBlank, edit::OpenResult, edit::TakeRemedy, edit::Dismiss, edit::Finish,
                 edit::Undo, edit::Redo, edit::Seek, Settings>;

}  // namespace deltahat
