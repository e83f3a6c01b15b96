// The ways in which people and deck lists write a card's name. It runs in a browser too.

import { unique } from "../../util/collections.js";
import { recent } from "../../util/memo.js";
import { capitalize } from "../../util/wording.js";
import { TYPE_OF_SYMBOL, withSymbolsAsWords } from "./symbols.js";

const SYMBOL_OF_WORD = new Map(Object.entries(TYPE_OF_SYMBOL).map(([letter, type]) => [wordFor(type), `{${letter}}`]));
const TYPE_WORD = new RegExp([...SYMBOL_OF_WORD.keys()].join("|"), "g");
/** "Speed Lightning Energy" and "Fairy Charm Grass" have a symbol in print. "Double Colorless Energy" has the word. */
const HAS_SYMBOLS = /^(?!Double )(.+ (?=\w+ Energy$)|(?:Unit|Blend) Energy |Fairy Charm )(.*)/;

const SIGNS: [RegExp, string[]][] = [
  [/ ?(?:[◇♢]|\{\*\})/, [" Prism Star", " Prism"]],
  [/ ?[★☆]/, [" Star", " Gold Star"]],
  [/ δ$/, ["", " Delta", " Delta Species"]],
  [/ LV\.X$/, [""]],
  [/ ?♀/, [" F", " Female"]],
  [/ ?♂/, [" M", " Male"]],
  [/ E4(?= |$)/, [" 4"]],
  // Logos and small print, which only some sources make a part of the name.
  [/ (C|E4|FB|G|GL)$| \S+ (Cloak|Forme?|Sea)$/, [""]],
  [/ Team Flare (Hyper )?Gear$|^Team Galactic's Invention G-\d+ /, [""]],
];

function wordFor(type: string): string {
  return capitalize(type.toLowerCase());
}

/** "Speed Lightning Energy" for "Speed {L} Energy". */
export function withTypeWords(name: string): string {
  return withSymbolsAsWords(name, wordFor);
}

/** The reverse. */
export function withTypeSymbols(name: string): string {
  return name.replace(HAS_SYMBOLS, (_, start: string, end: string) => {
    return start + end.replace(TYPE_WORD, (word) => SYMBOL_OF_WORD.get(word) ?? word);
  });
}

/** "Fire Energy" for FIRE. */
export function basicEnergyName(type: string): string {
  return `${wordFor(type)} Energy`;
}

/** `energy` is the type of a Basic Energy, which lists call by its English names in any language. */
export function otherNamesOf(name: string, subtitle: string | undefined, energy: string | undefined): string[] {
  // Most names are one plain word.
  if (!subtitle && energy === undefined && /^[\p{L}'-]+$/u.test(name)) return [];
  const english = energy === undefined ? [] : [basicEnergyName(energy), `Basic ${basicEnergyName(energy)}`];
  const all = [name, ...english].flatMap(spellingsOfName);
  return unique([...(subtitle ? [`${name} ${subtitle}`] : []), ...all]).filter((it) => it !== name);
}

// The mark lets a browser's bundle leave it out.
const spellingsOfName = /* @__PURE__ */ recent((name: string) =>
  SIGNS.reduce(
    (names, [sign, words]) =>
      names.flatMap((it) => [it, ...(sign.test(it) ? words.map((word) => it.replace(sign, word)) : [])]),
    unique([name, withTypeWords(name), withTypeSymbols(name)]),
  ),
);
