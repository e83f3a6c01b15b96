import { parseXml, XmlCdata, XmlComment, XmlElement, XmlText, type XmlNode } from "@rgrove/parse-xml";
import { MAX_DEPTH } from "../../../util/json/syntax.js";
import type { DuelsCard, Span, Tag } from "../card.js";
import { spaceBeforeDeclaration } from "./prolog.js";

const CDATA_OPEN = "<![CDATA[";
const CDATA_CLOSE = "]]>";
/** A step is repeated in the path of all that its tag holds. */
const LONGEST_STEP = 64;

/** Throws an `XmlError` if the text is not well-formed, and a `RangeError` if it is nested too deeply. */
export function readTree(source: string): DuelsCard {
  const document = parseXml(withDeclarationFirst(source), {
    includeOffsets: true,
    preserveCdata: true,
    preserveComments: true,
  });
  const tags: Tag[] = [];
  const comments: Span[] = [];
  // The parser's offset for the very end of the text is infinite if the text has an astral character.
  const spanOf = ({ start, end }: XmlNode): Span => ({ start, end: Math.min(end, source.length) });

  function readTag(element: XmlElement, parent?: Tag, step?: string): Tag {
    const path = parent && step ? [...parent.path, step] : [];
    if (path.length > MAX_DEPTH) throw new RangeError("Too deep.");
    const attributes = new Map(Object.entries(element.attributes));
    const { name } = element;
    const tag: Tag = { name, attributes, parent, path, children: [], text: "", pieces: [], ...spanOf(element) };
    tags.push(tag);
    const stepFor = countSteps();
    for (const node of element.children) {
      const { start, end } = spanOf(node);
      if (node instanceof XmlElement) tag.children.push(readTag(node, tag, stepFor(node)));
      else if (node instanceof XmlComment) comments.push({ start, end });
      else if (node instanceof XmlText) {
        tag.text += node.text;
        tag.pieces.push(
          node instanceof XmlCdata
            ? { start: start + CDATA_OPEN.length, end: end - CDATA_CLOSE.length, isCdata: true }
            : { start, end, isCdata: false },
        );
      }
    }
    return tag;
  }

  if (!document.root) throw new Error("The parser gave no root element.");
  const root = readTag(document.root);
  for (const node of document.children) if (node instanceof XmlComment) comments.push(spanOf(node));
  return { source, root, tags, comments: comments.sort((a, b) => a.start - b.start) };
}

/** Moves space from before the declaration to after it, so that all that follows keeps its offset. */
function withDeclarationFirst(source: string): string {
  const space = spaceBeforeDeclaration(source);
  const end = space > 0 ? source.indexOf("?>") : -1;
  return end < 0 ? source : `${source.slice(space, end + 2)}${" ".repeat(space)}${source.slice(end + 2)}`;
}

/** A step is a tag's name, or a translation's language. From the second of a kind on, it has a number. */
function countSteps(): (element: XmlElement) => string {
  const counts = new Map<string, number>();
  return ({ name, attributes }) => {
    const kind = ((name === "LOCALISED_TEXT" && attributes.LanguageCode) || name).slice(0, LONGEST_STEP);
    const number = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, number);
    return number === 1 ? kind : `${kind}#${number}`;
  };
}
