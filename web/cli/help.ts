export const help = `deltahat: finite automata, step by step

Usage
  deltahat serve [--port N]           serve the page on this computer
  deltahat run FILE WORD...           give the verdict on each word
  deltahat explain run FILE WORD      write out δ̂, prefix by prefix
  deltahat explain closure FILE       write out each ε-closure, round by round
  deltahat explain subsets FILE       write out the subset construction, cell by cell
  deltahat make dfa|powerset FILE     build the DFA on the reachable subsets, or on all
  deltahat make minimal FILE          build the smallest complete DFA
  deltahat compare FILE FILE          find a shortest word on which two machines differ
  deltahat convert FILE --to FORMAT   write the machine in another format

FILE is a table, a five-tuple, JSON, or a JFLAP, Automatarium or DOT file.
- is standard input. "" is the empty word.

Options
  --to FORMAT       table (the default), json, markdown, csv, latex, tuple, jff,
                    dot, svg or tikz; for explain: text, markdown or latex
  --from FORMAT     read FILE as this, whatever it looks like
  --labels as-meant read a JFLAP label 0,1 as two symbols, and RESET as one
  --notation NAME   hopcroft (the default), sipser, kozen or lewis
  --start STATES    begin from these states, such as q0,q2 (run, closure)
  --unfold          unfold a DFA's δ̂ down to ε, and fold it up again
  --all-subsets     list all subsets, then strike out the unreachable
  --hide-empty      leave out the row for ∅
  --rename          name the DFA's states A, B, C, ...
  --max-states N    stop a construction at N states
  --json            answer in JSON
  -o PATH           write to a file
  -h, --help        show this
  --version         show the version

Examples
  With this in nfa.txt:
         | 0     | 1
    ->q0 | q0,q1 | q0
    q1   | -     | q2
    *q2  | -     | -

  deltahat run nfa.txt 01 010 ""
  deltahat explain run nfa.txt 00101 --notation kozen
  deltahat explain subsets nfa.txt --all-subsets --rename
  deltahat explain subsets nfa.txt --to latex -o homework.tex
  deltahat make dfa nfa.txt --to jff -o dfa.jff
  deltahat compare nfa.txt dfa.jff
  deltahat convert dfa.jff --to tikz

Exit status: 0 when done; 1 when compare finds a difference;
2 for bad input, bad usage or a limit.
`;
