import { failure } from "../util/errors.js";

/** Stands for standard input among the files of a command. */
export const STANDARD_INPUT = "-";

/** It stops once the limit is passed, since a pipe may never end. */
export async function readInput(limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin) {
      if (!Buffer.isBuffer(chunk)) continue;
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw failure("read standard input", error);
  }
  return Buffer.concat(chunks);
}
