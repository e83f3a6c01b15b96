/** A failure that the user can put right. Its message is one line that names the file, the place and the cause. */
export class CardstockError extends Error {}

/** The call is wrong: a bad option, or a path that does not exist. */
export class UsageError extends CardstockError {
  override name = "UsageError";
}

/** The data has a problem that stops the job. */
export class DataError extends CardstockError {
  override name = "DataError";
}

/** The machine kept a job from finding something out, so the failure is no answer to what was asked. */
export class MachineError extends DataError {}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: "permission denied",
  EADDRINUSE: "it is in use",
  EBUSY: "it is in use",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file of that name is in the way",
  EFBIG: "the file would be larger than the system allows",
  EIO: "the disk reported a fault",
  EISDIR: "it is a folder, not a file",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
  ENFILE: "too many files are open",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of the path is a file, not a folder",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
};

/** An error's cause in plain words. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return ("code" in error ? SYSTEM_CAUSES[String(error.code)] : undefined) ?? error.message;
}

/** Runs a file operation, and turns its failure into a one-line error such as "Cannot write x: the disk is full." */
export function attempt<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw failure(action, error);
  }
}

export function failure(action: string, error: unknown): CardstockError {
  if (error instanceof CardstockError) return error;
  return new DataError(`Cannot ${action}: ${causeOf(error)}.`, { cause: error });
}

/** For an operation whose failure is an answer. One that the machine caused is none, and is thrown again. */
export function answerWith<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (error instanceof CardstockError && !(error instanceof MachineError)) return fallback;
    throw error;
  };
}

export function orElse<T>(operation: () => T, fallback: T): T {
  try {
    return operation();
  } catch (error) {
    return answerWith(fallback)(error);
  }
}
