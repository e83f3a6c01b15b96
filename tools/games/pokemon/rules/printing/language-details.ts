import { fact, familyFacts, tagFact, within } from "../support/facts.js";
import { languageRule } from "../support/printing-rule.js";

export const languageDetails = languageRule({
  id: "language-details",
  severity: "warning",
  doc: "The languages of a card have the same tags, and as many subtitles, effects, reminders and rule boxes. One variant has the same foil, size and back in each. A card from the community sources is only compared in its tags, and with its like in its finish.",
  // The community sources translate no rule box or reminder, and have names of their own for foils and backs.
  values: ({ card, background }) => (background.hasGaps ? [tagFact(card)] : familyFacts(card)),
  words: ({ card, background }) =>
    background.hasGaps
      ? []
      : [
          fact("The subtitle is", card.subtitle && "present", "subtitle"),
          fact("The evolution line is", card.stage_text && "present", "stage_text"),
        ],
  finish: ({ card, file, background }) =>
    [
      fact("The foil is", card.foil && `${card.foil.type} ${card.foil.mask}`, "foil"),
      fact("The size is", card.size, "size"),
      fact("The back is", card.back, "back"),
    ].map((it) => within(background.hasGaps ? `community ${file.name}` : file.name, it)),
});
