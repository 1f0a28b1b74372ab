#include "deltahat/formats/side_lines.hpp"

#include <optional>
#include <utility>

#include "deltahat/automaton/text.hpp"
#include "deltahat/formats/markup.hpp"

namespace deltahat {
namespace {

using Part = SideLine::Part;

struct Key {
  Part part;
  size_t length;  // up to the value
};

std::optional<Key> key_at(std::string_view text) {
  constexpr size_t kLongestKey = 40;
  static const std::initializer_list<std::pair<std::string_view, Part>> letters = {
      {"Q", Part::States}, {"K", Part::States}, {"Σ", Part::Alphabet}, {"∑", Part::Alphabet},
      {"q0", Part::Start}, {"Q0", Part::Start}, {"s0", Part::Start},   {"s", Part::Start},
      {"S", Part::Start},  {"I", Part::Start},  {"F", Part::Accept},   {"A", Part::Accept}};
  static const std::initializer_list<std::pair<std::string_view, Part>> words = {
      {"states", Part::States},    {"alphabet", Part::Alphabet}, {"sigma", Part::Alphabet},
      {"symbols", Part::Alphabet}, {"starting", Part::Start},    {"start", Part::Start},
      {"initial", Part::Start},    {"accepting", Part::Accept},  {"accept", Part::Accept},
      {"finals", Part::Accept},    {"final", Part::Accept}};

  const std::string_view head = text.substr(0, kLongestKey);
  for (const auto& [letter, part] : letters) {
    std::string_view rest = head;
    if (strip_prefix(rest, letter) && rest.starts_with('=')) {
      return Key{part, static_cast<size_t>(rest.data() - head.data()) + 1};
    }
  }
  const std::string lower = lowercase(head);
  for (const auto& [word, part] : words) {
    std::string_view rest = lower;
    for (const std::string_view lead : {"the ", "set of ", "input "}) strip_prefix(rest, lead);
    if (!strip_prefix(rest, word)) continue;
    for (const std::string_view tail : {"_", "states", "state", "(s)"}) strip_prefix(rest, tail);
    for (const std::string_view link : {":", "=", "is ", "are "}) {
      if (rest.starts_with(link))
        return Key{part, static_cast<size_t>(rest.data() - lower.data()) + link.size()};
    }
  }
  return std::nullopt;
}

std::string tidy(std::string_view value) {
  value = trim(value);
  strip_suffix(value, " and");
  while (value.size() > 1 && contains(".,;&|", value.substr(value.size() - 1))) {
    value = trim(value.substr(0, value.size() - 1));
  }
  return replace_all(value, " and ", ",");
}

}  // namespace

std::vector<SideLine> parse_side_line(std::string_view text, size_t line) {
  if (text.find_first_of(":=") == std::string_view::npos && !contains(text, " is ") &&
      !contains(text, " are ")) {
    return {};
  }
  const std::string plain = normalise(text);
  std::string_view rest = plain;
  strip_prefix(rest, "- ");
  std::vector<SideLine> parts;
  for (auto key = key_at(rest); key;) {
    const Part part = key->part;
    rest.remove_prefix(key->length);
    // "Start: q0; Accept: q2" gives two.
    size_t end = 0;
    for (key.reset(); end < rest.size() && !key;) {
      if (contains(" \t;,", rest.substr(end++, 1))) key = key_at(rest.substr(end));
    }
    parts.push_back({part, tidy(rest.substr(0, end)), line});
    rest.remove_prefix(end);
  }
  return parts;
}

}  // namespace deltahat
