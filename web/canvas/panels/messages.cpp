#include "deltahat/canvas/panels/messages.hpp"

#include "deltahat/canvas/ui/scroll.hpp"

namespace deltahat {

void Messages::measure(Ui& ui, const Workspace& workspace, float width) {
  constexpr double kPauseSeconds = 0.6;
  const Document& document = workspace.document();
  if (ui.event && ui.event->type == "input") last_key_ = ui.now;
  if (ui.event && ui.event->type == "commit") last_key_ = 0;
  auto faults = document.faults();
  // "q" on the way to "q1" is no fault, so the message waits for a pause.
  const bool typing =
      !faults.empty() && !shown_ && last_key_ > 0 && ui.now - last_key_ < kPauseSeconds;
  ui.animating |= typing;
  shown_ = !faults.empty() && !typing;
  fault_ = !faults.empty() || !workspace.refusal().empty();
  width_ = width;
  notice_.reset();
  if (!workspace.refusal().empty()) {
    notice_.emplace(ui, std::vector<Diagnostic>{{Code::Limit, workspace.refusal()}}, true, "",
                    width);
  } else if (shown_) {
    const bool hidden = document.text_fault && !workspace.settings().as_text;
    notice_.emplace(
        ui, faults, true,
        hidden ? "This is the last machine that could be read. Your text is under Edit as text."
               : "Until then, the last good machine is shown.",
        width);
  } else if (!fault_ && !document.warnings.empty()) {
    notice_.emplace(ui, document.warnings, false, "", width);
  }
}

void Messages::show(Ui& ui, Point corner) const {
  if (!notice_) return;
  const Scroll scroll(ui, "group", "notice", "Messages", {corner.x, corner.y, width_, height()},
                      {0, notice_->height()});
  const Rect content = scroll.content();
  notice_->show(ui, "notice", {content.x, content.y});
  if (!fault_ && button(ui, {.id = "dismiss", .name = "Dismiss", .icon = Icon::Cross},
                        {content.right() - 34, content.y + 2, 28, 28})) {
    ui.edits.emplace_back(edit::Dismiss{});
  }
}

}  // namespace deltahat
