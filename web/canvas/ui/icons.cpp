#include "deltahat/canvas/ui/icons.hpp"

#include <initializer_list>

namespace deltahat {
namespace {

struct Pen {
  Point centre;
  ImU32 colour;
  float scale;
  float mirror;  // -1 draws the icon facing the other way

  [[nodiscard]] ImVec2 at(Point p) const { return vec(centre + Point{p.x * mirror, p.y} * scale); }

  void line(std::initializer_list<Point> points, float width = 1.6F) const {
    for (const Point point : points) Ui::list().PathLineTo(at(point));
    Ui::list().PathStroke(colour, 0, width);
  }

  void arc(Point middle, float radius, float from, float to) const {
    constexpr int kPieces = 16;
    for (int i = 0; i <= kPieces; ++i) {
      Ui::list().PathLineTo(
          at(middle + rotated({radius, 0}, from + (to - from) * static_cast<float>(i) / kPieces)));
    }
  }
};

}  // namespace

void draw_icon(Icon icon, Point centre, Colour colour, float scale) {
  const bool backwards = icon == Icon::First || icon == Icon::Previous || icon == Icon::Redo;
  const Pen pen{centre, packed(colour), scale, backwards ? -1.0F : 1.0F};
  ImDrawList& list = Ui::list();
  switch (icon) {
    case Icon::None: return;
    case Icon::First:
    case Icon::Last:
      pen.line({{-5, -5.5F}, {0.5F, 0}, {-5, 5.5F}}, 1.9F);
      return pen.line({{4.5F, -6}, {4.5F, 6}}, 1.9F);
    case Icon::Previous:
    case Icon::Next: return pen.line({{-2.5F, -6}, {3.5F, 0}, {-2.5F, 6}}, 2);
    case Icon::Play:
      return list.AddTriangleFilled(pen.at({-4, -6}), pen.at({6, 0}), pen.at({-4, 6}), pen.colour);
    case Icon::Pause:
      pen.line({{-3, -5.5F}, {-3, 5.5F}}, 3);
      return pen.line({{3, -5.5F}, {3, 5.5F}}, 3);
    case Icon::Undo:
    case Icon::Redo:
      pen.line({{-2.5F, -6.5F}, {-6, -3}, {-2.5F, 0.5F}});
      list.PathLineTo(pen.at({-6, -3}));
      pen.arc({2, 1.5F}, 4.5F, 90, -90);
      return pen.line({{-2, 6}});
    case Icon::Plus: pen.line({{0, -5}, {0, 5}}); [[fallthrough]];
    case Icon::Minus: return pen.line({{-5, 0}, {5, 0}});
    case Icon::Cross: pen.line({{-4, -4}, {4, 4}}); return pen.line({{-4, 4}, {4, -4}});
    case Icon::Tick: return pen.line({{-5, 0.5F}, {-1.5F, 4}, {5, -4}}, 1.9F);
    case Icon::Fit:
      for (const Point corner : {Point{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
        pen.line({{corner.x * 2, corner.y * 6}, corner * 6, {corner.x * 6, corner.y * 2}});
      }
      return;
    case Icon::Down: return pen.line({{-3.5F, -1.5F}, {0, 2}, {3.5F, -1.5F}});
    case Icon::Theme:
      list.AddCircle(vec(centre), 7.5F * scale, pen.colour, 32, 1.5F);
      pen.arc({}, 7, 90, -90);
      return list.PathFillConvex(pen.colour);
    case Icon::Arrow: pen.line({{-7, 0}, {6, 0}}); return pen.line({{2, -4}, {6.5F, 0}, {2, 4}});
    case Icon::Star:
      for (const float turn : {30.0F, 90.0F, 150.0F}) {
        pen.line({rotated({5, 0}, turn), rotated({-5, 0}, turn)});
      }
      return;
  }
}

}  // namespace deltahat
