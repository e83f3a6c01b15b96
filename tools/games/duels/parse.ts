import type { Parsed } from "../../util/json/parse.js";
import { positionAt, START, type Explanation, type ReadProblem } from "../../util/problem.js";
import { childOf, ROOT, type DuelsCard } from "./card.js";
import { locate } from "./fields.js";
import { foreignEncodingIn, openingOf, spaceBeforeDeclaration } from "./xml/prolog.js";
import { explainXmlError } from "./xml/syntax-errors.js";
import { readTree } from "./xml/tree.js";

/** Its entities could name other files or grow without end, and the game has no use for them. */
export const DOCTYPE_REFUSAL: Explanation = {
  message: "The file has a DOCTYPE, which is refused.",
  hint: "Remove it, and write out any entities that it defines.",
};

export function parseCard(text: string): Parsed<DuelsCard> {
  function refuse({ offset, ...explanation }: Explanation & { offset: number }): Parsed<DuelsCard> {
    const problem: ReadProblem = { rule: "syntax", ...positionAt(text, offset), ...explanation };
    return { value: undefined, problems: [problem], locate: () => START };
  }

  const { doctype } = openingOf(text);
  if (doctype !== undefined) return refuse({ offset: doctype, ...DOCTYPE_REFUSAL });
  let card: DuelsCard;
  try {
    card = readTree(text);
  } catch (error) {
    return refuse(explainXmlError(text, error));
  }
  const { name, start } = card.root;
  if (name !== ROOT) {
    const hint = `A card starts with <${ROOT}>. Decks and the other files of a mod have no place here.`;
    const message = childOf(card.root, "FILENAME")
      ? `The card's outermost tag is ${name}.`
      : `The file holds ${name}, not a card.`;
    return refuse({ offset: start, message, hint });
  }
  return { value: card, problems: prologProblems(text), locate: (path, part) => locate(card, path, part) };
}

function prologProblems(text: string): ReadProblem[] {
  const problems: ReadProblem[] = [];
  if (spaceBeforeDeclaration(text) > 0) {
    const message = "There is space before the XML declaration, which must be the first thing in the file.";
    problems.push({ rule: "syntax", ...START, message, hint: "Remove it.", harmless: true });
  }
  const foreign = foreignEncodingIn(text);
  if (foreign) {
    const message = `The file declares the encoding ${foreign.name}, but a card file is in UTF-8.`;
    const position = positionAt(text, foreign.offset);
    problems.push({ rule: "encoding", ...position, message, hint: "Declare UTF-8.", harmless: true });
  }
  return problems;
}
