import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

const require = createRequire(import.meta.url);

/** Lets `require` load TypeScript. As ES modules, tsx would take a second longer to load the same files. */
export function registerTsx(options) {
  const { env, sourceMapsEnabled } = process;
  const users = env.TSX_TSCONFIG_PATH;
  // Otherwise tsx goes by the current folder's tsconfig.json, which could put a user's file in a library's place.
  env.TSX_TSCONFIG_PATH = fileURLToPath(new URL("tsx-config.json", import.meta.url));
  try {
    return require("tsx/cjs/api").register(options);
  } finally {
    if (users === undefined) delete env.TSX_TSCONFIG_PATH;
    else env.TSX_TSCONFIG_PATH = users;
    process.setSourceMapsEnabled(sourceMapsEnabled || Boolean(env.CARDSTOCK_DEBUG));
  }
}
