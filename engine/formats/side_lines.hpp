// Lines such as "Start: q0" and "F = {q1, q2}", which name a part of the five-tuple.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace deltahat {

struct SideLine {
  enum class Part { States, Alphabet, Start, Accept };
  Part part;
  std::string value;  // normalised
  size_t line;
};

/// The parts that one line gives; none if it does not begin with one.
[[nodiscard]] std::vector<SideLine> parse_side_line(std::string_view text, size_t line);

}  // namespace deltahat
