// A stand-in for `gh release`. It records each call, and keeps releases as folders in GH_STORE.
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, isAbsolute, join } from "node:path";
import process from "node:process";

const args = process.argv.slice(2);
const store = (...path) => join(process.env.GH_STORE, ...path);
const flag = (name) => args[args.indexOf(name) + 1];
const [, command, tag] = args;

appendFileSync(store("calls"), `${JSON.stringify(args)}\n`);
if (!process.env.GH_TOKEN) fail("no token");

if (command === "create") {
  if (existsSync(store(tag))) fail("a release with the same tag name already exists");
  mkdirSync(store(tag));
  writeFileSync(store(`${tag}.draft`), "");
  for (const asset of args.filter((arg, index) => isAbsolute(arg) && args[index - 1] !== "--notes-file")) {
    cpSync(asset, store(tag, basename(asset)));
    if (existsSync(store("outage"))) fail("HTTP 502");
  }
  rmSync(store(`${tag}.draft`));
} else if (!existsSync(store(tag))) fail("release not found");
else if (command === "view") process.stdout.write(`${existsSync(store(`${tag}.draft`))}\n`);
else if (command === "download") process.stdout.write(readFileSync(store(tag, flag("--pattern"))));
else if (command === "delete") rmSync(store(tag), { recursive: true });
else fail(`unknown command ${command}`);

function fail(message) {
  process.stderr.write(`${message}\n`);
  process.exit(1);
}
