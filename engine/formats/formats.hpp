// Reads a machine in any format, recognised by content, and writes one in a format by name.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "deltahat/explain/notation.hpp"
#include "deltahat/formats/reading.hpp"

namespace deltahat {

enum class Format { Table, Json };

/// Throws for a name that is no format.
[[nodiscard]] Format format_named(std::string_view name);

struct ReadOptions {
  std::optional<Format> format;
  Choices choices;
};

[[nodiscard]] Reading read_machine(std::string_view bytes, const ReadOptions& options = {});
[[nodiscard]] std::string write_machine(const Automaton& machine, Format format,
                                        const Notation& notation = kNotations[0]);

}  // namespace deltahat
