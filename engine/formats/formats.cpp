#include "deltahat/formats/formats.hpp"

#include <algorithm>

#include "deltahat/automaton/text.hpp"
#include "deltahat/formats/decode.hpp"
#include "deltahat/formats/json.hpp"
#include "deltahat/formats/table_reader.hpp"
#include "deltahat/formats/table_writer.hpp"

namespace deltahat {
namespace {

Format recognise(std::string_view text) {
  text = trim(text);
  const bool object =
      strip_prefix(text, "{") && (text.empty() || contains("\"'}/", text.substr(0, 1)));
  return object ? Format::Json : Format::Table;
}

void warn_of_code_page(Reading& reading) {
  for (const auto* names : {&reading.machine.states(), &reading.machine.alphabet()}) {
    for (const std::string& name : *names) {
      if (count_code_points(name) == name.size()) continue;
      reading.warnings.push_back(
          {Code::Guess, cat({"the file is not Unicode, and was read as Windows-1252. If ",
                             in_quotes(name), " looks wrong, save it as UTF-8."})});
      return;
    }
  }
}

void warn_if_unfinished(Reading& reading) {
  if (reading.machine.start().empty()) {
    reading.warnings.push_back(
        {Code::Unfinished, "there is no start state, so no word is accepted."});
  }
  if (reading.machine.accept().empty()) {
    reading.warnings.push_back(
        {Code::Unfinished, "there is no accepting state, so no word is accepted."});
  }
}

}  // namespace

Format format_named(std::string_view name) {
  if (name == "table") return Format::Table;
  if (name == "json") return Format::Json;
  throw Error(Code::Usage,
              cat({"there is no format ", in_quotes(name), ". Choose from table, json."}));
}

Reading read_machine(std::string_view bytes, const ReadOptions& options) {
  const Decoded decoded = decode(bytes);
  const Format format = options.format.value_or(recognise(decoded.text));
  Reading reading = format == Format::Json ? read_json(decoded.text, options.choices)
                                           : read_table(decoded.text, options.choices);
  if (decoded.code_page_guessed) warn_of_code_page(reading);
  warn_if_unfinished(reading);
  return reading;
}

std::string write_machine(const Automaton& machine, Format format, const Notation& notation) {
  if (format == Format::Json) return write_json(machine);
  return write_table(table_cells(machine, notation), machine);
}

}  // namespace deltahat
