import type { CardFile } from "../../dataset/dataset.js";
import { andThen } from "../../dataset/reread.js";
import { CONFLICT_ADVICE, DUPLICATE_ADVICE } from "../duplicates/advice.js";
import { candidatesIn, type SetCandidates } from "../duplicates/candidates.js";
import { resolveCandidates, type Conflict, type Duplicate } from "../duplicates/resolve.js";
import type { DatasetRule, Problem } from "../../games/rule.js";
import { START } from "../../util/problem.js";
import { listOf, quote } from "../../util/wording.js";

export const duplicate: DatasetRule<SetCandidates> = {
  id: "duplicate",
  severity: "error",
  scope: "dataset",
  doc: "No card is in two files, and no two files claim to be one card.",
  // A copy is nearly always under a name that does not fit it, and a conflict lists the fields that differ.
  supersedes: ["path", "foils-agree", "foil-details"],
  notesOn: (set) => candidatesIn(set),
  check: (sets) =>
    andThen(resolveCandidates(sets), ({ duplicates, conflicts }) => [
      ...duplicates.flatMap(explainDuplicate),
      ...conflicts.filter((conflict) => !isTypo(conflict)).map(explainConflict),
    ]),
};

/** A mistyped language or number makes a card claim another's identity. The path rule explains that better. */
function isTypo({ reason, game, files: [culprit] }: Conflict): boolean {
  if (game.identity.fitsPath(culprit.value, culprit)) return false;
  return reason !== "same-upstream-id" || game.identity.identify(culprit.value, culprit.set).lang !== culprit.lang;
}

function explainDuplicate({ keep, remove }: Duplicate): Problem[] {
  return remove.map((file) => ({
    file: file.path,
    ...START,
    message: `This is the same card as ${keep.path}.`,
    hint: DUPLICATE_ADVICE,
    related: [{ file: keep.path, line: 1 }],
  }));
}

function explainConflict({ reason, files: [culprit, ...others], fields }: Conflict): Problem {
  const placeIn = (file: CardFile) => file.at(reason === "fits-several" ? [] : (fields[0]?.split(".") ?? []));
  const paths = listOf(others.map(({ path }) => path));
  const differences = listOf(fields.map(quote), "and", 4);
  const messages = {
    "same-upstream-id": `This file has the same upstream id as ${paths}, but differs in ${differences}.`,
    "same-variant": `This card has the same number and finish as ${paths}, but differs in ${differences}.`,
    "same-name": `This card gives itself the same name as ${paths}, but differs in ${differences}.`,
    "fits-several": `This hand-typed card could be any of ${paths}, which look the same in print.`,
  };
  return {
    ...placeIn(culprit),
    message: messages[reason],
    hint: CONFLICT_ADVICE[reason],
    related: others.map((file) => ({ file: file.path, line: placeIn(file).line })),
  };
}
