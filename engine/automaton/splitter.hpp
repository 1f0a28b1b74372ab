// Splits run-together text into known pieces: "0RESET1" into symbols, "q0q1" into states.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace deltahat {

class Splitter {
 public:
  struct Result {
    int ways = 0;                  // 0, 1, or 2 for "more than one"
    std::vector<uint32_t> first;   // with no way, the pieces before `stuck_at`
    std::vector<uint32_t> second;  // with more than one way, another
    size_t stuck_at = 0;
  };

  /// False if the piece is known already.
  bool add(std::string_view piece, uint32_t id);
  [[nodiscard]] std::optional<uint32_t> find(std::string_view piece) const;
  /// `is_gap` names the characters that may lie between pieces, unless they are pieces themselves.
  [[nodiscard]] Result split(std::string_view text, bool (*is_gap)(char32_t) = nullptr) const;

 private:
  std::map<std::string, uint32_t, std::less<>> ids_;
  std::set<size_t> lengths_;
};

}  // namespace deltahat
