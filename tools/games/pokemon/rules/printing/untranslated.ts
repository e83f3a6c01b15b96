import { groupsBy } from "../../../../util/collections.js";
import type { Evidence, Problem, SetRule } from "../../../rule.js";
import type { Printing } from "../../printing.js";
import type { Variant } from "../../variant.js";
import { problemOf } from "../support/card-rule.js";
import { comparablePrintings } from "../support/comparable.js";
import { settle, type Claim } from "../support/dispute.js";
import { labelOf, placesOf } from "../support/explain-dissent.js";
import { proseFacts } from "../support/facts.js";

/** Two languages other than English can word a shorter text alike. */
const LONG = 30;

/** Both kinds of Spanish count as one. */
const tongueOf = ({ variant }: Claim) => variant.file.lang.slice(0, 2);

export const untranslated: SetRule = {
  id: "untranslated",
  severity: "warning",
  scope: "printing",
  doc: "Rules text and flavor text are not the same in two languages. Names may be, and so may a short text in two languages other than English.",
  supersedes: ["usual-wording"],
  check: (set, evidence) =>
    comparablePrintings(set)
      .filter(sharesProse)
      .flatMap(({ variants }) => copiesAmong(variants, evidence)),
};

function copiesAmong(variants: readonly Variant[], evidence: Evidence): Problem[] {
  const claims = variants.flatMap((variant) =>
    proseFacts(variant.card).flatMap((fact) => (fact.value === undefined ? [] : { ...fact, variant })),
  );
  return groupsBy(claims, ({ value }) => value)
    .filter((alike) => String(alike[0].value).length > LONG || alike.some((claim) => tongueOf(claim) === "en"))
    .flatMap((alike) => settle(groupsBy(alike, tongueOf), () => 0, evidence))
    .map(({ claim, against }) =>
      problemOf(claim.variant.file, {
        path: claim.path,
        message: `${labelOf(claim)} the same here as in ${against[0].variant.file.lang}, so one of them is not translated.`,
        hint: `Copy it from the ${claim.variant.file.lang} card.`,
        related: placesOf(against),
      }),
    );
}

/** Whether any text is in two languages. Few printings need a closer look. */
function sharesProse({ wordings }: Printing): boolean {
  const languages = new Map<string, string>();
  return wordings.some(
    ([
      {
        card: { flavor_text: flavor, text: entries = [] },
        file: { lang },
      },
    ]) =>
      [flavor, ...entries.map(({ text }) => text)].some((text) => {
        if (text !== undefined && !languages.has(text)) languages.set(text, lang);
        return text !== undefined && languages.get(text) !== lang;
      }),
  );
}
