import { groupBy } from "../../../../util/collections.js";
import type { PrintingRule } from "../../../rule.js";
import { problemOf } from "../support/card-rule.js";
import { witnessesOf } from "../support/comparable.js";
import { settle, type Claim } from "../support/dispute.js";
import { labelOf, placesOf } from "../support/explain-dissent.js";
import { proseFacts } from "../support/facts.js";

/** Two languages other than English can word a shorter text alike. */
const LONG = 30;

/** Both kinds of Spanish count as one. */
const tongueOf = ({ witness }: Claim) => witness.file.lang.slice(0, 2);

export const untranslated: PrintingRule = {
  id: "untranslated",
  severity: "warning",
  scope: "printing",
  doc: "Rules text and flavor text are not the same in two languages. Names may be, and so may a short text in two languages other than English.",
  supersedes: ["usual-wording"],
  check(files, set, evidence) {
    if (new Set(files.map(({ lang }) => lang)).size < 2) return [];
    const claims = witnessesOf(files, set).flatMap((witness) =>
      proseFacts(witness.card).flatMap((fact) => (fact.value === undefined ? [] : { ...fact, witness })),
    );
    return [...groupBy(claims, ({ value }) => value).values()]
      .filter((alike) => String(alike[0].value).length > LONG || alike.some((claim) => tongueOf(claim) === "en"))
      .flatMap((alike) => settle([...groupBy(alike, tongueOf).values()], () => 0, evidence))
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
