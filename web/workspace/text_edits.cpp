#include "deltahat/workspace/text_edits.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "deltahat/formats/formats.hpp"

namespace deltahat {
namespace {

Automaton with_positions_of(const Automaton& old, Automaton machine) {
  const auto placed = [](const Automaton& any) {
    const auto& positions = any.definition().positions;
    return std::any_of(positions.begin(), positions.end(),
                       [](const auto& point) { return point.has_value(); });
  };
  if (!placed(old) || placed(machine)) return machine;
  std::unordered_map<std::string_view, std::optional<Point>> by_name;
  for (StateId q = 0; q < old.size(); ++q) by_name[old.states()[q]] = old.definition().positions[q];
  Definition definition = machine.definition();
  for (StateId q = 0; q < machine.size(); ++q)
    definition.positions[q] = by_name[machine.states()[q]];
  return Automaton(std::move(definition));
}

}  // namespace

Document with_text(const Document& before, std::string text, Choices choices) {
  Document after{.machine = before.machine,
                 .text = std::move(text),
                 .choices = std::move(choices),
                 .opening = before.opening};
  try {
    Reading reading = read_machine(*after.text, {.choices = after.choices});
    after.machine =
        std::make_shared<Automaton>(with_positions_of(*before.machine, std::move(reading.machine)));
    after.warnings = std::move(reading.warnings);
  } catch (const Error& error) {
    after.text_fault = error.diagnostic();
  }
  return after;
}

Document with_text_remedy(const Document& before, const Choice& choice) {
  Choices choices = before.choices;
  choices.push_back(choice);
  Document after = with_text(before, before.text.value_or(""), std::move(choices));
  // Other ways out need the text as it was.
  const auto open = [](const Diagnostic& warning) { return !warning.remedies.empty(); };
  if (!after.text_fault && std::none_of(after.warnings.begin(), after.warnings.end(), open)) {
    after.text.reset();
    after.choices.clear();
    for (Diagnostic& warning : after.warnings) warning.line = 0;
  }
  return after;
}

}  // namespace deltahat
