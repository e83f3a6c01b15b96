import luaparse from "luaparse";
import { causeOf } from "../../util/errors.js";
import { valueAt } from "../../util/json/value.js";

export interface LuaError {
  /** Where in the code the parser stopped. */
  index: number;
  /** In the words of Lua's own messages, which modders know from the game's log. */
  cause: string;
  hint?: string;
}

/** Habits from other languages, by what stands around the place of the error. */
const SLIPS: [RegExp, string][] = [
  [/!=/, 'Lua writes "not equal" as ~=.'],
  [/&&|\|\||!/, "Lua has the words and, or and not for these."],
  [/[-+*/]=|\+\+/, "Lua has no such operator. Write it out, as in x = x + 1."],
  [/\/[/*]/, "A Lua comment starts with --."],
  [/[“”‘’]/, "Use straight quotes."],
  [/[^\S\t-\r ]/, "This is not an ordinary space. Retype it."],
];

/** The first syntax error in a block. The code is only parsed, never run. */
export function luaErrorIn(code: string): LuaError | undefined {
  try {
    luaparse.parse(code, { luaVersion: "5.1", comments: false });
    return undefined;
  } catch (error) {
    if (error instanceof RangeError) return { index: code.search(/\S/), cause: "it is nested too deeply" };
    const cause = causeOf(error).replace(/^\[\d+:\d+\] /, "");
    const stop = Math.min(Number(valueAt(error, "index") ?? 0), code.length);
    return {
      index: cause.startsWith("unfinished string") ? lineStart(code, stop) : stop,
      cause: cause.split("\n", 1).join().slice(0, 200),
      hint: hintFor(code, stop, cause),
    };
  }
}

/** An unfinished string is noticed only past the end of its line. */
function lineStart(code: string, stop: number): number {
  const start = code.lastIndexOf("\n", stop - 2) + 1;
  return start + Math.max(0, code.slice(start).search(/\S/));
}

function hintFor(code: string, stop: number, cause: string): string | undefined {
  if (cause.startsWith("'end' expected"))
    return 'Each if, for, while and function needs its end, and "else if" one more than "elseif".';
  if (/^(unexpected symbol )?'[)\]}]'/.test(cause)) return "Check that the brackets pair up.";
  const around = code.slice(Math.max(0, stop - 1), stop + 2);
  const slip = SLIPS.find(([pattern]) => pattern.test(around));
  if (slip) return slip[1];
  if (!cause.includes("expected near")) return undefined;
  return "What is missing belongs just before this place, perhaps on the line above.";
}
