import type { FileTree } from "../io/file-tree.js";
import { LARGEST_FILE, sizeOf } from "../io/read.js";
import { readSchema, schemaCheck } from "../io/schemas.js";
import { causeOf, DataError } from "../util/errors.js";
import { parseJson, type Locate, type Parsed } from "../util/json/parse.js";
import { explainSchemaErrors } from "../util/json/schema-errors.js";
import { valueAt, type JsonObject } from "../util/json/value.js";
import { oneLine, START, type Place, type ReadProblem } from "../util/problem.js";
import { checkedText, type CheckedText } from "./encoding.js";

/** A file of the dataset as it was read. Reading never throws: what went wrong is in `problems`. */
export interface StoredFile<Value> {
  /** Relative to the root, with forward slashes. */
  path: string;
  /** Empty if the file could not be decoded. */
  text: string;
  value: Value | undefined;
  problems: ReadProblem[];
  printsBack?: Parsed<Value>["printsBack"];
  at: (...field: Parameters<Locate>) => Place;
}

export type Parser<Value> = (text: string) => Parsed<Value>;

export function readStoredFile<Value>(
  files: FileTree,
  path: string,
  parse: Parser<Value>,
  limit = LARGEST_FILE,
): StoredFile<Value> {
  const { text, problem } = readText(files, path, limit);
  if (problem && !problem.harmless) {
    return { path, text: "", value: undefined, problems: [problem], at: () => ({ file: path, ...START }) };
  }
  const file = storedFileOf(path, text, parse);
  // A file in another encoding may also declare that one, which is the same mistake.
  return problem
    ? { ...file, problems: [problem, ...file.problems.filter(({ rule }) => rule !== problem.rule)] }
    : file;
}

/** The file as it would be read if it held this text. */
export function storedFileOf<Value>(path: string, text: string, parse: Parser<Value>): StoredFile<Value> {
  const { value, problems, printsBack, locate } = parse(text);
  return {
    path,
    text,
    value,
    problems,
    printsBack,
    at(...field) {
      return { file: path, ...locate(...field) };
    },
  };
}

function readText(files: FileTree, path: string, limit: number): CheckedText {
  try {
    const bytes = files.read(path, limit);
    if (bytes) return checkedText(bytes);
    const message = `The file is larger than the limit of ${sizeOf(limit)}, so it was not read.`;
    const hint = "If it is a whole export, move it out of cards/ and run cardstock import on it.";
    return { text: "", problem: { rule: "file-size", ...START, message, hint } };
  } catch (error) {
    // Anything else is a fault of the tools, and says nothing about the file.
    if (!(error instanceof DataError) && valueAt(error, "code") === undefined) throw error;
    return { text: "", problem: { rule: "syntax", ...START, message: `The file cannot be read: ${causeOf(error)}.` } };
  }
}

/** A parser for JSON that is of no use unless it fits its schema. */
export function schemaParser<Value>(
  schemaName: string,
  adapt?: (schema: JsonObject) => JsonObject,
  read: Parser<unknown> = parseJson,
): Parser<Value> {
  const check = schemaCheck<Value>(schemaName, adapt);
  return (text) => {
    const { value, problems, locate } = read(text);
    if (value === undefined) return { value, problems, locate };
    const { valid, errors } = check(value);
    const broken = errors ? explainSchemaErrors(errors, { schema: readSchema(schemaName), written: value }) : [];
    for (const { path, part, message, hint } of broken) {
      problems.push({ rule: "schema", ...locate(path, part), message, ...(hint ? { hint } : {}) });
    }
    return { value: valid, problems, locate };
  };
}

/** The first problem that leaves a file's content in doubt. A job must not rewrite or remove such a file. */
export function doubtIn({ problems }: { problems: readonly ReadProblem[] }): ReadProblem | undefined {
  return problems.find((problem) => !problem.harmless);
}

/** The content of a file that a job cannot do without. */
export function contentOf<Value>(file: Pick<StoredFile<Value>, "path" | "value" | "problems">): Value {
  const doubt = doubtIn(file);
  if (doubt) throw new DataError(oneLine(file.path, doubt));
  if (file.value === undefined) throw new DataError(`${file.path} cannot be read.`);
  return file.value;
}
