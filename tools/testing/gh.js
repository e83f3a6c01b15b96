// A stand-in for `gh`. It records each call in GH_STORE, and keeps releases there as folders and the rest in pulls.json.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { URL } from "node:url";
import { copyPath } from "./copy.js";

const store = (...path) => join(process.env.GH_STORE, ...path);
const flagIn = (args, name) => args[args.indexOf(name) + 1];

/** Answers one call, and gives what the program would print and its exit code. */
export function gh(args, readInput) {
  appendFileSync(store("calls"), `${JSON.stringify(args)}\n`);
  try {
    return { status: 0, stdout: answer(args, readInput) ?? "", stderr: "" };
  } catch ({ message, stdout = "" }) {
    return { status: 1, stdout, stderr: `${message}\n` };
  }
}

function answer(args, readInput) {
  const [group, command] = args;
  if (!process.env.GH_TOKEN) fail("no token");
  if (group === "auth") return "";
  if (group === "release") return release(args);
  if (group === "api" && command.startsWith("https://")) return assetRequest(args, new URL(command));
  const pulls = JSON.parse(readFileSync(store("pulls.json"), "utf8"));
  const output = group === "api" ? api(args, pulls, readInput) : pullRequest(args, pulls);
  writeFileSync(store("pulls.json"), JSON.stringify(pulls));
  return output;
}

function release(args) {
  const [, command, tag] = args;
  if (command === "create") {
    if (existsSync(store(tag))) fail("a release with the same tag name already exists");
    mkdirSync(store(tag));
    writeFileSync(store(`${tag}.draft`), "");
  } else if (command === "view" && tag === "--json") return readFileSync(store("latest"), "utf8");
  else if (!existsSync(store(tag))) fail("release not found");
  else if (command === "view") {
    const apiUrl = `https://api.example/${tag}`;
    const isDraft = existsSync(store(`${tag}.draft`));
    return JSON.stringify({ isDraft, apiUrl, uploadUrl: `${apiUrl}/assets{?name,label}` });
  } else if (command === "edit") {
    rmSync(store(`${tag}.draft`));
    if (!args.includes("--prerelease") && !args.includes("--latest=false")) writeFileSync(store("latest"), `${tag}\n`);
  } else if (command === "download") return readFileSync(store(tag, flagIn(args, "--pattern")), "utf8");
  else if (command === "delete") rmSync(store(tag), { recursive: true });
  else fail(`unknown command ${command}`);
}

/** `refusal.json` has the answer to every upload once the release has `after` files. A 502 leaves an empty asset. */
function assetRequest(args, { href, pathname, searchParams }) {
  const folder = store(pathname.split("/")[1]);
  const path = join(folder, searchParams.get("name") ?? "");
  if (!args.includes("--method")) {
    const assets = readdirSync(folder).map((name) => {
      const { size } = statSync(join(folder, name));
      return { name, size, state: size > 0 ? "uploaded" : "starter", url: `${href}&name=${name}` };
    });
    return JSON.stringify([assets]);
  }
  if (flagIn(args, "--method") === "DELETE") return rmSync(path);
  if (existsSync(path)) fail("gh: Validation Failed (HTTP 422)");
  const refusal = existsSync(store("refusal.json")) && JSON.parse(readFileSync(store("refusal.json"), "utf8"));
  if (!refusal || readdirSync(folder).length < refusal.after) return copyPath(flagIn(args, "--input"), path);
  if (refusal.status === 502) writeFileSync(path, "");
  const response = `HTTP/2.0 ${refusal.status}\n${refusal.header ?? ""}\r\n\r\n{}`;
  fail(`gh: ${refusal.message} (HTTP ${refusal.status})`, response);
}

function api(args, pulls, readInput) {
  const path = args[1].replace("repos/{owner}/{repo}/", "");
  const number = Number(/\d+/.exec(path)[0]);
  const pages = (items) => JSON.stringify(items.map((item) => [item]));
  if (path.startsWith("pulls?state=open")) return pages(pulls);
  const comments = pulls.flatMap((pull) => pull.comments);
  const own = pulls.find((pull) => pull.number === number)?.comments;
  if (!args.includes("--method")) return pages(own);
  const { body } = JSON.parse(readInput());
  if (body.length > 65536) fail("HTTP 422: Body is too long");
  if (flagIn(args, "--method") === "PATCH") comments.find(({ id }) => id === number).body = body;
  else own.push({ id: comments.length + 1, user: { login: "github-actions[bot]" }, body });
}

function pullRequest(args, pulls) {
  const [, command] = args;
  if (command === "list") return `${pulls.find(({ head }) => head.ref === flagIn(args, "--head"))?.number ?? ""}\n`;
  const body = readFileSync(flagIn(args, "--body-file"), "utf8");
  if (command === "edit") pulls.find(({ number }) => number === Number(args[2])).body = body;
  else pulls.push({ number: pulls.length + 1, head: { ref: flagIn(args, "--head") }, body, comments: [] });
}

function fail(message, stdout) {
  throw Object.assign(new Error(message), { stdout });
}
