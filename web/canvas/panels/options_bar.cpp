#include "deltahat/canvas/panels/options_bar.hpp"

#include "deltahat/canvas/ui/menu.hpp"
#include "deltahat/canvas/ui/widgets.hpp"

namespace deltahat {
namespace {

using Picked = std::optional<std::vector<std::string>> Settings::*;

class OptionsBar {
 public:
  OptionsBar(Ui& ui, const Workspace& workspace, Rect area)
      : ui_(ui),
        workspace_(workspace),
        settings_(workspace.settings()),
        flow_(area, ui.control_height() + 2) {}

  float show() {
    if (settings_.view == View::Run) {
      word_field();
      picker("From", "the start", &Settings::run_from);
      if (workspace_.lesson().can_unfold()) option("unfold", "Unfold", settings_.unfold);
    } else if (settings_.view == View::Closure) {
      picker("Closure of", "every state", &Settings::closure_of);
    } else {
      option("all-subsets", "All subsets", settings_.subsets.all_subsets);
      option("hide-empty", "Hide ∅", settings_.subsets.hide_empty);
      option("rename", "Rename A, B, C", settings_.subsets.rename);
      const Button open{.id = "open-dfa",
                        .name = "Open the DFA as the machine",
                        .label = "Open the DFA as the machine",
                        .look = Button::Look::Outlined,
                        .enabled = workspace_.lesson().cursor().fault().empty()};
      if (button(ui_, open, flow_.next(width_of(ui_, open)))) {
        ui_.edits.emplace_back(edit::OpenResult{});
      }
    }
    if (settings_ != workspace_.settings()) ui_.edits.emplace_back(settings_);
    return flow_.height();
  }

 private:
  void option(const char* id, const char* label, bool& value) {
    if (checkbox(ui_, id, label, value, flow_.next(checkbox_width(ui_, label)))) value = !value;
  }

  void word_field() {
    const Font font{Face::Serif, 20};
    ui_.write(flow_.next(82).inset(3, 0), "Input word", kBodyFont, ui_.colours->muted);
    const Rect rect = flow_.next(std::min(flow_.room(), ui_.compact() ? 120.0F : 260.0F));
    const bool invalid = workspace_.lesson().cursor().count() == 0;
    Ui::outline(rect, invalid ? ui_.colours->bad : ui_.colours->border, 7, invalid ? 2 : 1);
    if (auto typed = field(
            ui_,
            {"word", "Input word", workspace_.settings().word, Field::Kind::Line, font, 0, invalid},
            rect)) {
      settings_.word = std::move(*typed);
    }
    if (ui_.focused == "word") return;
    const Rect inner = rect.inset(kFieldPadding, 0);
    if (settings_.word.empty()) {
      return ui_.write(inner, "the empty word", kBodyFont, ui_.colours->muted);
    }
    ui_.write(inner, shortened(settings_.word, 200), font, ui_.colours->ink);
  }

  void picker(const std::string& name, const std::string& usual, Picked picked) {
    const auto& states = workspace_.lesson().picked();
    const std::string value =
        states ? cat({"{", shortened(join(workspace_.machine().names(*states), ", "), 24), "}"})
               : usual;
    const Button opener{.id = "pick",
                        .name = cat({name, " ", value}),
                        .label = cat({name, " ", value}),
                        .look = Button::Look::Outlined,
                        .menu = "pick"};
    const Rect anchor = flow_.next(width_of(ui_, opener));
    button(ui_, opener, anchor);
    if (ui_.open_menu != "pick") return;
    ui_.overlay = [&ui = ui_, &workspace = workspace_, name, usual, picked, anchor] {
      constexpr StateId kMostListed = 500;
      const Automaton& machine = workspace.machine();
      StateSet set = workspace.lesson().picked().value_or(StateSet{});
      Menu menu{"pick",
                name,
                anchor,
                240,
                {{MenuItem::Kind::Radio, prose_line(as_sentence(usual)), "", set.empty()},
                 {MenuItem::Kind::Heading, prose_line("Or a set of your own")}}};
      for (StateId q = 0; q < std::min(machine.size(), kMostListed); ++q) {
        menu.items.push_back(
            {MenuItem::Kind::Check, name_line(machine.states()[q]), "", has(set, q)});
      }
      const auto chosen = show_menu(ui, menu);
      if (!chosen) return;
      if (*chosen == 0) set.clear();
      if (*chosen > 1) set_member(set, *chosen - 2, !has(set, *chosen - 2));
      Settings settings = workspace.settings();
      settings.*picked = set.empty() ? std::nullopt : std::optional(machine.names(set));
      ui.edits.emplace_back(std::move(settings));
    };
  }

  Ui& ui_;
  const Workspace& workspace_;
  Settings settings_;
  Flow flow_;
};

}  // namespace

float show_options_bar(Ui& ui, const Workspace& workspace, Rect area) {
  return OptionsBar(ui, workspace, area).show();
}

}  // namespace deltahat
