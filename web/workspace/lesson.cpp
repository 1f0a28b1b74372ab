#include "deltahat/workspace/lesson.hpp"

#include <unordered_set>
#include <utility>

#include "deltahat/explain/closure_steps.hpp"
#include "deltahat/explain/run_steps.hpp"
#include "deltahat/layout/layout.hpp"

namespace deltahat {
namespace {

/// Nothing if none of the names is a state's any more.
std::optional<StateSet> picked_states(const Automaton& machine,
                                      const std::optional<std::vector<std::string>>& names) {
  if (!names) return std::nullopt;
  const std::unordered_set<std::string_view> wanted(names->begin(), names->end());
  StateSet states;
  for (StateId q = 0; q < machine.size(); ++q) {
    if (wanted.contains(machine.states()[q])) states.push_back(q);
  }
  return states.empty() && !names->empty() ? std::nullopt : std::optional(states);
}

}  // namespace

void Lesson::derive(std::shared_ptr<const Automaton> machine, const Settings& settings,
                    size_t step) {
  cursor_ = {};
  subsets_ = nullptr;
  word_.clear();
  machine_ = std::move(machine);
  notation_ = adapted_to(*settings.notation, *machine_);
  ++revision_;
  picked_ = picked_states(*machine_,
                          settings.view == View::Run ? settings.run_from : settings.closure_of);
  try {
    cursor_.open(explain(settings), step);
  } catch (const Error& error) {
    cursor_.fail(error.what());
    dfa_diagram_.hide("");
  }
  judge(settings.view == View::Run ? settings.word_list : "");
}

std::unique_ptr<Explanation> explanation_for(const Automaton& machine, const Settings& settings,
                                             Brevity brevity) {
  if (settings.view == View::Closure) {
    return explain_closure(machine, picked_states(machine, settings.closure_of), brevity);
  }
  if (settings.view == View::Subsets) {
    return std::make_unique<SubsetSteps>(machine, settings.subsets, brevity);
  }
  RunOptions options{.from = picked_states(machine, settings.run_from), .brevity = brevity};
  options.unfold = settings.unfold && runs_on_states(machine, options);
  return explain_run(machine, parse_word(settings.word, machine.alphabet()), options);
}

std::unique_ptr<Explanation> Lesson::explain(const Settings& settings) {
  can_unfold_ = runs_on_states(*machine_, {.from = picked_});
  if (settings.view == View::Run) word_ = parse_word(settings.word, machine_->alphabet());
  auto explanation = explanation_for(*machine_, settings, kScreenBrevity);
  if (auto* steps = dynamic_cast<SubsetSteps*>(explanation.get())) {
    draw_dfa(*steps);
    subsets_ = &steps->table();
  }
  return explanation;
}

// The whole DFA is laid out before its first step is shown, so that states already drawn stay put.
void Lesson::draw_dfa(SubsetSteps& steps) {
  const SubsetTable& table = steps.table();
  while (!steps.complete() && table.rows() <= kMaxDrawnStates) steps.extend();
  if (table.rows() > kMaxDrawnStates) {
    return dfa_diagram_.hide(cat({"A diagram shows up to ", count_of(kMaxDrawnStates, "state"),
                                  ", and this DFA has more. Its table is below."}));
  }
  const Automaton dfa = table.whole(notation_);
  const Drawing* drawn = dfa_diagram_.drawing();
  if (drawn == nullptr || drawn->graph != graph_of(dfa)) dfa_diagram_.show(dfa, notation_);
}

void Lesson::judge(const std::string& word_list) {
  verdicts_.clear();
  for (const std::string_view line : split(word_list, '\n')) {
    Verdict& verdict = verdicts_.emplace_back(Verdict{Verdict::Kind::Blank, std::string(line)});
    if (trim(line).empty()) continue;
    try {
      const StateSet reached = delta_hat(*machine_, picked_.value_or(machine_->start()),
                                         parse_word(line, machine_->alphabet()));
      verdict.kind =
          machine_->accepts_in(reached) ? Verdict::Kind::Accepted : Verdict::Kind::Rejected;
    } catch (const Error& error) {
      verdict.kind = Verdict::Kind::Unreadable;
      verdict.fault = error.what();
    }
  }
}

}  // namespace deltahat
