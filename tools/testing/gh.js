// A stand-in for `gh`. It records each call in GH_STORE, and keeps releases there as folders and the rest in pulls.json.
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, isAbsolute, join } from "node:path";
import process from "node:process";

const args = process.argv.slice(2);
const store = (...path) => join(process.env.GH_STORE, ...path);
const flag = (name) => args[args.indexOf(name) + 1];
const [group, command, tag] = args;

appendFileSync(store("calls"), `${JSON.stringify(args)}\n`);
if (!process.env.GH_TOKEN) fail("no token");

if (group === "api" || group === "pr") {
  const pulls = JSON.parse(readFileSync(store("pulls.json"), "utf8"));
  process.stdout.write((group === "api" ? api(pulls) : pullRequest(pulls)) ?? "");
  writeFileSync(store("pulls.json"), JSON.stringify(pulls));
} else if (group === "auth") process.stdout.write("");
else if (command === "create") {
  if (existsSync(store(tag))) fail("a release with the same tag name already exists");
  mkdirSync(store(tag));
  writeFileSync(store(`${tag}.draft`), "");
  for (const asset of args.filter((arg, index) => isAbsolute(arg) && args[index - 1] !== "--notes-file")) {
    cpSync(asset, store(tag, basename(asset)));
    if (existsSync(store("outage"))) fail("HTTP 502");
  }
  rmSync(store(`${tag}.draft`));
  if (!args.includes("--prerelease") && !args.includes("--latest=false")) writeFileSync(store("latest"), `${tag}\n`);
} else if (command === "view" && tag === "--json") process.stdout.write(readFileSync(store("latest")));
else if (!existsSync(store(tag))) fail("release not found");
else if (command === "view") process.stdout.write(`${existsSync(store(`${tag}.draft`))}\n`);
else if (command === "download") process.stdout.write(readFileSync(store(tag, flag("--pattern"))));
else if (command === "delete") rmSync(store(tag), { recursive: true });
else fail(`unknown command ${command}`);

function api(pulls) {
  const path = command.replace("repos/{owner}/{repo}/", "");
  const number = Number(/\d+/.exec(path)[0]);
  const pages = (items) => JSON.stringify(items.map((item) => [item]));
  if (path.startsWith("pulls?state=open")) return pages(pulls);
  const comments = pulls.flatMap((pull) => pull.comments);
  const own = pulls.find((pull) => pull.number === number)?.comments;
  if (!args.includes("--method")) return pages(own);
  const { body } = JSON.parse(readFileSync(0, "utf8"));
  if (body.length > 65536) fail("HTTP 422: Body is too long");
  if (flag("--method") === "PATCH") comments.find(({ id }) => id === number).body = body;
  else own.push({ id: comments.length + 1, user: { login: "github-actions[bot]" }, body });
}

function pullRequest(pulls) {
  if (command === "list") return `${pulls.find(({ head }) => head.ref === flag("--head"))?.number ?? ""}\n`;
  const body = readFileSync(flag("--body-file"), "utf8");
  if (command === "edit") pulls.find(({ number }) => number === Number(args[2])).body = body;
  else pulls.push({ number: pulls.length + 1, head: { ref: flag("--head") }, body, comments: [] });
}

function fail(message) {
  process.stderr.write(`${message}\n`);
  process.exit(1);
}
