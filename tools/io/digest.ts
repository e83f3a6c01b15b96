import { createHash } from "node:crypto";
import { withRandomAccess } from "./read.js";

export interface Digest {
  size: number;
  sha256: string;
}

const PIECE = 2 ** 20;

export function digestOf(content: string | Uint8Array): Digest {
  return { size: Buffer.byteLength(content), sha256: createHash("sha256").update(content).digest("hex") };
}

export function digestOfFile(path: string): Digest {
  return withRandomAccess(path, (file) => {
    const hash = createHash("sha256");
    for (let at = 0; at < file.size; at += PIECE) hash.update(file.read(at, Math.min(PIECE, file.size - at)));
    return { size: file.size, sha256: hash.digest("hex") };
  });
}
