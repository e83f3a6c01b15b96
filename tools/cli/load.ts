import { createRequire } from "node:module";

interface Modules {
  "../bundle/build.js": typeof import("../bundle/build.js");
  "../bundle/bundle.js": typeof import("../bundle/bundle.js");
  "../client/pull.js": typeof import("../client/pull.js");
  "../client/verify.js": typeof import("../client/verify.js");
  "../dataset/unfinished-move.js": typeof import("../dataset/unfinished-move.js");
  "../dataset/working-tree.js": typeof import("../dataset/working-tree.js");
  "../dedupe/dedupe.js": typeof import("../dedupe/dedupe.js");
  "../diff/diff.js": typeof import("../diff/diff.js");
  "../diff/markdown.js": typeof import("../diff/markdown.js");
  "../diff/report.js": typeof import("../diff/report.js");
  "../diff/summary.js": typeof import("../diff/summary.js");
  "../edit/edit.js": typeof import("../edit/edit.js");
  "../edit/move.js": typeof import("../edit/move.js");
  "../edit/new.js": typeof import("../edit/new.js");
  "../games/index.js": typeof import("../games/index.js");
  "../import/import.js": typeof import("../import/import.js");
  "../import/settle.js": typeof import("../import/settle.js");
  "../lookup/find.js": typeof import("../lookup/find.js");
  "../lookup/show.js": typeof import("../lookup/show.js");
  "../lookup/stats.js": typeof import("../lookup/stats.js");
  "../release/publish.js": typeof import("../release/publish.js");
  "../release/release.js": typeof import("../release/release.js");
  "../review/comment.js": typeof import("../review/comment.js");
  "../review/review.js": typeof import("../review/review.js");
  "../site/serve.js": typeof import("../site/serve.js");
  "../site/site.js": typeof import("../site/site.js");
  "../validate/accept.js": typeof import("../validate/accept.js");
  "../validate/fix.js": typeof import("../validate/fix.js");
  "../validate/validate.js": typeof import("../validate/validate.js");
}

/** Loads a command's code when it runs, by its path from `cli/`. An `import()` would pass by tsx's CommonJS hook. */
export const load: <Path extends keyof Modules>(path: Path) => Modules[Path] = createRequire(import.meta.url);
