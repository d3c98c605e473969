/** `deno task bench`: prints, as Markdown, what `guides/performance.md` reports. */

import { parseArgs } from "node:util";
import { type Contender, contenders, type Run, run } from "./contender.ts";

const USAGE = "usage: deno task bench [--peer PATH] [--runs N] [NAME...]";
const WORKLOADS = "cubes uniforms text record vectors script physics raycasts shader pixels".split(
  " ",
);
const USUAL = [...WORKLOADS, "startup"];
/** These take longer, and compare each runtime only with itself. */
const ON_REQUEST = ["scaling", "resubmit", "crowd", "churn"];
/** Drivers round pixels differently, and so do builds of Jolt. */
const CHECKSUM_TOLERANCE = 0.01;

function refuse(problem: string): never {
  console.error(`${problem}\n${USAGE}`);
  Deno.exit(2);
}

const { values: { peer, runs }, positionals } = parseArgs({
  options: { peer: { type: "string" }, runs: { type: "string", default: "3" } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : USUAL;
const unknown = names.find((name) => ![...USUAL, ...ON_REQUEST].includes(name));
if (unknown) refuse(`'${unknown}' is none of ${[...USUAL, ...ON_REQUEST].join(", ")}`);
if (!/^[1-9]\d*$/.test(runs)) refuse(`--runs needs a whole number above 0, got '${runs}'`);
const field = contenders(peer);

function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

function brief(number: number): string {
  return String(Number(number.toPrecision(number < 100 ? 2 : 3)));
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.map((cell, i) => cell.padEnd(i ? 16 : 26)).join(" | ")} |`);
}

/** The first is the one that the others are compared with. */
function printCompared(title: string, values: number[], unit: string): void {
  const ratio = (value: number, i: number): string => i ? ` (${brief(value / values[0])}×)` : "";
  printRow(title, ...values.map((value, i) => `${brief(value)} ${unit}${ratio(value, i)}`));
}

/** Each contender's runs. They take turns, so that a slow spell of the machine falls on them all. */
async function interleave(count: number, once: (one: Contender) => Promise<Run>): Promise<Run[][]> {
  const results = field.map((): Run[] => []);
  for (let i = 0; i < count; i++) {
    for (const [j, contender] of field.entries()) results[j].push(await once(contender));
  }
  return results;
}

async function timeWorkload(name: string): Promise<number[]> {
  const results = await interleave(Number(runs), (one) => run(one, "workloads", name));
  const checksums = results.map((own) => own.map(({ numbers }) => numbers[1]));
  const [[expected]] = checksums;
  if (!checksums.flat().every((sum) => Math.abs(sum / expected - 1) <= CHECKSUM_TOLERANCE)) {
    const listed = field.map((one, i) => `${one.name} ${checksums[i]}`).join("; ");
    throw new Error(`the runtimes did different work in ${name}: ${listed}`);
  }
  return results.map((own) => median(own.map(({ numbers }) => numbers[0])));
}

async function reportStartup(): Promise<void> {
  await interleave(1, (one) => run(one, "startup")); // Fills the caches.
  const results = await interleave(2 * Number(runs) + 1, (one) => run(one, "startup"));
  printCompared("startup", results.map((own) => median(own.map((one) => one.milliseconds))), "ms");
  const peaks = results.map((own) => median(own.map(({ memory }) => memory.at(-1)?.peak ?? NaN)));
  printCompared("startup, peak memory", peaks, "MiB");
}

async function reportRatio(title: string, over: string, under: string): Promise<void> {
  const [top, bottom] = [await timeWorkload(over), await timeWorkload(under)];
  printRow(title, ...top.map((time, i) => `${brief(time / bottom[i])}×`));
}

/** The most that it held in the second quarter of its time, and in the last. */
function memoryGrowth({ memory }: Run): string {
  const [early, late] = [1, 3].map((quarter) =>
    memory.slice(memory.length * quarter / 4, memory.length * (quarter + 1) / 4)
      .reduce((most, { resident }) => Math.max(most, resident), 0)
  );
  return `${brief(early)} to ${brief(late)} MiB`;
}

async function reportChurn(): Promise<void> {
  const results = (await interleave(1, (one) => run(one, "churn"))).flat();
  printRow("churn, memory", ...results.map(memoryGrowth));
}

async function reportCrowd(): Promise<void> {
  const results = (await interleave(1, (one) => run(one, "crowd"))).flat();
  printCompared("crowd, median frame", results.map(({ numbers }) => numbers[0]), "ms");
  printRow(
    "crowd, 99.9th percentile",
    ...results.map(({ numbers: [a, b] }) => `+${brief(b - a)} ms`),
  );
  printRow("crowd, memory", ...results.map(memoryGrowth));
}

printRow("", ...field.map(({ name }) => name));
printRow("---", ...field.map(() => "---"));
for (const name of names) {
  if (WORKLOADS.includes(name)) printCompared(name, await timeWorkload(name), "ms");
  else if (name === "startup") await reportStartup();
  else if (name === "crowd") await reportCrowd();
  else if (name === "churn") await reportChurn();
  else if (name === "scaling") await reportRatio("10,000 cubes over 1,000", "cubes", "fewCubes");
  else await reportRatio("submitted again over cubes", "resubmit", "cubes");
}
