// All that is known of a set without its files: enough to find its cards, count them, and relate them to other sets'.

import type { CardSet } from "../dataset/dataset.js";
import { codesOf, summarize } from "../dataset/set-summary.js";
import { gameOf } from "../games/index.js";
import { deckFactsOf, type DeckFacts } from "../games/pokemon/deck/cards.js";
import { legalityNotes, type LegalityNotes } from "../games/pokemon/legality/notes.js";
import { printingsOf } from "../games/pokemon/printing.js";
import type { DescribedPrinting, Gameplay, Profile } from "../games/profile.js";
import type { SetInfo, SetSummary } from "../generated/dataset.js";
import { itemAt, pack, packList, type Packed, type PackedList } from "../io/packed.js";
import { unique } from "../util/collections.js";
import { fold } from "../util/fold.js";
import { looseLinksIn } from "./loose-links.js";
import { codeInKey, numberKey } from "./number-key.js";

/** The large parts are packed, since one look-up needs few of them. */
export interface SetIndex {
  key: string;
  info: SetInfo;
  /** None for a folder with neither cards nor `set.json`. */
  summary: SetSummary | undefined;
  /** All that the set is called. */
  codes: string[];
  /** Each code that one of its cards can be found by, folded. */
  cardCodes: string[];
  languages: string[];
  printings: IndexedPrinting[];
  /** The ids in its `links.json`, as `looseId` gives them. */
  links: Terms;
  /** These have an item for each printing. */
  contents: PackedList<PrintingContent>;
  /** Cut to 32 bits, which is quicker and enough to find the candidates for a group. */
  gameplayKeys: Packed<number[][]>;
  gameplay: PackedList<Gameplay[]>;
  legality: Packed<LegalityNotes> | undefined;
}

export interface IndexedPrinting {
  id: string;
  /** Folded, in every language and spelling. */
  names: Terms;
  /** Each as `numberKey` gives it. */
  numbers: Terms;
  /** Its position in its set's lists. */
  at: number;
}

interface PrintingContent {
  profiles: Profile[];
  deck?: DeckFacts;
}

/** Some texts as one, each between line breaks. That loads and is searched far faster than a list. */
export type Terms = string;

export const termsOf = (texts: readonly string[]): Terms => `\n${unique(texts).join("\n")}\n`;

export const hasTerm = (terms: Terms, text: string) => terms.includes(`\n${text}\n`);

export const termsIn = (terms: Terms) => terms.split("\n").filter(Boolean);

export function indexSet(set: CardSet): SetIndex {
  const { key, info } = set;
  const [summary, codes] = [summarize(set), unique(codesOf(set))];
  const described = withUnreadable(set, gameOf(set).lookup.printingsIn(set, summary.code, codes), codes);
  const isPokemon = set.game.id === "pokemon";
  const deckFacts = new Map(isPokemon ? printingsOf(set).map((it) => [it.name, deckFactsOf(it, set)]) : []);
  const numbers = described.map(({ references }) => references.map(numberKey));
  return {
    key,
    info,
    summary: set.cards.length > 0 || set.infoFile ? summary : undefined,
    codes,
    cardCodes: unique(numbers.flat().map(codeInKey)),
    languages: unique(described.flatMap(({ profiles }) => profiles.map(({ lang }) => lang))),
    printings: described.map(({ name, profiles }, at) => ({
      id: `${key}/${name}`,
      names: termsOf(unique(profiles.flatMap(spellingsIn)).map(fold)),
      numbers: termsOf(numbers[at] ?? []),
      at,
    })),
    contents: packList(described.map(({ name, profiles }) => ({ profiles, deck: deckFacts.get(name) }))),
    links: termsOf(looseLinksIn(set)),
    gameplayKeys: pack(described.map(({ gameplay }) => gameplay.map((it) => it.key | 0))),
    gameplay: packList(described.map(({ gameplay }) => gameplay)),
    legality: isPokemon ? pack(legalityNotes(set)) : undefined,
  };
}

/** The name as it is printed, and then other ways to write it. */
export function spellingsIn({ name, otherNames }: Profile): string[] {
  return [name, ...otherNames];
}

export function contentAt({ contents }: SetIndex, { at }: IndexedPrinting): PrintingContent {
  return itemAt(contents, at);
}

/** A file that cannot be read is still found by its number. */
function withUnreadable(set: CardSet, described: DescribedPrinting[], codes: readonly string[]): DescribedPrinting[] {
  for (const { lang, name: file } of set.cards.filter(({ value }) => value === undefined)) {
    const name = set.game.identity.printingOf(file);
    const variants = [{ name: file }];
    const blank: Profile = { folder: lang, lang, variants, name: "", otherNames: [], lacks: [], isUnreadable: true };
    const references = codes.map((code) => ({ code, number: name }));
    const printing = described.find((it) => it.name === name);
    if (printing) printing.profiles.push(blank);
    else described.push({ name, references, profiles: [blank], gameplay: [] });
  }
  return described;
}
