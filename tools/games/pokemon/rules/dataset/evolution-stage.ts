import { isAsImported } from "../../../../dataset/record.js";
import { addTo, joinGroups } from "../../../../util/collections.js";
import { quote } from "../../../../util/wording.js";
import type { DatasetRule, Evidence, Problem } from "../../../rule.js";
import { fold } from "../../gameplay.js";
import type { Stage } from "../../../../generated/pokemon.js";
import { problemOf, relatedAt } from "../support/card-rule.js";
import type { CheckedCard } from "../support/checked-card.js";
import { canTell, comparableIn, rereadRequest } from "../support/comparable.js";
import { evolvesFrom } from "../support/evolves-from.js";

type Rank = "basic" | "evolved";

/** The ids of the Pokémon of a rank, and of those that should evolve from one, by era, language and that Pokémon's name. */
type Families = Record<"parents" | "children", Record<Rank, Map<string, string[]>>>;

/** The other stages have no rank: a Baby evolves into a Basic, and a LV.X has the name of the card below it. */
const RANKS: Partial<Record<Stage, Rank>> = { BASIC: "basic", RESTORED: "basic", STAGE1: "evolved", STAGE2: "evolved" };
const FIELDS = ["stage", "stage_text", "evolves_from"];

function noFamilies(): Families {
  return { parents: { basic: new Map(), evolved: new Map() }, children: { basic: new Map(), evolved: new Map() } };
}

export const evolutionStage: DatasetRule<Families> = {
  id: "evolution-stage",
  severity: "warning",
  scope: "dataset",
  doc: "A Stage 1 Pokémon evolves from a Basic one, and a Stage 2 from an evolved one. Evolving from a card that the dataset lacks in that era is no finding.",
  notesOn(set, evidence) {
    const { parents, children } = noFamilies();
    for (const checked of comparableIn(set)) {
      const { card, file, background } = checked;
      const keyOf = (named: string) => `${background.era} ${file.lang} ${fold(named)}`;
      const { name, stage } = card;
      if (!name || !stage || !FIELDS.every((key) => canTell(checked, [key], evidence))) continue;
      const rank = RANKS[stage];
      if (rank) addTo(parents[rank], keyOf(name), file.id);
      const parent = stage === "STAGE1" || stage === "STAGE2" ? evolvesFrom(card) : undefined;
      if (parent) addTo(children[stage === "STAGE1" ? "basic" : "evolved"], keyOf(parent), file.id);
    }
    return { parents, children };
  },
  check(sets, _dataset, evidence) {
    const all = (role: keyof Families, rank: Rank) => joinGroups(sets.map((set) => set[role][rank]));
    function misfits(needed: Rank, other: Rank): Record<keyof Families, string[]>[] {
      const [fitting, others] = [all("parents", needed), all("parents", other)];
      return [...all("children", needed)].flatMap(([name, children]) => {
        const parents = fitting.has(name) ? undefined : others.get(name);
        return parents ? { children, parents } : [];
      });
    }
    const found = [...misfits("basic", "evolved"), ...misfits("evolved", "basic")];
    return rereadRequest(
      found.flatMap(({ children, parents }) => [...children, ...parents]),
      (reread) => found.flatMap(({ children, parents }) => explain(reread(children), reread(parents), evidence)),
    );
  },
};

/** Blames the cards that evolve, unless only the others were edited since their import. */
function explain(children: CheckedCard[], parents: CheckedCard[], evidence: Evidence): Problem[] {
  const [[child], [parent]] = [children, parents];
  if (!child || !parent) return [];
  const isUnedited = ({ set, file }: CheckedCard) => ["name", ...FIELDS].every((key) => isAsImported(set, file, [key]));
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
