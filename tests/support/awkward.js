/** Names that are markup somewhere. */
export const awkwardNames = ["<b>", "a_b&c", '"', "=1+1", "q,1", "$x^2$", "\\end", "%#~{", "é状態"];

export const awkwardMachine = JSON.stringify({
  format: "deltahat",
  version: 1,
  alphabet: ["&", "<", "a b"],
  states: awkwardNames,
  start: [awkwardNames[0]],
  accept: [awkwardNames[2], awkwardNames[4]],
  transitions: [
    ...awkwardNames
      .slice(1)
      .map((name, i) => [awkwardNames[i], ["&", "<", "a b", ""][i % 4], name]),
    [awkwardNames[0], "&", awkwardNames[0]],
  ],
});
