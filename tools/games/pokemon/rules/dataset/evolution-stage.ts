import { isAsImported } from "../../../../dataset/record.js";
import type { Stage } from "../../../../generated/pokemon.js";
import { hashOf } from "../../../../util/hash.js";
import { quote } from "../../../../util/wording.js";
import type { DatasetRule, Evidence, Problem } from "../../../rule.js";
import { evolvesFrom } from "../../evolves-from.js";
import { fold } from "../../gameplay.js";
import type { Variant } from "../../variant.js";
import { problemOf, relatedAt } from "../support/card-rule.js";
import { canTell, rereadRequest } from "../support/comparable.js";
import { idsOf, mixedGroups, tally, type Entry, type Tally } from "../support/tally.js";

const [BASIC, EVOLVED] = [1, 2];

/** The other stages have no rank: a Baby evolves into a Basic, and a LV.X has the name of the card below it. */
const RANKS: Partial<Record<Stage, number>> = { BASIC, RESTORED: BASIC, STAGE1: EVOLVED, STAGE2: EVOLVED };
const FIELDS = ["stage", "stage_text", "evolves_from"];

const [PARENT, CHILD] = [0, 1];

export const evolutionStage: DatasetRule<Tally> = {
  id: "evolution-stage",
  severity: "warning",
  scope: "dataset",
  doc: "A Stage 1 Pokémon evolves from a Basic one, and a Stage 2 from an evolved one. Evolving from a card that the dataset lacks in that era is no finding.",
  // By a Pokémon's name: the rank that it has, and the rank that those which evolve from it need it to have.
  notesOn: (set, evidence) =>
    tally(set, (wording, add) => {
      const [{ card, file, background }] = wording;
      const { name, stage } = card;
      if (!name || !stage || !wording.some((variant) => isKnown(variant, evidence))) return;
      const scope = hashOf(file.lang, hashOf(background.era));
      const rank = RANKS[stage];
      if (rank) add(hashOf(fold(name), scope), rank, PARENT);
      const parent = stage === "STAGE1" || stage === "STAGE2" ? evolvesFrom(card) : undefined;
      if (parent) add(hashOf(fold(parent), scope), stage === "STAGE1" ? BASIC : EVOLVED, CHILD);
    }),
  check(tallies, _dataset, evidence) {
    const misfits = mixedGroups(tallies).flatMap((entries) => {
      const parents = entries.filter(({ part }) => part === PARENT);
      const children = entries.filter(({ value }) => parents.every((parent) => parent.value !== value));
      return parents.length > 0 && children.length > 0 ? { children, parents } : [];
    });
    return rereadRequest(idsOf(misfits.flatMap(({ children, parents }) => [...children, ...parents])), (reread) => {
      const read = (entries: Entry[]) => reread(idsOf(entries)).filter((variant) => isKnown(variant, evidence));
      return misfits.flatMap(({ children, parents }) => explain(read(children), read(parents), evidence));
    });
  },
};

function isKnown(variant: Variant, evidence: Evidence): boolean {
  return FIELDS.every((key) => canTell(variant, [key], evidence));
}

/** Blames the cards that evolve, unless only the others were edited since their import. */
function explain(children: Variant[], parents: Variant[], evidence: Evidence): Problem[] {
  const [[child], [parent]] = [children, parents];
  if (!child || !parent) return [];
  const isUnedited = ({ set, file }: Variant) => ["name", ...FIELDS].every((key) => isAsImported(set, file, [key]));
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
