import { isAsImported } from "../../../../dataset/record.js";
import type { Claim } from "./dispute.js";

/**
 * Whether claims that differ all came so from their sources, a community source among them. That is no error of a
 * contributor's, and a fresh import must be fit to release.
 */
export function isSourceDispute(claims: readonly Claim[]): boolean {
  return (
    claims.some(({ variant }) => variant.background.origin === "community") &&
    claims.every(({ variant, path }) => isAsImported(variant.set, variant.file, path))
  );
}
