// Files that belong together, such as a card and its upstream record, cannot be replaced in one step. So what they held
// is noted first, and a job that stops halfway is taken back. Run again, it then plans from the very same files.

import { hash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { attempt, orElse } from "./errors.js";
import { listAt, textAt } from "./json/value.js";
import { CARDS, TEMPORARY_PREFIX } from "./layout.js";
import { removeFile, removeFolder, renameFile, requirePlainFolder, writeFile } from "./write.js";

/** A file's path with its new text, or without one to remove it. With `from`, that file is first renamed to it. */
export type Change = readonly [path: string, text: string | undefined, from?: string];

/** Either side is absent where there is no file. */
interface Step {
  path: string;
  /** The bytes, in base64. */
  before: string | undefined;
  /** A digest. */
  after: string | undefined;
}

type Content = string | Buffer | undefined;

const FOLDER = `${CARDS}/${TEMPORARY_PREFIX}undo`;
const JOURNAL = `${FOLDER}/steps`;
/** No part starts with a dot, so it cannot lead out of `cards/`. */
const CHANGEABLE = new RegExp(`^${CARDS}(/[^./\\\\][^/\\\\]*){1,3}$`);

/** Makes the changes in order. If it fails or is killed, `takeBack` undoes those that were made. */
export function applyChanges(root: string, changes: readonly Change[]): void {
  const isOneStep = changes.length <= 1 && changes[0]?.[2] === undefined;
  if (!isOneStep) {
    const steps = stepsOf(root, changes);
    attempt(`write in ${CARDS}/`, () => {
      mkdirSync(join(root, FOLDER));
      writeFileSync(join(root, FOLDER, ".gitignore"), "*\n");
      writeFileSync(join(root, JOURNAL), JSON.stringify({ steps }));
    });
  }
  for (const [path, text, from] of changes) {
    if (from !== undefined) renameFile(root, from, path);
    put(root, path, text);
  }
  if (!isOneStep) forget(root);
}

/** Undoes the changes that were left half made, and says whether there was a note of any. */
export function takeBack(root: string): boolean {
  if (!existsSync(join(root, FOLDER))) return false;
  for (const [path, content] of reversal(root, readSteps(root))) put(root, path, content);
  forget(root);
  return true;
}

function stepsOf(root: string, changes: readonly Change[]): Step[] {
  const files = overlay(root);
  const step = (path: string, content: Content): Step => {
    const before = files.get(path);
    files.set(path, content);
    return {
      path,
      before: before === undefined ? undefined : Buffer.from(before).toString("base64"),
      after: digest(content),
    };
  };
  return changes.flatMap(([path, text, from]) =>
    from === undefined ? step(path, text) : [step(path, files.get(from)), step(from, undefined), step(path, text)],
  );
}

/** There is nothing to undo if every step was made, or if someone has since built on one of the files. */
function reversal(root: string, steps: readonly Step[]): [string, Content][] {
  const files = overlay(root);
  const original = new Map<string, Content>();
  const undo: [string, Content][] = [];
  let isHalfMade = false;
  for (const { path, before, after } of steps.toReversed()) {
    const content = before === undefined ? undefined : Buffer.from(before, "base64");
    original.set(path, content);
    if (digest(content) === after) continue;
    if (digest(files.get(path)) === after) {
      files.set(path, content);
      undo.push([path, content]);
    } else if (undo.length === 0) isHalfMade = true;
    // The job made its steps in order, so one that follows a gap is a person's.
    else return [];
  }
  const isUntouched = [...original].every(([path, content]) => digest(files.get(path)) === digest(content));
  return isUntouched && isHalfMade ? undo : [];
}

function readSteps(root: string): Step[] {
  const steps = listAt(parseWhole(contentAt(root, JOURNAL)), "steps").map((step) => ({
    path: textAt(step, "path") ?? "",
    before: textAt(step, "before"),
    after: textAt(step, "after"),
  }));
  return steps.every(({ path }) => isInCards(root, path)) ? steps : [];
}

/** If the journal itself was cut short, no step had been made. */
function parseWhole(journal: Buffer | undefined): unknown {
  try {
    return journal && JSON.parse(journal.toString());
  } catch {
    return undefined;
  }
}

/** A journal could also have come with a checkout, from anyone. */
function isInCards(root: string, path: string): boolean {
  return (
    CHANGEABLE.test(path) &&
    orElse(() => {
      for (let at = posix.dirname(path); at !== CARDS; at = posix.dirname(at)) requirePlainFolder(root, at);
      return true;
    }, false)
  );
}

function forget(root: string): void {
  attempt(`remove ${FOLDER}`, () => {
    removeFolder(join(root, FOLDER));
  });
}

/** The files as they would be after some changes. */
function overlay(root: string) {
  const known = new Map<string, Content>();
  // Most files of a large import go to folders that are new, and need not be looked for one by one.
  const folders = new Map<string, boolean>();
  function read(path: string): Content {
    const folder = posix.dirname(path);
    if (!folders.has(folder)) folders.set(folder, existsSync(join(root, folder)));
    return folders.get(folder) ? contentAt(root, path) : undefined;
  }
  return {
    get: (path: string) => (known.has(path) ? known.get(path) : read(path)),
    set: (path: string, content: Content) => known.set(path, content),
  };
}

function contentAt(root: string, path: string): Buffer | undefined {
  const file = join(root, path);
  return existsSync(file) ? attempt(`read ${path}`, () => readFileSync(file)) : undefined;
}

function put(root: string, path: string, content: Content): void {
  if (content === undefined) removeFile(root, path);
  else writeFile(root, path, content);
}

function digest(content: Content): string | undefined {
  return content === undefined ? undefined : hash("sha1", content, "base64");
}
