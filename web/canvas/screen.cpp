#include "deltahat/canvas/screen.hpp"

#include "deltahat/canvas/panels/header.hpp"
#include "deltahat/canvas/panels/machine_panel.hpp"
#include "deltahat/canvas/panels/notice.hpp"
#include "deltahat/canvas/panels/options_bar.hpp"
#include "deltahat/canvas/panels/tape.hpp"
#include "deltahat/canvas/panels/word_list.hpp"
#include "deltahat/canvas/ui/scroll.hpp"

namespace deltahat {
namespace {

constexpr float kTabsHeight = 46;

}  // namespace

void Screen::show() {
  ui_.colours = dark ? &kDark : &kLight;
  player_.tick(ui_, workspace_.lesson());
  {
    const Layer layer("screen", ui_.screen);
    Rect rect = ui_.screen;
    show_header(ui_, workspace_, examples, keeping, dark,
                rect.cut_top(52).inset(ui_.compact() ? 8 : 14, 0));
    if (ui_.compact()) {
      stacked(rect);
    } else {
      side_by_side(rect);
    }
  }
  announce();
  if (ui_.overlay) ui_.overlay();
  if (const auto text = ui_.event ? ui_.take(ui_.event->id, "paste") : std::nullopt) {
    ui_.edits.emplace_back(edit::Paste{*text});
  }
}

void Screen::side_by_side(Rect rect) {
  constexpr float kGap = 10;
  const float height = std::max(rect.h, view() == View::Subsets && rect.w < 1000 ? 760.0F : 540.0F);
  const Scroll scroll(
      ui_, "", "page", "", rect, {0, height},
      player_.just_stepped() ? std::optional(Rect{0, height - 100, 0, 100}) : std::nullopt);
  rect = scroll.content().inset(12, 0);
  rect.cut_bottom(12);

  const TableMetrics table = measure_table(ui_, workspace_);
  const float width =
      std::min(std::max(430.0F, table.size.x + 24),
               std::floor(rect.w * (view() == View::Subsets && rect.w > 1100 ? 0.36F : 0.5F)));
  const float wanted = machine_panel_height(ui_, workspace_, table);
  Rect top = rect.cut_top(std::floor(std::clamp(wanted, rect.h * 0.5F, rect.h * 0.58F)));
  rect.cut_top(kGap);
  show_machine(table, top.cut_left(width));
  top.cut_left(kGap);
  messages_.measure(ui_, workspace_, messages_.fleeting() ? std::min(top.w - 16, 640.0F) : top.w);
  const Point message_at = Point{top.x, top.y} + (messages_.fleeting() ? Point{8, 8} : Point{});
  if (messages_.height() > 0 && !messages_.fleeting()) top.cut_top(messages_.height() + kGap);
  if (view() != View::Subsets) {
    show_diagram(top);
  } else {
    const bool wide = top.w > 1.5F * top.h;
    show_diagram(wide ? top.cut_left(std::floor(top.w * 0.38F))
                      : top.cut_top(std::floor(top.h * 0.42F)));
    std::ignore = wide ? top.cut_left(kGap) : top.cut_top(kGap);
    show_dfa_diagram(top);
  }
  messages_.show(ui_, message_at);

  card(ui_, rect);
  Rect bar = rect.cut_top(kTabsHeight).inset(8, 0);
  Ui::fill({rect.x, rect.y - 1, rect.w, 1}, ui_.colours->rule);
  show_tabs(bar.cut_left(260));
  bar.cut_left(std::min(40.0F, bar.w * 0.02F));
  player_.show(ui_, workspace_.lesson().cursor(), bar.cut_left(std::min(bar.w - 8, 620.0F)));

  rect = rect.inset(10, 8);
  const Group panel(ui_, "tabpanel", "lesson", "Working", rect);
  const float aside = view() == View::Run ? std::min(320.0F, rect.w * 0.34F) : rect.w * 0.36F;
  const Rect aside_at = rect.cut_right(view() == View::Closure ? 0 : std::floor(aside));
  rect.cut_right(view() == View::Closure ? 0 : 16);
  show_steps(rect);
  show_aside(aside_at);
}

void Screen::stacked(Rect rect) {
  constexpr float kGap = 8;
  constexpr float kDiagramHeight = 220;
  constexpr float kAsideHeight = 250;
  const Rect controls = rect.cut_bottom(58);
  const TableMetrics table = measure_table(ui_, workspace_);
  const float machine = std::min(machine_panel_height(ui_, workspace_, table), 420.0F);
  messages_.measure(ui_, workspace_, rect.w - 2 * kGap);
  const float message = messages_.height() > 0 ? messages_.height() + kGap : 0;
  const float lesson = kTabsHeight + (view() == View::Subsets ? 290.0F : 250.0F);
  const float aside = view() == View::Closure ? 0 : kAsideHeight + kGap;
  const float dfa = view() == View::Subsets ? kDiagramHeight + kGap : 0;
  const float height = machine + message + kDiagramHeight + lesson + 3 * kGap + aside + dfa;
  {
    // A step is no use out of sight, so stepping scrolls the steps into view.
    std::optional<Rect> reveal;
    const float above = machine + message + kDiagramHeight + 2 * kGap;
    if (player_.just_stepped()) {
      reveal = Rect{0, above + kTabsHeight + 60, 0, lesson - kTabsHeight - 60};
    }
    const Scroll scroll(ui_, "", "page", "", rect, {0, height}, reveal);
    Rect rest = scroll.content().inset(kGap, 0);
    const auto next = [&](float size) { return rest.cut_top(size + kGap).cut_top(size); };
    show_machine(table, next(machine));
    messages_.show(ui_, {rest.x, rest.y});
    rest.cut_top(message);
    show_diagram(next(kDiagramHeight));
    Rect box = next(lesson);
    card(ui_, box);
    show_tabs(box.cut_top(kTabsHeight).inset(4, 0));
    Ui::fill({box.x, box.y - 1, box.w, 1}, ui_.colours->rule);
    const Group panel(ui_, "tabpanel", "lesson", "Working", box);
    show_steps(box.inset(8, 8));
    if (view() == View::Subsets) show_dfa_diagram(next(kDiagramHeight));
    if (view() != View::Closure) {
      box = next(kAsideHeight);
      card(ui_, box);
      show_aside(box.inset(8, 8));
    }
  }
  Ui::fill(controls, ui_.colours->paper);
  Ui::fill(Rect(controls).cut_top(1), ui_.colours->rule);
  player_.show(ui_, workspace_.lesson().cursor(), controls.inset(8, 0));
}

void Screen::show_machine(const TableMetrics& table, Rect rect) {
  show_machine_panel(ui_, workspace_, table, rect);
  keeping.show_unsaved(ui_, {rect.right() - 2 * ui_.control_height() - 14, rect.y + 9});
}

void Screen::show_diagram(Rect rect) {
  const float tape = view() != View::Run ? 0 : (ui_.compact() ? 28.0F : 34.0F);
  const auto scene = [&](const Drawing& drawing) {
    return machine_scene(drawing, workspace_.lesson().cursor().current(), player_.waves_done(),
                         ui_.pointed);
  };
  std::string caption = workspace_.document().description;
  if (caption.empty() && workspace_.machine().size() > 0) {
    caption = "Double-click to add a state. Drag from a rim to make a move.";
  }
  if (ui_.compact()) caption.clear();
  if (view() == View::Subsets) {
    caption = as_sentence(std::string(name_of(workspace_.machine().kind())));
  }
  diagram_.show(ui_, shapes_, workspace_,
                {workspace_.diagram(), scene, caption, tape > 0 ? tape + 6 : 0}, rect);
  if (workspace_.machine().size() > 0 && !ui_.focused.starts_with("inline")) {
    show_tape(ui_, workspace_, rect.inset(12, 10).cut_top(tape));
  }
}

void Screen::show_dfa_diagram(Rect rect) {
  const Lesson& lesson = workspace_.lesson();
  const auto scene = [&](const Drawing& drawing) {
    return dfa_scene(drawing, lesson, ui_.pointed);
  };
  dfa_diagram_.show(
      ui_, shapes_, workspace_,
      {lesson.dfa_diagram(), scene, lesson.cursor().at_end() ? "The DFA" : "The DFA so far", 0},
      rect);
}

void Screen::show_tabs(Rect rect) {
  const Group group(ui_, "tablist", "tabs", "Views", rect);
  const float stretch = rect.w / 260;
  for (const auto& [target, label, width] : {std::tuple{View::Run, "Run", 64.0F},
                                             {View::Closure, "ε-closure", 104.0F},
                                             {View::Subsets, "Subsets", 92.0F}}) {
    if (!tab(ui_, cat({"tab.", label}), label, view() == target, rect.cut_left(width * stretch))) {
      continue;
    }
    Settings settings = workspace_.settings();
    settings.view = target;
    ui_.edits.emplace_back(std::move(settings));
  }
}

void Screen::show_steps(Rect rect) {
  rect.cut_top(show_options_bar(ui_, workspace_, rect) + 8);
  steps_.show(ui_, workspace_.lesson(), rect);
}

void Screen::show_aside(Rect rect) {
  if (view() == View::Run) show_word_list(ui_, workspace_, rect);
  if (view() == View::Subsets && workspace_.lesson().cursor().current() != nullptr) {
    dfa_table_.show(ui_, workspace_.lesson(), rect);
  }
}

void Screen::announce() {
  const Lesson& lesson = workspace_.lesson();
  std::vector<std::string> parts;
  for (const Diagnostic& report : workspace_.reports()) parts.push_back(message_of(report));
  if (const auto faults = workspace_.document().faults(); !faults.empty()) {
    parts.push_back(message_of(faults[0]));
  }
  if (!lesson.cursor().fault().empty()) parts.push_back(as_sentence(lesson.cursor().fault()));
  if (const Step* step = lesson.cursor().current(); step != nullptr && parts.empty()) {
    const auto& warnings = workspace_.document().warnings;
    if (!warnings.empty() && lesson.cursor().index() == 0) parts.push_back(message_of(warnings[0]));
    parts.push_back(cat({plain_text(step->formula, lesson.notation()), ". ",
                         plain_text(step->reason, lesson.notation())}));
  }
  ui_.semantics.add("status", "status", join(parts, " "), {0, 0, 1, 1});
}

}  // namespace deltahat
