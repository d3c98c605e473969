#!/usr/bin/env node
// @ts-check

/**
 * The `lovr` command of an npm install: starts the pinned Deno on `cli/lovr.ts`.
 *
 * Deno will not run TypeScript from under `node_modules`, and npm cannot run a build step in a global
 * install from git. So the first use copies the package to the user's cache, and links its packages.
 */

import fs from "node:fs";
import { createRequire } from "node:module";
import { constants, homedir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifestPath = join(root, "package.json");
/** @type {typeof import("../package.json")} */
const manifest = JSON.parse(fs.readFileSync(manifestPath, "utf8"));

/**
 * @param {string} name
 * @param {string} from The folder of the package that depends on it.
 * @returns {string | undefined}
 */
function findPackage(name, from) {
  const folders = createRequire(join(from, "package.json")).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((path) => fs.existsSync(path));
  return found && fs.realpathSync(found);
}

/** @returns {string} The binary itself, since the `deno` package's launcher would start Node again. */
function findDeno() {
  const { platform, arch } = process;
  const name = `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`;
  const binaries = findPackage(name, findPackage("deno", root) ?? root);
  return binaries ? join(binaries, platform === "win32" ? "deno.exe" : "deno") : "deno";
}

/** @returns {string} As `runtime/platform/folders.ts` has it. */
function cacheFolder() {
  const { env, platform } = process;
  const usual = platform === "win32"
    ? env.LOCALAPPDATA || join(homedir(), "AppData/Local")
    : join(homedir(), platform === "darwin" ? "Library/Caches" : ".cache");
  return join(env.XDG_CACHE_HOME || usual, "lovr-deno");
}

/** @returns {string} A folder that Deno will run the package from. */
function runnableRoot() {
  if (!/[\\/]node_modules[\\/]/.test(root)) return root;
  // Installing again makes a new file, even of the same version.
  const { ino, ctimeMs } = fs.statSync(manifestPath);
  const copy = join(cacheFolder(), "installs", `${manifest.version}-${ino}-${Math.round(ctimeMs)}`);
  if (fs.existsSync(copy)) return copy;

  fs.mkdirSync(dirname(copy), { recursive: true });
  const draft = fs.mkdtempSync(`${copy}-`);
  for (const name of [...manifest.files, "package.json", "README.md"]) {
    if (fs.existsSync(join(root, name))) {
      fs.cpSync(join(root, name), join(draft, name), { recursive: true });
    }
  }
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(draft, "node_modules", name);
    const target = findPackage(name, root);
    if (!target) throw new Error(`the package ${name} is missing; install ${manifest.name} again`);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(target, link, "junction");
  }
  const settings = JSON.parse(fs.readFileSync(join(root, "deno.json"), "utf8"));
  fs.writeFileSync(join(draft, "deno.json"), JSON.stringify({ ...settings, lock: false }));
  try {
    fs.renameSync(draft, copy);
  } catch (error) {
    fs.rmSync(draft, { recursive: true });
    if (!fs.existsSync(copy)) throw error; // Or else another `lovr` has just made it.
  }
  return copy;
}

/** @param {unknown} error */
function fail(error) {
  console.error(`lovr: cannot start: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}

/** Starts Deno, passes signals on to it, and exits as it does. */
async function launch() {
  const { spawn } = await import("node:child_process");
  const home = runnableRoot();
  const args = [
    "run",
    "-A",
    "--config",
    join(home, "deno.json"),
    join(home, "cli/lovr.ts"),
    ...process.argv.slice(2),
  ];
  const deno = spawn(findDeno(), args, {
    stdio: "inherit",
    env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" },
  });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    // A Windows console tells Deno itself, and there any signal from us would kill it outright.
    process.on(signal, () => process.platform === "win32" || deno.kill(signal));
  }
  deno.on("error", fail);
  deno.on("exit", (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code));
}

// Starting Deno would double the time of this one answer. A test holds it to `cli/commands/run.ts`.
if (/^(--version|-v)$/.test(process.argv.slice(2).join(" ")) && findDeno() !== "deno") {
  const deno = manifest.optionalDependencies.deno;
  fs.writeSync(1, `lovr ${manifest.version} (LÖVR 0.18.0 API, Deno ${deno})\n`);
} else launch().catch(fail);
