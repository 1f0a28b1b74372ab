#include "deltahat/canvas/panels/diagram_panel.hpp"

#include <cstdlib>

#include "deltahat/canvas/panels/paint_scene.hpp"
#include "deltahat/canvas/ui/widgets.hpp"
#include "deltahat/layout/stroke.hpp"

namespace deltahat {
namespace {

constexpr float kZoomStep = 1.3F;
constexpr float kFooter = 34;

std::optional<StateId> state_at(const Drawing& drawing, const Scene& scene, Point point) {
  for (auto q = static_cast<StateId>(drawing.states.size()); q-- > 0;) {
    if (scene.states[q].shown && drawing.states[q].distance(point) < 2) return q;
  }
  return std::nullopt;
}

std::optional<size_t> arrow_at(const Drawing& drawing, const Scene& scene, Point point,
                               float reach) {
  std::optional<size_t> nearest;
  for (size_t e = 0; e < drawing.arrows.size(); ++e) {
    if (!scene.arrows[e].shown) continue;
    const Arrow& arrow = drawing.arrows[e];
    const float distance =
        arrow.label.grown(2).holds(point) ? 0 : Stroke(arrow.curve).distance(point);
    if (distance >= reach) continue;
    reach = distance;
    nearest = e;
  }
  return nearest;
}

}  // namespace

void DiagramPanel::show(Ui& ui, Shapes& shapes, const Content& content, Rect rect) {
  const Group group(ui, "group", id_, of_dfa_ ? "DFA diagram" : "Diagram", rect);
  card(ui, rect);
  const Drawing* drawing = content.diagram.drawing();
  if (drawing == nullptr || drawing->states.empty()) {
    const Line line =
        prose_line(drawing == nullptr ? content.diagram.why_not()
                                      : "Add a state to the table, or paste a whole table.");
    const Block block = typeset(ui, line, prose_style(kBodyFont), rect.w - 48);
    return paragraph(ui, id_ + ".why", line, block,
                     rect.centre() - Point{block.width / 2, block.height / 2}, ui.colours->muted);
  }
  const std::pair shown{content.opening, drawing->states.size()};
  if (std::exchange(fitted_to_, shown) != shown) {
    camera_.fit();
    dragged_.reset();
  }
  Rect clear = rect.inset(ui.compact() ? 10 : 18, 10);
  clear.cut_top(content.headroom);
  clear.cut_bottom(kFooter - 8);
  camera_.frame(drawing->bounds.grown(5), clear);

  const Scene scene = content.scene(*drawing);
  ui.semantics.add("", id_ + ".surface", "", rect).flag("surface");
  {
    const Clip clip(rect.inset(1, 1));
    paint_scene(ui, shapes, *drawing, scene, camera_);
  }
  for (size_t q = 0; q < scene.states.size(); ++q) {
    const Scene::State& state = scene.states[q];
    const Box box = drawing->states[q].box();
    const Point corner = camera_.to_screen(box.low);
    const Point size = box.size() * camera_.zoom();
    if (!state.shown || !rect.holds(corner + size * 0.5F)) continue;
    ui.semantics
        .add("img", cat({id_, ".", std::to_string(q)}),
             cat({"State ", state.name, drawing->graph.nodes[q].start ? ", start" : "",
                  state.accepting ? ", accepting" : "", state.active ? ", active" : ""}),
             {corner.x, corner.y, size.x, size.y})
        .flag("surface");
  }

  Rect footer = Rect(rect).cut_bottom(kFooter + 4).inset(6, 2);
  show_controls(ui, content.placed,
                footer.cut_right(content.placed ? 3 * kFooter + 54 : 3 * kFooter));
  if (!content.caption.empty()) {
    ui.semantics.add("paragraph", id_ + ".caption", content.caption, footer);
    ui.write(footer.inset(10, 0), content.caption, kBodyFont, ui.colours->muted);
  }
  take_pointer(ui, *drawing, scene, rect);
}

void DiagramPanel::show_controls(Ui& ui, bool placed, Rect rect) {
  Ui::fill(rect, ui.colours->paper.faded(0.85F), 7);
  if (placed && button(ui, {.id = "tidy", .name = "Tidy up", .label = "Tidy"}, rect.cut_left(54))) {
    ui.edits.emplace_back(edit::Tidy{});
    camera_.fit();
  }
  const auto press = [&](const std::string& name, Icon icon) {
    return button(ui, {.id = id_ + name, .name = of_dfa_ ? name + ", DFA" : name, .icon = icon},
                  rect.cut_left(kFooter));
  };
  if (press("Zoom out", Icon::Minus)) camera_.zoom_by(1 / kZoomStep, camera_.anchor());
  if (press("Zoom in", Icon::Plus)) camera_.zoom_by(kZoomStep, camera_.anchor());
  if (press("Fit", Icon::Fit)) camera_.fit();
}

void DiagramPanel::take_pointer(Ui& ui, const Drawing& drawing, const Scene& scene, Rect rect) {
  if (ui.event && ui.event->type == "zoom" && Ui::hovered(rect)) {
    camera_.zoom_by(std::strtof(ui.take(ui.event->id, "zoom").value_or("1").c_str(), nullptr),
                    Ui::pointer());
  }
  ImGui::SetCursorScreenPos({rect.x, rect.y});
  ImGui::InvisibleButton(id_.c_str(), {rect.w, rect.h});
  const Point under = camera_.to_world(Ui::pointer());
  if (ImGui::IsItemActivated()) {
    dragged_ = state_at(drawing, scene, under);
    if (dragged_) grip_ = drawing.states[*dragged_].centre - under;
  }
  if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left, 3)) {
    camera_.hold();
    const Point to{std::round(under.x + grip_.x), std::round(under.y + grip_.y)};
    if (dragged_ && to != drawing.states[*dragged_].centre)
      ui.edits.emplace_back(edit::MoveState{*dragged_, to, of_dfa_});
    if (!dragged_) camera_.pan({ImGui::GetIO().MouseDelta.x, ImGui::GetIO().MouseDelta.y});
  }
  if (ImGui::IsItemDeactivated() && std::exchange(dragged_, std::nullopt))
    ui.edits.emplace_back(edit::Finish{});
  if (!ImGui::IsItemHovered()) return;
  if (const auto q = state_at(drawing, scene, under)) {
    ui.pointing = scene.states[*q].points_at;
  } else if (const auto e = arrow_at(drawing, scene, under, 7 / camera_.zoom())) {
    ui.pointing = scene.arrows[*e].points_at;
  }
}

}  // namespace deltahat
