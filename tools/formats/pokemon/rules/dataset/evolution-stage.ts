import { addTo } from "../../../../dataset/collections.js";
import type { DatasetRule } from "../../../../dataset/rule.js";
import { quote } from "../../../../dataset/wording.js";
import { fold } from "../../gameplay.js";
import { problemOf } from "../support/card-rule.js";
import { evolvesFrom } from "../support/evolves-from.js";
import { canTell, recaller, witnessesOf } from "../support/witness.js";

export const evolutionStage: DatasetRule = {
  id: "evolution-stage",
  severity: "warning",
  scope: "dataset",
  doc: "A Stage 1 Pokémon evolves from a Basic one, and a Stage 2 from an evolved one. Evolving from a card that the dataset lacks is no finding.",
  start(dataset, evidence) {
    // Both by language, name, and whether that Pokémon is, or has to be, a Basic.
    const examples = new Map<string, string>();
    const children = new Map<string, string[]>();
    const keyOf = (lang: string, name: string, isBasic: boolean) => `${isBasic ? "B" : "E"} ${lang} ${fold(name)}`;
    return {
      add(set) {
        for (const witness of witnessesOf(set.cards, set)) {
          const { card, file } = witness;
          const { name, stage } = card;
          if (!name || !stage || !["stage", "stage_text"].every((key) => canTell(witness, [key], evidence))) continue;
          examples.set(keyOf(file.lang, name, stage === "BASIC"), file.id);
          const parent = stage === "STAGE1" || stage === "STAGE2" ? evolvesFrom(card) : undefined;
          if (parent) addTo(children, keyOf(file.lang, parent, stage === "STAGE1"), file.id);
        }
      },
      finish() {
        const recall = recaller(dataset);
        return [...children].flatMap(([needed, ids]) => {
          const opposite = examples.get(needed.replace(/^./, (letter) => (letter === "B" ? "E" : "B")));
          const [parent] = opposite === undefined || examples.has(needed) ? [] : recall([opposite]);
          if (!parent) return [];
          return recall(ids)
            .filter(({ file }) => !evidence.worstAt(file, ["stage_text"]))
            .map(({ card, file }) =>
              problemOf(file, {
                path: ["stage"],
                message: `The stage is ${card.stage ?? ""}, but the card evolves from ${quote(parent.card.name)}, which is ${parent.card.stage ?? ""}.`,
                hint: "Check the stage and the evolution line at the top left of the printed card.",
                related: [{ file: parent.file.path, line: parent.file.at(["stage"]).line }],
              }),
            );
        });
      },
    };
  },
};
