import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { MANIFEST } from "../bundle/manifest.js";
import { LARGEST_MANIFEST, parseManifest } from "../bundle/parse-manifest.js";
import type { ManifestFile } from "../generated/dataset.js";
import { bytesOf, download, parseUrl, TransientError, showUrl, type DownloadOptions } from "../io/download.js";
import { inParallel } from "../io/parallel.js";
import { sizeOf } from "../io/read.js";
import { attempt, DataError } from "../util/errors.js";

/** A release on a server, as its manifest describes it now. `address` is that of its folder, or of its manifest. */
export async function openRemote(address: string, options: DownloadOptions) {
  const base = parseUrl(address);
  const folderPath = base.pathname.replace(/\/(manifest\.json)?$/, "");
  // Not relative to where the manifest's redirects end: GitHub sends each file to an address of its own.
  const urlOf = (name: string) => Object.assign(new URL(base), { pathname: `${folderPath}/${name}` });
  const origin = showUrl(urlOf(MANIFEST));
  const fetchManifest = (how: DownloadOptions) => download(urlOf(MANIFEST), (b) => bytesOf(b, LARGEST_MANIFEST), how);

  const printed = await fetchManifest(options);
  if (!printed) throw new DataError(`${origin} is larger than the limit of ${sizeOf(LARGEST_MANIFEST)}.`);
  const manifest = parseManifest(origin, printed);

  /** Fetches files into a folder, and checks each. `onBytes` gets the total that has arrived. */
  const fetchInto = async (folder: string, files: readonly ManifestFile[], onBytes: (total: number) => void) => {
    let total = 0;
    const tally = (bytes: number) => {
      onBytes((total += bytes));
    };
    try {
      await inParallel(files, (file, signal) =>
        download(urlOf(file.name), (body) => save(body, file, folder, tally), { ...options, signal }),
      );
    } catch (error) {
      const present = await fetchManifest({ ...options, retries: 0 }).catch(() => undefined);
      if (present?.equals(printed) !== false) throw error;
      throw new DataError(`The release at ${origin} changed while it was being fetched. Pull again.`);
    }
  };

  return { manifest, printed, fetchInto };
}

async function save(
  body: AsyncIterable<Uint8Array>,
  { name, size, sha256 }: ManifestFile,
  folder: string,
  tally: (bytes: number) => void,
): Promise<void> {
  const write = (piece: Uint8Array, flag: "w" | "a") => {
    attempt(`write ${name}`, () => {
      writeFileSync(join(folder, name), piece, { flag });
    });
  };
  const hash = createHash("sha256");
  let received = 0;
  try {
    write(new Uint8Array(), "w");
    for await (const piece of body) {
      if (received + piece.length > size) throw new TransientError("it is larger than the manifest says");
      write(piece, "a");
      hash.update(piece);
      received += piece.length;
      tally(piece.length);
    }
    if (received < size) throw new TransientError("it is smaller than the manifest says");
    if (hash.digest("hex") !== sha256) throw new TransientError("its SHA-256 is not the one in the manifest");
  } catch (error) {
    tally(-received);
    throw error;
  }
}
