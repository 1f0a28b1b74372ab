// Other people's files, read in place from the folder that DELTAHAT_CORPUS names.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "deltahat";

const corpus = process.env.DELTAHAT_CORPUS;
const skip = corpus ? false : "DELTAHAT_CORPUS is not set";
const { parse } = await load();
const open = (path) => parse(readFileSync(`${corpus}/${path}`));

test("the corpus's tables are read without a guess", { skip }, () => {
  const shapes = {
    "04.md": ["NFA", 3, "q0", "q2", 11],
    "05.md": ["NFA", 4, "A", "B", 7],
    "06.csv": ["ε-NFA", 4, "q1", "q4", 8],
    "07.csv": ["DFA", 3, "q1", "q2", 6],
    "09.txt": ["ε-NFA", 4, "1", "3,4", 7],
    "10.txt": ["ε-NFA", 3, "q0", "q0", 5],
  };
  for (const [name, shape] of Object.entries(shapes)) {
    const machine = open(`tables/${name}`);
    const { start, accept, transitions } = JSON.parse(machine.format("json"));
    assert.deepEqual(
      [machine.kind, machine.size, `${start}`, `${accept}`, transitions.length],
      shape,
      name,
    );
    assert.deepEqual(machine.warnings, [], name);
  }
});

test("each finite automaton in the corpus opens, and each other kind is refused by name", {
  skip,
}, () => {
  const rows = readFileSync(`${corpus}/SOURCES.tsv`, "utf8").trim().split("\n").slice(1);
  assert.ok(rows.length > 80);
  for (const [path, , , , traits = ""] of rows.map((row) => row.split("\t"))) {
    const kind = /\b(pda|turing|mealy|moore|grammar)\b/.exec(traits)?.[1];
    if (kind)
      assert.throws(() => open(path), { code: "unsupported", message: new RegExp(kind) }, path);
    else assert.ok(open(path).size > 0, path);
  }
});

test("every verdict is JFLAP's own", { skip }, () => {
  let count = 0;
  for (const [name, { accepts, rejects }] of Object.entries(
    JSON.parse(readFileSync(`${corpus}/jflap/verdicts.json`)),
  )) {
    const machine = open(`jflap/${name}`);
    for (const word of [...accepts, ...rejects]) {
      assert.equal(machine.accepts(word), accepts.includes(word), `${name}: ${word}`);
      count++;
    }
  }
  assert.equal(count, 817);
});
