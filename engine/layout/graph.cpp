#include "deltahat/layout/graph.hpp"

#include <map>
#include <utility>

#include "deltahat/automaton/names.hpp"
#include "deltahat/automaton/text.hpp"

namespace deltahat {
namespace {

constexpr size_t kLongestText = 40;

float ems(char32_t c) {
  if (c >= 0x2E80) return 1.05F;
  if (c >= 0x80) return 0.68F;
  const char ascii = static_cast<char>(c);
  if (contains(" ,.:;'|!ijl", {&ascii, 1})) return 0.29F;
  if (contains("{}[]()-frt\"", {&ascii, 1})) return 0.38F;
  if (contains("MWmw@%&", {&ascii, 1})) return 0.9F;
  return is_digit(c) || c >= 'a' ? 0.52F : 0.7F;
}

}  // namespace

float name_width(std::string_view name, float size) {
  float width = 0;
  for (const NamePiece& piece : name_pieces(name)) {
    for (size_t at = 0; at < piece.text.size();) {
      width += ems(next_code_point(piece.text, at)) * (piece.subscript ? 0.72F : 1);
    }
  }
  return width * size;
}

std::optional<size_t> Graph::edge_between(StateId from, StateId to) const {
  const auto found = std::partition_point(edges.begin(), edges.end(), [&](const Edge& edge) {
    return edge.from < from || (edge.from == from && edge.to < to);
  });
  if (found == edges.end() || found->from != from || found->to != to) return std::nullopt;
  return found - edges.begin();
}

std::string edge_label(const Automaton& machine, const std::vector<SymbolId>& symbols,
                       std::string_view empty_word) {
  std::vector<std::string> names;
  for (const SymbolId a : symbols) {
    const std::string_view symbol = a == kEpsilon ? empty_word : machine.symbol_name(a);
    const bool unclear = symbol.find_first_of(", \t\n") != std::string_view::npos ||
                         (a != kEpsilon && symbol == "ε");
    names.push_back(unclear ? quote_name(symbol) : std::string(symbol));
  }
  return shortened(join(names, ", "), kLongestText);
}

Graph graph_of(const Automaton& machine, std::string_view empty_word) {
  Graph graph;
  for (StateId q = 0; q < machine.size(); ++q) {
    std::string name = shortened(visible_name(machine.states()[q]), kLongestText);
    const float needed = name_width(name, kNameSize) / 2 + 9;
    // A little too wide for a circle still looks better in one.
    const float half_width = needed < kStateRadius + 3 ? kStateRadius : std::ceil(needed);
    graph.nodes.push_back(
        {std::move(name), half_width, has(machine.start(), q), has(machine.accept(), q)});

    std::map<StateId, std::vector<SymbolId>> by_target;
    for (const Transition& move : machine.moves(q)) by_target[move.to].push_back(move.symbol);
    for (auto& [to, symbols] : by_target) {
      std::string label = edge_label(machine, symbols, empty_word);
      const Point half{name_width(label, kLabelSize) / 2 + 1, kLabelSize / 2};
      graph.edges.push_back({q, to, std::move(symbols), std::move(label), half});
    }
  }
  for (const Bend& bend : machine.definition().bends) {
    graph.edges[*graph.edge_between(bend.from, bend.to)].bend = bend.degrees;
  }
  return graph;
}

}  // namespace deltahat
