import { fact, familyFacts, within } from "../support/facts.js";
import { languageRule } from "../support/printing-rule.js";

export const languageDetails = languageRule({
  id: "language-details",
  severity: "warning",
  doc: "The languages of a card have the same tags, and as many subtitles, effects, reminders and rule boxes. One variant has the same foil, size and back in each.",
  factsOf({ card, file }) {
    const finish = [
      fact("The foil is", card.foil && `${card.foil.type} ${card.foil.mask}`, "foil"),
      fact("The size is", card.size, "size"),
      fact("The back is", card.back, "back"),
    ];
    return [
      ...familyFacts(card),
      fact("The subtitle is", card.subtitle && "present", "subtitle"),
      fact("The evolution line is", card.stage_text && "present", "stage_text"),
      ...finish.map((it) => within(file.name, it)),
    ];
  },
});
