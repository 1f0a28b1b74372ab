// A diagram's card: pan, zoom, fit, and drag a state.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "deltahat/canvas/panels/camera.hpp"
#include "deltahat/canvas/panels/scene.hpp"
#include "deltahat/canvas/ui/shapes.hpp"

namespace deltahat {

class DiagramPanel {
 public:
  struct Content {
    const Diagram& diagram;
    std::function<Scene(const Drawing&)> scene;
    std::string caption;
    size_t opening;  // another machine is fitted afresh
    float headroom;  // kept clear at the top
    bool placed;     // by hand, so that it can be tidied
  };

  explicit DiagramPanel(bool of_dfa) : of_dfa_(of_dfa), id_(of_dfa ? "dfa-diagram" : "diagram") {}

  void show(Ui& ui, Shapes& shapes, const Content& content, Rect rect);

 private:
  void show_controls(Ui& ui, bool placed, Rect rect);
  void take_pointer(Ui& ui, const Drawing& drawing, const Scene& scene, Rect rect);

  bool of_dfa_;
  std::string id_;
  Camera camera_;
  std::pair<size_t, size_t> fitted_to_;  // the opening, and how many states it had
  std::optional<StateId> dragged_;
  Point grip_;  // from the pointer to the dragged state's centre
};

}  // namespace deltahat
