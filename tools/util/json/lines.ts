import { START } from "../problem.js";
import { parseJson, type Locate, type Parsed } from "./parse.js";
import { isObject } from "./value.js";

/** Reads one object per line as a list, if the first line is a whole object. */
export function parseJsonLines(text: string): (Parsed<unknown[]> & { value: unknown[] }) | undefined {
  const lines = text
    .split(/\r\n|\r|\n/)
    .flatMap((content, index) => (content.trim() ? { content, line: index + 1 } : []));
  if (!isObject(parseJson(lines[0]?.content ?? "").value)) return undefined;
  const records = lines.map(({ content, line }) => ({ ...parseJson(content), line }));
  const locate: Locate = ([index, ...field], part) => {
    const record = records[Number(index)];
    return record ? { ...record.locate(field, part), line: record.line } : START;
  };
  const problems = records.flatMap((record) => record.problems.map((problem) => ({ ...problem, line: record.line })));
  return { value: records.map(({ value }) => value), problems, locate };
}
