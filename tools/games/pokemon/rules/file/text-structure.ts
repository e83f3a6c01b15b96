import { capitalize } from "../../../../util/wording.js";
import type { SoundCard } from "../../check-schema.js";
import { isTodayInFull } from "../../eras.js";
import { entryName, KIND_NAMES } from "../../field-names.js";
import type { TextKind } from "../../../../generated/pokemon.js";
import { cardRule, entriesOf, hasTag } from "../support/card-rule.js";
import { PLAYED_KINDS } from "../../kinds.js";

type Card = Pick<SoundCard, "card_type" | "subtype" | "tags" | "hp" | "text">;

/** From the top of a card to the bottom. */
const ORDER: TextKind[] = ["EFFECT", "TEXT_BOX", "ABILITY", "ATTACK", "RULE_BOX", "REMINDER"];

export const textStructure = cardRule({
  id: "text-structure",
  severity: "warning",
  doc: "A card of today has the text that its kind needs, in printed order: a Pokémon has an attack, and a Trainer has one text box and ends with one reminder. Of Trainers, only a Tool has an attack, and only one played as a Pokémon has an Ability. An older card, or one from the community sources, only needs some main text.",
  reads: ["card_type", "subtype", "tags", "hp", "text"],
  *check(card, _file, background) {
    const message = isTodayInFull(background)
      ? (missingPart(card) ?? sparePart(card) ?? disorder(card))
      : missingMainText(card);
    if (message)
      yield { path: ["text"], message, hint: "List the card's text from top to bottom, and check each kind." };
  },
});

/** Older cards have their parts in many orders and numbers, and the community sources keep no order. */
function missingMainText(card: Card): string | undefined {
  if (card.subtype === "BASIC" || entriesOf(card, ...PLAYED_KINDS).length > 0) return undefined;
  if (card.card_type === "POKEMON") return "This Pokémon has no attack, and no Ability or other power.";
  return "The card has no text box, which holds its main text.";
}

function missingPart(card: Card): string | undefined {
  const lacks = (kind: TextKind) => entriesOf(card, kind).length === 0;
  if (card.card_type === "POKEMON") return lacks("ATTACK") ? "This Pokémon has no attack." : undefined;
  if (card.subtype === "BASIC") return card.text ? "A Basic Energy has no text, but this one has." : undefined;
  if (lacks("TEXT_BOX")) return "The card has no text box, which holds its main text.";
  const isReminded = entriesOf(card, "REMINDER").length > Number(hasTag(card, "ACE_SPEC") && opensWithReminder(card));
  return card.card_type === "TRAINER" && !isReminded ? "This Trainer lacks the reminder at its foot." : undefined;
}

function sparePart(card: Card): string | undefined {
  const isTrainer = card.card_type === "TRAINER";
  const most: Partial<Record<TextKind, number>> = {
    EFFECT: 1,
    TEXT_BOX: 1,
    // One that opens a card is the ACE SPEC reminder, which has a rule of its own.
    REMINDER: Number(isTrainer) + Number(card.card_type !== "POKEMON" && opensWithReminder(card)),
    ABILITY: isTrainer && card.hp === undefined ? 0 : Infinity,
    ATTACK: isTrainer && card.subtype !== "TOOL" ? 0 : Infinity,
  };
  const spare = ORDER.map((kind) => entriesOf(card, kind)[most[kind] ?? Infinity]).find((found) => found);
  return spare && `The card has one ${KIND_NAMES[spare.entry.kind]} more than its kind of card has.`;
}

function disorder(card: Card): string | undefined {
  const entries = (card.text ?? []).slice(
    opensWithReminder(card) && entriesOf(card, "REMINDER").length > Number(card.card_type === "TRAINER") ? 1 : 0,
  );
  const index = entries.findIndex(({ kind }, at) => ORDER.indexOf(kind) > ORDER.indexOf(entries[at + 1]?.kind ?? kind));
  if (index === -1) return undefined;
  const [upper = "", lower = ""] = [entryName(entries[index]), entryName(entries[index + 1])];
  return `${capitalize(upper)} comes before ${lower}, but is printed below it.`;
}

function opensWithReminder({ text }: Card): boolean {
  return text?.[0]?.kind === "REMINDER";
}
