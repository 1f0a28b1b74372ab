#include "deltahat/layout/stroke.hpp"

namespace deltahat {

Stroke::Stroke(const Curve& curve) {
  for (size_t i = 0; i <= kPieces; ++i) {
    points_[i] = curve.at(static_cast<float>(i) / kPieces);
    box_.add(points_[i]);
  }
}

float Stroke::distance(Point p) const {
  float nearest = 1e9F;
  for (size_t i = 0; i < kPieces; ++i) {
    nearest = std::min(nearest, distance_to_segment(p, points_[i], points_[i + 1]));
  }
  return nearest;
}

float Stroke::distance(const Outline& state) const {
  float nearest = 1e9F;
  for (size_t i = 0; i < kPieces; ++i) {
    nearest = std::min(nearest, state.distance(points_[i], points_[i + 1]));
  }
  return nearest;
}

bool Stroke::meets(const Box& box) const {
  if (!box_.meets(box)) return false;
  for (size_t i = 0; i < kPieces; ++i) {
    if (box.meets(points_[i], points_[i + 1])) return true;
  }
  return false;
}

float Stroke::tangle(const Stroke& other) const {
  constexpr float kNear = 10;
  const Box reach = other.box_.grown(kNear);
  if (!box_.meets(reach)) return 0;
  float cost = 0;
  for (size_t i = 0; i <= kPieces; ++i) {
    const bool end = i == 0 || i == kPieces;
    if (reach.holds(points_[i])) {
      cost += std::max(0.0F, 1 - other.distance(points_[i]) / kNear) * (end ? 2.5F : 0.8F);
    }
    if (i == kPieces || !reach.meets(points_[i], points_[i + 1])) continue;
    // A nudge keeps a crossing exactly at a joint from going uncounted.
    const Point nudge{0.013F, 0.029F};
    for (size_t j = 0; j < kPieces; ++j) {
      if (segments_cross(points_[i] + nudge, points_[i + 1] + nudge, other.points_[j],
                         other.points_[j + 1])) {
        cost += 2.5F;
      }
    }
  }
  return cost;
}

}  // namespace deltahat
