import { unique } from "../../../util/collections.js";
import { textAt } from "../../../util/json/value.js";
import { box, classesFor, withSigns, type Part, type Sign } from "../../face.js";

const COLOURS = { W: "White", U: "Blue", B: "Black", R: "Red", G: "Green" };
const SIGNS = { ...COLOURS, C: "Colourless", S: "Snow", P: "Phyrexian", T: "Tap", Q: "Untap" };

/** The colours whose letters are in a text, by name. */
export function coloursIn(text: string): string[] {
  return unique(text.toUpperCase()).flatMap((letter) => textAt(COLOURS, letter) ?? []);
}

export function withMana(text: string): Part[] {
  return withSigns(text, (code) => {
    const halves = code.split("/");
    const [first = "", second] = halves;
    if (halves.length > 2 || !halves.every((half) => /^(\d+|[A-Za-z])$/.test(half))) return undefined;
    if (second === undefined) return mana(first);
    if (second !== "P") return box("hybrid", mana(first), mana(second));
    const { sign, label } = mana(first);
    return { sign: `${sign} phyrexian`, label: `${SIGNS.P} ${label}` };
  });
}

/** A number stands in its circle as it is. So does a letter of the game's own font that has no known meaning. */
function mana(code: string): Sign {
  const name = textAt(SIGNS, code);
  return name ? { sign: `mana ${classesFor("mana", name)}`, label: name } : { sign: "mana", label: code, text: code };
}
