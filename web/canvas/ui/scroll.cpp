#include "deltahat/canvas/ui/scroll.hpp"

#include <cstdlib>
#include <utility>

namespace deltahat {
namespace {

constexpr float kThumb = 10;

float revealing(float offset, float view, float first, float size) {
  return std::min(first, std::max(offset, first + size - view));
}

}  // namespace

Scroll::Scroll(Ui& ui, std::string_view role, std::string id, std::string_view name, Rect view,
               Point size, std::optional<Rect> reveal)
    : ui_(ui), id_(std::move(id)), view_(view), clip_(view) {
  size = {std::max(size.x, view.w), std::max(size.y, view.h)};
  Point& offset = ui.scrolled[id_];
  if (const auto moved = ui.take(id_, "scroll")) {
    char* rest = nullptr;
    offset.x = std::strtof(moved->c_str(), &rest);
    offset.y = std::strtof(rest, nullptr);
  }
  if (reveal) {
    offset = {revealing(offset.x, view.w, reveal->x, reveal->w),
              revealing(offset.y, view.h, reveal->y, reveal->h)};
  }
  content_ = {view.x - offset.x, view.y - offset.y, size.x, size.y};
  for (const int axis : {0, 1}) drag_thumb(axis, offset);
  offset = {std::round(std::clamp(offset.x, 0.0F, size.x - view.w)),
            std::round(std::clamp(offset.y, 0.0F, size.y - view.h))};
  content_ = {view.x - offset.x, view.y - offset.y, size.x, size.y};

  ui.semantics.add(role, id_, name, view)
      .number("contentW", size.x)
      .number("contentH", size.y)
      .number("scrollX", offset.x)
      .number("scrollY", offset.y);
  ui.semantics.enter(id_, {content_.x, content_.y});
}

Scroll::~Scroll() {
  for (const int axis : {0, 1}) {
    if (const auto bar = thumb(axis)) {
      Ui::fill(bar->inset(2.5F, 2.5F), ui_.colours->border.faded(0.75F), 3);
    }
  }
  ui_.semantics.leave();
}

std::optional<Rect> Scroll::thumb(int axis) const {
  const float view = axis == 0 ? view_.w : view_.h;
  const float whole = axis == 0 ? content_.w : content_.h;
  if (whole < view + 1) return std::nullopt;
  const float size = std::max(28.0F, view * view / whole);
  const float at =
      (axis == 0 ? view_.x - content_.x : view_.y - content_.y) / (whole - view) * (view - size);
  if (axis == 0) return Rect{view_.x + at, view_.bottom() - kThumb, size, kThumb};
  return Rect{view_.right() - kThumb, view_.y + at, kThumb, size};
}

void Scroll::drag_thumb(int axis, Point& offset) {
  const auto bar = thumb(axis);
  if (!bar) return;
  ImGui::SetCursorScreenPos({bar->x, bar->y});
  ImGui::InvisibleButton((id_ + std::to_string(axis)).c_str(), {bar->w, bar->h});
  if (!ImGui::IsItemActive() || ImGui::IsItemActivated()) return;
  const ImVec2 moved = ImGui::GetIO().MouseDelta;
  if (axis == 0) offset.x += moved.x * (content_.w - view_.w) / std::max(1.0F, view_.w - bar->w);
  if (axis == 1) offset.y += moved.y * (content_.h - view_.h) / std::max(1.0F, view_.h - bar->h);
}

std::pair<size_t, size_t> Scroll::rows_in_view(float top, float height, size_t count) const {
  // Some rows beyond the edges exist too, for Tab and screen readers to move into.
  constexpr float kMargin = 12;
  const float first = (view_.y - content_.y - top) / height;
  const auto clamped = [&](float row) {
    return std::min(count, static_cast<size_t>(std::max(0.0F, row)));
  };
  return {clamped(first - kMargin), clamped(first + view_.h / height + kMargin)};
}

}  // namespace deltahat
