import { data, integer, type ModuleEntry, string } from "../../schema.ts";

export const json: ModuleEntry = {
  name: "json",
  require: "json",
  addition: true,
  summary: "Turns tables into JSON text and back.",
  functions: {
    encode: {
      summary: "Writes a value as JSON, with the keys of each object in order.",
      notes:
        "A table numbered from 1 becomes an array, and so does an empty one in Lua. Gaps become " +
        "`null`, and a vector becomes an array of its components. NaN, infinities, objects and strings " +
        "that are not UTF-8 are errors.",
      arguments: {
        value: data({ doc: "What to write." }),
        indent: integer({
          default: 0,
          min: 0,
          max: 10,
          doc: "Spaces to each level. 0 gives one line.",
        }),
      },
      returns: { text: string({ doc: "The JSON." }) },
      example: {
        lua: `local json = require 'json'
lovr.filesystem.write('save.json', json.encode({ level = 3, at = vec3(1, 0, 2) }, 2))`,
        typescript: `const json = lovr.require("json");
lovr.filesystem.write("save.json", json.encode({ level: 3, at: vec3(1, 0, 2) }, 2));`,
      },
      related: ["json.decode"],
    },
    decode: {
      summary: "Reads JSON text. A mistake in it is an error that gives the line and column.",
      notes: "`null` becomes nil. A byte-order mark at the start is passed over.",
      arguments: { text: string({ doc: "The JSON." }) },
      returns: { value: data({ doc: "Tables for its arrays and objects." }) },
      example: {
        lua: `local settings = require('json').decode('{ "volume": 0.5 }')
print(settings.volume)`,
        typescript:
          `const settings = lovr.require("json").decode('{ "volume": 0.5 }') as { volume: number };
console.log(settings.volume);`,
      },
      related: ["json.encode"],
    },
  },
};
