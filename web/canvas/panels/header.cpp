#include "deltahat/canvas/panels/header.hpp"

#include "deltahat/canvas/ui/menu.hpp"
#include "deltahat/canvas/ui/widgets.hpp"

namespace deltahat {
namespace {

using Item = MenuItem::Kind;

void examples_menu(Ui& ui, const std::vector<Example>& examples, Rect anchor) {
  Menu menu{"examples", "Examples", anchor, 470};
  std::vector<const Example*> by_item;
  for (const Example& example : examples) {
    if (by_item.empty() || by_item.back()->group != example.group) {
      menu.items.push_back({Item::Heading, prose_line(example.group)});
      by_item.push_back(&example);
    }
    menu.items.push_back({Item::Action, prose_line(example.title), example.description});
    by_item.push_back(&example);
  }
  if (const auto chosen = show_menu(ui, menu)) ui.edits.emplace_back(edit::Open{*by_item[*chosen]});
}

void notation_menu(Ui& ui, Settings settings, Rect anchor) {
  Menu menu{"notation", "Notation", anchor, 270};
  for (const Notation& notation : kNotations) {
    menu.items.push_back({Item::Radio, prose_line(std::string(notation.authors)), "",
                          &notation == settings.notation});
  }
  if (const auto chosen = show_menu(ui, menu)) {
    settings.notation = &kNotations[*chosen];
    ui.edits.emplace_back(std::move(settings));
  }
}

void help_menu(Ui& ui, Rect anchor) {
  const auto note = [](const char* what, const char* how) {
    return MenuItem{Item::Note, prose_line(what), how};
  };
  show_menu(ui,
            {"help",
             "Help",
             anchor,
             420,
             {note("Fill in a cell", "q0, q1 for a set. Leave it blank for no move."),
              note("Move about the table", "Tab, Enter and the arrows. Escape takes a cell back."),
              note("Mark a state", "Click its arrow or star, or type -> or * before its name."),
              note("Bring a whole table", "Paste it anywhere. Write eps for the empty word."),
              note("Step", "Left and Right, Home and End. Space plays and pauses."),
              note("Look closer", "Drag the diagram or a state. Ctrl and the wheel zoom."),
              note("Undo and redo", "Ctrl+Z and Ctrl+Y")}});
}

}  // namespace

void show_header(Ui& ui, const Workspace& workspace, const std::vector<Example>& examples,
                 bool& dark, Rect rect) {
  const float height = ui.control_height();
  const Rect badge = rect.cut_left(32).middle(32, 32);
  Ui::fill(badge, ui.colours->step, 8);
  draw_in(ui, typeset(ui, {{Span::Style::Hatted, "δ"}}, math_style(23)),
          {badge.x, badge.y + 3, badge.w, badge.h}, ui.colours->paper);
  const Rect name = rect.cut_left(ui.compact() ? 4 : 116);
  if (!ui.compact()) ui.write(name.inset(10, 0), "Deltahat", {Face::Bold, 18}, ui.colours->ink);
  ui.semantics.add("heading", "title", "Deltahat", badge);

  const auto left = [&](const Button& b) {
    return rect.cut_left(width_of(ui, b)).middle(width_of(ui, b), height);
  };
  const auto right = [&](const Button& b) {
    return rect.cut_right(width_of(ui, b)).middle(width_of(ui, b), height);
  };
  const Button blank{.id = "new", .name = "New machine", .label = "New"};
  const Button examples_button{
      .id = "examples", .name = "Examples", .label = "Examples", .menu = "examples"};
  const Button help{.id = "help", .name = "Help", .label = "?", .menu = "help"};
  const Button theme{
      .id = "theme", .name = dark ? "Light theme" : "Dark theme", .icon = Icon::Theme};
  const std::string book = as_sentence(std::string(workspace.settings().notation->name));
  const Button notation{.id = "notation",
                        .name = "Notation",
                        .label = ui.compact() ? book : "Notation: " + book,
                        .menu = "notation"};

  if (button(ui, blank, left(blank))) {
    ui.edits.emplace_back(edit::OpenBlank{});
    ui.wants_focus = workspace.settings().as_text ? "text" : "table.0.0";
  }
  const Rect examples_at = left(examples_button);
  const Rect help_at =
      rect.cut_right(ui.compact() ? 34 : height).middle(ui.compact() ? 34 : height, height);
  const Rect theme_at = right(theme);
  const float notation_width = std::min(rect.w, width_of(ui, notation));
  const Rect notation_at = rect.cut_right(notation_width).middle(notation_width, height);
  button(ui, examples_button, examples_at);
  button(ui, notation, notation_at);
  if (button(ui, theme, theme_at)) dark = !dark;
  button(ui, help, help_at);

  if (ui.open_menu == "examples")
    ui.overlay = [&, examples_at] { examples_menu(ui, examples, examples_at); };
  if (ui.open_menu == "notation")
    ui.overlay = [&, notation_at] { notation_menu(ui, workspace.settings(), notation_at); };
  if (ui.open_menu == "help") ui.overlay = [&, help_at] { help_menu(ui, help_at); };
}

}  // namespace deltahat
