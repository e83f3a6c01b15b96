import type { EnergyType } from "../../generated/pokemon.js";

/** By the letter that stands between braces in a name or text. */
export const TYPE_OF_SYMBOL: Record<string, EnergyType> = {
  G: "GRASS",
  R: "FIRE",
  W: "WATER",
  L: "LIGHTNING",
  P: "PSYCHIC",
  F: "FIGHTING",
  D: "DARKNESS",
  M: "METAL",
  Y: "FAIRY",
  N: "DRAGON",
  C: "COLORLESS",
};

/** The energy symbols in a text, such as "{G}". */
export function symbolsIn(text: string): string[] {
  return (text.match(/\{[A-Z]\}/g) ?? []).filter((symbol) => symbol.charAt(1) in TYPE_OF_SYMBOL);
}

/** The type that the symbol in a Basic Energy's name stands for. */
export function typeInName(name: string): EnergyType | undefined {
  return TYPE_OF_SYMBOL[symbolsIn(name)[0]?.charAt(1) ?? ""];
}

/** "Speed LIGHTNING Energy" for "Speed {L} Energy", unless `spell` gives a type in other words. */
export function withSymbolsAsWords(text: string, spell: (type: EnergyType) => string = String): string {
  return text.replace(/\{([A-Z])\}/g, (symbol, letter: string) => {
    const type = TYPE_OF_SYMBOL[letter];
    return type ? spell(type) : symbol;
  });
}
