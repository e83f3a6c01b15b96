import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { lazy } from "../util/memo.js";

/** It is slow to load, and most commands meet no file that needs it. */
const sniffer = lazy(() => load("encoding-sniffer"));
const load: (name: "encoding-sniffer") => typeof import("encoding-sniffer") = createRequire(import.meta.url);

/** The text in some bytes, which go by their byte order mark or XML declaration, and else are UTF-8 or Windows-1252. */
export function decode(bytes: Buffer): { text: string; encoding: string } {
  // Editors save a file in another encoding without changing its declaration, so that never decides about UTF-8.
  if (isUtf8(bytes)) return { text: bytes.toString().replace(/^\uFEFF/, ""), encoding: "UTF-8" };
  const encoding = namedIn(bytes).replace(/UTF-8|replacement|x-user-defined/, "windows-1252");
  return { text: sniffer().decodeBuffer(bytes, { userEncoding: encoding, maxBytes: 3 }), encoding };
}

/** Only a declaration is looked into, since card text could hold what looks like HTML's <meta charset>. */
function namedIn(bytes: Buffer): string {
  const declaration = /^\s*(<\?xml[^>]*>)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  return sniffer().getEncoding(declaration ? Buffer.from(declaration) : bytes.subarray(0, 3));
}
