import { serve } from "./server.js";
import { exportText, md5, workspace } from "./workspace.js";

/** A server with an index. `publish` takes the cards of each export by names such as `tst.en-US`, and replaces them all. */
export async function upstream(exports, folder = "v1") {
  const files = workspace();
  const site = await serve(files.root);
  function publish(byName, entryChanges = {}) {
    const index = {};
    for (const [name, cards] of Object.entries(byName)) {
      const [[key, lang], text, path] = [name.split("."), exportText(cards), `${folder}/${name}.json`];
      if (cards.length > 0) files.write({ [path]: text });
      (index[lang] ??= {})[key] = {
        path,
        name: "<i>Test ",
        num: cards.length,
        hash: md5(text),
        abbr: "",
        ...entryChanges,
      };
    }
    files.write({ "index.json": index });
  }
  publish(exports);
  return Object.assign(site, {
    publish,
    index: `${site.origin}/index.json`,
    fetched: () => site.requests.splice(0).sort(),
  });
}
