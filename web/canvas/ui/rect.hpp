// A rectangle on the screen, in CSS pixels. A layout is made by cutting pieces off one.
#pragma once

#include <algorithm>

#include "deltahat/layout/geometry.hpp"

namespace deltahat {

struct Rect {
  float x = 0;
  float y = 0;
  float w = 0;
  float h = 0;

  [[nodiscard]] float right() const { return x + w; }
  [[nodiscard]] float bottom() const { return y + h; }
  [[nodiscard]] Point centre() const { return {x + w / 2, y + h / 2}; }
  [[nodiscard]] bool holds(Point p) const {
    return p.x >= x && p.x < right() && p.y >= y && p.y < bottom();
  }
  [[nodiscard]] Rect inset(float dx, float dy) const {
    return {x + dx, y + dy, std::max(0.0F, w - 2 * dx), std::max(0.0F, h - 2 * dy)};
  }
  /// A rectangle of this size in the middle.
  [[nodiscard]] Rect middle(float width, float height) const {
    return {std::round(x + (w - width) / 2), std::round(y + (h - height) / 2), width, height};
  }

  Rect cut_top(float by) {
    y += by;
    h -= by;
    return {x, y - by, w, by};
  }
  Rect cut_bottom(float by) {
    h -= by;
    return {x, y + h, w, by};
  }
  Rect cut_left(float by) {
    x += by;
    w -= by;
    return {x - by, y, by, h};
  }
  Rect cut_right(float by) {
    w -= by;
    return {x + w, y, by, h};
  }
};

}  // namespace deltahat
