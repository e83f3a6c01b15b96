import { checkedText } from "../../dataset/encoding.js";
import { doubtIn } from "../../dataset/stored-file.js";
import { ROOT, valueOf, type DuelsCard } from "../../games/duels/card.js";
import { DOCTYPE_REFUSAL, parseCard } from "../../games/duels/parse.js";
import { openingOf, spaceBeforeDeclaration, storedForm } from "../../games/duels/xml/prolog.js";
import { readTree } from "../../games/duels/xml/tree.js";
import { LARGEST_CARD, sizeOf } from "../../io/read.js";
import { DataError } from "../../util/errors.js";
import { oneLine, positionAt } from "../../util/problem.js";

export interface CardSource {
  card: DuelsCard;
  expansion: string;
  isMalformed?: true;
  /** What the user should know about it. */
  notes: string[];
}

/** The card in a file, unless it holds something else. Throws if the card cannot be stored whole. */
export function readCardSource(origin: string, bytes: Buffer): CardSource | undefined {
  const { text, problem, assumed } = checkedText(bytes.subarray(0, 4 * LARGEST_CARD));
  // A card in an encoding that is not read must be refused, and not left out as another kind of file.
  const { name, doctype } = openingOf(text.replaceAll("\0", ""));
  if (name?.toUpperCase() !== ROOT && !hasCardTags(text)) return undefined;
  if (bytes.length > 4 * LARGEST_CARD || Buffer.byteLength(storedForm(text)) > LARGEST_CARD) {
    throw new DataError(`${origin} is larger than the limit of ${sizeOf(LARGEST_CARD)} for a card.`);
  }
  if (problem && !problem.harmless) throw new DataError(oneLine(origin, problem));
  if (doctype !== undefined) throw new DataError(oneLine(origin, { ...positionAt(text, doctype), ...DOCTYPE_REFUSAL }));

  const notes = [
    ...(assumed ? [`${origin} is not UTF-8, so ${assumed} was assumed.`] : []),
    ...(spaceBeforeDeclaration(text) > 0 ? [`${origin} has space before its XML declaration, which is left out.`] : []),
  ];
  const parsed = parseCard(text);
  if (parsed.value) return { card: parsed.value, expansion: valueOf(parsed.value, "EXPANSION", "value") ?? "", notes };

  const doubt = doubtIn(parsed);
  if (doubt) notes.push(`${oneLine(origin, doubt)} The file is taken as it is.`);
  const expansion = /<EXPANSION\s+value\s*=\s*["']([^"'<>]*)["']/.exec(text)?.[1] ?? "";
  return { card: outlineOf(text), expansion, isMalformed: true, notes };
}

/** Tells a card whose start is broken from a deck or another file of a mod. */
function hasCardTags(text: string): boolean {
  return ["FILENAME", "CARDNAME"].every((tag) => text.split(`<${tag} `).length === 2);
}

/** Stands in for a card that cannot be parsed. It has the text, and enough of a root to tell the dialect. */
function outlineOf(source: string): DuelsCard {
  const version = /\sExportVersion\s*=/.test(source) ? ' ExportVersion=""' : "";
  return { ...readTree(`<${ROOT}${version}/>`), source };
}
