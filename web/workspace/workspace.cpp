#include "deltahat/workspace/workspace.hpp"

#include <algorithm>
#include <utility>

#include "deltahat/workspace/table_edits.hpp"
#include "deltahat/workspace/text_edits.hpp"

namespace deltahat {

Workspace::Workspace() { derive(0); }

template <class TableEdit>
void Workspace::on(const TableEdit& change) {
  commit(edited(document_, change));
}

void Workspace::apply(const Edit& change) {
  if (!std::holds_alternative<edit::Finish>(change)) refusal_.clear();
  try {
    std::visit([this](const auto& one) { on(one); }, change);
  } catch (const Error& error) {
    refusal_ = error.what();
  }
}

const std::string& Workspace::text() const {
  if (!text_) text_ = document_.as_text();
  return *text_;
}

void Workspace::derive(size_t step) {
  drop_stale_example_words();
  spelling_.emplace(machine());
  text_.reset();
  lesson_.derive(document_.machine, settings_, step);
  diagram_.show(machine(), lesson_.notation());
}

// An example's words are not the student's work, and would only be errors over another alphabet.
void Workspace::drop_stale_example_words() {
  const auto readable = [&](std::string_view words) {
    try {
      for (const std::string_view word : split(words, '\n'))
        std::ignore = parse_word(word, machine().alphabet());
      return true;
    } catch (const Error&) {
      return false;
    }
  };
  if (settings_.word == example_word_ && !readable(example_word_)) settings_.word.clear();
  if (settings_.word_list == example_list_ && !readable(example_list_)) settings_.word_list.clear();
}

void Workspace::commit(Document document, const std::string& gesture) {
  history_.record({document_, settings_}, document, gesture);
  document_ = std::move(document);
  // Whoever was looking at the result wants to see the new one.
  const Cursor& cursor = lesson_.cursor();
  derive(cursor.index() > 0 && cursor.at_end() ? SIZE_MAX : cursor.index());
}

void Workspace::open(Document document, Settings settings) {
  document.opening = ++openings_;
  history_.record({document_, settings_}, document, {});
  document_ = std::move(document);
  settings_ = std::move(settings);
  settings_.run_from.reset();
  settings_.closure_of.reset();
  derive(0);
}

void Workspace::restore(std::optional<Snapshot> snapshot) {
  if (!snapshot) return;
  const bool same_machine = snapshot->document.opening == document_.opening;
  document_ = std::move(snapshot->document);
  if (!same_machine || settings_.word.empty()) settings_.word = snapshot->settings.word;
  if (!same_machine || settings_.word_list.empty())
    settings_.word_list = snapshot->settings.word_list;
  if (!same_machine) {
    settings_.run_from = snapshot->settings.run_from;
    settings_.closure_of = snapshot->settings.closure_of;
  }
  if (document_.text_fault) settings_.as_text = true;
  derive(same_machine ? lesson_.cursor().index() : 0);
}

void Workspace::reposition(std::vector<std::optional<Point>> positions,
                           const std::string& gesture) {
  Definition definition = machine().definition();
  definition.positions = std::move(positions);
  Document document = document_;
  document.machine = std::make_shared<Automaton>(std::move(definition));
  commit(std::move(document), gesture);
}

void Workspace::on(const edit::SetField& change) {
  const auto part = [](std::optional<uint32_t> id) { return id ? std::to_string(*id) : "-"; };
  commit(edited(document_, change),
         cat({"field ", part(change.place.row), " ", part(change.place.column)}));
}

void Workspace::on(const edit::MoveState& change) {
  Diagram& diagram = change.in_dfa ? lesson_.dfa_diagram() : diagram_;
  if (diagram.drawing() == nullptr || change.state >= diagram.drawing()->states.size()) return;
  const auto& positions = diagram.move(change.state, change.to);
  if (!change.in_dfa) reposition(positions, "drag");
}

void Workspace::on(const edit::Tidy& /*change*/) { reposition({}, {}); }

void Workspace::on(const edit::SetText& change) {
  commit(with_text(document_, change.text), "text");
}

void Workspace::on(const edit::Paste& change) {
  Document document = with_text({}, change.text);
  if (!document.text_fault) return open(std::move(document), settings_);
  document.machine = document_.machine;
  document.opening = document_.opening;
  settings_.as_text = true;
  commit(std::move(document));
}

void Workspace::on(const edit::Open& change) {
  Document document = with_text({}, change.example.table);
  document.description = change.example.description;
  Settings settings = settings_;
  settings.word = example_word_ = change.example.word;
  settings.word_list = example_list_ = change.example.word_list;
  settings.as_text |= document.text_fault.has_value();
  open(std::move(document), std::move(settings));
}

void Workspace::on(const edit::OpenBlank& /*change*/) {
  Settings settings = settings_;
  settings.word.clear();
  settings.word_list.clear();
  open({std::make_shared<Automaton>(Definition{{"q0"}, {"0", "1"}, {0}})}, std::move(settings));
}

void Workspace::on(const edit::OpenResult& /*change*/) {
  SubsetTable table(machine(), settings_.subsets, {.dfa_states = kMaxStates});
  table.finish();
  Settings settings = settings_;
  settings.view = View::Run;
  open({std::make_shared<Automaton>(table.result(*settings_.notation))}, std::move(settings));
}

void Workspace::on(const edit::TakeRemedy& change) {
  if (!document_.text) return commit(with_field_remedy(document_, change.choice));
  commit(with_text_remedy(document_, change.choice));
}

void Workspace::on(const edit::Dismiss& /*change*/) { document_.warnings.clear(); }
void Workspace::on(const edit::Finish& /*change*/) { history_.finish(); }
void Workspace::on(const edit::Undo& /*change*/) { restore(history_.undo({document_, settings_})); }
void Workspace::on(const edit::Redo& /*change*/) { restore(history_.redo({document_, settings_})); }
void Workspace::on(const edit::Seek& change) { lesson_.cursor().seek(change.step); }

void Workspace::on(const Settings& settings) {
  Settings old = std::exchange(settings_, settings);
  if (old.word != settings.word) example_word_.clear();
  if (old.word_list != settings.word_list) {
    example_list_.clear();
    lesson_.judge(settings.word_list);
  }
  old.word_list = settings.word_list;
  old.as_text = settings.as_text;
  if (old == settings) return;

  // Another spelling, or letters at the end, leave the steps so far as they were.
  const Cursor& cursor = lesson_.cursor();
  const bool at_end = cursor.index() > 0 && cursor.at_end();
  old.notation = settings.notation;
  old.subsets.rename = settings.subsets.rename;
  if (old == settings) return derive(at_end ? SIZE_MAX : cursor.index());
  derive(at_end && old.view == View::Subsets && settings.view == View::Subsets ? SIZE_MAX : 0);
}

}  // namespace deltahat
