import type { SimpleGit } from "simple-git";
import { answerWith, causeOf, MachineError, type CardstockError } from "../../util/errors.js";
import { canOpen } from "../can-open.js";
import { programFailure } from "../program.js";

/** For the pipes to git. Without them simple-git would throw where nothing can catch it. */
const DESCRIPTORS = 8;

/** What a command prints, without the last line end. */
export async function git(root: string, args: readonly string[], input?: string): Promise<string> {
  // Otherwise `git status` would take the index's lock from the user's own git.
  const output = await run(root, args, input, (it) => it.raw(["--no-optional-locks", ...args]));
  return output.trimEnd();
}

/** The lines that a command prints, or with `-z` its items. Only that flag keeps accented paths as they are. */
export async function gitList(root: string, args: readonly string[]): Promise<string[]> {
  return (await git(root, args)).split(args.includes("-z") ? "\0" : "\n").filter((item) => item !== "");
}

/** For a question to which git's failure is an answer, as about a folder that may be in no repository. */
export function askGit(root: string, ...args: string[]): Promise<string> {
  return git(root, args).catch(answerWith(""));
}

/** Many blobs by id, through one process. One that the repository lacks is left out. */
export async function readBlobs(root: string, ids: readonly string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = await run<Buffer>(root, ["cat-file"], `${ids.join("\n")}\n`, (it) => it.binaryCatFile(["--batch"]));
  let offset = 0;
  for (const id of ids) {
    // Each is "<id> blob <size>\n<content>\n", or "<id> missing\n".
    const start = output.indexOf("\n", offset) + 1;
    const size = output.toString("latin1", offset, start).split(" ")[2];
    if (size !== undefined) blobs.set(id, output.subarray(start, start + Number(size)));
    offset = size === undefined ? start : start + Number(size) + 1;
  }
  return blobs;
}

async function run<T>(
  root: string,
  args: readonly string[],
  input: string | undefined,
  command: (git: SimpleGit) => Promise<T>,
): Promise<T> {
  if (!canOpen(DESCRIPTORS)) throw new MachineError("Cannot run git: too many files are open.");
  // Most commands run no git.
  const { simpleGit } = await import("simple-git");
  let failure: CardstockError | undefined;
  const instance = simpleGit({
    baseDir: root,
    // This is the user's own git, so their settings hold: GIT_SSH_COMMAND, GIT_CONFIG_COUNT, a hook's GIT_INDEX_FILE.
    allowEnvironment: Object.keys(process.env),
    allowConfig: ["*"],
    unsafe: { allowUnsafeConfigEnvCount: true, allowAbbreviatedOptions: true },
    // By default it stops reading 50 ms after git exits, which could cut a long output short.
    completion: { onExit: false },
    input: () => input,
    // By default a failure counts only if git says something.
    errors(error, { exitCode: status, stdErr }) {
      if (status === 0) return error;
      const stderr = stdErr.length > 0 ? Buffer.concat(stdErr).toString() : causeOf(error ?? "");
      const code = /^Error: spawn git (\w+)/.exec(stderr)?.[1];
      return (failure = programFailure("git", args, { status, stderr, code }));
    },
  });
  return command(instance).catch((error: unknown) => {
    throw failure ?? error;
  });
}
