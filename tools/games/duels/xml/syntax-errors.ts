import { XmlError } from "@rgrove/parse-xml";
import { MAX_DEPTH } from "../../../util/json/syntax.js";
import type { Explanation } from "../../../util/problem.js";
import { quote } from "../../../util/wording.js";
import { ROOT } from "../card.js";
import { anySpecOf } from "../tag-table.js";

interface XmlSyntaxProblem extends Explanation {
  offset: number;
}

const ESCAPES: Record<string, string> = { "<": "&lt;", "&": "&amp;" };
const QUOTE_HINT = 'Write each attribute as name="value", with straight quotes and a space before it.';

export const UNCLOSED_CDATA: Explanation = {
  message: "This CDATA section is not closed, so it swallows the tags after it.",
  hint: "End it with ]]>.",
};

/** Whether a CDATA section's content runs on to the end of the next section. */
export function hasRunOn(content: string): boolean {
  return content.includes("<![CDATA[") && /<\/[A-Z_]+>/.test(content);
}

/** Says why the parser stopped, in a modder's terms and at the place of the mistake. */
export function explainXmlError(text: string, error: unknown): XmlSyntaxProblem {
  if (error instanceof RangeError) return { offset: 0, message: `The tags are nested more than ${MAX_DEPTH} deep.` };
  if (!(error instanceof XmlError)) throw error;
  // The parser counts code points.
  const offset = Array.from(text).slice(0, error.pos).join("").length;
  const cause = error.message.slice(0, error.message.indexOf(" (line "));
  return (
    wholeFileProblem(text) ??
    unclosedSection(text) ??
    bareCharacterInLua(text, offset) ??
    explainCause(text, offset, cause)
  );
}

/** The parser stops far from a comment or CDATA section that has lost its end. */
function unclosedSection(text: string): XmlSyntaxProblem | undefined {
  for (const match of text.matchAll(/<!--[^]*?(-->|$)|<!\[CDATA\[([^]*?)(\]\]>|$)/g)) {
    const [section, commentEnd, content = "", end] = match;
    const offset = match.index;
    if (commentEnd === "" && section.includes(`</${ROOT}`)) {
      return { offset, message: "This comment is not closed.", hint: "End it with -->." };
    }
    if (end === "" ? content.includes(`</${ROOT}`) : hasRunOn(content)) return { offset, ...UNCLOSED_CDATA };
  }
  return undefined;
}

function wholeFileProblem(text: string): XmlSyntaxProblem | undefined {
  if (text.trim() === "") return { offset: 0, message: "The file is empty.", hint: "Write the card, or remove it." };
  const offset = text.search(/^<{7} /m);
  if (offset < 0) return undefined;
  const hint = "Keep one side, and remove the marker lines.";
  return { offset, message: "The file has an unresolved merge conflict.", hint };
}

/** The parser takes `a <b` for the start of a tag, and stops only further on, so the Lua block is searched anew. */
function bareCharacterInLua(text: string, stop: number): XmlSyntaxProblem | undefined {
  const starts = [...text.slice(0, stop).matchAll(/<([A-Z_]+)(?:\s[^<>]*)?(?<!\/)>/g)];
  const block = starts.findLast(([, name = ""]) => anySpecOf(name)?.content === "lua");
  if (!block) return undefined;
  const [opening, name = ""] = block;
  const markup = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|&(?:lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);|<([/!]|[A-Z_]+)?|&/g;
  markup.lastIndex = block.index + opening.length;
  for (let match = markup.exec(text); match && match.index <= stop; match = markup.exec(text)) {
    const [found, after] = match;
    if (after === "/" || after === "!" || (after && anySpecOf(after))) break;
    if (found.length > 1 && !after) continue;
    return bareCharacter(text, match.index, `the Lua in ${name}`);
  }
  return undefined;
}

