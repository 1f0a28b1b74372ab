// pdflatex must take what we write. The PDFs are left in build/latex/ to be looked at.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "deltahat";
import { awkwardMachine } from "../support/awkward.js";
import { caseText } from "../support/command.js";

const { parse } = await load();
const cwd = "build/latex";
mkdirSync(cwd, { recursive: true });
const course = (name) => parse(caseText(`course/${name}.txt`));

function compile(name, source) {
  writeFileSync(`${cwd}/${name}.tex`, source);
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-halt-on-error", "-interaction=nonstopmode", name],
    { cwd, encoding: "utf8" },
  );
  assert.equal(status, 0, stdout.slice(-1200));
  return stdout;
}

test("every course machine and its DFA, as TikZ and as a table", () => {
  const files = readdirSync("tests/cases/course").filter((name) => name.endsWith(".txt"));
  const machines = [
    parse(awkwardMachine),
    ...files.map((name) => parse(caseText(`course/${name}`))),
  ];
  const parts = machines
    .flatMap((one) => (one.kind === "DFA" ? [one] : [one, one.determinize()]))
    .map((one) => `${one.format("tikz")}\n${one.format("latex")}\n`);
  compile(
    "pictures",
    `\\documentclass{article}\\usepackage[margin=1cm]{geometry}\\usepackage{tikz}\\begin{document}\n${parts.join("\\bigskip\n\n")}\\end{document}\n`,
  );
});

for (const notation of ["hopcroft", "sipser", "kozen", "lewis"]) {
  test(`worked solutions in ${notation}'s notation, with no line running off the page`, () => {
    const machine = course("three-states-one-epsilon");
    const to = "latex";
    for (const [name, source] of Object.entries({
      run: machine.solution("run", { word: "baba", notation, to }),
      closure: course("five-states-null-moves").solution("closure", { notation, to }),
      subsets: machine.solution("subsets", { allSubsets: true, rename: true, notation, to }),
    })) {
      assert.doesNotMatch(compile(`${name}-${notation}`, source), /Overfull \\hbox/);
    }
  });
}

test("worked solutions with awkward names, and an unfolded run", () => {
  const machine = parse(awkwardMachine);
  compile("awkward-run", machine.solution("run", { word: ["&", "<", "a b"], to: "latex" }));
  compile("awkward-subsets", machine.solution("subsets", { to: "latex" }));
  compile(
    "unfolded",
    course("sum-mod-3-with-reset").solution("run", {
      word: "1 RESET 2",
      unfold: true,
      to: "latex",
    }),
  );
});
