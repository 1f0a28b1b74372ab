// What is being shown of the machine. Changing these is not undone.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "deltahat/explain/subset_table.hpp"

namespace deltahat {

enum class View { Run, Closure, Subsets };

enum class Editor { Table, Text, Tuple };

inline constexpr std::array<std::string_view, 3> kViews = {"run", "closure", "subsets"};

[[nodiscard]] inline std::string_view name_of(View view) {
  return kViews[static_cast<size_t>(view)];
}
[[nodiscard]] inline View view_named(std::string_view name) {
  const auto* found = std::find(kViews.begin(), kViews.end(), name);
  if (found != kViews.end()) return static_cast<View>(found - kViews.begin());
  throw Error(Code::Usage,
              cat({"there is no view ", in_quotes(name), ". Choose from run, closure, subsets."}));
}

struct Settings {
  View view = View::Run;
  const Notation* notation = kNotations.data();
  Editor editor = Editor::Table;
  std::string word;
  std::string word_list;  // one to a line
  // States are held by name, so that a choice outlives the removal of another row.
  std::optional<std::vector<std::string>> run_from;
  std::optional<std::vector<std::string>> closure_of;
  bool unfold = false;
  SubsetOptions subsets;
  bool operator==(const Settings&) const = default;
};

}  // namespace deltahat
