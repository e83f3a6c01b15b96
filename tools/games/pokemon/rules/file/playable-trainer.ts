import { cardRule, hasTag } from "../support/card-rule.js";

export const playableTrainer = cardRule({
  id: "playable-trainer",
  severity: "error",
  doc: "Only a Trainer that is played as a Pokémon, and tagged `PLAYABLE_TRAINER`, has HP or evolves.",
  reads: ["card_type", "tags", "hp", "stage_text"],
  *check(card) {
    const field = (["hp", "stage_text"] as const).find((key) => card[key] !== undefined);
    if (card.card_type !== "TRAINER" || !field || hasTag(card, "PLAYABLE_TRAINER")) return;
    yield {
      path: [field],
      message: `This Trainer has ${field === "hp" ? "HP" : "an evolution line"}, but is not tagged PLAYABLE_TRAINER.`,
      hint: `Add the tag if the card is played as a Pokémon, like a fossil. Otherwise remove "${field}".`,
    };
  },
});
