import { integer, type ModuleEntry, string } from "../../schema.ts";
import { conf } from "./conf.ts";
import { eventCallbacks } from "./events.ts";
import { lifeCallbacks } from "./life.ts";

export const lovr: ModuleEntry = {
  name: "lovr",
  summary: "The global that holds every module, and the callbacks that a project defines.",
  description:
    "A project is a set of callbacks: most need only `lovr.load`, `lovr.update` and `lovr.draw`. " +
    "An event goes to the function of its name in `lovr.handlers`, or else to the one in `lovr`.",
  functions: {
    getVersion: {
      summary: "Tells which version of LÖVR's API the runtime follows.",
      returns: {
        major: integer({ doc: "Always 0." }),
        minor: integer({ doc: "Always 18." }),
        patch: integer({ doc: "The patch number." }),
        codename: string({ doc: "LÖVR's name for that version." }),
        commit: string({ doc: "`lovr-deno`, by which a project can tell the two runtimes apart." }),
      },
    },
  },
  enums: {
    LuaMachine: {
      summary: "What runs a Lua project, as `t.lua` in `lovr.conf` or `--lua` chooses.",
      addition: true,
      values: {
        wasmoon: "Lua 5.4 in WebAssembly, made to behave as LuaJIT. It needs nothing installed.",
        luajit: "The system's LuaJIT, with its compiler, the `ffi` and native plugins.",
      },
    },
  },
  callbacks: { conf, ...lifeCallbacks, ...eventCallbacks },
  objects: {
    Object: {
      summary: "What every object but the vectors can do.",
      description:
        "An object lives until the garbage collector finds it unreachable, or until you release it.",
      source: "common/object.ts",
      methods: {
        release: {
          summary: "Lets go of the object now, without waiting for the garbage collector.",
          notes:
            "Any later use of this value is an error. What else holds the object keeps it: a " +
            "Pass still draws with a Texture that you release after recording.",
          example: {
            lua: "local image = lovr.data.newImage(4096, 4096)\nimage:release()",
            typescript: "const image = lovr.data.newImage(4096, 4096);\nimage.release();",
          },
        },
        type: {
          summary: "Names the object's type, such as `Blob` or `Texture`.",
          returns: { type: string({ doc: "The name of its most specific type." }) },
        },
      },
    },
  },
};
