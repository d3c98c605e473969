import {
  boolean,
  bytes,
  callback,
  enumeration,
  type FunctionEntry,
  integer,
  list,
  type ModuleEntry,
  object,
  opaque,
  rest,
  string,
} from "../../schema.ts";
import { content, countedBytes, error, File, succeeded } from "./file.ts";

const path = string({ doc: "A path in the virtual filesystem." });
const savedPath = string({ doc: "A path in the save directory." });

function place(summary: string, missing: string): FunctionEntry {
  return {
    summary,
    returns: { path: string({ optional: true, doc: `A real path, or nil ${missing}.` }) },
  };
}

const chunk = callback({
  arguments: { values: rest(opaque()) },
  returns: { values: rest(opaque()) },
});

export const filesystem: ModuleEntry = {
  name: "filesystem",
  summary: "Reads the project's files, and writes to its save directory.",
  description:
    "The project, its save directory and anything else that is mounted appear as one tree. Paths " +
    "use `/` on every system, and cannot leave a mount: `..`, `:`, `\\` and links that lead " +
    "outside are refused. Writing only ever touches the save directory.\n\n" +
    "A function that fails returns nil or false, and then a message.",
  objects: { File },
  enums: {
    OpenMode: {
      summary: "What a File is opened for.",
      values: {
        r: "Reading, from any mount.",
        w: "Writing in the save directory, from empty.",
        a: "Writing in the save directory, after what is there.",
      },
    },
    FileAction: {
      summary: "What happened to a watched file.",
      related: ["lovr.filesystem.watch"],
      values: {
        create: "It is new.",
        delete: "It is gone.",
        modify: "It was written to or replaced.",
        rename: "It has moved here from another path.",
      },
    },
  },
  functions: {
    read: {
      summary: "Reads a file into a string.",
      variants: [
        {
          description: "Reads all of it.",
          arguments: { path },
          returns: {
            contents: bytes({ optional: true, doc: "The bytes, or nil on failure." }),
            error,
          },
        },
        {
          description: "Reads its start.",
          method: "readCounted",
          arguments: { path, bytes: integer({ doc: "The most to read, or -1 for no limit." }) },
          returns: countedBytes,
        },
      ],
      related: ["lovr.filesystem.newBlob", "lovr.filesystem.newFile"],
    },
    write: {
      summary: "Saves a file, replacing any that is there.",
      notes:
        "The old contents stay whole until the new are on the disk, so a crash cannot leave half a " +
        "save. The file's folder must already exist in the save directory.",
      arguments: { path: savedPath, content },
      returns: succeeded,
      example: {
        lua: `assert(lovr.filesystem.write('score.txt', '120'))
print('saved in ' .. lovr.filesystem.getSaveDirectory())`,
        typescript: `const [saved, error] = lovr.filesystem.write("score.txt", "120");
console.log(saved ? \`saved in \${lovr.filesystem.getSaveDirectory()}\` : error);`,
      },
      related: ["lovr.filesystem.append", "lovr.filesystem.createDirectory"],
    },
    append: {
      summary: "Adds to the end of a saved file, creating it if need be.",
      arguments: { path: savedPath, content },
      returns: {
        bytes: integer({ optional: true, doc: "How many were added, or nil on failure." }),
        error,
      },
    },
    createDirectory: {
      summary: "Makes a folder in the save directory, and any folders that lead to it.",
      notes: "It fails if the folder is already there.",
      arguments: { path: savedPath },
      returns: succeeded,
    },
    remove: {
      summary: "Deletes a file or an empty folder from the save directory.",
      arguments: { path: savedPath },
      returns: succeeded,
    },
    newBlob: {
      summary: "Reads a file into a Blob that is named after it.",
      arguments: { path },
      returns: {
        blob: object("Blob", { optional: true, doc: "The contents, or nil on failure." }),
        error,
      },
    },
    newFile: {
      summary: "Opens a file, to read or write a piece at a time.",
      arguments: { path, mode: enumeration("OpenMode", { doc: "What to open it for." }) },
      returns: {
        file: object("File", { optional: true, doc: "The File, or nil on failure." }),
        error,
      },
    },
    load: {
      summary: "Compiles a Lua file into a function, without running it.",
      notes: "A syntax error is raised. A missing file gives nil and a message.",
      arguments: {
        path,
        mode: string({
          default: "bt",
          doc: "What to accept: `t` for text, `b` for bytecode, or both.",
        }),
      },
      returns: {
        chunk: opaque({ shape: chunk, optional: true, doc: "The function, or nil on failure." }),
        error,
      },
    },
    isFile: {
      summary: "Tells whether there is a file, and not a folder, at a path.",
      arguments: { path },
      returns: { isFile: boolean({ doc: "Whether there is." }) },
    },
    isDirectory: {
      summary: "Tells whether there is a folder at a path.",
      arguments: { path },
      returns: { isDirectory: boolean({ doc: "Whether there is." }) },
    },
    getDirectoryItems: {
      summary: "Lists what is in a folder, across all mounts.",
      arguments: { path },
      returns: {
        items: list(string(), { doc: "Sorted names, or none if there is no such folder." }),
      },
    },
    getSize: {
      summary: "Measures a file without reading it.",
      arguments: { path },
      returns: {
        size: integer({ optional: true, doc: "Bytes once unzipped, or nil on failure." }),
        error,
      },
    },
    getLastModified: {
      summary: "Tells when a file was last written to.",
      arguments: { path },
      returns: {
        time: integer({ optional: true, doc: "Seconds since 1970, or nil on failure." }),
        error,
      },
      related: ["lovr.filesystem.watch"],
    },
    getRealDirectory: {
      ...place(
        "Tells which mounted folder or zip a path is read from.",
        "if there is no such file",
      ),
      arguments: { path },
    },
    mount: {
      summary: "Adds a real folder or a zip file to the tree, for reading.",
      notes:
        "A relative path starts from the working directory. If nothing is there, it may name a zip in the virtual filesystem.",
      arguments: {
        path: string({ doc: "The real path of the folder or zip." }),
        mountpoint: string({ default: "/", doc: "Where its contents appear." }),
        append: boolean({
          doc: "Whether earlier mounts win when both have a file. Else this one does.",
        }),
        root: string({ default: "/", doc: "The folder within it to mount." }),
      },
      returns: succeeded,
      related: ["lovr.filesystem.unmount"],
    },
    unmount: {
      summary: "Takes a folder or a zip out of the tree. Files open in it stay readable.",
      arguments: { path: string({ doc: "The real path, just as it was mounted." }) },
      returns: { success: boolean({ doc: "Whether it was mounted." }) },
    },
    watch: {
      summary: "Starts calling `lovr.filechanged` when a file in the project's folder changes.",
      notes: "`.git` and `node_modules` are left out, and a zipped project never changes.",
      related: ["lovr.filesystem.unwatch", "FileAction"],
    },
    unwatch: { summary: "Stops reporting changes to the project's files." },
    getIdentity: {
      summary: "Gives the name of the save directory, which `t.identity` sets in `lovr.conf`.",
      returns: { identity: string({ optional: true, doc: "The name, or nil before it is set." }) },
    },
    setIdentity: {
      summary: "Switches to another save directory, creating it if need be.",
      arguments: {
        identity: string({ doc: "The folder's name." }),
        precedence: boolean({
          doc: "Whether a saved file hides a project file with the same path.",
        }),
      },
      related: ["lovr.filesystem.getSaveDirectory"],
    },
    getRequirePath: {
      summary: "Gives the patterns by which `require` finds a module's file.",
      returns: {
        path: string({ doc: "Patterns with `;` between them. At first, `?.lua;?/init.lua`." }),
      },
    },
    setRequirePath: {
      summary: "Changes where `require` looks, as for a folder of libraries.",
      arguments: {
        path: string({
          optional: true,
          doc: "Patterns with `;` between them, where `?` is the module's name; else the default.",
        }),
      },
    },
    getSaveDirectory: {
      ...place("Tells where written files really go.", "before the identity is set"),
      notes: "It is `LOVR/<identity>` under `$XDG_DATA_HOME` or `~/.local/share` on Linux, " +
        "`~/Library/Application Support` on macOS, and `%APPDATA%` on Windows: the same as LÖVR's.",
    },
    getSource: place(
      "Tells which folder or zip the project is running from.",
      "if there is no project",
    ),
    setSource: {
      summary:
        "Records which mount is the project. Start-up does this, and it can be done only once.",
      arguments: { path: string({ doc: "The real path, just as it was mounted." }) },
    },
    getAppdataDirectory: place(
      "Tells where this system's programs keep their data.",
      "if there is no such folder",
    ),
    getUserDirectory: place("Tells where the user's home folder is.", "if there is none"),
    getWorkingDirectory: place(
      "Tells which folder the command was run from.",
      "if it has been deleted",
    ),
    getExecutablePath: {
      summary: "Tells where the running program is, which is Deno itself.",
      returns: { path: string({ doc: "A real path." }) },
    },
    getBundlePath: {
      summary: "Tells which file would hold a project that was packed into the program.",
      returns: { path: string({ doc: "A real path." }) },
      related: ["lovr.filesystem.isFused"],
    },
    isFused: {
      summary: "Tells whether the project is packed into the program that runs it.",
      returns: { fused: boolean({ doc: "False for a project in a folder or a zip." }) },
    },
  },
};
