import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { runCommandLine } from "../cli/main.js";
import { buildProgram } from "../cli/program.js";

let running;

/** Runs the command line with this process's folder, environment and streams set as a process of its own has them. */
export async function runInProcess(args, options) {
  if (running) throw new Error(`cardstock ${running.join(" ")} is still running. Await it, or use runProcess.`);
  running = args;
  onTestFinished(() => {
    if (running === args) throw new Error(`cardstock ${args.join(" ")} was not awaited.`);
  });
  try {
    const program = await programFor(args);
    return await captured(options, () => runCommandLine(args, () => program));
  } finally {
    running = undefined;
  }
}

/** The program's own loader needs tsx's hook, and would load a second copy of every module. */
async function programFor(args) {
  const program = buildProgram(() => false);
  for (const command of program.commands.filter((it) => args.includes(it.name()))) {
    (await import(`../cli/commands/${command.name()}.ts`)).define(command);
  }
  return program;
}

/** Runs any job that prints and sets an exit code, with the same options and result. */
export async function captured({ cwd, env, input }, job) {
  const folder = mkdtempSync(join(tmpdir(), "cardstock-output-"));
  const [stdout, stderr] = ["stdout", "stderr"].map((name) => fileStream(join(folder, name)));
  const stdin = Readable.from(input === undefined ? [] : [Buffer.from(input)]);
  const before = { cwd: process.cwd(), env: { ...process.env }, streams: replaceStreams({ stdin, stdout, stderr }) };
  try {
    process.chdir(cwd);
    if (env) replaceEnvironment({ ...env });
    await job();
    const printed = (name) => readFileSync(join(folder, name), "utf8");
    return { status: process.exitCode ?? 0, stdout: printed("stdout"), stderr: printed("stderr") };
  } finally {
    process.exitCode = undefined;
    replaceEnvironment(before.env);
    process.chdir(before.cwd);
    Object.defineProperties(process, before.streams);
    for (const { fd } of [stdout, stderr]) closeSync(fd);
    rmSync(folder, { recursive: true });
  }
}

/** A report is written straight to its stream's descriptor, so there has to be one. */
function fileStream(path) {
  const fd = openSync(path, "w");
  const write = (chunk, _encoding, done) => done(writeFileSync(fd, chunk));
  return Object.assign(new Writable({ write }), { fd });
}

/** It gives the properties that put the earlier streams back. */
function replaceStreams(streams) {
  const earlier = {};
  for (const [name, value] of Object.entries(streams)) {
    earlier[name] = Object.getOwnPropertyDescriptor(process, name);
    Object.defineProperty(process, name, { value, configurable: true });
  }
  return earlier;
}

function replaceEnvironment(env) {
  for (const name of Object.keys(process.env)) {
    if (env[name] === undefined) Reflect.deleteProperty(process.env, name);
  }
  for (const [name, value] of Object.entries(env)) {
    if (value !== undefined && value !== process.env[name]) process.env[name] = value;
  }
}
