// What is wrong with the machine as typed, or was guessed in reading it.
#pragma once

#include <optional>
#include <string>

#include "deltahat/canvas/panels/notice.hpp"

namespace deltahat {

class Messages {
 public:
  /// Call once a pass, before the rest.
  void measure(Ui& ui, const Workspace& workspace, float width);
  /// 0 when there is nothing to say.
  [[nodiscard]] float height() const { return notice_ ? std::min(notice_->height(), 150.0F) : 0; }
  /// A fault comes and goes with the typing, so nothing should move to make room for it.
  [[nodiscard]] bool fleeting() const { return fault_; }
  void show(Ui& ui, Point corner) const;

 private:
  std::optional<Notice> notice_;
  bool fault_ = false;
  float width_ = 0;
  bool shown_ = false;  // a fault, in the last pass
  double last_key_ = 0;
};

}  // namespace deltahat
