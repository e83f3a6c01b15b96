import { saying, testRule } from "../../../../testing/rules.js";

testRule("decomposed-accent", {
  reports: [[saying("Wake a Poke\u0301mon."), /writes "é" as a letter and a separate accent/]],
  allows: { "one character": saying("Wake a Pokémon’s friend.") },
  repairs: [[saying("Wake a Poke\u0301mon."), saying("Wake a Pokémon.")]],
});
