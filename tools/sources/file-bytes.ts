import { extname } from "node:path";
import { readSource } from "../io/read.js";
import type { Zip } from "../io/zip.js";
import { groupBy } from "../util/collections.js";
import type { SourceFile } from "./source.js";

export function bytesOfSource({ path, download }: Pick<SourceFile, "path" | "download">): Buffer {
  return download?.bytes ?? readSource(path);
}

export type ReadBytes = (file: SourceFile) => Buffer;

/** Unpacks those of the files that are in zips, so that a damaged zip is refused whole before any is parsed. */
export async function readerOf(files: readonly SourceFile[]): Promise<ReadBytes> {
  const unpacked = new Map<Zip, Map<string, Buffer>>();
  const packedFiles = files.flatMap(({ packed }) => packed ?? []);
  for (const [zip, all] of groupBy(packedFiles, (it) => it.zip)) {
    unpacked.set(zip, await zip.unpack(all.map(({ entry }) => entry)));
  }
  return (file) => (file.packed && unpacked.get(file.packed.zip)?.get(file.packed.entry)) ?? bytesOfSource(file);
}

export function hasExtension(path: string, ...extensions: string[]): boolean {
  return extensions.includes(extname(path).toLowerCase());
}
