import type { Rule, RuleInfo } from "../../games/rule.js";
import { duplicate } from "./duplicate.js";
import { legalityEntry } from "./legality-entry.js";
import { nameClash } from "./name-clash.js";
import { redirect } from "./redirect.js";
import { setInfo } from "./set-info.js";
import { sharedCode } from "./shared-code.js";
import { strayFile } from "./stray-file.js";
import { unfinishedImport } from "./unfinished-import.js";
import { unstorableText } from "./unstorable-text.js";
import { unusedDistinct } from "./unused-distinct.js";
import { upstreamConflict } from "./upstream-conflict.js";

/** These have no check of their own: reading a file reports them. */
export const readingRules: RuleInfo[] = [
  { id: "file-size", severity: "error", doc: "A card file is no larger than 1 MiB." },
  {
    id: "encoding",
    severity: "error",
    doc: "A file is saved as UTF-8, without a byte order mark, and declares no other encoding.",
    fixes: "Saves it as UTF-8, unless it mixes encodings.",
  },
  {
    id: "syntax",
    severity: "error",
    doc: "A file is well-formed: JSON with no comments and no spare commas, or XML with no DOCTYPE. Where a mistake makes a file unreadable, only that one is reported.",
    fixes:
      "Removes a comma after the last item, a list around a single card, and space before an XML declaration. Merges a git conflict in `redirects.json`, `set.json`, `links.json`, a record or a snapshot.",
  },
  { id: "duplicate-key", severity: "error", doc: "No field is given twice in one pair of braces." },
];

/** The rules that hold for every game. */
export const commonRules: Rule[] = [
  setInfo,
  unusedDistinct,
  unstorableText,
  strayFile,
  nameClash,
  duplicate,
  sharedCode,
  redirect,
  legalityEntry,
  upstreamConflict,
  unfinishedImport,
];
