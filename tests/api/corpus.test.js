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
    "04.md": ["NFA", 3, "q0", "q2", 10],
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
