import { UsageError } from "../util/errors.js";

/** An edit that is refused. It knows its field, so that a sheet can name the column. */
export class FieldError extends UsageError {
  constructor(
    /** Empty if the edit as a whole is at fault. */
    readonly field: string,
    readonly reason: string,
    message = reason,
  ) {
    super(message);
  }
}

export function inField<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof UsageError ? new FieldError(field, error.message) : error;
  }
}
