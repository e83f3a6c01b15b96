import { quote } from "../../../util/wording.js";
import { garbleIn } from "../../garbled.js";
import { childOf, valueOf } from "../card.js";
import { ENGLISH, textIn } from "../languages.js";
import { cardRule } from "./support/card-rule.js";

export const cardName = cardRule({
  id: "card-name",
  severity: "warning",
  doc: "`CARDNAME` is the English title in capitals, with AE for Æ, no accents or punctuation, and underscores for spaces. A hyphen is dropped or becomes an underscore. A token has `TOKEN_` only in its `FILENAME`.",
  inspect({ card }) {
    const [tag, name] = [childOf(card.root, "CARDNAME"), valueOf(card, "CARDNAME", "text")?.trim()];
    const title = textIn(childOf(card.root, "TITLE"), ENGLISH);
    const words = standardWords(title);
    if (!tag || !name || !/[A-Z]/.test(words) || garbleIn(title) || fits(name, words)) return undefined;
    const expected = words.replaceAll("-", "_");
    const hint = fits(name.replace(/^TOKEN_/, ""), words)
      ? "Only a token's FILENAME starts with TOKEN_."
      : "Correct whichever is wrong. Other cards tell this one by its CARDNAME.";
    const message = `CARDNAME is ${quote(name)}, but the English title ${quote(title)} gives ${quote(expected)}.`;
    return { tag, part: "text", message, hint };
  },
});

/** The standard name, with its hyphens still in place. */
function standardWords(title: string): string {
  const letters = title.toUpperCase().replaceAll("Æ", "AE").normalize("NFD").replace(/[‐‑]/g, "-");
  return letters
    .replace(/[^A-Z0-9\s_-]/g, "")
    .trim()
    .replace(/[\s_]*-[\s_-]*|[\s_]+/g, (gap) => (gap === "-" ? gap : "_"));
}

function fits(name: string, words: string): boolean {
  let rest = name;
  for (const [index, word] of words.split("-").entries()) {
    if (index > 0) rest = rest.replace(/^_/, "");
    if (!rest.startsWith(word)) return false;
    rest = rest.slice(word.length);
  }
  return rest === "";
}
