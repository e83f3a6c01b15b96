// The library. Each job takes one object of options, prints nothing, and resolves to what `--format json` prints.

export { InvalidDatasetError } from "./bundle/build.js";
export { bundle, type BundleOptions, type BundleReport } from "./bundle/bundle.js";
export { CardstockError, DataError, UsageError } from "./dataset/errors.js";
export type { Finding, Severity } from "./dataset/finding.js";
export type { RootOptions } from "./dataset/layout.js";
export type { Acceptance, Changes, Manifest, Redirects, Reprints, SetInfo, Sets } from "./dataset/types.generated.js";
export { dedupe, type DedupeOptions, type DedupeReport } from "./dedupe/dedupe.js";
export { findReprints } from "./dedupe/reprints.js";
export { diff, type DiffOptions } from "./diff/diff.js";
export type { Bump, DiffReport } from "./diff/report.js";
export type { DuelsRow, PokemonCard, PokemonExport, PokemonIndex, PokemonRow } from "./formats/index.js";
export { importCards, type ImportOptions } from "./import/import.js";
export type { FieldConflict, ImportConflict, ImportReport } from "./import/report.js";
export { publish, type PublishOptions, type PublishReport } from "./release/publish.js";
export { pull, type PullOptions, type PullReport } from "./release/pull.js";
export { release, type ReleaseOptions, type ReleaseReport } from "./release/release.js";
export { verify, type VerifyOptions, type VerifyReport } from "./release/verify.js";
export { fix, type FixChange, type FixOptions, type FixReport } from "./validate/fix.js";
export { validate, type ValidateOptions, type ValidationReport } from "./validate/validate.js";
