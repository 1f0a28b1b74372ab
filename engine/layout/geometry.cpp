#include "deltahat/layout/geometry.hpp"

namespace deltahat {
namespace {

Point mix(Point a, Point b, float t) { return a + (b - a) * t; }

}  // namespace

bool Box::meets(Point a, Point b) const {
  return holds(a) || holds(b) || segments_cross(a, b, low, high) ||
         segments_cross(a, b, {low.x, high.y}, {high.x, low.y});
}

void Box::add(Point p) { add(Box{p, p}); }

void Box::add(const Box& other) {
  low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
  high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
}

float Outline::distance(Point p) const {
  const Point off = p - centre;
  return length({std::max(0.0F, std::abs(off.x) - stretch().x), off.y}) - kStateRadius;
}

float Outline::distance(Point a, Point b) const {
  const Point left = centre - stretch();
  const Point right = centre + stretch();
  if (segments_cross(a, b, left, right)) return -kStateRadius;
  return std::min({distance(a), distance(b), distance_to_segment(left, a, b) - kStateRadius,
                   distance_to_segment(right, a, b) - kStateRadius});
}

float Outline::distance(const Box& other) const {
  return distance(Point{std::clamp(centre.x, other.low.x, other.high.x),
                        std::clamp(centre.y, other.low.y, other.high.y)});
}

float Outline::distance(const Outline& other) const {
  return distance(Box::around(other.centre, other.stretch())) - kStateRadius;
}

Point Outline::exit(Point from, Point direction) const {
  if (direction.y != 0) {
    const Point flat = from + direction * (kStateRadius / std::abs(direction.y));
    if (std::abs(flat.x - centre.x) <= stretch().x) return flat;
  }
  const Point off = from - (direction.x < 0 ? centre - stretch() : centre + stretch());
  const float along = dot(off, direction);
  const float reach = along * along - dot(off, off) + kStateRadius * kStateRadius;
  return from + direction * (std::sqrt(std::max(0.0F, reach)) - along);
}

Curve Curve::until(float t) const {
  const Point a = mix(points[0], points[1], t);
  const Point b = mix(points[1], points[2], t);
  const Point ab = mix(a, b, t);
  return {{points[0], a, ab, mix(ab, mix(b, mix(points[2], points[3], t), t), t)}};
}

Point Curve::at(float t) const { return until(t).points[3]; }

Point Curve::direction(float t) const {
  const Curve part = until(std::max(t, 0.01F));
  return unit(part.points[3] - part.points[2]);
}

Curve straight(Point from, Point to) {
  return {{from, mix(from, to, 1.0F / 3), mix(from, to, 2.0F / 3), to}};
}

ArrowParts arrow_parts(const Curve& curve, float head_length) {
  const Point tip = curve.points[3];
  const auto back_from_tip = [&](float distance) {
    float t = 1;
    for (float step = 0.25F; step > 0.0005F;) {
      if (length(curve.at(t - step) - tip) <= distance && t - step > 0.3F) t -= step;
      step /= 2;
    }
    return t;
  };
  const Curve line = curve.until(back_from_tip(head_length * 0.7F));
  const Point base = tip + unit(curve.at(back_from_tip(head_length * 0.8F)) - tip) * head_length;
  return {line, base};
}

}  // namespace deltahat
