// What the engine derives for the open tab: its steps, the word's symbols, the verdicts, the DFA.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "deltahat/automaton/word.hpp"
#include "deltahat/explain/subset_steps.hpp"
#include "deltahat/workspace/cursor.hpp"
#include "deltahat/workspace/diagram.hpp"
#include "deltahat/workspace/settings.hpp"

namespace deltahat {

constexpr Brevity kScreenBrevity{.members = 20, .symbols = 40};

/// For one line of the word list.
struct Verdict {
  enum class Kind { Blank, Accepted, Rejected, Unreadable };
  Kind kind;
  std::string text;
  std::string fault;
};

/// The open tab's steps. Throws for a word that cannot be read, and past a limit.
[[nodiscard]] std::unique_ptr<Explanation> explanation_for(const Automaton& machine,
                                                           const Settings& settings,
                                                           Brevity brevity);

class Lesson {
 public:
  /// Starts over for this machine, at `step`.
  void derive(std::shared_ptr<const Automaton> machine, const Settings& settings, size_t step);
  void judge(const std::string& word_list);

  [[nodiscard]] Cursor& cursor() { return cursor_; }
  [[nodiscard]] const Cursor& cursor() const { return cursor_; }
  /// Changes whenever the steps do.
  [[nodiscard]] size_t revision() const { return revision_; }
  [[nodiscard]] const Notation& notation() const { return notation_; }
  /// The set that Run or ε-closure begins from, if the student picked one.
  [[nodiscard]] const std::optional<StateSet>& picked() const { return picked_; }

  [[nodiscard]] const Word& word() const { return word_; }
  [[nodiscard]] bool can_unfold() const { return can_unfold_; }
  [[nodiscard]] const std::vector<Verdict>& verdicts() const { return verdicts_; }

  /// Null unless Subsets is open.
  [[nodiscard]] const SubsetTable* subsets() const { return subsets_; }
  [[nodiscard]] Diagram& dfa_diagram() { return dfa_diagram_; }
  [[nodiscard]] const Diagram& dfa_diagram() const { return dfa_diagram_; }

 private:
  [[nodiscard]] std::unique_ptr<Explanation> explain(const Settings& settings);
  void draw_dfa(SubsetSteps& steps);

  std::shared_ptr<const Automaton> machine_;  // before the cursor, which refers to it
  Cursor cursor_;
  size_t revision_ = 0;
  Notation notation_ = kNotations[0];
  std::optional<StateSet> picked_;
  Word word_;
  bool can_unfold_ = false;
  std::vector<Verdict> verdicts_;
  const SubsetTable* subsets_ = nullptr;
  Diagram dfa_diagram_;
};

}  // namespace deltahat
