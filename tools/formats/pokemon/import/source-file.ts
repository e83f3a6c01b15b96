import { readFile } from "node:fs/promises";
import { decodeText } from "../../../dataset/decode.js";
import { causeOf, DataError } from "../../../dataset/errors.js";
import { oneLine, START, type Explanation } from "../../../dataset/finding.js";
import { parseJson, type Locate, type Parsed } from "../../../dataset/json/parse.js";
import { isObject, type FieldPath } from "../../../dataset/json/value.js";
import { contentOf } from "../../../dataset/stored-file.js";

/** The JSON in a file to import. */
export interface Source {
  path: string;
  value: unknown;
  /** Set if the file's encoding had to be guessed. */
  assumed: string | undefined;
  /** An error that names a field's place in the file. */
  errorAt(field: FieldPath, explanation: Explanation): DataError;
}

export async function readBytes(path: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (error) {
    throw new DataError(`Cannot read ${path}: ${causeOf(error)}.`, { cause: error });
  }
}

/** Reads JSON or JSON Lines, however it was saved. Throws if any of the content is in doubt. */
export function parseSource(path: string, bytes: Buffer): Source {
  const { text, flaw, assumed } = decodeText(bytes);
  if (flaw && !flaw.harmless) throw new DataError(oneLine(path, flaw));
  const whole = parseJson(text);
  const { locate, ...parsed } = whole.value === undefined ? (parseJsonLines(text) ?? whole) : whole;
  return {
    path,
    value: contentOf({ path, ...parsed }),
    assumed,
    errorAt: (field, explanation) => new DataError(oneLine(path, { ...locate(field), ...explanation })),
  };
}

/** Reads one object per line as a list, if the first line is a whole object. */
function parseJsonLines(text: string): Parsed<unknown> | undefined {
  const lines = text
    .split(/\r\n|\r|\n/)
    .flatMap((content, index) => (content.trim() ? { content, line: index + 1 } : []));
  if (!isObject(parseJson(lines[0]?.content ?? "").value)) return undefined;
  const records = lines.map(({ content, line }) => ({ ...parseJson(content), line }));
  const locate: Locate = ([index, ...field], part) => {
    const record = records[Number(index)];
    return record ? { ...record.locate(field, part), line: record.line } : START;
  };
  const flaws = records.flatMap((record) => record.flaws.map((flaw) => ({ ...flaw, line: record.line })));
  return { value: records.map(({ value }) => value), flaws, locate };
}
