import { quote } from "../../../../util/wording.js";
import { tidy } from "../../tidy.js";
import { cardRule } from "../support/card-rule.js";

const HINT = '"text" is the whole credit as printed, and "list" has each name in it, in order and without "Illus.".';

export const artistCredit = cardRule({
  id: "artist-credit",
  severity: "error",
  doc: "`artists.list` holds the names in `artists.text`, whole and in order, without the word that opens the credit.",
  reads: ["artists"],
  *check({ artists }) {
    if (!artists) return;
    const credit = tidy(artists.text);
    let rest = credit;
    // A name that is listed twice is another rule's finding.
    for (const name of new Set(artists.list.map(tidy))) {
      const start = rest.endsWith(` ${name}`) ? rest.length - name.length : rest.indexOf(name);
      const [before, after] = [rest.slice(0, start), rest.slice(start + name.length)];
      const isFirst = rest === credit;
      const isWhole = !/[\p{L}\d]$/u.test(before) && !/^[\p{L}\d]/u.test(after) && !/^Illus\. \S/.test(before);
      if (start === -1 || !isWhole || (isFirst && before === "")) {
        const cause = start === 0 && isFirst ? "has no opening word before" : "does not name";
        const path = ["artists", "list", artists.list.map(tidy).indexOf(name)];
        yield { path, message: `The credit ${quote(credit)} ${cause} the listed artist ${quote(name)}.`, hint: HINT };
        return;
      }
      rest = after;
    }
    if (/[\p{L}\d]/u.test(rest)) {
      const message = `The credit goes on with ${quote(rest.trim())}, which the list of artists lacks.`;
      yield { path: ["artists", "list"], message, hint: HINT };
    }
  },
});
