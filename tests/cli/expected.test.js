// Every run, closure and list of subsets in tests/cases comes out of the command.
import assert from "node:assert/strict";
import { test } from "node:test";
import { casePath, caseText, deltahat } from "../support/command.js";

function json(...args) {
  const { status, stdout, stderr } = deltahat([...args, "--json"]);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

const sets = (kind, { steps }) =>
  steps.filter((step) => step.kind === kind).map(({ states }) => states);

for (const folder of ["course", "traps"]) {
  for (const [name, expected] of Object.entries(JSON.parse(caseText(`${folder}/expected.json`)))) {
    test(`${folder}/${name}`, () => {
      const file = casePath(`${folder}/${name}`);
      assert.deepEqual(
        json("run", file, ...expected.runs.map(({ word }) => word.join(""))),
        expected.runs.map(({ word, accepted, sets }) => ({ word, accepted, states: sets.at(-1) })),
      );
      for (const run of expected.runs) {
        assert.deepEqual(
          sets("prefix", json("explain", "run", file, run.word.join(" "))),
          run.sets,
        );
      }
      if (expected.closures) {
        const closures = json("convert", file).states.map((state) => expected.closures[state]);
        assert.deepEqual(sets("closure", json("explain", "closure", file)), closures);
      }
      assert.deepEqual(sets("discover", json("explain", "subsets", file)), expected.subsets);
      const names = expected.subsets.map((set) => (set.length > 0 ? `{${set}}` : "∅"));
      assert.deepEqual(json("make", "dfa", file).states, names);
    });
  }
}
