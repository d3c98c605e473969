/** Runs each line of calls.txt, and prints how it ended. runner.lua defines the same words. */

const read = (path) => lovr.filesystem.read(path)[0];
const makers = JSON.parse(read("makers.json"));
const worlds = [];
let current = {}, made = [], running, sceneUsed = false;

function evaluate(code) {
  return (0, eval)(code);
}

function quietly(action) {
  try {
    action();
  } catch (error) {
    if (!isOurs(error) && !/is not a function/.test(error.message)) throw error;
  }
}

function isOurs(error) {
  return /^(CallError|LovrError)$/.test(error.constructor.name) || error.message === "on purpose";
}

function fresh(name) {
  if (!makers[name]) throw new Error("on purpose");
  made.push(evaluate(makers[name]));
  if (name === "World") worlds.push(made.at(-1));
  return made.at(-1);
}

function ended(name, how) {
  const object = fresh(name);
  quietly(() => object[how]());
  return object;
}

function keep(object) {
  const name = object?.constructor?.name;
  if (name === "World" && !running.includes("getWorld")) worlds.push(object);
  if (Object.hasOwn(makers, name) && name !== "Object") made.push(current[name] = object);
}

const words = {
  nil: undefined,
  nan: NaN,
  inf: Infinity,
  SERVER: arg[0],
  fresh,
  the: (name) => current[name] ??= fresh(name),
  released: (name) => ended(name, "release"),
  destroyed: (name) => ended(name, /^(Sg|SceneObject)/.test(name) ? "delete" : "destroy"),
  library(name) {
    sceneUsed ||= name.startsWith("engine/sceneobject");
    return lovr.require(name);
  },
  forget() {
    const roots = sceneUsed ? lovr.require("engine/sceneobject").getRoots() : [];
    for (const root of roots) quietly(() => root.delete());
    // No finalizer runs without a turn of the event loop, and physics has room for few Worlds.
    for (const world of worlds.splice(0)) quietly(() => world.destroy());
    for (const object of made) quietly(() => object.release());
    [current, made] = [{}, []];
  },
  during(occasion, code) {
    let outcome;
    globalThis.CALLBACK = (...parameters) => {
      if (outcome) return;
      for (const object of parameters) current[object?.constructor.name] = object;
      try {
        outcome = [];
        evaluate(code);
      } catch (error) {
        outcome = [error];
      }
    };
    evaluate(occasion);
    if (!outcome) throw new Error("on purpose");
    if (outcome.length > 0) throw outcome[0];
  },
  doing: (...codes) => () => codes.forEach(evaluate),
  method: (object, name, ...parameters) => object[name](...parameters),
  passed: (value, object, name) => (object[name](value), value),
  become: (name, object) => void (current[name] = object),
  first: ([value]) => value,
  list: (...items) => items,
  long: () => "ab ".repeat(3000),
  foreign: () => Symbol(),
  failing: () => () => {
    throw new Error("on purpose");
  },
  assign: (object, key, value) => (object[key] = value, object[key]),
  record: (...parts) =>
    Object.fromEntries(parts.flatMap((part, i) => i % 2 ? [[parts[i - 1], part]] : [])),
  returning: (...results) => () => results.length > 1 ? results : results[0],
  again: () => () => {
    const code = running;
    running = "nil";
    return evaluate(code);
  },
  cycle() {
    const loop = [];
    return Object.assign(loop, [loop, loop], { self: loop, children: loop });
  },
  deep: () => Array(20000).fill(0).reduce((nest) => [nest], []),
};

lovr.log = () => {};

const defaultRun = lovr.run;

lovr.run = () => {
  const frame = defaultRun();
  Object.assign(globalThis, words, { frame: () => (lovr.event.clear(), void frame()) });
  for (running of read("calls.txt").split("\n")) {
    let outcome = "";
    try {
      keep(evaluate(running));
    } catch (error) {
      outcome = isOurs(error) ? `line:1: ${error.message}` : error.stack;
    }
    Deno.stdout.writeSync(
      new TextEncoder().encode(`\x1e${outcome.slice(0, 600).replaceAll("\x1e", "")}\x1f`),
    );
  }
  return () => 0;
};
