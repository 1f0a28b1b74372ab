#include "deltahat/algorithms/run.hpp"

#include <utility>

namespace deltahat {

Simulator::Simulator(const Automaton& machine) : machine_(machine), seen_(machine.size()) {}

StateSet Simulator::move(const StateSet& from, SymbolId symbol) const {
  StateSet reached;
  for (const StateId q : from) {
    for (const Transition& transition : machine_.moves(q, symbol)) reached.push_back(transition.to);
  }
  sort_unique(reached);
  return reached;
}

StateSet Simulator::close(StateSet states) {
  sort_unique(states);
  if (machine_.kind() != Kind::EpsilonNfa) return states;
  for (const StateId q : states) seen_[q] = true;
  for (size_t i = 0; i < states.size(); ++i) {
    for (const Transition& transition : machine_.moves(states[i], kEpsilon)) {
      if (seen_[transition.to]) continue;
      seen_[transition.to] = true;
      states.push_back(transition.to);
    }
  }
  for (const StateId q : states) seen_[q] = false;
  sort_unique(states);
  return states;
}

StateSet Simulator::step(const StateSet& from, SymbolId symbol) {
  return close(move(from, symbol));
}

StateSet closure(const Automaton& machine, const StateSet& states) {
  return Simulator(machine).close(states);
}

StateSet delta_hat(const Automaton& machine, const StateSet& from, const Word& word) {
  Simulator simulator(machine);
  StateSet states = simulator.close(from);
  for (const SymbolId symbol : word) states = simulator.step(states, symbol);
  return states;
}

bool accepts(const Automaton& machine, const Word& word) {
  return machine.accepts_in(delta_hat(machine, machine.start(), word));
}

}  // namespace deltahat
