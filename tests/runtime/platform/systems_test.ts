/** The choices made for Windows and macOS, as far as any system can check them. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { patiently } from "../../../runtime/platform/files.ts";
import { appDataFolder, cacheFolder, homeFolder } from "../../../runtime/platform/folders.ts";
import { subsetsOf } from "../../../runtime/platform/gpu.ts";
import { systemName } from "../../../runtime/platform/host.ts";
import { sourceOf } from "../../../runtime/platform/libraries.ts";
import { loaderFiles, vulkanLoader, whyNoOpenXr } from "../../../runtime/platform/openxr.ts";
import { graphicsFlag, handlesIn } from "../../../runtime/platform/sdl/handles.ts";
import { folderOf, ROOT, runProject } from "../../support/project.ts";

const host = (os, variables = {}) => ({ os, variable: (name) => variables[name] });

const WINDOWS = host("windows", {
  USERPROFILE: "C:\\Users\\Zoë",
  HOME: "/c/elsewhere",
  APPDATA: "D:\\Roaming",
  LOCALAPPDATA: "D:\\Local",
  XDG_DATA_HOME: "/ignored",
  "ProgramFiles(x86)": "C:\\Program Files (x86)",
});
const MAC = host("darwin", { HOME: "/Users/zoë", XDG_DATA_HOME: "/ignored" });
const LINUX = host("linux", { HOME: "/home/zoë" });

Deno.test("each system has its name and its folders", () => {
  const facts = (of) => [systemName, homeFolder, appDataFolder, cacheFolder].map((ask) => ask(of));
  assert.deepEqual(facts(WINDOWS), [
    "Windows",
    "C:\\Users\\Zoë",
    "D:\\Roaming",
    "D:\\Local\\lovr-deno",
  ]);
  assert.deepEqual(facts(host("windows", { USERPROFILE: "C:\\U" })).slice(2), [
    "C:\\U\\AppData\\Roaming",
    "C:\\U\\AppData\\Local\\lovr-deno",
  ]);
  assert.deepEqual(facts(MAC), [
    "macOS",
    "/Users/zoë",
    "/Users/zoë/Library/Application Support",
    "/Users/zoë/Library/Caches/lovr-deno",
  ]);
  assert.deepEqual(facts(LINUX), [
    "Linux",
    "/home/zoë",
    "/home/zoë/.local/share",
    "/home/zoë/.cache/lovr-deno",
  ]);
});

Deno.test("libraries are sought, and advised, in each system's terms", () => {
  for (const name of ["SDL2", "LuaJIT", "ENet"]) {
    const windows = sourceOf(name, WINDOWS), mac = sourceOf(name, MAC);
    assert(windows.files.every((file) => /^[\w-]+\.dll$/.test(file)));
    assert(windows.advice.includes(windows.files[0]));
    assert.match(mac.files[0], /^lib.*\.dylib$/);
    // Homebrew on Apple Silicon, and on Intel.
    for (const prefix of ["/opt/homebrew", "/usr/local"]) {
      assert(mac.files.includes(`${prefix}/lib/${mac.files[0]}`));
    }
    assert.match(mac.advice, /brew install/);
    assert.equal(sourceOf(name, host("freebsd")), sourceOf(name, LINUX));
  }
});

Deno.test("OpenXR is sought where each system has it", () => {
  assert.deepEqual(loaderFiles(WINDOWS), [
    "openxr_loader.dll",
    "C:\\Program Files (x86)\\Steam\\steamapps\\common\\SteamVR\\bin\\win64\\openxr_loader.dll",
  ]);
  assert.equal(vulkanLoader(WINDOWS), "vulkan-1.dll");
  assert.equal(whyNoOpenXr(MAC), "headsets need Vulkan, which macOS lacks");
  if (Deno.build.os === "windows") return;
  assert.equal(whyNoOpenXr(WINDOWS), "the loader, openxr_loader.dll, is not installed");
});

Deno.test("a window's handles are those that Deno takes for its system", () => {
  const handles = (driver) => {
    const info = BigUint64Array.of(99n, 1n, 2n, 3n);
    const found = handlesIn(driver, info, () => Deno.UnsafePointer.create(7n));
    return [
      found.system,
      ...[found.windowHandle, found.displayHandle].map(Deno.UnsafePointer.value),
    ];
  };
  assert.deepEqual(handles("windows"), ["win32", 1n, 3n]);
  assert.deepEqual(handles("cocoa"), ["cocoa", 1n, 7n]);
  assert.deepEqual(handles("wayland"), ["wayland", 2n, 1n]);
  assert.deepEqual(["windows", "cocoa", "wayland"].map(graphicsFlag), [0, 1 << 29, 1 << 28]);
});

Deno.test("a driver that lacks some features still grants the others", () => {
  for (const granted of [["a", "b", "c"], ["b", "c"], ["a", "c"], ["c"], []]) {
    const asked = subsetsOf(["a", "b", "c"]);
    assert.deepEqual(asked.find((some) => some.every((one) => granted.includes(one))), granted);
  }
});

Deno.test("on Windows alone, a file that is held for a moment is waited for", () => {
  const attempts = (on, code, failures) => {
    let count = 0;
    patiently(() => {
      if (++count <= failures) throw Object.assign(new Error(code), { code });
    }, on);
    return count;
  };
  assert.equal(attempts(WINDOWS, "EBUSY", 2), 3);
  assert.equal(attempts(WINDOWS, "EPERM", 0), 1);
  assert.throws(() => attempts(WINDOWS, "EACCES", Infinity), /EACCES/);
  assert.throws(() => attempts(WINDOWS, "ENOSPC", 1), /ENOSPC/);
  assert.throws(() => attempts(LINUX, "EBUSY", 1), /EBUSY/);
});

Deno.test("Lua behaves as on Windows, where Deno says that it is there", async () => {
  const pretence = `
    Object.defineProperty(Deno, "build", { value: { ...Deno.build, os: "windows" } });
    const { writeSync } = Deno.stdout;
    Deno.stdout.writeSync = (bytes) => {
      if (bytes.includes(255)) throw new Deno.errors.InvalidData("a console takes only UTF-8");
      return writeSync.call(Deno.stdout, bytes);
    };`;
  const { stdout, stderr } = await runProject({
    "conf.lua": "function lovr.conf(t) t.modules.graphics, t.modules.headset = false, false end",
    "main.lua":
      `print(lovr.system.getOS(), jit.os, package.config:sub(1, 2), os.getenv('mIXED'), '\\255')`,
  }, {
    preload: join(folderOf({ "windows.js": pretence }), "windows.js"),
    env: { Mixed: "found", APPDATA: folderOf() },
  });
  assert.equal(stdout, "Windows\tWindows\t\\\n\tfound\t\uFFFD\n", stderr);
});

Deno.test("the project's own files can be checked out on Windows and macOS", () => {
  const visit = (folder) => {
    const entries = [...Deno.readDirSync(folder)];
    assert.equal(
      new Set(entries.map(({ name }) => name.toLowerCase())).size,
      entries.length,
      folder,
    );
    for (const { name, isDirectory } of entries) {
      assert.doesNotMatch(name, /[<>:"|?*\\]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i);
      if (isDirectory && !/^\.|^node_modules$/.test(name)) visit(join(folder, name));
    }
  };
  visit(ROOT);
});
