// A curve as a few straight pieces, for measuring how near it comes to other things.
#pragma once

#include <array>

#include "deltahat/layout/geometry.hpp"

namespace deltahat {

class Stroke {
 public:
  Stroke() = default;
  explicit Stroke(const Curve& curve);

  [[nodiscard]] const Box& box() const { return box_; }
  [[nodiscard]] float distance(Point p) const;
  [[nodiscard]] float distance(const Outline& state) const;
  [[nodiscard]] bool meets(const Box& box) const;
  /// The cost of crossing `other`, running close beside it, or ending where it does.
  [[nodiscard]] float tangle(const Stroke& other) const;

 private:
  static constexpr size_t kPieces = 8;
  std::array<Point, kPieces + 1> points_{};
  Box box_;
};

}  // namespace deltahat
