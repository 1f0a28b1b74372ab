// Measures a drawing by sampling its curves finely, sharing no arithmetic with the layout.
#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "deltahat/layout/drawing.hpp"

namespace deltahat::test {

inline bool inside(const Outline& state, float x, float y) {
  const float dx = std::max(0.0F, std::abs(x - state.centre.x) - (state.half_width - kStateRadius));
  return std::hypot(dx, y - state.centre.y) < kStateRadius;
}

inline bool touches(const Outline& state, Point low, Point high) {
  return inside(state, std::clamp(state.centre.x, low.x, high.x),
                std::clamp(state.centre.y, low.y, high.y));
}

inline std::vector<Point> samples(const Curve& curve) {
  std::vector<Point> points;
  const auto& p = curve.points;
  for (int i = 0; i <= 100; ++i) {
    const float t = static_cast<float>(i) / 100;
    const float s = 1 - t;
    points.push_back(p[0] * (s * s * s) + p[1] * (3 * s * s * t) + p[2] * (3 * s * t * t) +
                     p[3] * (t * t * t));
  }
  return points;
}

/// What lies on what; "" for a clear drawing.
inline std::string collisions(const Drawing& drawing) {
  std::string found;
  const auto& graph = drawing.graph;
  const auto edge_name = [&](size_t e) {
    return graph.nodes[graph.edges[e].from].name + "→" + graph.nodes[graph.edges[e].to].name;
  };
  for (StateId q = 0; q < drawing.states.size(); ++q) {
    const Outline& state = drawing.states[q];
    for (StateId p = 0; p < q; ++p) {
      if (state.box().meets(drawing.states[p].box())) {
        found += "state on state " + graph.nodes[q].name + "; ";
      }
    }
    for (size_t e = 0; e < drawing.arrows.size(); ++e) {
      const Arrow& arrow = drawing.arrows[e];
      if (touches(state, arrow.label.low, arrow.label.high)) {
        found += "label of " + edge_name(e) + " on a state; ";
      }
      if (graph.edges[e].from == q || graph.edges[e].to == q) continue;
      const auto points = samples(arrow.curve);
      if (std::any_of(points.begin(), points.end(),
                      [&](Point p) { return inside(state, p.x, p.y); })) {
        found += edge_name(e) + " through " + graph.nodes[q].name + "; ";
      }
    }
  }
  for (size_t e = 0; e < drawing.arrows.size(); ++e) {
    for (size_t other = 0; other < drawing.arrows.size(); ++other) {
      const Box& label = drawing.arrows[e].label;
      if (other < e && label.meets(drawing.arrows[other].label)) {
        found += "label of " + edge_name(e) + " on another; ";
      }
      const auto points = samples(drawing.arrows[other].curve);
      if (std::any_of(points.begin(), points.end(),
                      [&](Point p) { return label.grown(-2).holds(p); })) {
        found += "label of " + edge_name(e) + " on the arrow " + edge_name(other) + "; ";
      }
    }
  }
  return found;
}

}  // namespace deltahat::test
