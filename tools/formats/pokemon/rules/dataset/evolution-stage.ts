import { addTo } from "../../../../dataset/collections.js";
import type { Problem } from "../../../../dataset/finding.js";
import type { DatasetRule, Evidence } from "../../../../dataset/rule.js";
import { isAsImported } from "../../../../dataset/upstream-record.js";
import { quote } from "../../../../dataset/wording.js";
import { fold } from "../../gameplay.js";
import { problemOf, relatedAt } from "../support/card-rule.js";
import { evolvesFrom } from "../support/evolves-from.js";
import { canTell, recaller, witnessesOf, type Witness } from "../support/witness.js";

export const evolutionStage: DatasetRule = {
  id: "evolution-stage",
  severity: "warning",
  scope: "dataset",
  doc: "A Stage 1 Pokémon evolves from a Basic one, and a Stage 2 from an evolved one. Evolving from a card that the dataset lacks is no finding.",
  start(dataset, evidence) {
    // Both by language and name: the ids of the Pokémon, and of those that evolve from them.
    const parents = { basic: new Map<string, string[]>(), evolved: new Map<string, string[]>() };
    const children = { basic: new Map<string, string[]>(), evolved: new Map<string, string[]>() };
    return {
      add(set) {
        for (const witness of witnessesOf(set.cards, set)) {
          const { card, file } = witness;
          const { name, stage } = card;
          if (!name || !stage || !["stage", "stage_text"].every((key) => canTell(witness, [key], evidence))) continue;
          addTo(parents[stage === "BASIC" ? "basic" : "evolved"], `${file.lang} ${fold(name)}`, file.id);
          const parent = stage === "STAGE1" || stage === "STAGE2" ? evolvesFrom(card) : undefined;
          if (parent)
            addTo(children[stage === "STAGE1" ? "basic" : "evolved"], `${file.lang} ${fold(parent)}`, file.id);
        }
      },
      finish() {
        const recall = recaller(dataset);
        const misfits = (needed: keyof typeof parents, other: keyof typeof parents) =>
          [...children[needed]].flatMap(([name, ids]) => {
            const found = parents[needed].has(name) ? undefined : parents[other].get(name);
            return found ? explain(recall(ids), recall(found), evidence) : [];
          });
        return [...misfits("basic", "evolved"), ...misfits("evolved", "basic")];
      },
    };
  },
};

/** Blames the cards that evolve, unless only the others were edited since their import. */
function explain(children: Witness[], parents: Witness[], evidence: Evidence): Problem[] {
  const [[child], [parent]] = [children, parents];
  if (!child || !parent) return [];
  const isUnedited = ({ set, file }: Witness) =>
    ["name", "stage", "stage_text"].every((key) => isAsImported(set, file, [key]));
  const blamesParent = children.some(isUnedited) && !parents.some(isUnedited);
  const other = blamesParent ? child : parent;
  return (blamesParent ? parents : children)
    .filter(({ file }) => !evidence.worstAt(file, ["stage_text"]))
    .map(({ file }) =>
      problemOf(file, {
        path: ["stage"],
        message: `${quote(child.card.name)} is ${child.card.stage ?? ""}, but evolves from ${quote(parent.card.name)}, which is ${parent.card.stage ?? ""}.`,
        hint: "Check the stage and the evolution line at the top left of both printed cards.",
        related: [relatedAt(other.file, ["stage"])],
      }),
    );
}
