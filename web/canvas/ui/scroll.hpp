// A region that scrolls. The page scrolls a real element, and the canvas follows it, so the wheel,
// touch and scrolling to the focus all behave as they do anywhere else in the browser.
#pragma once

#include <string>

#include "deltahat/canvas/ui/ui.hpp"

namespace deltahat {

class Scroll {
 public:
  /// `reveal`, measured from the content's corner, is brought into view.
  Scroll(Ui& ui, std::string_view role, std::string id, std::string_view name, Rect view,
         Point size, std::optional<Rect> reveal = {});
  Scroll(const Scroll&) = delete;
  Scroll& operator=(const Scroll&) = delete;
  ~Scroll();

  /// Where the whole content lies on the screen.
  [[nodiscard]] Rect content() const { return content_; }
  /// The first row worth drawing and the one after the last, when rows begin `top` into the
  /// content.
  [[nodiscard]] std::pair<size_t, size_t> rows_in_view(float top, float height, size_t count) const;

 private:
  void drag_thumb(int axis, Point& offset);
  [[nodiscard]] std::optional<Rect> thumb(int axis) const;

  Ui& ui_;
  std::string id_;
  Rect view_;
  Rect content_;
  Clip clip_;
};

}  // namespace deltahat
