// How each part of a drawing looks at one moment of a step, and where the tokens are.
#pragma once

#include <string>
#include <vector>

#include "deltahat/canvas/ui/ui.hpp"
#include "deltahat/workspace/lesson.hpp"

namespace deltahat {

struct Scene {
  struct State {
    std::string name;
    bool shown = true;
    bool accepting = false;
    bool active = false;
    bool pointed = false;
    bool waiting = false;  // on the worklist
    bool struck = false;
    bool selected = false;
    Pointing points_at;
  };
  struct Arrow {
    std::string label;
    bool shown = true;
    bool used = false;
    bool pointed = false;
    bool struck = false;
    bool selected = false;
    Pointing points_at;
  };
  struct Token {
    Point at;
    float death = 0;
  };

  std::vector<State> states;
  std::vector<Arrow> arrows;
  std::vector<Token> tokens;
};

/// The student's machine. `step` may be null.
[[nodiscard]] Scene machine_scene(const Drawing& drawing, const Step* step, float waves_done,
                                  const Pointing& pointed);
/// The DFA of the subset construction, as far as it is built.
[[nodiscard]] Scene dfa_scene(const Drawing& drawing, const Lesson& lesson,
                              const Pointing& pointed);

}  // namespace deltahat