function bareCharacter(text: string, offset: number, place: string): XmlSyntaxProblem {
  const character = text.charAt(offset);
  const entity = /^&\w+;/.exec(text.slice(offset, offset + 40))?.[0];
  return {
    offset,
    message: entity
      ? `XML has no entity ${entity}, which is in ${place}.`
      : `There is a bare ${quote(character)} in ${place}, which XML reads as markup.`,
    hint: entity
      ? "Type the character itself, or escape the ampersand as &amp;."
      : `Escape it as ${ESCAPES[character] ?? ""}, or wrap the tag's content in <![CDATA[ and ]]>.`,
  };
}

function explainCause(text: string, offset: number, cause: string): XmlSyntaxProblem {
  const problem = (message: string, hint: string, at = offset) => ({ offset: at, message, hint });
  const rest = text.slice(offset);
  const name = /element `?([^`]+)/.exec(cause)?.[1] ?? "";
  if (!rest.includes(">") && !text.includes(`</${ROOT}`)) {
    return problem(`The file ends before </${ROOT}>.`, "It may have been cut short.");
  }
  if (cause.startsWith("Missing end tag")) {
    const closing = /^<\/[^\s<>]{0,80}>?/.exec(rest)?.[0];
    if (!closing && rest.startsWith("<")) return bareCharacter(text, offset, `the text of ${name}`);
    const hint = `Close it with </${name}>, or with /> if it holds nothing.`;
    const opened = lastUnclosed(text.slice(0, offset), name);
    return problem(`${name} is not closed before ${closing ?? "the end of the file"}.`, hint, opened);
  }
  if (/^(Unterminated reference|Named entity)/.test(cause)) {
    return bareCharacter(text, text.lastIndexOf("&", cause.startsWith("Named") ? offset : offset - 2), "a text");
  }
  if (cause.startsWith("Duplicate attribute")) {
    const attribute = cause.split(": ")[1] ?? "";
    const second = text.lastIndexOf(` ${attribute}`, offset) + 1;
    return problem(`The attribute ${attribute} is given twice.`, "Keep one.", second || offset);
  }
  if (/^(Attribute value|Unclosed attribute|Unclosed start tag|Unescaped `<`)/.test(cause)) {
    const start = text.lastIndexOf("<", offset - 1);
    const tag = /^<([^\s<>/]{1,80})/.exec(text.slice(start))?.[1] ?? name;
    const isOnLine = !text.slice(start, offset).includes("\n");
    const message = `The tag ${tag} is not well-formed: a quote, an = or its closing > is missing or out of place.`;
    return problem(message, `${QUOTE_HINT} In a value, write < as &lt;.`, isOnLine ? offset : start);
  }
  if (cause.includes("inside a comment")) {
    return problem('An XML comment cannot hold "--".', "Put a space between the hyphens, or remove them.");
  }
  if (cause.includes("]]>")) return problem('"]]>" cannot stand outside CDATA.', "Escape it as ]]&gt;.");
  if (cause.startsWith("Extra content")) return problem(`There is more after </${ROOT}>.`, "A file holds one card.");
  if (cause.startsWith("Root element"))
    return problem(`The card does not start here with <${ROOT}>.`, "Remove what stands before it.");
  if (cause.startsWith("XML declaration"))
    return problem("The XML declaration is not at the start of the file.", "Move it there.");
  if (cause === "Invalid character") {
    const control = text.search(/(?![\t\n\r\x7F-\x9F])[\p{Cc}\uFFFE\uFFFF]/u);
    return problem(`XML does not allow the character ${quote(text.charAt(control))}.`, "Remove it.", control);
  }
  return { offset, message: `The XML is not well-formed. ${cause}.` };
}

/** The start of the innermost tag of a name that is still open at the end of a text. */
function lastUnclosed(text: string, name: string): number | undefined {
  const open: number[] = [];
  for (const match of text.matchAll(/<(\/?)([^\s<>/]+)(?:\s[^<>]*)?(?<!\/)>/g)) {
    if (match[2] !== name) continue;
    if (match[1]) open.pop();
    else open.push(match.index);
  }
  return open.at(-1);
}
