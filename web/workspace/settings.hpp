// What is being shown of the machine. Changing these is not undone.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "deltahat/explain/subset_table.hpp"

namespace deltahat {

enum class View { Run, Closure, Subsets };

/// "run", "closure" or "subsets"
[[nodiscard]] inline View view_named(std::string_view name) {
  if (name == "run") return View::Run;
  if (name == "closure") return View::Closure;
  if (name == "subsets") return View::Subsets;
  throw Error(Code::Usage,
              cat({"there is no view ", in_quotes(name), ". Choose from run, closure, subsets."}));
}

struct Settings {
  View view = View::Run;
  const Notation* notation = kNotations.data();
  bool as_text = false;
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
