#include "deltahat/automaton/splitter.hpp"

#include <algorithm>

#include "deltahat/automaton/text.hpp"

namespace deltahat {

bool Splitter::add(std::string_view piece, uint32_t id) {
  if (!piece.empty()) lengths_.insert(piece.size());
  return ids_.emplace(piece, id).second;
}

std::optional<uint32_t> Splitter::find(std::string_view piece) const {
  const auto found = ids_.find(piece);
  return found == ids_.end() ? std::nullopt : std::optional(found->second);
}

Splitter::Result Splitter::split(std::string_view text, bool (*is_gap)(char32_t)) const {
  // ways[i] counts the splits of the first i bytes, up to 2.
  std::vector<uint8_t> ways(text.size() + 1, 0);
  const auto gap_length = [&](size_t at) -> size_t {
    size_t end = at;
    if (is_gap == nullptr || !is_gap(next_code_point(text, end))) return 0;
    return find(text.substr(at, end - at)) ? 0 : end - at;
  };
  Result result;
  ways[0] = 1;
  for (size_t at = 0; at <= text.size(); ++at) {
    if (ways[at] == 0) continue;
    result.stuck_at = at;
    if (at == text.size()) break;
    const auto extend = [&](size_t length) {
      ways[at + length] = std::min(2, ways[at + length] + ways[at]);
    };
    for (const size_t length : lengths_) {
      if (at + length > text.size()) break;
      if (find(text.substr(at, length))) extend(length);
    }
    if (const size_t gap = gap_length(at)) extend(gap);
  }
  result.ways = ways.back();

  // Walking back by the shortest piece and by the longest gives two different splits, if two exist.
  const auto walk_back = [&](bool longest) {
    std::vector<uint32_t> pieces;
    for (size_t end = result.stuck_at; end > 0;) {
      size_t chosen = 0;
      for (const size_t length : lengths_) {
        if (length > end || (chosen > 0 && !longest)) break;
        if (ways[end - length] > 0 && find(text.substr(end - length, length))) chosen = length;
      }
      for (size_t gap = 1; gap <= std::min<size_t>(3, end); ++gap) {
        const bool fits = ways[end - gap] > 0 && gap_length(end - gap) == gap;
        if (fits && (chosen == 0 || !longest)) chosen = gap;
      }
      end -= chosen;
      if (const auto id = find(text.substr(end, chosen))) pieces.push_back(*id);
    }
    std::reverse(pieces.begin(), pieces.end());
    return pieces;
  };
  result.first = walk_back(false);
  if (result.ways > 1) result.second = walk_back(true);
  return result;
}

}  // namespace deltahat
