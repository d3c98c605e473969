import assert from "node:assert/strict";
import { Catalog } from "../../api/catalog.ts";
import { modules } from "../../api/lovr/index.ts";
import { checkTypeScript } from "../../cli/check/typescript.ts";
import { ownReference } from "../../site/content.ts";
import { Directory } from "../../site/directory.ts";
import { FIRST_PROGRAM } from "../../site/pages/home.ts";
import { folderOf } from "../support/project.ts";

const catalog = new Catalog(modules);

/** An example may use an object without making it, under its type's name: `pass`, `randomGenerator`. */
const ASSUMED = [...catalog.objects].filter(([name, { entry }]) =>
  name !== "Object" && !entry.vector
)
  .map(([name]) => `declare const ${name[0].toLowerCase()}${name.slice(1)}: lovr.${name};`);

Deno.test("every TypeScript example in the tables passes the type checker", async () => {
  const examples = new Directory(ownReference()).entries.flatMap(({ item }) =>
    (item.examples ?? []).map(({ typescript }) => [item.key, typescript])
  );
  assert.ok(examples.length > 0);
  // An example is a module, whose own names hide the assumed ones.
  const files = Object.fromEntries([
    ["assumed.d.ts", ASSUMED.join("\n")],
    ...[...examples, ["home", FIRST_PROGRAM.typescript], ["wrong", "pass.qube();"]]
      .map(([key, code]) => [`${key.replace(":", "-")}.ts`, `${code}\nexport {};\n`]),
  ]);
  const problems = await checkTypeScript(catalog, folderOf(files), Object.keys(files));
  const lines = problems.map(({ file, line, message }) =>
    `${file.slice(0, -3).replace("-", ":")}, line ${line} of its example: ${message}`
  );
  // One is wrong on purpose, to show that the checker sees the types.
  assert.equal(
    lines.join("\n"),
    "wrong, line 1 of its example: Property 'qube' does not exist on type 'Pass'.",
  );
});
