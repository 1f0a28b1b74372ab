#include "deltahat/explain/focus.hpp"

#include <unordered_set>
#include <utility>

namespace deltahat {

Focus focus_on_move(const Automaton& machine, const StateSet& from, SymbolId symbol) {
  Focus focus;
  for (const StateId q : from) {
    focus.cells.push_back({q, symbol});
    const auto moves = machine.moves(q, symbol);
    if (moves.empty()) focus.stuck.push_back(q);
    for (const Transition& move : moves) focus.legs.push_back({move});
  }
  return focus;
}

void add_closure(Focus& focus, const Automaton& machine, const StateSet& states) {
  std::unordered_set<StateId> seen(states.begin(), states.end());
  StateSet frontier = states;
  for (uint32_t wave = focus.legs.empty() ? 0 : 1; !frontier.empty(); ++wave) {
    StateSet next;
    for (const StateId q : frontier) {
      const auto moves = machine.moves(q, kEpsilon);
      if (!moves.empty()) focus.cells.push_back({q, kEpsilon});
      for (const Transition& move : moves) {
        focus.legs.push_back({move, wave});
        if (seen.insert(move.to).second) next.push_back(move.to);
      }
    }
    frontier = std::move(next);
  }
}

Focus focus_on_closure(const Automaton& machine, const StateSet& states) {
  Focus focus;
  focus.kept = states;
  add_closure(focus, machine, states);
  return focus;
}

}  // namespace deltahat
