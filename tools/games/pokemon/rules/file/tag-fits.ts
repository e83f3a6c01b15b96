import type { SoundCard } from "../../check-schema.js";
import { isTodayInFull } from "../../eras.js";
import type { Tag } from "../../../../generated/pokemon.js";
import { cardRule, hasTag } from "../support/card-rule.js";

type Card = Pick<SoundCard, "name" | "card_type" | "subtype" | "tags">;

interface Use {
  tag: Tag;
  /** The cards that the tag is for. */
  on: string;
  mayHave: (card: Card) => boolean;
  mustHave?: (card: Card) => boolean;
}

const isPokemon = ({ card_type: type }: Card) => type === "POKEMON";
const isItem = ({ subtype }: Card) => subtype === "ITEM";
const isNoItem = ({ subtype }: Card) => subtype === "SUPPORTER" || subtype === "STADIUM";
const isTool = ({ subtype }: Card) => subtype === "TOOL" || subtype === "TOOL_F";

const USES: Use[] = [
  { tag: "ITEM", on: "an Item", mayHave: isItem, mustHave: isItem },
  { tag: "TOOL", on: "a Tool", mayHave: isTool, mustHave: isTool },
  { tag: "PLAYABLE_TRAINER", on: "a Trainer", mayHave: (card) => card.card_type === "TRAINER" },
  {
    tag: "ACE_SPEC",
    on: "a Trainer or a Special Energy",
    mayHave: (card) => !isPokemon(card) && card.subtype !== "BASIC",
  },
  { tag: "EX_LOWER", on: "a Pokémon", mayHave: isPokemon },
  { tag: "SHINY", on: "a Pokémon", mayHave: isPokemon },
  { tag: "TERA", on: "a Pokémon ex", mayHave: (card) => hasTag(card, "EX_LOWER") },
  {
    tag: "MEGA_EVOLUTION",
    on: 'a Pokémon ex with "Mega" in its name',
    mayHave: (card) => hasTag(card, "EX_LOWER") && /m[eé]ga/i.test(card.name ?? ""),
    mustHave: (card) => hasTag(card, "EX_LOWER") && /^M[eé]ga[ -]/.test(card.name ?? ""),
  },
  { tag: "FUTURE", on: "a card that is not tagged ANCIENT", mayHave: (card) => !hasTag(card, "ANCIENT") },
];

const POKEMON_TAGS: Tag[] = ["STAR", "SP", "PRIME", "EX_UPPER", "GX", "V", "ETERNAMAX", "RADIANT"];
const OLDER_USES: Use[] = [
  // Until 2023, a Tool was a kind of Item.
  { tag: "ITEM", on: "an Item or a Tool", mayHave: (card) => card.card_type === "TRAINER" && !isNoItem(card) },
  ...USES.filter(({ tag }) => tag !== "ITEM"),
  ...POKEMON_TAGS.map((tag) => ({ tag, on: "a Pokémon", mayHave: isPokemon })),
];

export const tagFits = cardRule({
  id: "tag-fits",
  severity: "warning",
  doc: "A tag is on the kind of card that it is for. Every Item, Tool and Mega Evolution of today has its tag.",
  reads: ["name", "card_type", "subtype", "tags"],
  *check(card, _file, background) {
    const clauses = (isTodayInFull(background) ? USES : OLDER_USES)
      .filter(({ tag, mayHave, mustHave }) =>
        hasTag(card, tag) ? !mayHave(card) : isTodayInFull(background) && mustHave?.(card),
      )
      .map(({ tag, on }) =>
        hasTag(card, tag) ? `has the tag ${tag}, which is only for ${on}` : `is ${on}, but lacks the tag ${tag}`,
      );
    if (clauses.length === 0) return;
    yield {
      path: ["tags"],
      message: clauses.map((clause) => `The card ${clause}.`).join(" "),
      hint: "Correct the tags, or the card's kind.",
    };
  },
});
