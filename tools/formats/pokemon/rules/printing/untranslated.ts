import { groupBy } from "../../../../dataset/collections.js";
import type { PrintingRule } from "../../../../dataset/rule.js";
import { problemOf } from "../support/card-rule.js";
import { settle, type Claim } from "../support/dispute.js";
import { labelOf, placesOf } from "../support/explain-dissent.js";
import { proseFacts } from "../support/facts.js";
import { witnessesOf } from "../support/witness.js";

const isEnglish = ({ witness }: Claim) => witness.file.lang === "en-US";

export const untranslated: PrintingRule = {
  id: "untranslated",
  severity: "warning",
  scope: "printing",
  // Names often stay as they are, and two related languages can word a short text alike.
  doc: "Rules text and flavor text are not the same in English and in another language.",
  supersedes: ["usual-wording"],
  check(files, set, evidence) {
    if (new Set(files.map(({ lang }) => lang === "en-US")).size < 2) return [];
    const claims = witnessesOf(files, set).flatMap((witness) =>
      proseFacts(witness.card).flatMap((fact) => (fact.value === undefined ? [] : { ...fact, witness })),
    );
    return [...groupBy(claims, ({ value }) => value).values()]
      .flatMap((alike) => settle([...groupBy(alike, isEnglish).values()], () => 0, evidence))
      .map(({ claim, against }) =>
        problemOf(claim.witness.file, {
          path: claim.path,
          message: `${labelOf(claim)} the same here as in ${against[0].witness.file.lang}, so one of them is not translated.`,
          hint: `Copy it from the ${claim.witness.file.lang} card.`,
          related: placesOf(against),
        }),
      );
  },
};
