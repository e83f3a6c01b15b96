import { Ajv2020 } from "ajv/dist/2020.js";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { expect, test } from "vitest";
import { gameRules } from "../games/rules.js";
import { games } from "../games/index.js";
import { knownValues } from "../games/pokemon/shape.js";
import { readSchemas } from "../io/schemas.js";
import { hasSamples, samples } from "../testing/samples.js";
import { REPOSITORY } from "../testing/workspace.js";
import { commonRules } from "../analysis/rules/index.js";
import { generatedFiles } from "./generated-files.js";

const read = (path) => readFileSync(join(REPOSITORY, path), "utf8");

test("the types and the reference pages have not drifted from their sources", async () => {
  for (const [path, text] of await generatedFiles()) {
    expect(read(path), `${path} is out of date. Run: npm run generate`).toBe(text);
  }
});

test("every link in the manual leads to a file and a heading that exist", () => {
  const docs = readdirSync(join(REPOSITORY, "docs")).filter((name) => name.endsWith(".md"));
  const anchorsIn = (page) =>
    [...read(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = ["README.md", "CONTRIBUTING.md", "CHANGELOG.md", ...docs.map((name) => `docs/${name}`)].flatMap(
    (page) =>
      [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, path, anchor]) => {
        const target = path === "" ? page : join(page, "..", path);
        const leads = existsSync(join(REPOSITORY, target)) && (!anchor || anchorsIn(target).includes(anchor));
        return leads ? [] : [`${page}: ${link}`];
      }),
  );
  expect(broken).toEqual([]);
});

test("every schema is sound, and goes by its file's name", () => {
  for (const [name, schema] of readSchemas()) {
    expect(new Ajv2020().validateSchema(schema), name).toBe(true);
    expect(schema.$id).toBe(name);
  }
});

test("every field of a card and a set has help for editors", () => {
  const undescribed = ["pokemon-card.schema.json", "set.schema.json"].flatMap((name) => {
    const schema = readSchemas().get(name);
    const visit = (part, path) => {
      const field = part.$ref ? schema.$defs[part.$ref.split("/").at(-1)] : part;
      const item = field.items?.$ref ? schema.$defs[field.items.$ref.split("/").at(-1)] : field.items;
      const children = Object.entries(field.properties ?? item?.properties ?? {});
      return [
        ...(field.description ? [] : [path]),
        ...children.flatMap(([key, child]) => visit(child, `${path} ${key}`)),
      ];
    };
    return visit(schema, name);
  });
  expect(undescribed).toEqual([]);
});

test("the editor settings point at schemas that exist", () => {
  const urls = JSON.parse(read(".vscode/settings.json"))["json.schemas"].map(({ url }) => url);
  expect(urls).toContain("./schema/pokemon-card.schema.json");
  expect(urls.filter((url) => !existsSync(join(REPOSITORY, url)))).toEqual([]);
});

test.runIf(hasSamples)("the sample sets show every kind of card and text", () => {
  const space = samples(["sample", "sample-classic", "sample-archive"]);
  const cards = space.list().flatMap((path) => (path.endsWith("/set.json") ? [] : space.json(path)));
  for (const field of ["card_type", "subtype", "stage"]) {
    const printed = knownValues(field).filter((value) => value !== "UNKNOWN");
    expect(cards.map((card) => card[field])).toEqual(expect.arrayContaining(printed));
  }
  const kinds = cards.flatMap(({ text = [] }) => text.map(({ kind }) => kind));
  expect(new Set(kinds)).toEqual(new Set(knownValues("text", 0, "kind")));
});

test("rules have ids of their own, and supersede only rules that exist", () => {
  for (const game of games) {
    const rules = [...commonRules, ...gameRules[game.id]];
    const ids = rules.map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids).toEqual(expect.arrayContaining(gameRules[game.id].flatMap(({ supersedes = [] }) => supersedes)));
  }
});

test("every dependency runs on each version of Node that the package admits", () => {
  const admitted = JSON.parse(read("package.json")).engines.node;
  const packages = Object.entries(JSON.parse(read("package-lock.json")).packages);
  const narrower = packages.filter(([, { engines }]) => !semver.subset(admitted, engines?.node ?? "*"));
  expect(narrower.map(([path, { engines }]) => `${path} needs ${engines.node}`)).toEqual([]);
});
